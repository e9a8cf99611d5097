"""Who may call the control API."""

import os
import secrets
import socket
from ipaddress import IPv4Address, IPv6Address, ip_address
from urllib.parse import urlsplit

from rule515.endpoints import TOKEN_FILE
from rule515.gateway.settings import Settings


class Access:
    """Off loopback a token is needed. With none set, one is made and kept in the data directory."""

    def __init__(self, settings: Settings, bound_address: str) -> None:
        self.on_loopback = ip_address(bound_address).is_loopback
        self._names = {"localhost", settings.host, *settings.http.allowed_hosts}
        if not self.on_loopback:
            self._names.add(socket.gethostname())
        self._names = {name.lower() for name in self._names}
        self.token = settings.http.token
        self.token_file = None
        if not self.token and not self.on_loopback:
            self.token_file = path = settings.data_dir / TOKEN_FILE
            self.token = path.read_text("latin-1").strip() if path.exists() else ""
            if not self.token:
                self.token = secrets.token_urlsafe(24)
                with open(path, "w", opener=lambda name, mode: os.open(name, mode, 0o600)) as file:
                    print(self.token, file=file)

    def knows_host(self, header: str) -> bool:
        """A foreign name in Host is how a web page reaches a local port (DNS rebinding)."""
        try:
            name = urlsplit(f"//{header}").hostname or ""
        except ValueError:
            return False
        if "@" in header or "/" in header:
            return False
        if name in self._names:
            return True
        address = _address(name)
        return address is not None and (address.is_loopback or not self.on_loopback)

    def admits(self, authorization: str) -> bool:
        if not self.token:
            return True
        scheme, _, given = authorization.partition(" ")
        matches = secrets.compare_digest(given.strip().encode(), self.token.encode())
        return matches and scheme.lower() == "bearer"


def _address(name: str) -> IPv4Address | IPv6Address | None:
    try:
        return ip_address(name)
    except ValueError:
        return None
