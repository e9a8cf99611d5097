"""Logs go to standard error: readable on a terminal, JSON lines otherwise."""

import logging
import re
import sys
from typing import TextIO, cast

import structlog
from structlog.typing import EventDict, Processor, WrappedLogger

from rule515.gateway.app.output import Output
from rule515.gateway.common.errors import printable
from rule515.gateway.settings import LogSettings

_SECRET_KEYS = frozenset({"password", "token"})
# The password in a URL, and Password (554) or NewPassword (925) in a FIX message.
_SECRETS = re.compile(r"(://[^/:\s]*:)\S*(?=@)|(\x01(?:554|925)=)[^\x01]*")


def configure(settings: LogSettings) -> None:
    """Send our logs, and the warnings of the libraries that we use, to standard error."""
    is_terminal = bool(sys.stderr and sys.stderr.isatty())
    readable = settings.format == "text" or (settings.format == "auto" and is_terminal)
    output = Output(sys.stderr)

    def own_up(_logger: WrappedLogger, _level: str, line: EventDict) -> EventDict:
        return {**line, "lines_dropped": output.dropped} if output.dropped else line

    processors: list[Processor] = [structlog.processors.add_log_level, _hide_secrets, own_up]
    if readable:
        processors += [
            _escape_controls,
            structlog.processors.TimeStamper("%H:%M:%S.%f", utc=False),
            # The richer traceback formatters print local variables, which may be passwords.
            structlog.dev.ConsoleRenderer(
                colors=is_terminal,
                sort_keys=False,
                exception_formatter=structlog.dev.plain_traceback,
            ),
        ]
    else:
        processors += [
            structlog.processors.TimeStamper("iso"),
            structlog.processors.format_exc_info,
            structlog.processors.JSONRenderer(),
        ]
    structlog.configure(
        processors=processors,
        wrapper_class=structlog.make_filtering_bound_logger(settings.level),
        logger_factory=structlog.WriteLoggerFactory(cast(TextIO, output)),
        cache_logger_on_first_use=True,
    )
    logging.basicConfig(handlers=[_LibraryLogs()], level=logging.WARNING, force=True)


class _LibraryLogs(logging.Handler):
    def emit(self, record: logging.LogRecord) -> None:
        failure = {"exc_info": record.exc_info} if record.exc_info else {}
        structlog.get_logger().log(
            record.levelno, record.getMessage(), library=record.name, **failure
        )


def _hide_secrets(_logger: WrappedLogger, _level: str, line: EventDict) -> EventDict:
    for key, value in line.items():
        if key in _SECRET_KEYS:
            line[key] = "***"
        elif isinstance(value, str):
            line[key] = _SECRETS.sub(r"\1\2***", value)
    return line


def _escape_controls(_logger: WrappedLogger, _level: str, line: EventDict) -> EventDict:
    return {k: printable(v) if isinstance(v, str) else v for k, v in line.items()}
