"""`rule515 check-log`, on logs as engines and people save them."""

import gzip
import json
import os
import re
import shutil
import sys
from itertools import count

import pytest
from click.testing import CliRunner

from rule515.gateway.app.cli import cli
from rule515.gateway.common.errors import UsageError
from rule515.gateway.tools.logcheck import scanner
from rule515.gateway.tools.scenarios import referee
from rule515.gateway.tools.scenarios.engine_stage import EngineStage
from rule515.gateway.tools.scenarios.reading.lines import parse
from tests.support import ROOT, rule515

OPTION = "55=XYZ|167=OPT|200=203001|205=18|201=1|202=190"
USUAL = f"{OPTION}|59=0|204=0|77=O|60=20300107-14:30:00"


class Log:
    """Its BodyLength and CheckSum are wrong, as they are after masking."""

    def __init__(self, first_number=1, version="FIX.4.2"):
        self.lines, self.numbers, self.version = [], count(first_number), version
        self.day = "20300107"

    def add(self, msg_type, body, route="49=OMS|56=VENUE"):
        header = f"35={msg_type}|{route}|34={next(self.numbers)}|52={self.day}-14:30:00.000"
        self.lines.append(f"8={self.version}|9=1|{header}|{body}|10=000|")
        return self

    def order(self, name, price="1.10", side=1, more=""):
        return self.add("D", f"50=OMS|11={name}|54={side}|38=10|40=2|44={price}|{USUAL}{more}")

    def cancel(self, name, about):
        return self.add("F", f"50=OMS|11={name}|41={about}|54=1|{OPTION}|60=20300107-14:30:00")

    def replace(self, name, about, price):
        return self.add("G", f"50=OMS|11={name}|41={about}|54=1|38=10|40=2|44={price}|{USUAL}")

    def answer(self, msg_type, body):
        return self.add(msg_type, body, "49=VENUE|56=OMS")

    def __str__(self):
        return "\n".join(self.lines) + "\n"


@pytest.fixture
def check(tmp_path):
    def run(log, *flags):
        (tmp_path / "log").write_bytes(log if isinstance(log, bytes) else str(log).encode())
        arguments = ["check-log", str(tmp_path / "log"), "--json", *map(str, flags)]
        result = CliRunner().invoke(cli, arguments, standalone_mode=False, catch_exceptions=False)
        problems = json.loads(result.stdout)["problems"]
        assert result.return_value == any(each["verdict"] == "rejected" for each in problems)
        return [(p["verdict"], p["code"], p["line"], p["cl_ord_id"]) for p in problems]

    return run


def a_day():
    log = Log().add("A", "98=0|108=30|554=hunter2").answer("A", "98=0|108=30")
    log.order("GOOD", more="|58=caf\xe9").answer("8", "11=GOOD|39=0|150=0").order("ODD", "3.01")
    return log.order("MIN", more="|110=5").replace("NEXT", "GOOD", "1.11").cancel("END", "NEXT")


FOUND = [("rejected", "BAD_INCREMENT", 5, "ODD"), ("finding", "ignored_tag", 6, "MIN")]


@pytest.mark.parametrize(
    "save",
    [
        str.encode,
        *(
            lambda text, mark=mark: text.replace("|", mark).encode()
            for mark in ("\x01", "^A", " | ", "<SOH>", "\\u0001", "\u2401", ";", " ", "\t")
        ),
        lambda text: text.replace("8=FIX", "14:30:00 INFO [fix] out: 8=FIX").encode(),
        lambda text: text.replace("|9=1|", "|").replace("10=000|", "").encode(),
        lambda text: text.replace("\n", "\r\n").encode("utf-8-sig"),
        lambda text: text.replace("\n", "\r").encode("cp1252"),
        lambda text: text.replace("|", "\u2401").encode("utf-16"),
        lambda text: text.encode("utf-16-be"),
        lambda text: text.encode("utf-32"),
        lambda text: gzip.compress(text.encode("utf-16")),
        lambda text: gzip.compress(text.encode())[:-8],
        lambda text: "".join(f"{line} {line}\n" for line in text.splitlines()).encode(),
    ],
)
def test_every_way_of_saving_a_log_gives_the_same_result(check, save):
    assert check(save(str(a_day()))) == FOUND


@pytest.mark.parametrize("size", [1, 7, 100])
def test_a_message_may_span_the_pieces_that_are_read(size):
    text = str(a_day())
    pieces = (text[at : at + size] for at in range(0, len(text), size))
    assert list(scanner.messages(pieces)) == list(scanner.messages([text]))


def test_a_store_with_no_line_ends_and_a_wrapped_paste_are_read(check):
    text = str(a_day())
    assert [each[1::2] for each in check(text.replace("\n", ""))] == [f[1::2] for f in FOUND]
    assert [each[1::2] for each in check(text.replace("|55=", "|\n55="))] == [
        f[1::2] for f in FOUND
    ]


