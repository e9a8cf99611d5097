"""The wheel, `make run` and the compose file."""

import os
import shutil
import subprocess
import sys
import zipfile

import pytest
import yaml

from rule515 import Endpoints, prebuilt
from rule515.gateway.settings.load import VARIABLES
from tests.support import ROOT, eventually, rule515

THEIR_TEST = """
import engine, gateway, rule515 as ours

def test_it(rule515):
    assert gateway.OWNER == engine.OWNER == "the broker"
    assert "site" in ours.__file__
    assert rule515.trader().order("buy", 1, "XYZ300118C00050000", "1.00")[0].kind == "new"
"""


def build_wheel(source, folder):
    build = [sys.executable, "-m", "build", "--wheel", "--no-isolation", "-o", folder, source]
    subprocess.run(build, check=True, capture_output=True)
    return zipfile.ZipFile(next(folder.glob("*.whl")))


@pytest.fixture(scope="module")
def wheel(tmp_path_factory):
    return build_wheel(ROOT, tmp_path_factory.mktemp("wheel"))


def test_the_wheel_holds_one_name_and_the_readme(wheel):
    names = wheel.namelist()
    (metadata,) = (name for name in names if name.endswith("/METADATA"))
    assert {name.split("/")[0] for name in names} == {"rule515", metadata.split("/")[0]}
    assert "rule515/gateway/web/console/static/js/main.js" in names
    assert (ROOT / "README.md").read_text() in wheel.read(metadata).decode()


def test_a_windows_checkout_which_has_no_links_gives_the_same_wheel(wheel, tmp_path):
    clutter = shutil.ignore_patterns(".*", "node_modules", "tests", "__pycache__")
    shutil.copytree(ROOT, tmp_path / "copy", symlinks=True, ignore=clutter)
    for name in ("engine", "gateway"):
        (tmp_path / "copy/rule515" / name).unlink()
        (tmp_path / "copy/rule515" / name).write_text(f"../{name}")  # as git writes a link there
    assert sorted(build_wheel(tmp_path / "copy", tmp_path).namelist()) == sorted(wheel.namelist())


@pytest.mark.parametrize("home", [".", "src", "site"], ids=["flat", "src", "installed"])
def test_the_wheel_runs_beside_a_users_own_gateway_and_engine(wheel, tmp_path, home):
    site = tmp_path / "site"
    wheel.extractall(site)
    for package in ("gateway", "engine"):
        (tmp_path / home / package).mkdir(parents=True)
        (tmp_path / home / package / "__init__.py").write_text("OWNER = 'the broker'")
    (tmp_path / "test_theirs.py").write_text(THEIR_TEST)
    env = {"PYTHONPATH": f"{tmp_path / home}:{site}", "PYTHONDONTWRITEBYTECODE": ""}
    away = {"cwd": tmp_path, "env": os.environ | env}
    assert rule515("dictionary", "--path", **away).stdout.startswith(str(site))
    demo = rule515("demo", **away)
    assert demo.returncode == 0, demo.stderr
    assert demo.stdout.count("MQTT   liquidity refresh pause") == 2
    assert "Partially filled: 20 of 100 filled at an average of 1.11, 80 open." in demo.stdout
    assert rule515("scenario", "run", "2014-08", **away).stdout.endswith("11 passed, 0 failed\n")
    command = [sys.executable, "-m", "pytest", "test_theirs.py"]
    assert "1 passed" in subprocess.run(command, capture_output=True, text=True, **away).stdout


def test_the_requirements_for_a_machine_with_no_compiler_are_the_pinned_ones():
    (quickfix,) = (each for each in prebuilt.requirements() if each.startswith("quickfix"))
    assert quickfix.startswith("quickfix-tls==")
    assert quickfix in (ROOT / "constraints.txt").read_text().split()


def test_make_help_lists_each_target_for_users():
    shown = subprocess.run(["make", "-s", "help"], cwd=ROOT, capture_output=True, text=True).stdout
    assert all(f"make {target} " in shown for target in ("install", "run", "test", "lint", "bench"))


def test_make_run_serves_and_the_command_that_it_offers_gets_a_fill(tmp_path):
    ports = {f"RULE515_{name}_PORT": "0" for name in ("FIX", "HTTP", "MQTT")}
    command = ["make", "-s", "run", f"ARGS=--data-dir {tmp_path}"]
    with subprocess.Popen(
        command, cwd=ROOT, env=os.environ | ports, stdout=subprocess.PIPE, text=True
    ) as make:
        try:
            offered = next(line for line in make.stdout if line.startswith("Try: "))
            result = subprocess.run(
                offered[5:], shell=True, cwd=ROOT, capture_output=True, text=True
            )
            assert "5 at 1.10" in result.stdout, result.stderr
        finally:
            make.terminate()
    assert eventually(lambda: Endpoints.read(tmp_path) is None)


def test_the_compose_file_is_valid_and_publishes_only_on_loopback():
    if not shutil.which("docker-compose"):
        pytest.skip("docker-compose is not installed")
    subprocess.run(["docker-compose", "config", "--quiet"], cwd=ROOT, check=True)
    services = yaml.safe_load((ROOT / "docker-compose.yml").read_text())["services"]
    ports = [port for service in services.values() for port in service["ports"]]
    assert {port.split(":")[0] for port in ports} == {"127.0.0.1"}
    assert set(services["gateway"]["environment"]) <= set(VARIABLES)
