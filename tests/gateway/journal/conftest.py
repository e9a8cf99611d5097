from itertools import count

import pytest

from tests.gateway.journal.quick_start import QuickSandbox, Starter


@pytest.fixture(scope="session")
def starter():
    with Starter() as starter:
        yield starter


@pytest.fixture
def quick(starter, tmp_path):
    """Start sandboxes that restart cheaply. It takes the text of the settings, and flags."""
    made, numbers = [], count()

    def start(settings="", *flags):
        flags = ("--clock=manual", "--market=empty", *flags)
        made.append(QuickSandbox(starter, tmp_path / f"sandbox{next(numbers)}", settings, flags))
        return made[-1].start()

    yield start
    for sandbox in made:
        sandbox.kill()
