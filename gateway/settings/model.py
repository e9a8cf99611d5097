"""Every setting, with its default and its allowed values."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Annotated, Literal

from msgspec import Meta

from rule515.engine.model.settings import BUILT_IN_CLASSES, ClassSettings, Limits

DEFAULT_MQTT_PORT = 1883
MAX_BACKGROUND_RATE = 20_000


def _matching(pattern: str, description: str) -> Meta:
    return Meta(pattern=rf"\A(?:{pattern})\Z", description=description)


Preset = Literal["open", "trading-day", "2014-rules"]
Port = Annotated[int, Meta(ge=0, le=65535)]
Count = Annotated[int, Meta(ge=1, le=1_000_000_000)]
Bytes = Annotated[int, Meta(ge=1024, le=2**32)]
Host = Annotated[str, _matching(r"[A-Za-z0-9_.:-]{1,253}", "a host name or an IP address")]
CompId = Annotated[
    str,
    _matching(
        r"[A-Za-z0-9][A-Za-z0-9_.-]{0,31}",
        "1 to 32 letters, digits, '_', '.' or '-', starting with a letter or digit",
    ),
]
Name = Annotated[  # of a Market Maker or an away market, which FIX fields must be able to carry
    str, _matching(r"[!-~]([ -~]{0,62}[!-~])?", "1 to 64 printable ASCII characters")
]
Day = Annotated[str, _matching(r"\d{4}-\d\d-\d\d", "a date such as 2030-07-05")]
TimeOfDay = Annotated[str, _matching(r"([01]\d|2[0-3]):[0-5]\d", 'a time such as "09:30"')]
Password = Annotated[str, _matching(r"[ -~]{0,128}", "up to 128 printable ASCII characters")]
Token = Annotated[str, _matching(r"[!-~]{0,256}", "up to 256 ASCII characters with no space")]
BrokerUrl = Annotated[
    str, _matching(r"|mqtts?://\S+", "a URL such as mqtt://host:1883 or mqtts://user:password@host")
]
TopicPrefix = Annotated[
    str,
    _matching(
        r"(?=.{1,128}\Z)[A-Za-z0-9_.-]+(/[A-Za-z0-9_.-]+)*",
        "topic levels of letters, digits, '_', '.' or '-', joined by '/'",
    ),
]


@dataclass(frozen=True)
class SessionSettings:
    name: CompId  # the client's SenderCompID
    dialect: Literal["full", "plain", "auto"] = "full"  # auto: plain until a MIAX tag is sent
    password: Password = field(default="", repr=False)
    drop_copy: bool = False
    copies: tuple[CompId, ...] = ()  # the sessions that a drop copy follows; empty: all
    version: Literal["any", "FIX.4.2", "FIX.4.4", "FIXT.1.1"] = "any"  # any: the Logon decides
    validate: bool = False  # QuickFIX checks each whole message against our dictionary


BUILT_IN_SESSIONS = (
    *(SessionSettings(f"BROKER{n}") for n in range(1, 8)),
    SessionSettings("BROKER8", dialect="plain"),
    *(SessionSettings(f"MM{n}") for n in range(1, 5)),
    SessionSettings("DROP1", drop_copy=True),
)


@dataclass(frozen=True)
class FixSettings:
    port: Port = 9878
    comp_id: CompId = "MIAX"
    max_latency_s: Annotated[int, Meta(ge=1, le=86_400)] = 60
    logon_timeout_s: Annotated[int, Meta(ge=1, le=3600)] = 10
    accept_any_sender: bool = False
    accept_any_target: bool = False  # and answer as that TargetCompID
    new_session_dialect: Literal["full", "plain", "auto"] = "full"  # of one that a Logon adds
    tls_cert: Path | None = None
    tls_key: Path | None = None
    sessions: tuple[SessionSettings, ...] = BUILT_IN_SESSIONS


@dataclass(frozen=True)
class HttpSettings:
    port: Port = 8515
    token: Token = field(default="", repr=False)
    allowed_hosts: tuple[Host, ...] = ()


@dataclass(frozen=True)
class FeedSettings:
    enabled: bool = True
    port: Port | None = None  # None: DEFAULT_MQTT_PORT, or a free one if that is taken
    url: BrokerUrl = field(default="", repr=False)  # may hold a password
    prefix: TopicPrefix = "rule515"
    reports: bool = True
    qos: Annotated[int, Meta(ge=0, le=1)] = 0  # with an outside broker
    backlog_bytes: Bytes = 64 * 2**20
    password_file: Path | None = None  # for the user in the URL
    tls_ca: Path | None = None
    tls_cert: Path | None = None
    tls_key: Path | None = None


@dataclass(frozen=True)
class JournalSettings:
    fsync: Literal["never", "always"] = "never"
    snapshot_every: Count = 100_000
    roll_bytes: Annotated[int, Meta(ge=1024, le=2**40)] = 256 * 2**20
    roll_at_reset: bool = False
    keep_bytes: Annotated[int, Meta(ge=0, le=2**50)] = 0  # of all parts together; 0 keeps all


@dataclass(frozen=True)
class ScheduleSettings:
    enabled: bool = False
    time_zone: str = "America/New_York"
    calendar: str = "NYSE"  # a financial calendar of the library `holidays`; empty: every weekday
    closed_days: tuple[Day, ...] = ()
    pre_open: TimeOfDay = "07:30"
    open: TimeOfDay = "09:30"
    close: TimeOfDay = "16:00"
    late_close: TimeOfDay = "16:15"
    early_close: TimeOfDay = "13:00"
    overnight: TimeOfDay = "23:00"


@dataclass(frozen=True)
class ChainSettings:
    """A call and a put for each expiry and strike. The market reads and checks the text."""

    symbol: str
    expiries: tuple[str, ...] = ()
    strikes: tuple[str, ...] = ()  # each a price, or a range such as 150-220/5
    underlying: str = ""
    volatility: str = ""


@dataclass(frozen=True)
class LimitSettings:
    message_bytes: Bytes = 65_536
    connections: Count = 256
    sessions: Count = 256
    unsent_bytes: Bytes = 64 * 2**20
    request_bytes: Bytes = 2**20
    open_orders: Count = Limits().open_orders
    series: Count = Limits().series
    away_markets: Count = Limits().away_markets
    finished_orders: Count = Limits().finished_orders

    @property
    def engine(self) -> Limits:
        return Limits(self.open_orders, self.series, self.away_markets, self.finished_orders)


@dataclass(frozen=True)
class BackgroundSettings:
    rate: Annotated[int, Meta(ge=0, le=MAX_BACKGROUND_RATE)] = 0  # orders a second
    seed: Annotated[int, Meta(ge=0, le=2**53)] = 1


@dataclass(frozen=True)
class RiskSettings:
    """One member's limits. Each is off until it is set."""

    mpid: Name
    max_orders: Count | None = None  # in a period
    max_contracts: Count | None = None  # executed in a period
    period_ms: Annotated[int, Meta(ge=1, le=86_400_000)] = 1000
    action: Literal["warn", "block", "cancel"] = "block"
    max_order_size: Count | None = None
    max_open_orders: Count | None = None
    max_open_contracts: Count | None = None


