"""Where a broker is, and how to get in."""

import ssl
from dataclasses import dataclass, field
from pathlib import Path
from typing import Final
from urllib.parse import unquote, urlsplit

from rule515.gateway.common.errors import UsageError
from rule515.gateway.common.textfile import read_text
from rule515.gateway.common.tls import load_certificate
from rule515.gateway.settings import FeedSettings

_DEFAULT_PORTS: Final = {"mqtt": 1883, "mqtts": 8883}
_MAX_PASSWORD_BYTES: Final = 4096


@dataclass(frozen=True)
class BrokerAddress:
    host: str
    port: int
    tls: bool = False
    username: str | None = None
    password: str | None = field(default=None, repr=False)
    ca_file: str | None = None
    cert_file: str | None = None
    key_file: str | None = None

    @property
    def url(self) -> str:
        """Without the credentials."""
        host = f"[{self.host}]" if ":" in self.host else self.host
        return f"{'mqtts' if self.tls else 'mqtt'}://{host}:{self.port}"

    def tls_context(self, *, serving: bool = False) -> ssl.SSLContext | None:
        if not self.tls:
            return None
        purpose = ssl.Purpose.CLIENT_AUTH if serving else ssl.Purpose.SERVER_AUTH
        try:
            context = ssl.create_default_context(purpose, cafile=self.ca_file)
        except OSError as error:
            raise UsageError(f"{self.ca_file}: no CA certificate: {error.strerror}") from None
        if self.cert_file:
            load_certificate(context, self.cert_file, self.key_file, "feed")
        return context


def embedded_address(settings: FeedSettings, host: str, port: int) -> BrokerAddress:
    return BrokerAddress(
        host,
        port,
        tls=settings.tls_cert is not None,
        cert_file=_name(settings.tls_cert),
        key_file=_name(settings.tls_key),
    )


def outside_address(settings: FeedSettings) -> BrokerAddress:
    """No error repeats any part of the URL, which may hold a password."""
    try:
        parts = urlsplit(settings.url)
        port = parts.port
        (parts.hostname or "").encode("idna")
        well_formed = not (parts.path.strip("/") or parts.query or parts.fragment or port == 0)
    except ValueError:
        well_formed = False
    if not (well_formed and parts.scheme in _DEFAULT_PORTS and parts.hostname):
        raise UsageError(
            "the broker's URL must read mqtt://HOST:PORT or mqtts://HOST:PORT, with any"
            " USER:PASSWORD@ before the host and their special characters percent-encoded"
        )
    tls = parts.scheme == "mqtts"
    if not tls and (settings.tls_ca or settings.tls_cert):
        raise UsageError("a TLS file is given, so the broker's URL must start with mqtts://")
    password = unquote(parts.password) if parts.password else None
    if settings.password_file:
        password = read_text(settings.password_file, _MAX_PASSWORD_BYTES).removesuffix("\n")
    if password and not parts.username:
        raise UsageError("a password is given, so the broker's URL needs a user: mqtt://USER@HOST")
    return BrokerAddress(
        parts.hostname,
        port or _DEFAULT_PORTS[parts.scheme],
        tls,
        unquote(parts.username) if parts.username else None,
        password,
        _name(settings.tls_ca),
        _name(settings.tls_cert),
        _name(settings.tls_key),
    )


def _name(path: Path | None) -> str | None:
    return str(path) if path else None
