"""The wheel, `make run` and the compose file."""

import os
import shutil
import subprocess
import sys
import zipfile

import pytest
import yaml

from rule515 import Endpoints
from rule515.gateway.settings.load import VARIABLES
from tests.support import ROOT, eventually, rule515


def test_the_wheel_runs_the_demo_and_the_scenarios_away_from_the_checkout(tmp_path):
    build = [sys.executable, "-m", "build", "--wheel", "--no-isolation", "--outdir", tmp_path, ROOT]
    subprocess.run(build, check=True, capture_output=True)
    site = tmp_path / "site"
    zipfile.ZipFile(next(tmp_path.glob("*.whl"))).extractall(site)
    assert {path.name for path in site.iterdir() if not path.suffix} == {"rule515"}

    away = {"cwd": tmp_path, "env": os.environ | {"PYTHONPATH": str(site)}}
    assert rule515("dictionary", "--path", **away).stdout.startswith(str(site))
    demo = rule515("demo", **away)
    assert demo.returncode == 0, demo.stderr
    assert demo.stdout.count("MQTT   liquidity refresh pause") == 2
    assert "Partially filled: 20 of 100 filled at an average of 1.11, 80 open." in demo.stdout
    assert rule515("scenario", "run", "2014-08", **away).stdout.endswith("11 passed, 0 failed\n")
    assert (site / "rule515/gateway/web/console/static/js/main.js").exists()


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
