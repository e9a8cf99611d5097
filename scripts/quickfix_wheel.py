"""Build a wheel of the official QuickFIX in under a minute, where pip alone takes five.

    python3 -m scripts.quickfix_wheel FOLDER

QuickFIX's own build compiles 54 files one after another, and each parses the same large headers.
Here its library is compiled as a few large units, one for each spare core, beside its SWIG wrapper.
The wrapper only passes calls on, so it is not optimized. No source is changed, and QuickFIX's own
setup.py links the objects and packs the wheel.
"""

import os
import shlex
import shutil
import sys
import sysconfig
import tarfile
import tempfile
from functools import partial
from pathlib import Path

from scripts.jobs import InstallError, Jobs, exit_after, say

PINS = Path(__file__).resolve().parent.parent / "constraints.txt"
OR_PREBUILT = "or take an unofficial ready-made build: make run QUICKFIX=prebuilt"
_FAILED = f"QuickFIX did not build. Mend the cause below and try again, {OR_PREBUILT}"
_WRAPPER = "QuickfixPython.cpp"
_MOST_UNITS = 3  # with more, the wrapper alone decides the time
_FLAGS = (
    *("-std=c++17", "-D__cpp_noexcept_function_type", "-IC++", "-Iswig"),  # as in its setup.py
    *("-DNDEBUG", "-fPIC", "-fwrapv", "-fvisibility=hidden", "-w"),
    f"-I{sysconfig.get_path('include')}",
)


def compiler() -> list[str]:
    """Raises InstallError if this machine cannot compile an extension."""
    command = shlex.split(os.environ.get("CXX") or sysconfig.get_config_var("CXX") or "c++")
    if shutil.which(command[0]) is None:
        raise InstallError(
            f"QuickFIX needs a C++ compiler, and {command[0]} was not found. Install one (Debian:"
            f" apt-get install g++; macOS: xcode-select --install), {OR_PREBUILT}"
        )
    if not Path(sysconfig.get_path("include"), "Python.h").exists():
        raise InstallError(
            "QuickFIX needs Python's headers. Install them (Debian: apt-get install python3-dev),"
            f" {OR_PREBUILT}"
        )
    return command


def build(jobs: Jobs, python: Path | str, folder: Path) -> None:
    """`python` has pip. The wheel appears in `folder` whole, or not at all."""
    cxx = compiler()
    pip = [python, "-m", "pip", "--disable-pip-version-check", "--quiet"]
    with tempfile.TemporaryDirectory(prefix="quickfix-") as scratch:
        with jobs.step("fetching QuickFIX"):
            source_only = ("--no-deps", "--no-binary", "quickfix", "--constraint", PINS)
            jobs.run([*pip, "download", *source_only, "--dest", scratch, "quickfix"], _FAILED)
            source = _unpack(Path(scratch))
        with jobs.step("compiling QuickFIX (once; about 40 s on two cores)"):
            objects = _compile(jobs, cxx, source)
        with jobs.step("linking QuickFIX"):
            env = os.environ | {"LDFLAGS": " ".join([*objects, os.environ.get("LDFLAGS", "")])}
            jobs.run([*pip, "wheel", "--no-deps", "-w", scratch, source], _FAILED, env=env)
        (wheel,) = Path(scratch).glob("*.whl")
        Path(shutil.copy(wheel, folder / "draft")).replace(folder / wheel.name)


def _unpack(scratch: Path) -> Path:
    (archive,) = scratch.glob("*.tar.gz")
    with tarfile.open(archive) as tar:
        tar.extraction_filter = getattr(tarfile, "data_filter", None)  # since Python 3.11.4
        tar.extractall(scratch)
    return scratch / archive.name.removesuffix(".tar.gz")


def _compile(jobs: Jobs, cxx: list[str], source: Path) -> list[str]:
    """Returns the objects in the order to link them, and leaves setup.py nothing to compile."""
    files = sorted(source.glob("C++/*.cpp"))
    library = [path for path in files if path.name != _WRAPPER]
    count = max(1, min((os.cpu_count() or 1) - 1, _MOST_UNITS))
    units = {}
    for number in range(count):
        includes = [f'#include "C++/{path.name}"\n' for path in library[number::count]]
        (source / f"library{number}.cpp").write_text("".join(includes))
        units[f"library{number}.cpp"] = "-O3"
    # Last, because of two copies of an inline function the linker keeps the first.
    units[f"C++/{_WRAPPER}"] = "-O0"
    commands = [
        [*cxx, *_FLAGS, level, "-c", unit, "-o", f"{unit}.o"] for unit, level in units.items()
    ]
    jobs.together(*(partial(jobs.run, command, _FAILED, cwd=source) for command in commands))
    for path in files:
        path.unlink()
    (source / "C++/compiled.cpp").touch()
    return [f"{unit}.o" for unit in units]


def main() -> None:
    if len(sys.argv) != 2:
        raise InstallError("usage: python3 -m scripts.quickfix_wheel FOLDER")
    folder = Path(sys.argv[1])
    folder.mkdir(parents=True, exist_ok=True)
    with Jobs() as jobs:
        build(jobs, sys.executable, folder)
    say(f"the wheel is in {folder}")


if __name__ == "__main__":
    exit_after(main)
