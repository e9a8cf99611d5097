"""The client under test as a process of ours, for `certify --client`."""

import os
import shlex
import subprocess
from contextlib import suppress
from typing import Final

from rule515.control import ControlClient
from rule515.gateway.common.errors import UsageError, quoted
from rule515.gateway.fix.versions import Version
from rule515.gateway.tools.certify.judge import ClientGone

_FINISH_S: Final = 3


class ClientExited(ClientGone):
    pass


class AdapterProcess:
    def __init__(
        self, command: str, control: ControlClient, session: str, version: Version
    ) -> None:
        where = control.health()["endpoints"]
        self._command = command
        self._process: subprocess.Popen[bytes] | None = None
        self._variables = {
            "RULE515_URL": control.url,
            "RULE515_FIX_HOST": where["host"],
            "RULE515_FIX_PORT": str(where["fix_port"]),
            "RULE515_SESSION": session,
            "RULE515_FIX_VERSION": version.begin_string,
            "RULE515_DICTIONARY": str(version.dictionary),
            "RULE515_TRANSPORT_DICTIONARY": str(version.transport_dictionary),
        }

    def start(self) -> None:
        try:
            self._process = subprocess.Popen(
                shlex.split(self._command),
                env=os.environ | self._variables,
                stdin=subprocess.DEVNULL,
            )
        except (OSError, ValueError, IndexError) as error:
            cause = f"{quoted(self._command)} cannot be started: {error}"
            raise UsageError(f"--client: {cause}") from None

    def check_alive(self) -> None:
        if self._process and self._process.poll() is not None:
            raise ClientExited(f"the client exited with status {self._process.returncode}")

    def stop(self) -> None:
        """It has been told to finish, and gets a moment to."""
        if self._process:
            try:
                with suppress(subprocess.TimeoutExpired):
                    self._process.wait(_FINISH_S)
            finally:
                self._process.kill()
                self._process.wait()
