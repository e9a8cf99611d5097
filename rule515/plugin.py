"""The pytest plugin: the `rule515` fixture is a running sandbox, reset for each test."""

from collections.abc import Iterator
from contextlib import ExitStack
from typing import TYPE_CHECKING, Any

import pytest

if TYPE_CHECKING:
    from rule515.sandbox import Sandbox

_LOG_TAIL = 8000


def pytest_addoption(parser: pytest.Parser) -> None:
    parser.addini("rule515_config", "settings file for the rule515 sandbox", type="paths")
    parser.addini("rule515_flags", "further flags for `rule515 serve`", type="args")


def pytest_configure(config: pytest.Config) -> None:
    config.addinivalue_line(
        "markers", "rule515(*flags, **options): arguments of rule515.Sandbox for this test"
    )


class _Sandboxes(ExitStack):
    """One for each set of arguments, shared by the tests of this process."""

    def __init__(self) -> None:
        super().__init__()
        self._started: dict[str, Sandbox] = {}

    def ready(self, flags: list[str], options: dict[str, Any]) -> "Sandbox":
        from rule515.sandbox import Sandbox

        key = repr((flags, sorted(options.items())))
        sandbox = self._started.get(key)
        if sandbox and sandbox.running and sandbox.process.poll() is None:
            sandbox.control.reset()
        else:  # the first use, or an earlier test stopped it
            sandbox = self._started[key] = self.enter_context(Sandbox(*flags, **options))
        return sandbox


@pytest.fixture(scope="session")
def _rule515_sandboxes() -> Iterator[_Sandboxes]:
    with _Sandboxes() as sandboxes:
        yield sandboxes


@pytest.fixture
def rule515(request: pytest.FixtureRequest, _rule515_sandboxes: _Sandboxes) -> Iterator["Sandbox"]:
    """A sandbox in its own process, on free ports, with the manual clock and an empty market."""
    flags = list(request.config.getini("rule515_flags"))
    options: dict[str, Any] = {}
    for mark in reversed(list(request.node.iter_markers("rule515"))):
        flags += mark.args
        options |= mark.kwargs
    if (files := request.config.getini("rule515_config")) and "settings" not in options:
        options.setdefault("config", files[0])
    sandbox = _rule515_sandboxes.ready(flags, options)
    logged = sandbox.log_file.stat().st_size
    yield sandbox
    sandbox.close_feeds()
    sandbox.close_traders()
    # pytest shows this with a failed test.
    if sandbox.log_file.exists():
        with open(sandbox.log_file, "rb") as log:
            log.seek(max(logged, sandbox.log_file.stat().st_size - _LOG_TAIL))
            request.node.add_report_section(
                "teardown", "rule515", log.read().decode(errors="replace")
            )
