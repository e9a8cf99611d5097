"""The topics under one prefix, and what is published on them."""

import time
from typing import Final, NamedTuple

import msgspec

from rule515.engine.model.symbols import parse_series
from rule515.gateway.feed import payloads
from rule515.gateway.feed.link import LiquidityMessage, Message, ReportMessage, TradeMessage

_encode: Final = msgspec.json.Encoder().encode


class Publication(NamedTuple):
    topic: str
    payload: bytes
    retain: bool


class Topics:
    def __init__(self, prefix: str, started_ns: int) -> None:
        self._prefix = prefix
        self._started = payloads.timestamp(started_ns)
        self.status_topic = f"{prefix}/status"

    def top_topic(self, series: str) -> str:
        return f"{self._prefix}/md/{series}/top"

    def publication(self, message: Message) -> Publication:
        if isinstance(message, ReportMessage):
            level, payload = "report", payloads.report(message.event)
        elif isinstance(message, TradeMessage):
            level, payload = "trade", payloads.trade(message.event)
        elif isinstance(message, LiquidityMessage):
            level, payload = "liquidity", payloads.liquidity(message.event)
        else:
            level, payload = "top", payloads.top(message.event)
        payload["series"] = message.series
        payload["time"] = payloads.timestamp(message.event.time_ns)
        payload["seq"] = message.seq
        topic = f"{self._prefix}/md/{message.series}/{level}"
        return Publication(topic, _encode(payload), level == "top")

    def status(self, connection: int, *, online: bool) -> Publication:
        """Each connection says online, then offline."""
        payload = {
            "status": "online" if online else "offline",
            "started": self._started,
            "series": None,
            "time": payloads.timestamp(time.time_ns()),
            "seq": 2 * connection - online,
        }
        return Publication(self.status_topic, _encode(payload), True)


def quoted_series(topic: str, payload: bytes) -> str | None:
    """The series of a retained top, if it is one of ours and shows any market."""
    try:
        series = parse_series(topic.split("/")[-2]).name
        top = msgspec.json.decode(payload)
        shows = top["nbbo"]["bid_size"] or top["nbbo"]["ask_size"] or top["state"] != "open"
    except (ValueError, LookupError, TypeError):
        return None
    return series if shows else None


def says_offline(payload: bytes) -> bool:
    try:
        return bool(msgspec.json.decode(payload)["status"] == "offline")
    except (ValueError, LookupError, TypeError):
        return False
