"""The manual's examples run, its links lead somewhere, and its tables leave nothing out.

A block marked `sh` is run. One marked `shell` needs a person, the network or a long time.
"""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from rule515.engine.model.settings import ClassSettings
from rule515.gateway.settings.keys import KEYS
from rule515.gateway.settings.load import load_settings
from rule515.gateway.tools.certify.plan import read_plan
from rule515.gateway.tools.scenarios import referee
from rule515.gateway.tools.scenarios.engine_stage import EngineStage
from rule515.gateway.tools.scenarios.reading.lines import parse
from scripts import signatures
from scripts.reference import pages
from tests.support import ROOT, ask

PAGES = {
    path: path.read_text()
    for path in [ROOT / "README.md", ROOT / "CONTRIBUTING.md", *sorted(ROOT.glob("docs/*.md"))]
}
WHOLE = "\n".join(PAGES.values())
STARTS_OPEN = {"README.md", "connect.md", "market.md"}  # their reader has given --preset open


def blocks(language, text=WHOLE):
    return re.findall(rf"^```{language}\n(.*?)^```", text, re.DOTALL | re.MULTILINE)


@pytest.mark.parametrize("path", [p for p in PAGES if blocks("sh", PAGES[p])], ids=lambda p: p.name)
def test_the_commands_run(path, start_sandbox, tmp_path):
    script = "".join(blocks("sh", PAGES[path]))
    for program in ("mosquitto_sub", "curl"):
        if program in script and not shutil.which(program):
            pytest.skip(f"{program} is not installed")
    preset = "open" if path.name in STARTS_OPEN else ()
    market = None if preset else "demo"
    sandbox = start_sandbox(
        clock="real", market=market, preset=preset, data_dir=tmp_path / ".rule515"
    )
    for usual, port in (
        ("8515", sandbox.endpoints.http_port),
        ("1883", sandbox.endpoints.mqtt_port),
    ):
        script = re.sub(rf"\b{usual}\b", str(port), script)
    for folder in ("config", "examples"):
        (tmp_path / folder).symlink_to(ROOT / folder)
    (tmp_path / ".venv").symlink_to(sys.prefix)
    search_path = f"{Path(sys.executable).parent}:{os.environ['PATH']}"
    env = os.environ | {"PATH": search_path, "no_proxy": "127.0.0.1"}
    result = subprocess.run(
        ["sh", "-exc", script], cwd=tmp_path, env=env, capture_output=True, text=True, timeout=300
    )
    assert result.returncode == 0, result.stdout[-2000:] + result.stderr
    if path.name == "check-log.md":
        assert [result.stdout] == blocks("text", PAGES[path])


def test_the_files_that_it_shows_can_be_used(tmp_path):
    scenarios, plans, tests = map(blocks, ("scenario", "plan", "python"))
    assert all((scenarios, plans, tests))
    playable = [parse(scenario) for scenario in scenarios]
    for plan in plans:
        (tmp_path / "my.plan").write_text(plan)
        playable.append(read_plan("my.plan", tmp_path)[-1].scenario())
    for each in playable:
        assert referee.mismatches(each, EngineStage(), each.client_orders or None) == []
    for text in blocks("toml"):
        (tmp_path / "my.toml").write_text(text)
        assert load_settings(tmp_path / "my.toml", {}, {}) != load_settings(None, {}, {})
    for number, test in enumerate(tests):
        (tmp_path / f"test_{number}.py").write_text(test)
    assert subprocess.run([sys.executable, "-m", "pytest", "-q"], cwd=tmp_path).returncode == 0


def test_its_fix_messages_are_accepted_in_strict_mode(start_sandbox, connect):
    sandbox = start_sandbox("--strict", feed=False)
    client = connect(to=sandbox)
    answers = []
    for msg_type, text in re.findall(r"^35=(\w+)\|(.*)", WHOLE, re.MULTILINE):
        fields = [(int(tag), value) for tag, value in re.findall(r"(\d+)=([^|]*)", text)]
        answers.append((msg_type, *{report[150] for report in ask(client, msg_type, fields)}))
        if msg_type == "s":  # the auction would still be running for the next example
            sandbox.control.reset()
            client.sync()
    assert answers == [("D", "0"), ("G", "5"), ("H", "0"), ("F", "4"), ("s", "0"), ("AB", "0")]


def test_the_generated_pages_are_up_to_date():
    stale = [path.name for path, text in pages().items() if PAGES[path] != text]
    assert stale == [], "run: make docs"
    assert signatures.page() == PAGES[signatures.PAGE], "run: make docs"


def test_every_setting_and_route_is_there(control):
    routes = control.request("GET", "/openapi.json")["paths"]
    names = [f"`{key}`" for key in (*KEYS, *ClassSettings._field_defaults)]
    names += [path for path in routes if not path.startswith("/api/console")]
    assert [name for name in names if name not in WHOLE] == []


def test_every_link_leads_somewhere():
    for path, text in PAGES.items():
        for file, heading in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", text):
            target = (path.parent / file).resolve() if file else path
            assert target.exists(), f"{path.name}: {file}"
            titles = re.findall(r"^#+ (.*)", PAGES.get(target, ""), re.MULTILINE)
            assert heading in ["", *(title.lower().replace(" ", "-") for title in titles)], heading
