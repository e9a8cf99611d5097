"""A realistic day: quotes, away moves, orders, cancels, replaces, pauses and routes."""

from collections import defaultdict
from collections.abc import Iterator
from random import Random

from benchmarks.load import new_id
from rule515.engine.model import commands as c
from rule515.engine.model.vocabulary import BUY, SELL, Origin, TimeInForce

SESSIONS = tuple(f"BROKER{n}" for n in range(1, 8)), "MM1"
_ORIGINS = (Origin.PRIORITY_CUSTOMER, Origin.PRIORITY_CUSTOMER, Origin.FIRM)


def series_names(count: int) -> list[str]:
    return [f"XYZ300118C{strike * 1000:08d}" for strike in range(1, count + 1)]


def away(random: Random, series: str) -> c.AwayQuotes:
    market = c.Market(148 - random.randint(0, 3), 20, 152 + random.randint(0, 3), 20)
    return c.AwayQuotes(series, (("MKT1", market),))


def commands(count: int, series_count: int = 1000) -> Iterator[c.Command]:
    random, names = Random(1), series_names(series_count)
    resting: dict[str, list[c.NewOrder]] = defaultdict(list)
    for _ in range(count):
        series, roll, session = random.choice(names), random.random(), random.choice(SESSIONS[0])
        side = random.choice((BUY, SELL))
        if roll < 0.30:
            half = random.randint(2, 4)
            market = c.Market(150 - half, 20, 150 + half, 20)
            yield c.Quote("MM1", random.choice(("PLMM", "LMM1")), new_id(), series, market)
        elif roll < 0.35:
            yield away(random, series)
        elif roll < 0.60 and resting[session]:
            old = resting[session].pop(random.randrange(len(resting[session])))
            if roll < 0.52:
                yield c.Cancel(session, session, new_id(), old.cl_ord_id)
            else:
                new = old._replace(cl_ord_id=new_id())
                resting[session].append(new)
                yield c.Replace(session, session, new.cl_ord_id, old.cl_ord_id, 7, old.price)
        else:
            is_passive = roll < 0.85
            price = 150 + side * (-random.randint(3, 9) if is_passive else 5)
            size = 50 if roll > 0.97 else random.randint(1, 10)
            lasts = TimeInForce.IOC if 0.85 < roll < 0.89 else TimeInForce.DAY
            terms = (series, side, size, price, lasts, random.choice(_ORIGINS))
            order = c.NewOrder(session, session, new_id(), *terms)
            resting[session] += [order] * is_passive
            yield order
