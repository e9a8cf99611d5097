"""What a restart brings back, and what a data directory that cannot be used is told."""

import shutil

import psutil
import pytest

from rule515.engine.matching import handling
from rule515.engine.model.commands import NewOrder
from rule515.engine.model.events import Report
from rule515.engine.model.vocabulary import BUY
from rule515.gateway.app.core import open_core
from rule515.gateway.fix.client import FixClient
from rule515.gateway.journal import History, blocks
from rule515.gateway.journal.parts import Parts, heading
from rule515.gateway.journal.records import Applied, decode_applied, encode, encode_applied
from rule515.gateway.sequencer.task import CommandFailed
from rule515.gateway.settings import FixSettings, Settings
from tests.support import ROOT, SERIES, ask, eventually, order, pick, refused_start, rule515

VERSION_1 = ROOT / "tests/data/version-1"


@pytest.fixture
def stopped(quick, connect):
    """A sandbox that has been killed with two orders on its book."""
    sandbox = quick()
    client = connect(to=sandbox)
    ask(client, "D", order(t11="first"))
    client.send("D", order(t11="second"))
    client.receive()
    client.sync()  # so that the last record holds no order
    sandbox.kill()
    return sandbox


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir() if path.name != "lock"}


@pytest.mark.parametrize("settings", ["", "[journal]\nsnapshot_every = 2\nfsync = 'always'"])
def test_a_restart_brings_back_books_ids_timers_and_numbers(start_sandbox, connect, settings):
    sandbox = start_sandbox(feed=False, settings=settings)
    for name, ask_price in (("PLMM", "1.10"), ("LMM1", "1.11")):
        sandbox.control.set_quote(SERIES, name, "1.00", 10, ask_price, 10)
    client = connect(to=sandbox)
    ack, fill = ask(client, "D", order(size=15, price="1.11", t11="paused"))
    sandbox.control.advance(15)
    before = sandbox.control.series(SERIES)
    if settings:
        eventually((sandbox.data_dir / "snapshot").exists)
    sandbox.kill()

    assert sandbox.start().control.series(SERIES) == before
    sandbox.control.advance(5)
    with FixClient(sandbox.host, sandbox.fix_port, "BROKER1") as back:
        back.next_seq = client.next_seq
        assert back.logon(reset=False)[34] == "6"
        missed = ask(back, "2", {7: 5, 16: 5})
        assert pick(missed, 37, 31, 32, 43) == [(ack[37], "1.11", "5", "Y")]
        assert int(missed[0][17]) > int(fill[17])
        assert pick(ask(back, "D", order(t11="paused")), 103) == [("6",)]


def test_an_order_that_was_not_journaled_is_asked_for_again(stopped):
    stopped.start()
    with FixClient(stopped.host, stopped.fix_port, "BROKER1") as back:
        back.next_seq = 7  # as if number 6 had been read, and the process killed before writing it
        back.send("A", {98: 0, 108: 30})
        answers = b""
        while b"\x0116=" not in answers:
            answers += back.socket.recv(1000)
        assert b"\x0135=2\x01" in answers
        assert b"\x017=6\x01" in answers


def test_cancel_on_disconnect_holds_when_the_sandbox_itself_dies(start_sandbox, connect):
    sandbox = start_sandbox(feed=False)
    ask(connect(to=sandbox, cancel_on_disconnect=True), "D", order())
    sandbox.kill()
    assert sandbox.start().control.series(SERIES)["mbbo"]["bid_size"] == 0


def test_an_added_session_and_a_dropped_class_outlast_a_restart(start_sandbox, connect, tmp_path):
    first = start_sandbox(feed=False, settings="[classes.QQQ]", data_dir=tmp_path)
    first.control.add_session("ADDED")
    ask(connect("ADDED", to=first), "D", order(t55="QQQ", t11="A"))
    first.stop()
    client = connect("ADDED", to=start_sandbox(feed=False, data_dir=tmp_path))
    assert pick(ask(client, "F", {11: "B", 41: "A"}), 150) == [("4",)]


