"""Drive a rule515 sandbox from a test harness.

The names in `__all__` are public. The subpackages `engine` and `gateway` are not.
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from rule515.control import ControlClient, ControlError
    from rule515.endpoints import Endpoints
    from rule515.feed import FeedMessage, FeedReader
    from rule515.reports import Report
    from rule515.sandbox import Sandbox, SandboxError
    from rule515.trader import AsyncTrader, RequestRefused, Trader

__all__ = [
    "AsyncTrader",
    "ControlClient",
    "ControlError",
    "Endpoints",
    "FeedMessage",
    "FeedReader",
    "Report",
    "RequestRefused",
    "Sandbox",
    "SandboxError",
    "Trader",
]

_MODULES = ("endpoints", "control", "feed", "reports", "trader", "sandbox")


def __getattr__(name: str) -> object:
    # pytest loads our plugin in every run, so the HTTP and MQTT clients wait until they are used.
    if name in __all__:
        for module in _MODULES:
            if found := getattr(import_module(f"{__name__}.{module}"), name, None):
                return found
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
