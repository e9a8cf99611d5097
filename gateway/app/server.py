"""Run a sandbox as a process: announce it, and stop it when asked."""

import asyncio
import errno
import os
import shlex
import shutil
import sys
from pathlib import Path

import structlog
import uvloop

from rule515.gateway.app import logs
from rule515.gateway.app.collector import Collector
from rule515.gateway.app.output import Output
from rule515.gateway.app.runtime import Runtime
from rule515.gateway.app.stopping import StopRequest
from rule515.gateway.common.errors import UsageError, printable
from rule515.gateway.common.listeners import authority
from rule515.gateway.market.demo import FIRST_SERIES
from rule515.gateway.settings import Settings
from rule515.gateway.settings.load import misspelt_variables

_DISK_IS_FULL = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)
# A client's round trip lets go of the GIL many times, and each time waits this long for a thread.
_THREAD_TURN_S = 0.0005

log = structlog.get_logger()


def serve(settings: Settings, stop: StopRequest) -> None:
    logs.configure(settings.log)
    for name, guess in misspelt_variables(os.environ).items():
        log.warning(f"{name} sets nothing; did you mean {guess}?")
    if stop.made:
        return
    try:
        uvloop.run(_run(settings, stop))
    except OSError as error:
        if error.filename is None and error.errno not in _DISK_IS_FULL:
            raise
        raise UsageError(f"{error.filename or settings.data_dir}: {error.strerror}") from None


async def _run(settings: Settings, stop: StopRequest) -> None:
    async with Runtime(settings) as sandbox:
        sys.setswitchinterval(_THREAD_TURN_S)
        Collector(lambda: bool(sandbox.fix.connections), lambda: sandbox.task.ns_to_timer).start()
        asyncio.get_running_loop().add_reader(stop.readable, _stop, sandbox, stop)
        with sandbox.endpoints.published(settings.data_dir):
            Output(sys.stdout).write(_banner(sandbox) + "\n")
            ends = [
                asyncio.create_task(end.wait()) for end in (sandbox.stopping, sandbox.task.failed)
            ]
            await asyncio.wait(ends, return_when=asyncio.FIRST_COMPLETED)
        log.info("stopping")


def _stop(sandbox: Runtime, stop: StopRequest) -> None:
    asyncio.get_running_loop().remove_reader(stop.readable)
    sandbox.stopping.set()


def _banner(sandbox: Runtime) -> str:
    settings, endpoints = sandbox.settings, sandbox.endpoints
    fix = authority(endpoints.host, endpoints.fix_port) + (" (TLS)" if endpoints.fix_tls else "")
    feed = f"{endpoints.mqtt_url}  topics {endpoints.mqtt_prefix}/#" if sandbox.feed else "off"
    sender = "any SenderCompID" if settings.fix.accept_any_sender else settings.fix.sessions[0].name
    target = "any TargetCompID" if settings.fix.accept_any_target else endpoints.fix_comp_id
    lines = [
        f"rule515 is ready: {settings.clock} clock, {settings.market} market."
        " Not affiliated with MIAX.",
        f"  FIX      {fix}  from {sender} to {target}, in FIX 4.2, 4.4 or 5.0 SP2",
        f"  Console  {endpoints.http_url}  (control API under /api)",
        f"  MQTT     {feed}",
        f"  Data     {settings.data_dir}",
    ]
    if sandbox.schedule:
        day = sandbox.schedule.status()
        lines.append(f"  Day      {day['state']}; next is {day['next']} at {day['next_time']}")
    if not sandbox.access.on_loopback:
        source = sandbox.access.token_file or "the setting http.token"
        lines.append(f"  Listening on {settings.host}; the control API's token is in {source}")
    lines.append(f"Try: {shlex.join(_first_order(settings))}")
    return "\n".join(map(printable, lines))


def _first_order(settings: Settings) -> list[str]:
    script = Path(sys.argv[0])
    on_path = shutil.which("rule515") == str(script)
    program = sys.argv[0] if script.name == "rule515" and not on_path else "rule515"
    where = (
        [] if settings.data_dir == Settings().data_dir else ["--data-dir", str(settings.data_dir)]
    )
    return [program, "order", "buy", "5", FIRST_SERIES, "1.10", *where]