@pytest.mark.parametrize(
    "tear",
    [
        lambda whole: whole[:-5],
        lambda whole: whole + bytes(100),
        lambda whole: whole[:-5] + bytes(5),
        lambda whole: whole[:-100] + bytes(4096),
    ],
)
def test_a_torn_tail_is_mended_and_kept(stopped, tear):
    journal = stopped.data_dir / "journal"
    whole = journal.read_bytes()
    journal.write_bytes(tear(whole))
    assert stopped.start().control.series(SERIES)["mbbo"]["bid_size"] == 20
    assert len(list(stopped.data_dir.glob("torn-*"))) == 1
    assert "torn tail" in stopped.log()


def test_zeros_from_any_byte_of_the_last_records_on_are_a_torn_tail(stopped):
    whole = (journal := stopped.data_dir / "journal").read_bytes()
    with Parts(stopped.data_dir) as parts:
        ends = [end for _, end, _ in parts.scan(0)]
    for sound in range(ends[-3], len(whole)):
        journal.write_bytes(torn := whole[:sound].ljust(len(whole), b"\0"))
        with Parts(stopped.data_dir) as parts:
            found = [end for _, end, _ in parts.scan(0)]
        assert found == [end for end in ends if torn[:end] == whole[:end]]


@pytest.mark.parametrize(
    ("spoil", "words"),
    [
        (lambda data: data[:600] + bytes([data[600] ^ 1]) + data[601:], "is damaged at byte"),
        (lambda data: data.replace(b"journal 2", b"journal 3", 1), "format version 3, newer"),
        (lambda data: data[:-3] + bytes([data[-3] ^ 1]) + data[-2:], "is damaged at byte"),
        (lambda data: b"my shopping list\n" * 5, "is damaged at byte 0"),
    ],
)
def test_damage_is_refused_in_one_line_and_nothing_is_overwritten(stopped, spoil, words):
    journal = stopped.data_dir / "journal"
    journal.write_bytes(spoil(journal.read_bytes()))
    before = contents(stopped.data_dir)
    assert words in refused_start("--data-dir", stopped.data_dir)
    assert contents(stopped.data_dir) == before


def test_fresh_sets_the_old_journal_aside(stopped, start_sandbox):
    old = (stopped.data_dir / "journal").read_bytes()
    fresh = start_sandbox("--fresh", data_dir=stopped.data_dir, feed=False)
    assert fresh.control.series(SERIES)["mbbo"]["bid_size"] == 0
    assert [path.read_bytes() for path in stopped.data_dir.glob("old-*/journal")] == [old]


def test_a_second_process_is_refused_even_with_fresh(sandbox):
    assert "in use by another rule515" in refused_start("--data-dir", sandbox.data_dir, "--fresh")
    assert sandbox.control.health()["status"] == "ok"


@pytest.mark.skipif(not hasattr(psutil, "RLIMIT_FSIZE"), reason="needs Linux's prlimit")
def test_on_a_full_disk_it_stops_and_all_that_was_acknowledged_is_kept(start_sandbox, connect):
    sandbox = start_sandbox(feed=False)
    client, acknowledged = connect(to=sandbox), 0
    psutil.Process(sandbox.process.pid).rlimit(psutil.RLIMIT_FSIZE, (30_000, 30_000))
    with pytest.raises(ConnectionError):  # noqa: PT012
        while True:
            client.send("D", order(size=1))
            acknowledged += client.receive()[150] == "0"
    sandbox.process.wait(60)
    assert sandbox.stop() == 2
    assert "cannot write" in sandbox.log().splitlines()[-1]
    assert sandbox.start().control.series(SERIES)["mbbo"]["bid_size"] == acknowledged > 0


