"""Plays steps on the engine under the auditor's eye, and on a twin that must say the same.

The audited exchange is ticked at every deadline and never saved. The twin gets the commands alone
and is restarted from its saved state now and then. So their agreement shows that events depend on
neither the instance, nor how time was sliced, nor a restart.
"""

import traceback
from itertools import zip_longest

import msgspec

from rule515.engine import saved
from rule515.engine.exchange import Exchange
from rule515.engine.model.commands import Tick
from rule515.engine.model.settings import Limits
from rule515.engine.model.vocabulary import NS_PER_MS

from .auditor import Auditor, Finding
from .simulator import Simulator
from .steps import bind

START_NS = 1_800_000_000 * 10**9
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

    def apply(self, command, now_ns, ends_a_batch):
        events = self.exchange.apply(command, now_ns)
        if ends_a_batch:
            self.journal.append(ENCODER.encode(saved.changes(self.exchange)))
        return events


class Run:
    def __init__(self, classes):
        self.classes = classes
        self.exchange, self.twin, self.auditor = Exchange(classes), Twin(classes), Auditor(classes)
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
        self.fire_timers(events)
        command = bind(step, self.auditor.ledger)
        self.played[-1] = (self.now_ns, command, events)
        self.apply(command, self.now_ns, events)
        if step.restart:
            self.twin.restart(step.restart)
        again = self.twin.apply(command, self.now_ns, ends_a_batch=step.wait_ms > 0)
        if again != events:
            ours, its = next(pair for pair in zip_longest(events, again) if pair[0] != pair[1])
            raise Finding("same events", f"the exchange says {ours}; its twin says {its}")

    def fire_timers(self, events):
        for _ in range(MOST_TIMERS):
            due_ns = self.exchange.next_deadline()
            if due_ns is None or due_ns > self.now_ns:
                return
            self.apply(Tick(), due_ns, events)
        raise Finding("timer", f"{MOST_TIMERS} timers in a row, and no end")

    def apply(self, command, now_ns, so_far):
        events = self.exchange.apply(command, now_ns)
        so_far += events
        self.auditor.observe(now_ns, command, events)


def episode(seed, commands):
    """A fresh exchange and `commands` simulated commands. Returns the run and any finding."""
    simulator = Simulator(seed)
    run = Run(simulator.world.classes)
    return run, run.play(simulator.steps(run.auditor.ledger, lambda: run.now_ns, commands))
