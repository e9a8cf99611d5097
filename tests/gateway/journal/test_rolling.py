"""The journal's parts: when it rolls, what pruning keeps, and files that do not belong together."""

import shutil

import pytest

from rule515.control import ControlError
from rule515.gateway.fix.client import FixClient
from rule515.gateway.journal import History, pruning
from rule515.gateway.journal.index import Chains, Index, Numbers
from rule515.gateway.journal.records import Sent, SessionState
from tests.support import SERIES, ask, eventually, order, pick, refused_start, rule515

LIMITED = "[journal]\nkeep_bytes = 40000\nsnapshot_every = 50"


def old_parts(sandbox):
    return sorted(sandbox.data_dir.glob("journal-*"))


def roll(sandbox):
    sandbox.control.request("POST", "/api/journal/roll")


def steps(sandbox, order_id):
    return sandbox.control.order(order_id)["history"]


def fill_the_journal(sandbox):
    """Until the limit has pruned all that came before."""
    written = sandbox.data_dir / "journal"
    roll(sandbox)
    last = old_parts(sandbox)[-1]
    for size in range(1, 400):
        sandbox.control.set_quote("XYZ300118P00050000", "LMM1", "1.00", size, "1.10", size)
        if not last.exists():
            break
    eventually(lambda: not last.exists() and written.exists())


def resent(sandbox, client):
    with FixClient(sandbox.host, sandbox.fix_port, client.sender) as back:
        back.next_seq = sandbox.control.sessions()[0]["next_in"]
        back.logon(reset=False)
        return [each for each in ask(back, "2", {7: 1, 16: 0}) if each.msg_type == "8"]


def test_it_rolls_on_demand_at_a_reset_and_at_a_size_and_deletes_nothing(quick, connect):
    sandbox = quick("[journal]\nroll_bytes = 8000\nroll_at_reset = true")
    client = connect(to=sandbox)
    acks = ask(client, "D", order(t11="first"))
    roll(sandbox)
    roll(sandbox)  # an empty part is not rolled
    assert len(old_parts(sandbox)) == 1
    acks += ask(client, "D", order(t11="second"))
    sandbox.control.reset()
    assert len(old_parts(sandbox)) == 2
    for _ in range(30):
        acks += ask(client, "D", order())
    assert len(old_parts(sandbox)) > 3
    assert max(part.stat().st_size for part in old_parts(sandbox)) < 10_000

    files = [*old_parts(sandbox), sandbox.data_dir / "journal"]
    assert sandbox.control.health()["journal_bytes"] == sum(f.stat().st_size for f in files)
    assert sandbox.restart().control.series(SERIES)["mbbo"]["bid_size"] == 300
    assert pick(resent(sandbox, client), 34, 11) == pick(acks, 34, 11)
    assert History.open(sandbox.data_dir).order_ids("first") == [1]
    assert "the events are the same" in rule515("replay", sandbox.data_dir).stdout


def test_open_orders_their_stories_and_owed_resends_outlast_pruning(quick, connect, tmp_path):
    sandbox = quick(LIMITED)
    buyer, seller = connect(to=sandbox), connect("BROKER2", to=sandbox)
    (ack,) = ask(buyer, "D", order(t11="stays"))
    buyer.close()
    sold, _ = ask(seller, "D", order(side=2, size=4))
    story = steps(sandbox, ack[37])

    for round_number in range(2):  # the second checkpoint is made from the first
        fill_the_journal(sandbox)
        assert steps(sandbox, ack[37]) == story
        with pytest.raises(ControlError, match="pruned") as refusal:
            steps(sandbox, sold[37])
        assert refusal.value.status == 410
        if round_number:
            (sandbox.data_dir / "snapshot").unlink(missing_ok=True)
        assert steps(sandbox.restart(), ack[37]) == story

    parts = [sandbox.data_dir / "journal", *old_parts(sandbox)]
    assert sum(part.stat().st_size for part in parts if part.exists()) < 60_000
    assert pick(resent(sandbox, buyer), 11, 150, 32) == [("stays", "0", None), ("stays", "1", "4")]
    history = History.open(sandbox.data_dir)
    assert history.order_ids("stays") == [int(ack[37])]
    assert [history.is_pruned(n) for n in (int(ack[37]), int(sold[37]), 10**6)] == [0, 1, 0]

    sandbox.control.force_cancel(ack[37])
    assert steps(sandbox, ack[37])[:-1] == story
    assert "the events are the same" in rule515("replay", sandbox.data_dir).stdout
    refused = rule515("replay", sandbox.data_dir, "--scenario", tmp_path / "day.scenario")
    assert (refused.returncode, "pruned" in refused.stderr) == (2, True)


