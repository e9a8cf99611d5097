"""Listening sockets."""

import os
import socket
from typing import Final

from rule515.gateway.common.errors import UsageError

_EVERY_INTERFACE: Final = {"0.0.0.0": "127.0.0.1", "::": "::1"}
_QUEUED_CONNECTIONS: Final = 512


def listen(host: str, port: int, flag: str) -> socket.socket:
    """Port 0 picks a free one. `flag` is what the user should change if the port is taken."""
    try:
        found = socket.getaddrinfo(host, port, type=socket.SOCK_STREAM)
    except (OSError, UnicodeError):
        raise UsageError(f"--host: {host} is not an address or a known host name") from None
    # Most FIX engines speak only IPv4, and `localhost` may list ::1 first.
    family, _, _, _, address = min(found, key=lambda each: each[0] != socket.AF_INET)
    try:
        return socket.create_server(address, family=family, backlog=_QUEUED_CONNECTIONS)
    except OSError as error:
        cause = os.strerror(error.errno or 0)
        raise UsageError(
            f"cannot listen on {host}:{port}: {cause}; see {flag} and --host"
        ) from None


def reachable_host(listener: socket.socket) -> str:
    """An address that a client on this machine can connect to."""
    host: str = listener.getsockname()[0]
    return _EVERY_INTERFACE.get(host, host)


def authority(host: str, port: int) -> str:
    return f"[{host}]:{port}" if ":" in host else f"{host}:{port}"
