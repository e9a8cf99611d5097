"""`rule515 serve`, forked from a process that has done the imports, so that a restart is cheap.

Run as a program, this is that process. It reads a request a line, and answers with the pid.
"""

import json
import os
import signal
import subprocess
import sys
from contextlib import suppress
from importlib import import_module
from itertools import count

import psutil

from rule515.control import ControlClient
from rule515.endpoints import Endpoints
from tests.support import ROOT, eventually


class Starter:
    def __enter__(self):
        env = {name: value for name, value in os.environ.items() if "RULE515_" not in name}
        pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
        command = [sys.executable, "-m", "tests.gateway.journal.quick_start"]
        self._process = subprocess.Popen(command, cwd=ROOT, env=env, **pipes)
        return self

    def __exit__(self, *_):
        self._process.communicate()

    def serve(self, flags, log_file, fatal_rename):
        print(
            json.dumps([flags, str(log_file), fatal_rename]), file=self._process.stdin, flush=True
        )
        return psutil.Process(int(self._process.stdout.readline()))


class QuickSandbox:
    """Much like `Sandbox`, with no feed. `settings` may be changed before each start."""

    host = "127.0.0.1"

    def __init__(self, starter, folder, settings="", flags=("--clock=manual", "--market=empty")):
        folder.mkdir(exist_ok=True)
        self.settings, self.flags, self.data_dir = settings, flags, folder / "data"
        self.fix_port = 0
        self.process = self.control = None
        self._starter, self._folder = starter, folder

    def start(self, fatal_rename=0):
        """With `fatal_rename`, it is killed just before that rename of a journal's file."""
        (config := self._folder / "settings.toml").write_text(self.settings)
        flags = [f"--config={config}", f"--data-dir={self.data_dir}", "--no-feed", *self.flags]
        flags += [f"--fix-port={self.fix_port}", "--http-port=0"]
        self.process = self._starter.serve(flags, self._folder / "log", fatal_rename)

        def ready():
            endpoints = Endpoints.read(self.data_dir)
            return endpoints if endpoints and endpoints.pid == self.process.pid else None

        endpoints = eventually(lambda: ready() or not self.is_running())
        if endpoints is True:
            assert fatal_rename, self.log()
        else:
            self.fix_port, self.control = endpoints.fix_port, ControlClient(endpoints.http_url)
        return self

    def is_running(self):
        with suppress(psutil.NoSuchProcess):
            return self.process.is_running() and self.process.status() != psutil.STATUS_ZOMBIE
        return False

    def kill(self, how=signal.SIGKILL):
        with suppress(psutil.NoSuchProcess):
            self.process.send_signal(how)
        eventually(lambda: not self.process.is_running())
        if self.control:
            self.control.close()

    def stop(self):
        self.kill(signal.SIGTERM)

    def restart(self):
        self.kill()
        return self.start()

    def log(self):
        return (self._folder / "log").read_text()


def _serve(flags, log_file, fatal_rename, alive):
    from rule515.gateway.app.cli import main

    renames = count(1)

    def on_audit(event, details):
        if event == "os.rename":
            name = os.path.basename(details[0])
            is_journals = name.startswith(("journal", "snapshot", "checkpoint"))
            if is_journals and next(renames) == fatal_rename:
                os.kill(os.getpid(), signal.SIGKILL)

    if fatal_rename:
        sys.addaudithook(on_audit)
    signal.signal(signal.SIGCHLD, signal.SIG_DFL)
    log = os.open(log_file, os.O_WRONLY | os.O_APPEND | os.O_CREAT)
    for source, target in ((alive, 0), (log, 1), (log, 2)):
        os.dup2(source, target)
    sys.argv = ["rule515", "serve", "--stop-on-eof", *flags]
    main()


if __name__ == "__main__":
    for module in ("app.cli.serve", "app.server", "web.app", "web.control.listener"):
        import_module(f"rule515.gateway.{module}")
    signal.signal(signal.SIGCHLD, signal.SIG_IGN)
    alive, while_we_live = os.pipe()
    for line in sys.stdin:
        if pid := os.fork():
            print(pid, flush=True)
        else:
            os.close(while_we_live)
            _serve(*json.loads(line), alive)
