"""The sandbox's settings. `gateway.settings.load` reads them from a file, variables and flags."""

from rule515.gateway.settings.model import (
    DEFAULT_MQTT_PORT,
    BackgroundSettings,
    CsvSettings,
    FeedSettings,
    FixSettings,
    HttpSettings,
    JournalSettings,
    LimitSettings,
    LogSettings,
    SessionSettings,
    Settings,
)

__all__ = [
    "DEFAULT_MQTT_PORT",
    "BackgroundSettings",
    "CsvSettings",
    "FeedSettings",
    "FixSettings",
    "HttpSettings",
    "JournalSettings",
    "LimitSettings",
    "LogSettings",
    "SessionSettings",
    "Settings",
]
