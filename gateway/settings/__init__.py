"""The sandbox's settings. `load` reads them from presets, a file, variables and flags."""

from rule515.gateway.settings.model import (
    DEFAULT_MQTT_PORT,
    BackgroundSettings,
    ChainSettings,
    CsvSettings,
    FeedSettings,
    FixSettings,
    HttpSettings,
    JournalSettings,
    LimitSettings,
    LogSettings,
    RiskSettings,
    ScheduleSettings,
    SessionSettings,
    Settings,
)

__all__ = [
    "DEFAULT_MQTT_PORT",
    "BackgroundSettings",
    "ChainSettings",
    "CsvSettings",
    "FeedSettings",
    "FixSettings",
    "HttpSettings",
    "JournalSettings",
    "LimitSettings",
    "LogSettings",
    "RiskSettings",
    "ScheduleSettings",
    "SessionSettings",
    "Settings",
]
