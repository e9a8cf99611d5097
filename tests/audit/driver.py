"""Plays commands on the engine under the auditor's eye, and on a companion that must agree.

The audited exchange is ticked at every deadline and never saved. A twin gets the commands alone and
is restarted from its saved state now and then. So their agreement shows that events depend on
neither the instance, nor how time was sliced, nor a restart. The other companion is the mirror.
"""

import traceback
from collections import Counter
from itertools import zip_longest

import msgspec

from rule515.engine import saved
from rule515.engine.exchange import Exchange
from rule515.engine.model.commands import Tick
from rule515.engine.model.settings import Limits
from rule515.engine.model.vocabulary import NS_PER_MS

from .auditor import Auditor, Finding
from .mechanisms import codes_in
from .mirror import Mirror
from .simulator import Simulator
from .steps import apply_whole, bind

START_NS = 1_800_000_000 * 10**9
EPISODE = 250  # commands
MOST_TIMERS = 5000  # in one wait
ENCODER = msgspec.msgpack.Encoder()
DECODER = msgspec.msgpack.Decoder(saved.Saved)


class Twin:
    def __init__(self, classes):
        self.classes = classes
        self.exchange = Exchange(classes)
        self.journal = []

    def restart(self, source):
        self.journal.append(ENCODER.encode(saved.changes(self.exchange)))
        if source == "snapshot":
            self.journal = [ENCODER.encode(saved.everything(self.exchange))]
        self.exchange = saved.restore(self.classes, Limits(), map(DECODER.decode, self.journal))

    def follow(self, step, command, now_ns, events, _ledger):
        if step.restart:
            self.restart(step.restart)
        again = apply_whole(self.exchange, command, now_ns)
        if step.wait_ms:  # the end of a batch
            self.journal.append(ENCODER.encode(saved.changes(self.exchange)))
        if again != events:
            ours, its = next(pair for pair in zip_longest(events, again) if pair[0] != pair[1])
            raise Finding("same events", f"the exchange says {ours}; its twin says {its}")


class AuditedExchange:
    def __init__(self, classes):
        self.exchange, self.auditor = Exchange(classes), Auditor(classes)

    def fire_timers(self, now_ns, so_far):
        for _ in range(MOST_TIMERS):
            due_ns = self.exchange.next_deadline()
            if due_ns is None or due_ns > now_ns:
                return
            self.apply(Tick(), due_ns, so_far)
        raise Finding("timer", f"{MOST_TIMERS} timers in a row, and no end")

    def apply(self, command, now_ns, so_far):
        events = apply_whole(self.exchange, command, now_ns)
        so_far += events
        self.auditor.observe(now_ns, command, events)


class Run(AuditedExchange):
    """Steps on a fresh exchange. `companion` is Twin, Mirror or None."""

    def __init__(self, classes, companion=None):
        super().__init__(classes)
        self.classes, self.companion = classes, companion
        self.follower = companion and companion(classes)
        self.now_ns = START_NS
        self.steps = []
        self.played = []  # (time, command, events)

    def play(self, steps):
        """Returns the first finding, or None. A crash of the engine or the auditor is one too."""
        try:
            for step in steps:
                self.step(step)
        except Finding as finding:
            return finding
        except Exception as error:
            place = traceback.extract_tb(error.__traceback__)[-1]
            return Finding(f"crash in {place.name}", traceback.format_exc(limit=-4))
        return None

    def step(self, step):
        self.steps.append(step)
        self.now_ns += step.wait_ms * NS_PER_MS
        events = []
        self.played.append((self.now_ns, Tick(), events))
        self.fire_timers(self.now_ns, events)
        command = bind(step, self.auditor.ledger)
        self.played[-1] = (self.now_ns, command, events)
        self.apply(command, self.now_ns, events)
        if self.follower:
            self.follower.follow(step, command, self.now_ns, events, self.auditor.ledger)

    def codes(self):
        return codes_in(event for _, _, events in self.played for event in events)


def episode(seed, commands=EPISODE, plain=False):
    """A simulated run, and any finding. A `plain` one leaves the opt-in settings off."""
    companion = (Twin, Mirror, None)[seed % 3]
    simulator = Simulator(seed, plain=plain, symmetric=companion is Mirror)
    run = Run(simulator.world.classes, companion)
    return run, run.play(simulator.steps(run.auditor.ledger, lambda: run.now_ns, commands))


def audit_stream(classes, stream):
    """Plays applied commands on a fresh exchange. Raises Finding, or counts the codes seen."""
    audited, codes = AuditedExchange(classes), Counter()
    for applied in stream:
        now_ns, command, events = applied.time_ns, applied.command, []
        audited.fire_timers(now_ns, events)
        audited.apply(command, now_ns, events)
        codes.update(codes_in(events))
    return codes
