"""Build .venv at the pinned versions, unless it is up to date."""

import argparse
import fcntl
import hashlib
import os
import sys
import tomllib
from functools import partial
from pathlib import Path
from typing import TextIO

from scripts import quickfix_wheel
from scripts.jobs import Jobs, exit_after, say
from scripts.quickfix_wheel import PINS

ROOT = PINS.parent
PROJECT = ROOT / "pyproject.toml"
VENV = ROOT / ".venv"
PYTHON = VENV / "bin/python"
STAMP = VENV / "installed.txt"
UNFINISHED = VENV / "unfinished"  # pip was stopped, so a package may be half there
QUICKFIX_PACKAGES = {"source": "quickfix", "prebuilt": "quickfix-tls"}
_PIP: list[str | Path] = [PYTHON, "-m", "pip", "--disable-pip-version-check", "--quiet"]
_INSTALL = [*_PIP, "install", "--constraint", PINS]
_PIP_FAILED = "pip failed. Mend the cause below, often the network, and run the same command again"


def wheel_cache() -> Path:
    # The XDG specification says to ignore a relative path.
    given = Path(os.environ.get("XDG_CACHE_HOME", ""))
    return (given if given.is_absolute() else Path.home() / ".cache") / "rule515/wheels"


def make_venv(jobs: Jobs) -> None:
    """One that was made by another Python, or in another folder, cannot be mended in place."""
    made = VENV / "pyvenv.cfg"
    lines = made.read_text().splitlines() if made.exists() else []
    is_ours = any(line.startswith("command") and line.endswith(f" {VENV}") for line in lines)
    is_sound = (
        is_ours and f"version = {sys.version.split()[0]}" in lines and not UNFINISHED.exists()
    )
    if is_sound and jobs.attempt([*_PIP, "--version"]) is None:
        return
    with jobs.step(f"making .venv with Python {sys.version.split()[0]}"):
        failure = "no virtual environment could be made (Debian: apt-get install python3-venv)"
        jobs.run([sys.executable, "-m", "venv", "--clear", VENV], failure)


def _is_locked(file: TextIO) -> bool:
    try:
        fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except BlockingIOError:
        return False
    return True


def cache_quickfix(jobs: Jobs) -> None:
    cache = wheel_cache()
    cache.mkdir(parents=True, exist_ok=True)
    version = PINS.read_text().partition("\nquickfix==")[2].split()[0]
    with open(cache / ".lock", "w") as lock:
        with jobs.step("waiting for another install's QuickFIX"):
            jobs.wait_for(partial(_is_locked, lock))
        if not any(cache.glob(f"quickfix-{version}-cp3{sys.version_info.minor}-*.whl")):
            quickfix_wheel.build(jobs, PYTHON, cache)
            say(f"QuickFIX is compiled, and kept in {cache}")


def install_quickfix(jobs: Jobs, kind: str) -> None:
    # The two packages hold the same files.
    others = [package for other, package in QUICKFIX_PACKAGES.items() if other != kind]
    found = ["--no-index", f"--find-links={wheel_cache()}"] if kind == "source" else []
    with jobs.step(f"installing {QUICKFIX_PACKAGES[kind]}"):
        jobs.attempt([*_PIP, "uninstall", "--yes", *others])
        # We import none of its message classes, and they take a quarter of a minute to compile.
        options = ["--no-compile", "--only-binary", ":all:", *found]
        jobs.run([*_INSTALL, *options, QUICKFIX_PACKAGES[kind]], _PIP_FAILED)


def install_the_rest(jobs: Jobs, for_development: bool) -> None:
    project = tomllib.loads(PROJECT.read_text())["project"]
    needed = [name for name in project["dependencies"] if not name.startswith("quickfix")]
    if for_development:
        needed += project["optional-dependencies"]["dev"]
    with jobs.step(f"installing {len(needed)} packages"):
        jobs.run([*_INSTALL, *needed], _PIP_FAILED)
        jobs.run([*_INSTALL, "--no-deps", "--editable", ROOT], _PIP_FAILED)


def install(jobs: Jobs, kind: str, for_development: bool) -> None:
    tasks = [partial(install_the_rest, jobs, for_development)]
    if kind == "source":
        tasks.append(partial(cache_quickfix, jobs))
    jobs.together(*tasks)
    install_quickfix(jobs, kind)
    # Python would do this at the first start, but not where PYTHONDONTWRITEBYTECODE is set.
    with jobs.step("compiling Python files"):
        ours = [ROOT / folder for folder in ("engine", "gateway", "rule515")]
        jobs.attempt([PYTHON, "-m", "compileall", "-q", *ours, *VENV.glob("lib/*/*/quickfix.py")])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--quickfix", choices=QUICKFIX_PACKAGES, help="default: as last time")
    parser.add_argument("--run-only", action="store_true", help="leave out the tools for testing")
    arguments = parser.parse_args()
    stamp = STAMP.read_text().split() if STAMP.exists() else []
    kind = arguments.quickfix or ("prebuilt" if "prebuilt" in stamp else "source")
    inputs = PINS.read_bytes() + PROJECT.read_bytes() + f"{ROOT} {sys.version}".encode()
    wanted = [kind, hashlib.sha256(inputs).hexdigest(), *([] if arguments.run_only else ["dev"])]
    if set(wanted) <= set(stamp) and (VENV / "bin/rule515").exists():
        return
    say("setting up .venv. The first time takes about a minute")
    with Jobs() as jobs:
        make_venv(jobs)
        STAMP.write_text(kind)
        UNFINISHED.touch()
        install(jobs, kind, not arguments.run_only)
    UNFINISHED.unlink()
    STAMP.write_text(" ".join(wanted))
    say("done")


if __name__ == "__main__":
    exit_after(main)
