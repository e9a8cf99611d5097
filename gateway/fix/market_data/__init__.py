"""Market data over FIX: books, trades, broadcasts, and the series' definitions and status."""

from rule515.gateway.fix.market_data.service import MarketData
from rule515.gateway.fix.market_data.subscriber import Link

__all__ = ["Link", "MarketData"]
