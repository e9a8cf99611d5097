from contextlib import ExitStack

import pytest

from rule515.gateway.fix import wire
from tests.gateway.fix.session.line import Line
from tests.support import eventually


@pytest.fixture(params=wire.BEGIN_STRINGS)
def version(request):
    return request.param


@pytest.fixture
def dial(request):
    """Open a `Line`, by default to the shared sandbox, where its session is then left free."""
    shared = request.getfixturevalue("sandbox")
    senders = set()
    with ExitStack() as stack:

        def open_line(version=wire.FIX42, sender="BROKER1", target="MIAX", to=shared):
            senders.add(sender)
            line = Line(to, version, sender, target)
            stack.enter_context(line.socket)
            return line

        yield open_line
    eventually(
        lambda: not any(s["logged_on"] for s in shared.control.sessions() if s["name"] in senders)
    )
