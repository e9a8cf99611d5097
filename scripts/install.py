"""`make install`: build .venv at the pinned versions, unless it is up to date."""

import argparse
import compileall
import fcntl
import hashlib
import os
import shlex
import shutil
import subprocess
import sys
import sysconfig
import tempfile
import tomllib
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
PINS = ROOT / "constraints.txt"
PROJECT = ROOT / "pyproject.toml"
VENV = ROOT / ".venv"
STAMP = VENV / "installed.txt"
QUICKFIX_PACKAGES = {"source": "quickfix", "prebuilt": "quickfix-tls"}
OR_PREBUILT = "or take an unofficial ready-made build: make install QUICKFIX=prebuilt"


class InstallError(Exception):
    pass


def say(message: str) -> None:
    print(f"install: {message}", file=sys.stderr, flush=True)


def pip(*arguments: str | Path, silent: bool = False, env: dict[str, str] | None = None) -> bool:
    command = [VENV / "bin/python", "-m", "pip", "--disable-pip-version-check", "-q", *arguments]
    return subprocess.run(command, capture_output=silent, env=env).returncode == 0


def install(*arguments: str | Path) -> None:
    if not pip("install", "--constraint", PINS, *arguments):
        raise InstallError("pip failed, for the reason above")


def wheel_cache() -> Path:
    # The XDG specification says to ignore a relative path.
    given = Path(os.environ.get("XDG_CACHE_HOME", ""))
    return (given if given.is_absolute() else Path.home() / ".cache") / "rule515/wheels"


def check_build_tools() -> None:
    compiler = shlex.split(os.environ.get("CXX") or sysconfig.get_config_var("CXX") or "c++")[0]
    if shutil.which(compiler) is None:
        raise InstallError(
            f"QuickFIX needs a C++ compiler, and {compiler} was not found. Install one (Debian:"
            f" apt-get install g++; macOS: xcode-select --install), {OR_PREBUILT}"
        )
    if not Path(sysconfig.get_path("include"), "Python.h").exists():
        raise InstallError(
            "QuickFIX needs Python's headers. Install them (Debian: apt-get install python3-dev),"
            f" {OR_PREBUILT}"
        )


def build_quickfix(cache: Path) -> None:
    check_build_tools()
    say("compiling QuickFIX. This takes 5 to 10 minutes, and prints nothing meanwhile")
    say(f"it is done once: the result is kept in {cache}")
    flags = f"{sysconfig.get_config_var('CFLAGS')} -g0"  # debug data only slows the build
    env = {"CFLAGS": flags, "CXXFLAGS": flags} | dict(os.environ)
    # Built to one side, so that an interrupted build leaves no half wheel in the cache.
    with tempfile.TemporaryDirectory(dir=cache) as draft:
        if not pip("wheel", "-c", PINS, "--no-deps", "--wheel-dir", draft, "quickfix", env=env):
            raise InstallError(f"QuickFIX did not build. Mend the cause above, {OR_PREBUILT}")
        for wheel in Path(draft).glob("*.whl"):
            wheel.replace(cache / wheel.name)


def install_quickfix(kind: str) -> None:
    # The two packages hold the same files.
    others = [package for other, package in QUICKFIX_PACKAGES.items() if other != kind]
    pip("uninstall", "--yes", *others, silent=True)
    if kind == "prebuilt":
        say("installing quickfix-tls, an unofficial build of QuickFIX")
        install("--only-binary", ":all:", QUICKFIX_PACKAGES[kind])
        return
    cache = wheel_cache()
    cache.mkdir(parents=True, exist_ok=True)
    cached = ("--no-index", "--find-links", cache, "quickfix")
    with open(cache / ".lock", "w") as lock:
        try:
            fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            say("waiting for another install, which may be compiling QuickFIX")
            fcntl.flock(lock, fcntl.LOCK_EX)
        if not pip("install", "--constraint", PINS, *cached, silent=True):
            build_quickfix(cache)
            install(*cached)


def make_venv() -> None:
    """One that was made by another Python, or in another folder, cannot be mended in place."""
    made = VENV / "pyvenv.cfg"
    lines = made.read_text().splitlines() if made.exists() else []
    is_ours = any(line.startswith("command") and line.endswith(f" {VENV}") for line in lines)
    if is_ours and f"version = {sys.version.split()[0]}" in lines and pip("-V", silent=True):
        return
    say(f"making .venv with Python {sys.version.split()[0]}")
    if subprocess.run([sys.executable, "-m", "venv", "--clear", VENV]).returncode:
        raise InstallError("no virtual environment (Debian: apt-get install python3-venv)")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--quickfix", choices=QUICKFIX_PACKAGES, help="default: as last time")
    stamp = STAMP.read_text() if STAMP.exists() else "source"
    kind = parser.parse_args().quickfix or ("prebuilt" if "prebuilt" in stamp else "source")
    inputs = PINS.read_bytes() + PROJECT.read_bytes() + f"{ROOT} {sys.version}".encode()
    wanted = f"{kind} {hashlib.sha256(inputs).hexdigest()}\n"
    if stamp == wanted and (VENV / "bin/rule515").exists():
        return
    make_venv()
    STAMP.write_text(kind)
    install_quickfix(kind)
    say("installing the other packages")
    project = tomllib.loads(PROJECT.read_text())["project"]
    needed = project["dependencies"] + project["optional-dependencies"]["dev"]
    install(*(package for package in needed if not package.startswith("quickfix")))
    install("--no-deps", "--editable", ROOT)
    for package in ("engine", "gateway", "rule515"):  # as pip would, for a quicker start
        compileall.compile_dir(ROOT / package, quiet=2)
    STAMP.write_text(wanted)
    say("done. Try: .venv/bin/rule515 demo")


if __name__ == "__main__":
    try:
        main()
    except (InstallError, OSError) as error:
        say(str(error))
        sys.exit(2)
    except KeyboardInterrupt:
        sys.exit(130)
