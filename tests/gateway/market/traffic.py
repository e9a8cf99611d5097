"""The real market, engine task and journal in this process, and strangers who use them at random.

`python -m tests.gateway.market.traffic 1000000` has the auditor check that many commands.
"""

import asyncio
import sys
import tempfile
from collections import Counter
from contextlib import contextmanager
from datetime import UTC, date, datetime
from itertools import count
from pathlib import Path
from random import Random

from rule515.engine import views
from rule515.engine.model import commands as c
from rule515.engine.model.events import Report
from rule515.engine.model.prices import INCREMENTS
from rule515.engine.model.settings import ClassSettings
from rule515.engine.model.symbols import Contract, symbol_of
from rule515.engine.model.vocabulary import (
    BUY,
    OPPOSITE,
    SELL,
    CrossKind,
    Origin,
    TimeInForce,
    TradingState,
)
from rule515.gateway.journal import Journal
from rule515.gateway.market.markets import Markets
from rule515.gateway.sequencer.clock import Clock
from rule515.gateway.sequencer.task import EngineTask
from rule515.gateway.settings import BackgroundSettings, Settings
from tests.audit.driver import audit_stream

START_NS = int(datetime(2030, 1, 2, 15, tzinfo=UTC).timestamp()) * 10**9
EXPIRIES = (date(2030, 1, 18), date(2030, 6, 21))
EPISODE = 20_000  # commands
_ids = count(1)


def series(symbol, strike, right="C", expiry=EXPIRIES[0]):
    return Contract(symbol, expiry, right == "C", round(strike * 1000)).name


class Venue:
    def __init__(self, task, market):
        self.task, self.market = task, market
        self.applied = []
        task.listen(self.applied.extend)

    async def send(self, command):
        """Its reports, once the market has refilled."""
        events = await self.task.call(command)
        await self.market.background.advance(0)
        return [each for each in events if type(each) is Report and each.terms.session]

    def terms(self, name, side=BUY, size=10, price=None, **more):
        return c.NewOrder("BROKER1", "BROKER1", f"T{next(_ids)}", name, side, size, price, **more)

    async def order(self, *terms, **more):
        return await self.send(self.terms(*terms, **more))

    async def cross(self, kind, *terms, **more):
        agency = self.terms(*terms, **more)
        origin = Origin.PRIORITY_CUSTOMER if kind is CrossKind.CUSTOMER else Origin.FIRM
        contra = agency._replace(
            cl_ord_id=f"T{next(_ids)}", side=OPPOSITE[agency.side], origin=origin
        )
        return await self.send(c.NewCross(kind, agency.cl_ord_id, agency, contra))

    async def look(self, name):
        await self.market.looked_at([name])
        return views.top(self.task.exchange, name)

    def quoting(self, name):
        now = views.quoting(self.task.exchange, name)
        return now and (now.quotes, dict(now.away))

    async def reset(self, market=True):
        self.market.before_reset()
        await self.task.call(c.Reset())
        self.market.after_reset(market)


@contextmanager
def venue(folder, **settings):
    """Leaving it is as good as a kill: nothing more is sent."""
    settings = Settings(data_dir=Path(folder), **{"market": "any"} | settings)
    with Journal.open(settings) as (journal, exchange):
        task = EngineTask(journal, exchange, Clock(True, journal.index.time_ns or START_NS))
        task.start()
        opened = Venue(task, Markets(settings, task))
        opened.market.start()
        try:
            yield opened
        finally:
            opened.market.stop()
            task.stop()
    assert task.failure is None


class Strangers:
    def __init__(self, at, seed):
        self.at, self.random = at, Random(seed)
        self.sent = []
        self.chains = {}
        for symbol in ("AAPL", "SPY", "ABC"):
            middle = self.random.choice((4, 50, 190, 5000))
            strikes = [middle * (1 + step / 16) for step in range(-2, 3)]
            self.chains[symbol] = (
                middle,
                [
                    series(symbol, strike, right, expiry)
                    for expiry in EXPIRIES
                    for strike in strikes
                    for right in "CP"
                ],
            )

    async def step(self):
        at, random = self.at, self.random
        symbol = random.choice(list(self.chains))
        middle, names = self.chains[symbol]
        name, side, draw = random.choice(names), random.choice((BUY, SELL)), random.random()
        if draw < 0.10:
            await at.market.looked_at(random.sample(names, 4))
        elif draw < 0.13:
            price = round(100 * middle * random.uniform(0.7, 1.3))
            await at.market.set_underlying(symbol, price, random.choice((None, 0.1, 0.3, 1.5)))
        elif draw < 0.35:
            await at.market.background.advance(random.choice((1, 25, 60, 600)))
        elif draw < 0.355:
            at.task.skip(random.randint(1, 5) * 86_400 * 10**9)
        elif draw < 0.38:
            states = (*TradingState, *[TradingState.OPEN] * 12)
            await at.send(c.SetState(symbol, random.choice(states)))
        elif draw < 0.55 and self.sent:
            old = self.sent.pop(random.randrange(len(self.sent)))
            await at.send(c.Cancel("BROKER1", "BROKER1", f"{old}c", old))
        elif draw < 0.60:
            kind = random.choice((CrossKind.PRIME, CrossKind.CUSTOMER))
            await at.cross(kind, name, side, 50, self.price(name, 0))
        elif draw < 0.65:
            other = random.choice([each for each in names if each != name])
            values = [at.market.theoretical(each) or 0 for each in (name, other)]
            price = values[0] - values[1] + side * random.choice((-5, 0, 60))
            await self.order(name, side, price, legs=(c.Leg(name, BUY), c.Leg(other, SELL)))
        else:
            price = random.choice((None, *[self.price(name, side * n) for n in (-2, 0, 2, 6)]))
            lasts = random.choice((TimeInForce.DAY, TimeInForce.DAY, TimeInForce.IOC))
            await self.order(name, side, price, time_in_force=lasts, do_not_route=draw > 0.9)

    async def order(self, name, side, price, **more):
        terms = self.at.terms(name, side, self.random.choice((1, 10, 60, 300)), price, **more)
        self.sent.append(terms.cl_ord_id)
        await self.at.send(terms)

    def price(self, name, mpvs):
        option_class = views.class_view(self.at.task.exchange, symbol_of(name))
        increments = INCREMENTS[option_class.settings.increments if option_class else "penny"]
        value = increments.round(self.at.market.theoretical(name) or 250, 1)
        return increments.step(value, mpvs) or increments.below


async def history(seed, commands):
    """What was applied, starting from the built-in classes."""
    listed = ClassSettings("ANY", legging=True)
    with tempfile.TemporaryDirectory() as folder, venue(folder, all_classes=listed) as at:
        strangers = Strangers(at, seed)
        at.market.background.run(BackgroundSettings((0, 100)[seed % 2], seed))
        while len(at.applied) < commands:
            await strangers.step()
        return at.applied


if __name__ == "__main__":
    codes, done = Counter(), 0
    for seed in count(int(sys.argv[2]) if sys.argv[2:] else 1):
        applied = asyncio.run(history(seed, EPISODE))
        print(f"seed {seed}: {(done := done + len(applied)):,} commands", flush=True)
        codes += audit_stream(Settings().classes, applied)
        if done >= int(sys.argv[1]):
            break
    print("no finding;", ", ".join(f"{code} {times:,}" for code, times in codes.most_common()))
