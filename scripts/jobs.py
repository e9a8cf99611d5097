"""Run an install's programs side by side, and say what is going on meanwhile."""

import os
import shutil
import signal
import subprocess
import sys
import threading
import time
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import FIRST_EXCEPTION, ThreadPoolExecutor, wait
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

_SHOWN_LINES = 25  # of a failed program's output
_TERMINAL_EVERY_S = 0.25
_LOG_EVERY_S = 3.0


class InstallError(Exception):
    """Its text names the cause and the cure."""


def say(message: str) -> None:
    clear_line = "\r\x1b[K" if sys.stderr.isatty() else ""
    print(f"{clear_line}install: {message}", file=sys.stderr, flush=True)


class Jobs:
    """Use it in a `with` block: it reports progress until then, and ends what still runs."""

    def __init__(self) -> None:
        self._steps: list[str] = []
        self._processes: list[subprocess.Popen[str]] = []
        self._first_error: BaseException | None = None
        self._lock = threading.Lock()
        self._ended = threading.Event()
        self._reporter = threading.Thread(target=self._report)

    def __enter__(self) -> "Jobs":
        signal.signal(signal.SIGTERM, signal.default_int_handler)
        signal.signal(signal.SIGHUP, signal.default_int_handler)
        self._reporter.start()
        return self

    def __exit__(self, *_: object) -> None:
        self._end()
        self._reporter.join()

    @contextmanager
    def step(self, doing: str) -> Iterator[None]:
        self._steps.append(doing)
        try:
            yield
        finally:
            self._steps.remove(doing)

    def attempt(self, command: Sequence[str | Path], **options: Any) -> str | None:
        """None if the program succeeds, or else the end of what it printed."""
        with self._lock:
            if self._ended.is_set():
                raise InstallError("stopped")
            process = subprocess.Popen(
                command,
                stdin=subprocess.DEVNULL,
                stdout=subprocess.PIPE,
                stderr=subprocess.STDOUT,
                text=True,
                errors="replace",
                process_group=0,  # so that a compiler's own children can be ended with it
                **options,
            )
            self._processes.append(process)
        output, _ = process.communicate()
        return "\n".join(output.splitlines()[-_SHOWN_LINES:]) if process.returncode else None

    def run(self, command: Sequence[str | Path], failure: str, **options: Any) -> None:
        if (output := self.attempt(command, **options)) is not None:
            raise InstallError(f"{failure}\n{output}")

    def wait_for(self, condition: Callable[[], bool]) -> None:
        while not condition():
            if self._ended.wait(0.1):
                raise InstallError("stopped")

    def together(self, *tasks: Callable[[], object]) -> None:
        """The first failure, or Ctrl-C, ends the other tasks too."""
        with ThreadPoolExecutor(len(tasks)) as pool:
            try:
                done, _ = wait(map(pool.submit, tasks), return_when=FIRST_EXCEPTION)
                for future in done:
                    future.result()
            except BaseException as error:
                self._first_error = self._first_error or error  # the others follow from it
                self._end()
                raise self._first_error from None

    def _end(self) -> None:
        with self._lock:
            self._ended.set()
            for process in self._processes:
                if process.returncode is None:
                    with suppress(ProcessLookupError):
                        os.killpg(process.pid, signal.SIGKILL)

    def _report(self) -> None:
        started, is_terminal = time.monotonic(), sys.stderr.isatty()
        while not self._ended.wait(_TERMINAL_EVERY_S if is_terminal else _LOG_EVERY_S):
            doing = ", ".join(dict.fromkeys(self._steps)) or "working"
            line = f"install: {time.monotonic() - started:3.0f} s  {doing}"
            if is_terminal:
                width = shutil.get_terminal_size().columns - 1
                print(f"\r\x1b[K{line[:width]}", end="", file=sys.stderr, flush=True)
            else:
                print(line, file=sys.stderr, flush=True)


def exit_after(main: Callable[[], None]) -> None:
    try:
        main()
    except (InstallError, OSError) as error:
        say(str(error))
        sys.exit(2)
    except KeyboardInterrupt:
        say("interrupted. Run the same command again to finish")
        sys.exit(130)