def test_what_depends_on_the_market_is_no_fault(check):
    log = Log().order("B", "1.20").order("S", "1.00", side=2).cancel("C1", "B")
    log.add("D", f"50=OMS|11=M|54=1|38=1|40=1|{USUAL}")
    log.order("R", more="|9385=7").lines[-1] = log.lines[-1].replace("59=0", "59=9")
    log.order("F").answer("8", "11=F|39=2|150=2").cancel("C2", "F")
    assert {each[0] for each in check(log)} == {"undecided"}


def test_ids_are_followed_through_replaces_rejects_and_days(check):
    log = Log().order("A").order("A").replace("A2", "A", "1.11").cancel("C1", "A")
    log.replace("A3", "A2", "1.12").answer("9", "11=A3|41=A2|39=0").cancel("C2", "A2")
    log.cancel("C3", "A2").cancel("C4", "NEVER").order("A", more="|97=Y")
    log.day = "20300108"
    assert sorted(each[1::2] for each in check(log.order("A"))) == [
        ("DUPLICATE_ID", "A"),
        ("STALE_ID", "C1"),
        ("TOO_LATE", "C3"),
        ("UNKNOWN_ORDER", "C4"),
    ]


def test_one_reject_is_not_counted_again_in_what_follows_from_it(check):
    log = Log().order("A", "3.01").cancel("C1", "A").order("B")
    found = check(log.replace("B2", "B", "3.01").cancel("C2", "B2"))
    assert [each[3] for each in found if each[0] == "rejected"] == ["A", "B2"]


def test_an_order_from_before_the_log_and_a_cut_line_are_undecided(check):
    log = Log(first_number=500).cancel("C", "EARLIER").order("A")
    assert {each[:2] for each in check(str(log)[:-40])} == {
        ("undecided", "EARLIER_ORDER"),
        ("undecided", "CUT_SHORT"),
    }


def test_sessions_and_versions_are_kept_apart(check):
    later = str(Log(version="FIX.4.4").order("A")).replace("OMS", "DESK")
    older = str(Log(version="FIX.4.1").order("A")).replace("OMS", "OLD")
    found = check(str(Log().order("A")) + later + older)
    assert [each for each in found if each[0] == "rejected"] == [
        ("rejected", "UNSUPPORTED", 3, "A")
    ]


def test_settings_and_strict_mode_count(check, tmp_path):
    (tmp_path / "my.toml").write_text("[classes.XYZ]\nincrements = 'all-penny'")
    assert check(Log().order("A", "3.01"), "--config", tmp_path / "my.toml") == []
    assert check(str(Log().order("A", "3.01")).replace("XYZ", "AAPL")) == []
    lax = str(Log().order("A")).replace("|204=0", "")
    assert [check(lax)[0][0], check(lax, "--strict")[0][0]] == ["finding", "rejected"]


def test_the_command_writes_a_page_and_a_scenario_and_never_a_password(tmp_path):
    log = a_day().order("<b>\x1b", "3.01", more="|554=hunter2|554=hunter2")
    (tmp_path / "log").write_text(str(log.order("X", "3.01").add("BE", "554=hunter2")))
    files = "--html", tmp_path / "out.html", "--scenario", tmp_path / "out.scenario"
    result = rule515("check-log", tmp_path / "log", *files)
    page, scenario = files[1].read_text(), files[3].read_text()
    assert result.returncode == 1
    assert "  line 5  OMS 35=D ODD: the price 3.01 is not a multiple of 0.05" in result.stdout
    assert "hunter2" not in result.stdout + result.stderr + page + scenario
    assert ("\x1b" in result.stdout, "<b>" in page, "&lt;b&gt;" in page) == (False, False, True)
    assert "order GOOD buy 10 @ 1.10" in scenario
    assert referee.mismatches(parse(scenario), EngineStage()) == []


@pytest.mark.parametrize(
    ("client", "log"),
    [
        (f"{sys.executable} {ROOT}/examples/quickfix_client/client.py", "FIX*.messages.*"),
        (f"node {ROOT}/examples/node_client/client.js", "jsfix.*"),
    ],
    ids=["QuickFIX", "jspurefix"],
)
def test_it_reads_what_the_example_clients_really_write(check, tmp_path, client, log):
    has_node = shutil.which("node") and (ROOT / "examples/node_client/node_modules").exists()
    if client.startswith("node") and not has_node:
        pytest.skip("needs Node.js, and: npm ci --prefix examples/node_client")
    env = os.environ | {"FIX_LOG_DIR": str(tmp_path)}
    rule515("certify", "--client", client, "--case=orders/limit", cwd=tmp_path, env=env)
    written = next(tmp_path.glob(log)).read_bytes()
    assert check(written) == []
    spoilt = check(re.sub(rb"(?<=[\x01|])40=2", b"40=3", written))  # a stop order
    assert [each[:2] for each in spoilt] == [("rejected", "UNSUPPORTED")]


@pytest.mark.parametrize("content", [b"", b"series,bid\n", bytes(range(256)), b"PK\x03\x04"])
def test_what_is_no_fix_log_is_bad_input(check, content):
    with pytest.raises(UsageError, match=r"no FIX log|archive"):
        check(content)
