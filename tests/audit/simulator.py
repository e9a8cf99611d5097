"""Makes up an episode's commands, watching the auditor's ledger to land them where they matter."""

from itertools import accumulate, count
from random import Random

from rule515.engine.model import commands as c
from rule515.engine.model.settings import RiskLimits
from rule515.engine.model.vocabulary import BUY, NS_PER_MS, SELL, TimeInForce, TradingState

from .complex_flow import ComplexFlow
from .order_flow import BROKERS, MARKET_MAKERS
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
    "crossed_away_quotes": 1,
    "cancel": 5,
    "replace": 6,
    "auction": 5,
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
OPT_IN = {"cprime": 1, "set_risk": 0.7, "kill": 0.2, "expire": 0.1}
SPREADS = {"complex_order": 25, "complex_cross": 3, "quote": 30, "auction": 1}
MEMBERS = (*BROKERS, "PLMM", "LMM1")


class Simulator(ComplexFlow):
    def __init__(self, seed, plain, symmetric):
        self.random = random = Random(seed)
        self.world = World(random, plain, symmetric)
        self.numbers = count(1)
        self.ledger = None
        weights = WEIGHTS if plain else WEIGHTS | OPT_IN
        if self.world.trades_spreads:
            weights = weights | SPREADS | ({} if plain else {"cprime": 6})
        self.actions = [getattr(self, name) for name in weights]
        # Each episode leaves some actions out and overdoes others, which reaches rarer states.
        self.weights = list(
            accumulate(w * random.choice((0, 1, 1, 1, 3)) for w in weights.values())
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
        if self.ledger.strategy_events and self.random.random() < 0.45:
            return self.complex_response
        if self.ledger.blocked and self.random.random() < 0.08:
            return self.lift_block
        if self.world.trades_spreads and self.random.random() < 0.3 and self.unquoted_legs():
            return self.quote_a_leg
        if hot.event and hot.event.kind == "refresh" and roll > 0.92:
            return self.away_quote_past_the_pause
        if hot.event and roll < 0.35:
            return self.response
        if hot.event and roll < 0.55:
            return self.unrelated_order if roll < 0.49 else self.opposite_order
        if hot.abbo(BUY) and hot.abbo(SELL) and hot.abbo(BUY) > hot.abbo(SELL) and roll > 0.55:
            return self.unroutable_order if roll > 0.68 else self.orderly_away_quotes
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

    def unquoted_legs(self):
        legs = map(self.ledger.series, self.world.family)
        return [leg.name for leg in legs if not (leg.booked(BUY) and leg.booked(SELL))]

    def quote_a_leg(self):
        series = self.random.choice(self.unquoted_legs())
        return self.quote()._replace(series=series, market=self.wide_market(series))

    def wide_market(self, series):
        world = self.world
        bid, ask = (
            world.shifted(series, world.centers[series], side * self.random.randint(1, 12))
            for side in (SELL, BUY)
        )
        return c.Market(bid, world.size(), ask, world.size())

    def away_quotes(self):
        series = self.world.series()
        names = self.random.sample(AWAY_MARKETS, self.random.choice((1, 1, 1, 2, 3, 3)))
        gone = self.random.random() < 0.08
        markets = [(name, c.Market() if gone else self.world.market(series)) for name in names]
        return c.AwayQuotes(series, tuple(markets))

    def crossed_away_quotes(self):
        world, series = self.world, self.world.names[0]
        low, high = world.price(series, SELL, bold=True), world.price(series, BUY, bold=True)
        offer, bid = c.Market(0, 0, low, world.size()), c.Market(high, world.size(), 0, 0)
        return c.AwayQuotes(series, (("MKT1", offer), ("MKT2", bid)))

    def away_quote_past_the_pause(self):
        event = self.ledger.running[self.world.names[0]]
        price = self.world.shifted(event.series, event.price, event.side)
        market = c.Market(price, 10) if event.side is BUY else c.Market(0, 0, price, 10)
        return c.AwayQuotes(event.series, (("MKT3", market),))

    def orderly_away_quotes(self):
        """All at once, and wide, which leaves room for an uncrossing."""
        series = self.world.names[0]
        market = self.wide_market(series)
        return c.AwayQuotes(series, tuple((name, market) for name in AWAY_MARKETS))

    def away_behavior(self):
        pick = self.random.choice
        delay_ms, at_most = pick((0, 0, 5, 70, 300)), pick((None, None, 0, 1, 4))
        return c.AwayBehavior(self.world.series(), pick(AWAY_MARKETS), delay_ms, at_most)

    def tick(self):
        return Step(self.random.choice((1, 20, 50, 100, 500)), c.Tick())

    def set_state(self):
        symbol = self.random.choice(("XYZ", "XYZ", "XYZ", "ABC" if self.world.plain else ""))
        return c.SetState(symbol, self.random.choice([*TradingState, TradingState.HALTED]))

    def reopen(self):
        return c.SetState(self.random.choice(("XYZ", "XYZ", "ABC")), TradingState.OPEN)

    def set_risk(self):
        pick = self.random.choice
        limits = RiskLimits(
            pick(MEMBERS),
            max_orders=pick((None, 2, 5, 12)),
            max_contracts=pick((None, 10, 60, 300)),
            period_ms=pick((1, 10, 100, 1000)),
            action=pick(("warn", "block", "cancel")),
            max_order_size=pick((None, None, 20, 100)),
            max_open_orders=pick((None, None, 2, 5)),
            max_open_contracts=pick((None, None, 50, 200)),
        )
        return c.SetRisk(limits)

    def kill(self):
        return c.Kill(self.random.choice(MEMBERS))

    def lift_block(self):
        command = c.ResetRisk if self.random.random() < 0.8 else c.ClearRisk
        return command(self.random.choice(list(self.ledger.blocked)))

    def expire(self):
        pick = self.random.choice
        last_day = pick(("2029-12-20", "2029-12-21", "2029-12-21", "2030-01-17"))
        return c.ExpireSeries(last_day, pick(("", "XYZ", "ABC")))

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
            return c.Configure(class_settings(random, "XYZ", self.world.plain)._replace(**fixed))
        return c.Reset()