@pytest.mark.parametrize("with_snapshot", [True, False])
def test_the_data_directory_of_format_version_1_opens_whole(start_sandbox, tmp_path, with_snapshot):
    """It was killed in a PRIME auction, with a managed order, a spread and a fill not yet sent."""
    folder = shutil.copytree(VERSION_1, tmp_path / "data")
    if not with_snapshot:
        (folder / "snapshot").unlink()
    sandbox = start_sandbox(feed=False, data_dir=folder)
    control = sandbox.control
    orders = {each["cl_ord_id"]: each for each in control.request("GET", "/api/orders")}
    assert pick(
        map(orders.get, ("managed", "spread")), "leaves", "book_price", "display_price"
    ) == [
        (6, "1.10", "1.09"),
        (3, "0.50", None),
    ]
    assert control.series("XYZ300118P00050000")["event"]["remaining_ms"] == 400
    control.advance(400)
    assert control.order(orders["agency"]["order_id"])["average_price"] == "1.196"
    with FixClient(sandbox.host, sandbox.fix_port, "BROKER1") as back:
        back.next_seq = control.sessions()[0]["next_in"]
        back.logon(reset=False)
        resent = [each for each in ask(back, "2", {7: 1, 16: 0}) if each.get(11) == "managed"]
        assert pick(resent, 150, 32) == [("0", None), ("1", "4")]
    assert "Filled 4 at 1.10" in rule515("explain", "managed", "--data-dir", VERSION_1).stdout

    # The old file is now the first part, unchanged, and the directory opens again.
    before = control.request("GET", "/api/orders"), control.order(orders["managed"]["order_id"])
    sandbox.kill()
    assert (folder / f"journal-{0:015}").read_bytes() == (VERSION_1 / "journal").read_bytes()
    assert (folder / "journal").read_bytes().startswith(b"rule515 journal 2\n")
    control = sandbox.start().control
    assert control.request("GET", "/api/orders") == before[0]
    assert control.order(orders["managed"]["order_id"]) == before[1]


def test_replay_finds_no_difference_and_writes_a_scenario_that_passes(tmp_path):
    assert "the events are the same" in rule515("replay", VERSION_1).stdout
    assert rule515("replay", VERSION_1, "--scenario", tmp_path / "day.scenario").returncode == 0
    assert "expect fill" in (tmp_path / "day.scenario").read_text()
    assert rule515("scenario", "run", tmp_path / "day.scenario").returncode == 0


def test_replay_shows_where_another_engine_said_otherwise(stopped):
    def miscounted(raw):
        applied = decode_applied(raw)
        events = [e._replace(leaves=9) if type(e) is Report else e for e in applied.events]
        return encode_applied(Applied(applied.time_ns, applied.command, events))

    with Parts(stopped.data_dir) as parts:
        path, rewritten = parts.latest.path, heading(parts.latest.label)
        for _, _, record in parts.records(0):
            record.applied = [miscounted(raw) for raw in record.applied]
            rewritten += blocks.Packer().pack(encode(record))
    path.write_bytes(rewritten)
    assert len(list(History.open(stopped.data_dir))) == 2
    result = rule515("replay", stopped.data_dir)
    assert (result.returncode, result.stdout.splitlines()[-1]) == (
        1,
        "2 commands replayed: 2 differ",
    )
    assert "leaves=9" in result.stdout
    assert "leaves=10" in result.stdout
    assert "Report differs in: leaves" in result.stdout
    assert "still opens whole" in " ".join(result.stdout.split())


async def test_a_command_that_fails_half_way_leaves_no_trace(tmp_path, monkeypatch):
    def fail(*_):
        raise ZeroDivisionError

    bid = NewOrder("", "A", "first", SERIES, BUY, 10, 100)
    async with open_core(Settings(data_dir=tmp_path, fix=FixSettings(port=0))) as (task, _, _):
        await task.call(bid)
        with monkeypatch.context() as patch:
            patch.setattr(handling, "receive", fail)  # after the order is acknowledged
            with pytest.raises(CommandFailed, match="ZeroDivisionError"):
                await task.call(bid._replace(cl_ord_id="second"))
        ack = (await task.call(bid._replace(cl_ord_id="second")))[0]
    assert (ack.kind, ack.order_id) == ("new", 2)
    assert len(list(History.open(tmp_path))) == 2