@pytest.mark.parametrize("rename", range(1, 5))
def test_a_kill_between_any_two_renames_loses_nothing(quick, connect, rename):
    """Two are a roll's, and then the checkpoint and the snapshot are put in place."""
    sandbox = quick("[journal]\nkeep_bytes = 4096\nsnapshot_every = 3")
    sandbox.kill()
    acknowledged = 0
    with pytest.raises(ConnectionError):  # noqa: PT012
        client = connect(to=sandbox.start(fatal_rename=rename))
        while True:
            client.send("D", order(size=1))
            acknowledged += client.receive()[150] == "0"
    sandbox.restart()
    booked = sandbox.control.series(SERIES)["mbbo"]["bid_size"]
    assert booked - acknowledged in (0, 1)
    assert len(resent(sandbox, client)) == booked


@pytest.mark.parametrize(
    ("state", "first"),
    [
        (SessionState("A", logged_on=True), 1_500_001 - 20_000),
        (SessionState("A"), 1_000_001 - 20_000),
        (SessionState("A", cut_off=True), 1_500_001 - 1_000_000),
    ],
)
def test_what_a_session_is_owed(state, first):
    """It was sent a million messages, then stayed or left, and was sent half a million more."""
    index = Index(0)
    index.numbers["A"] = numbers = Numbers(missed_from=None)
    for number in range(1, 1_500_000, 10_000):
        if number == 1_000_001:
            numbers.note_state(state)
        numbers.note(Sent("A", 1, number, number + 10_000, b""), offset=number * 100)
    assert pruning.owed_from(index) == {"A": first * 100}


def test_the_index_forgets_pruned_ids_and_keeps_those_touched_since():
    chains = Chains()
    chains.note(list(range(1, 120_001)), offset=100)
    chains.note([7, 110_000, 120_001], offset=900)
    while chains.forget_some(last_id=120_000, cut=500):
        pass
    chains.note([8], offset=950)
    assert [*map(chains.head, (6, 7, 8, 110_000, 120_000, 120_001))] == [0, 900, 950, 900, 0, 900]
    assert len(chains.stored().last) < 8 * 5000


@pytest.mark.parametrize("other", ["an older copy", "another journal"])
def test_a_snapshot_of_another_journal_is_ignored(quick, connect, other):
    ours, theirs = (quick("[journal]\nsnapshot_every = 4") for _ in range(2))
    ask(connect(to=theirs), "D", order(size=3))
    client = connect(to=ours)
    ask(client, "D", order(size=3))
    journal = ((ours if other == "an older copy" else theirs).data_dir / "journal").read_bytes()
    snapshot = ours.data_dir / "snapshot"
    for _ in range(2):  # the first may have been begun before the copy
        snapshot.unlink(missing_ok=True)
        eventually(lambda: ask(client, "D", order(price="1.01")) and snapshot.exists())
    ours.kill()
    (ours.data_dir / "journal").write_bytes(journal)
    mbbo = ours.start().control.series(SERIES)["mbbo"]
    assert (mbbo["bid"], mbbo["bid_size"]) == ("1.00", 3)
    assert "ignored a snapshot" in ours.log()
    assert len(list(ours.data_dir.glob("stray-snapshot-*"))) == 1


def test_parts_that_do_not_belong_together_are_refused(quick, connect, tmp_path):
    sandbox = quick()
    client = connect(to=sandbox)
    for _ in range(2):
        ask(client, "D", order())
        roll(sandbox)
    sandbox.kill()
    first, second = (part.name for part in old_parts(sandbox))
    for name, spoil, words in (
        ("gap", lambda data: (data / second).unlink(), "lacks the journal from byte"),
        ("older", lambda data: shutil.copy(data / first, data / "journal"), "does not belong"),
        ("headless", lambda data: (data / "journal").unlink(), "but no journal"),
    ):
        spoil(copy := shutil.copytree(sandbox.data_dir, tmp_path / name))
        assert words in refused_start("--data-dir", copy)

    sandbox.flags += ("--fresh",)
    assert sandbox.start().control.series(SERIES)["mbbo"]["bid_size"] == 0
    (aside,) = sandbox.data_dir.glob("old-*")
    assert len(list(History.open(aside))) == 2
