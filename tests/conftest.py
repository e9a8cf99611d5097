"""Sandboxes for the tests. Each runs in its own process, with the manual clock and no market."""

from contextlib import ExitStack

import pytest

from rule515 import Sandbox


@pytest.fixture(scope="session")
def shared_sandbox():
    with Sandbox() as sandbox:
        yield sandbox


@pytest.fixture
def sandbox(shared_sandbox):
    """The sandbox that tests share, just reset."""
    shared_sandbox.control.reset()
    yield shared_sandbox
    shared_sandbox.close_feeds()


@pytest.fixture
def control(sandbox):
    return sandbox.control


@pytest.fixture
def start_sandbox():
    """Start sandboxes for this test alone. It takes the arguments of `Sandbox`."""
    with ExitStack() as stack:
        yield lambda *flags, **options: stack.enter_context(Sandbox(*flags, **options))
