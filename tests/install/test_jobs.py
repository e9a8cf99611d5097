"""The installer's programs: a failure or an interruption leaves nothing running or half made."""

import signal
import subprocess
import sys
from functools import partial

import psutil
import pytest

from scripts import quickfix_wheel
from scripts.jobs import InstallError, Jobs
from tests.support import ROOT, eventually

FOR_EVER = """
from scripts.jobs import Jobs, exit_after

def main():
    with Jobs() as jobs, jobs.step("compiling"):
        jobs.together(lambda: jobs.run(["sh", "-c", "sleep 600; true"], "failed"))

exit_after(main)
"""


@pytest.fixture(autouse=True)
def _keep_our_signal_handlers(monkeypatch):
    monkeypatch.setattr(signal, "signal", lambda *_: None)


def test_the_first_failure_is_told_with_its_output_and_ends_the_others():
    with Jobs() as jobs:
        slow = partial(jobs.run, ["sleep", "600"], "not this")
        failing = partial(jobs.run, ["sh", "-c", "echo no space left; exit 1"], "mend this")
        with pytest.raises(InstallError, match=r"^mend this\nno space left$"):
            jobs.together(slow, failing)


def test_it_shows_progress_and_a_signal_ends_every_program():
    command = [sys.executable, "-c", FOR_EVER]
    with subprocess.Popen(command, cwd=ROOT, stderr=subprocess.PIPE, text=True) as install:
        assert install.stderr.readline().endswith(" s  compiling\n")
        programs = psutil.Process(install.pid).children(recursive=True)
        install.terminate()
        assert "Run the same command again" in install.stderr.read()
    assert (install.returncode, len(programs)) == (130, 2)
    assert eventually(lambda: not any(map(is_running, programs)))


def test_a_missing_compiler_is_named_with_the_way_round_it(monkeypatch, tmp_path):
    monkeypatch.setenv("CXX", "no-such-compiler")
    with Jobs() as jobs, pytest.raises(InstallError, match=r"no-such-compiler.*QUICKFIX=prebuilt"):
        quickfix_wheel.build(jobs, sys.executable, tmp_path)
    assert list(tmp_path.iterdir()) == []


def is_running(process):
    try:
        return process.status() != psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return False
