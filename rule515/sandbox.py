"""A sandbox in a process of its own, on free ports."""

import asyncio
import os
import shutil
import ssl
import subprocess
import sys
import tempfile
import time
from collections.abc import Mapping, Sequence
from contextlib import ExitStack
from pathlib import Path
from typing import Any, Literal, Self

from rule515.control import ControlClient
from rule515.endpoints import Endpoints, find_token
from rule515.feed import FeedReader
from rule515.gateway.fix.client import FixClient
from rule515.trader import AsyncTrader, Trader

_FREE_PORTS = {"RULE515_FIX_PORT": "0", "RULE515_HTTP_PORT": "0", "RULE515_MQTT_PORT": "0"}


class SandboxError(Exception):
    """The sandbox did not start. The message holds what it printed."""


class Sandbox:
    """Use it in a `with` block, or call `start` and `close`.

    `flags` are further flags of `rule515 serve`. `config` is a settings file, and `settings` the
    text of one. `preset` names one shipped settings file, or several, to lay under it. The market
    is empty unless `market` says otherwise, or the settings make it "any". With no `data_dir` it
    runs on a temporary one, which `close` removes.
    """

    process: subprocess.Popen[bytes]
    endpoints: Endpoints
    control: ControlClient

    def __init__(
        self,
        *flags: str,
        clock: Literal["real", "manual"] = "manual",
        market: Literal["demo", "empty", "any"] | None = None,
        feed: bool = True,
        config: Path | str | None = None,
        settings: str = "",
        data_dir: Path | str | None = None,
        env: Mapping[str, str] | None = None,
        timeout: float = 60,
        preset: str | Sequence[str] = (),
    ) -> None:
        if config and settings:
            raise ValueError("give either config (a file) or settings (its text)")
        self.timeout = timeout
        self.running = False
        self._scratch = Path(tempfile.mkdtemp(prefix="rule515-"))
        self.log_file = self._scratch / "log"
        self._readers: list[FeedReader] = []
        self._traders: list[Trader] = []
        self._env = _environment() | dict(env or {})
        self.data_dir = Path(data_dir or self._scratch / "data").absolute()
        if settings:
            config = self._scratch / "settings.toml"
            config.write_text(settings, encoding="utf-8")
        presets = [preset] if isinstance(preset, str) else preset
        self.flags = [
            *("--data-dir", str(self.data_dir), "--clock", clock),
            *(("--market", market) if market else ("--no-demo",)),
            *(f"--preset={name}" for name in presets),
            *(() if feed else ("--no-feed",)),
            *(("--config", str(config)) if config else ()),
            *flags,
        ]

    def __enter__(self) -> Self:
        try:
            return self.start()
        except BaseException:
            self.close()
            raise

    def __exit__(self, *_: object) -> None:
        self.close()

    @property
    def host(self) -> str:
        return self.endpoints.host

    @property
    def fix_port(self) -> int:
        return self.endpoints.fix_port

    @property
    def http_url(self) -> str:
        return self.endpoints.http_url

    @property
    def mqtt_url(self) -> str | None:
        return self.endpoints.mqtt_url

    def log(self) -> str:
        """All that the process has printed."""
        return self.log_file.read_text(encoding="utf-8", errors="replace")

    def feed(self) -> FeedReader:
        """A new reader, subscribed from now on. It is closed when the sandbox stops."""
        if self.mqtt_url is None or self.endpoints.mqtt_prefix is None:
            raise SandboxError("this sandbox runs with no feed")
        self._readers.append(FeedReader(self.mqtt_url, self.endpoints.mqtt_prefix))
        return self._readers[-1]

    def close_feeds(self) -> None:
        while self._readers:
            self._readers.pop().close()

    def trader(
        self,
        session: str = "BROKER2",
        *,
        version: Literal["FIX.4.2", "FIX.4.4", "FIXT.1.1"] = "FIX.4.2",
        password: str | None = None,
        tls: ssl.SSLContext | None = None,
    ) -> Trader:
        """A logged-on FIX client. A session that the sandbox does not know is added."""
        if all(known["name"] != session for known in self.control.sessions()):
            self.control.add_session(session)
        target = self.endpoints.fix_comp_id
        options: dict[str, Any] = {"password": password, "tls": tls, "version": version}
        with ExitStack() as unless_logged_on:
            client = FixClient(self.host, self.fix_port, session, target, **options)
            self._traders.append(Trader(unless_logged_on.enter_context(client)))
            unless_logged_on.pop_all()
        return self._traders[-1]

    async def async_trader(self, session: str = "BROKER2", **options: Any) -> AsyncTrader:
        """As `trader`, with calls that are awaited."""
        return AsyncTrader(await asyncio.to_thread(self.trader, session, **options))

    def close_traders(self) -> None:
        while self._traders:
            self._traders.pop().close()

    def start(self) -> Self:
        """Return once it takes orders. After `stop` or `kill`, it recovers on the same ports."""
        if self.running:
            raise SandboxError("the sandbox is already running")
        # Its standard input is our pipe, so it stops when this process ends, however that ends.
        command = [sys.executable, "-m", "rule515", "serve", "--stop-on-eof", *self.flags]
        with open(self.log_file, "ab") as log:
            self.process = subprocess.Popen(
                command, stdin=subprocess.PIPE, stdout=log, stderr=log, env=self._env
            )
        self.endpoints = self._wait_until_ready()
        token = self._env.get("RULE515_TOKEN") or find_token(self.data_dir)
        self.control = ControlClient(self.http_url, token, self.timeout)
        self._env["RULE515_FIX_PORT"] = str(self.fix_port)
        self._env["RULE515_HTTP_PORT"] = str(self.endpoints.http_port)
        self._env["RULE515_MQTT_PORT"] = str(self.endpoints.mqtt_port or 0)
        self.running = True
        return self

    def stop(self) -> int:
        """Log clients out and exit, as on SIGTERM. Returns the exit code."""
        self.close_traders()
        self.process.terminate()
        return self._reap()

    def kill(self) -> None:
        """End it as a crash would."""
        self.process.kill()
        self._reap()

    def close(self) -> None:
        if self.running:
            self.stop()
        shutil.rmtree(self._scratch, ignore_errors=True)

    def _wait_until_ready(self) -> Endpoints:
        deadline = time.monotonic() + self.timeout
        while self.process.poll() is None and time.monotonic() < deadline:
            endpoints = Endpoints.read(self.data_dir)
            if endpoints and endpoints.pid == self.process.pid:
                return endpoints
            time.sleep(0.01)
        status = self.process.returncode
        self.kill()
        what = f"was not ready in {self.timeout} s" if status is None else f"exited with {status}"
        raise SandboxError(f"rule515 serve {what}:\n{self.log()}")

    def _reap(self) -> int:
        if self.running:
            self.running = False
            self.close_feeds()
            self.close_traders()
            self.control.close()
        try:
            self.process.communicate(timeout=self.timeout)
        except subprocess.TimeoutExpired:
            self.process.kill()
        return self.process.wait()


def _environment() -> dict[str, str]:
    """Ours, less the user's RULE515_ variables, with this copy of `rule515` found first."""
    env = {name: value for name, value in os.environ.items() if not name.startswith("RULE515_")}
    path = [str(Path(__file__).resolve().parent.parent), env.get("PYTHONPATH", "")]
    return (
        env
        | _FREE_PORTS
        | {"PYTHONPATH": os.pathsep.join(filter(None, path)), "PYTHONSAFEPATH": "1"}
    )
