"""Makes up an episode's commands, watching the auditor's ledger to land them where they matter."""

from itertools import accumulate, count
from random import Random

from rule515.engine.model import commands as c
from rule515.engine.model.vocabulary import NS_PER_MS, TimeInForce, TradingState

from .order_flow import BROKERS, MARKET_MAKERS, OrderFlow
from .steps import Step
from .world import World, class_settings

AWAY_MARKETS = ("MKT1", "MKT2", "MKT3")
CROWDED = 45  # open orders; the auditor looks at every one of them after every command
WEIGHTS = {
    "passive_order": 14,
    "bold_order": 16,
    "immediate_order": 6,
    "quote": 16,
    "away_quotes": 12,
    "cancel": 5,
    "replace": 6,
    "auction": 3,
    "paired_cross": 2,
    "complex_order": 2,
    "complex_cross": 1,
    "away_behavior": 1,
    "tick": 2,
    "bulk_cancel": 1,
    "housekeeping": 1.5,
    "invalid": 1.5,
    "set_state": 0.5,
}


class Simulator(OrderFlow):
    def __init__(self, seed):
        self.random = random = Random(seed)
        self.world = World(random)
        self.numbers = count(1)
        self.ledger = None
        self.actions = [getattr(self, name) for name in WEIGHTS]
        # Each episode leaves some actions out and overdoes others, which reaches rarer states.
        self.weights = list(
            accumulate(w * random.choice((0, 1, 1, 1, 3)) for w in WEIGHTS.values())
        )
        self.weights[-1] += 0.01
        self.haste = random.choice((0.5, 0.8, 0.95))

    def steps(self, ledger, now_ns, how_many):
        """Each step must be played before the next is asked for. `now_ns()` gives the time."""
        self.ledger = ledger
        random = self.random
        for _ in range(how_many - 1):
            made = self.next_action()()
            step = made if type(made) is Step else Step(self.wait_ms(now_ns()), made)
            if random.random() < 0.03:
                step = step._replace(restart=random.choice(("journal", "journal", "snapshot")))
            yield step
        yield Step(600_000, c.Tick())

    def next_action(self):
        roll = self.random.random()
        hot = self.ledger.series(self.world.names[0])
        if hot.event and roll < 0.35:
            return self.response
        if not hot.is_open and roll < 0.1:
            return self.reopen
        if len(self.ledger.open) > CROWDED and roll > 0.6:
            return self.cancel
        return self.random.choices(self.actions, cum_weights=self.weights)[0]

    def wait_ms(self, now_ns):
        random = self.random
        if random.random() < self.haste:
            return 0
        event = self.ledger.series(self.world.names[0]).event
        if event and random.random() < 0.3:  # just before the timer's end, or just on it
            left_ms = event.duration_ms - (now_ns - event.time_ns) // NS_PER_MS
            return max(left_ms - random.randint(0, 1), 0)
        return random.choice((1, 1, 3, 10, 25, 60, 600))

    def quote(self):
        series, name = self.world.series(), self.random.choice(MARKET_MAKERS)
        if self.random.random() < 0.1:
            self.world.drift(series)
        session = self.random.choice(("", "MM1"))
        return c.Quote(session, name, self.new_id(), series, self.world.market(series))

    def away_quotes(self):
        series = self.world.series()
        names = self.random.sample(AWAY_MARKETS, self.random.choice((1, 1, 1, 2, 3, 3)))
        gone = self.random.random() < 0.08
        markets = [(name, c.Market() if gone else self.world.market(series)) for name in names]
        return c.AwayQuotes(series, tuple(markets))

    def away_behavior(self):
        pick = self.random.choice
        delay_ms, at_most = pick((0, 0, 5, 70, 300)), pick((None, None, 0, 1, 4))
        return c.AwayBehavior(self.world.series(), pick(AWAY_MARKETS), delay_ms, at_most)

    def tick(self):
        return Step(self.random.choice((1, 20, 50, 100, 500)), c.Tick())

    def set_state(self):
        symbol = self.random.choice(("XYZ", "XYZ", "XYZ", "ABC"))
        return c.SetState(symbol, self.random.choice([*TradingState, TradingState.HALTED]))

    def reopen(self):
        return c.SetState(self.random.choice(("XYZ", "XYZ", "ABC")), TradingState.OPEN)

    def bulk_cancel(self):
        pick = self.random.choice
        session, symbol = pick(BROKERS), pick(("", "XYZ", "ABC"))
        series = "" if symbol else pick(("", self.world.series()))
        time_in_force = pick((None, TimeInForce.DAY, TimeInForce.GTC))
        return pick(
            (
                c.MassCancel(session, self.new_id(), pick(("", session)), symbol, time_in_force),
                c.CancelQuotes("MM1", pick(MARKET_MAKERS), self.new_id(), series, symbol),
                c.Disconnected(pick((*BROKERS, "MM1")), everything=self.random.random() < 0.3),
            )
        )

    def housekeeping(self):
        random, terms = self.random, self.some_terms()
        about, roll = (terms.mpid, terms.cl_ord_id), random.random()
        if roll < 0.4:
            return c.ReleaseHeld(random.choice(BROKERS))
        if roll < 0.55:
            return c.StatusRequest(terms.session, *about)
        if roll < 0.7:
            return Step(0, c.ForceCancel(0), about)
        if roll < 0.87:
            return Step(0, c.Amend(0, 0, 0, 0, 0, random.choice((None, 105))), about)
        if roll < 0.91:
            return c.ListSeries(self.world.series())
        if roll < 0.98:
            old = self.world.classes[0]
            fixed = {"increments": old.increments, "proprietary": old.proprietary}
            return c.Configure(class_settings(random, "XYZ")._replace(**fixed))
        return c.Reset()
