"""Our own certificate, for the FIX port and for MQTT."""

import ssl
from pathlib import Path

from rule515.gateway.common.errors import UsageError


def load_certificate(
    context: ssl.SSLContext, cert: Path | str, key: Path | str | None, section: str
) -> ssl.SSLContext:
    """`section` is that of the settings which name the files."""
    try:
        # Without a password, OpenSSL would ask the terminal for that of an encrypted key.
        context.load_cert_chain(cert, key, password="")
    except OSError as error:
        raise UsageError(
            f"{cert}: {section}.tls_cert and {section}.tls_key must be a PEM certificate and its"
            f" unencrypted key: {error.strerror}"
        ) from None
    return context