@dataclass(frozen=True)
class CsvSettings:
    series: Path | None = None
    sessions: Path | None = None
    away: Path | None = None


@dataclass(frozen=True)
class LogSettings:
    level: Literal["debug", "info", "warning", "error"] = "info"
    format: Literal["auto", "text", "json"] = "auto"


@dataclass(frozen=True)
class Settings:
    preset: tuple[Preset, ...] = ()
    host: Host = "127.0.0.1"
    data_dir: Path = Path(".rule515")
    fresh: bool = False
    clock: Literal["real", "manual"] = "real"
    clock_start: str = ""  # ISO 8601 with an offset: where a new manual clock starts
    market: Literal["demo", "empty", "any"] = "demo"
    strict: bool = False
    fix: FixSettings = FixSettings()
    http: HttpSettings = HttpSettings()
    feed: FeedSettings = FeedSettings()
    journal: JournalSettings = JournalSettings()
    schedule: ScheduleSettings = ScheduleSettings()
    limits: LimitSettings = LimitSettings()
    background: BackgroundSettings = BackgroundSettings()
    csv: CsvSettings = CsvSettings()
    log: LogSettings = LogSettings()
    classes: tuple[ClassSettings, ...] = BUILT_IN_CLASSES
    all_classes: ClassSettings = field(default=ClassSettings("ANY"))  # for one listed on first use
    risk: tuple[RiskSettings, ...] = ()
    chains: tuple[ChainSettings, ...] = ()
