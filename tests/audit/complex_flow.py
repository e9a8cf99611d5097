"""The simulator's complex orders, crosses, auctions and responses."""

from rule515.engine.model import commands as c
from rule515.engine.model.vocabulary import (
    BUY,
    OPPOSITE,
    SELL,
    AuctionRequest,
    CrossKind,
    Origin,
    TimeInForce,
)

from .order_flow import LASTING, OrderFlow
from .steps import RUNNING_EVENT

SHAPES = (  # a ratio for each series of the family, which has two calls and a put
    (1, -1, 0),
    (1, -1, 0),
    (1, -1, 0),
    (0, 2, 3),
    (1, 0, 1),
    (1, 1, 0),
    (1, -2, 1),
    (1, 1, 1),
)


class ComplexFlow(OrderFlow):
    def strategy(self):
        """Legs, in any order and either way round."""
        random, flip = self.random, self.world.side()
        running = self.strategy_event()
        if running and random.random() < 0.6:
            shape = [(leg.series, flip * leg.side * leg.ratio) for leg in running.legs]
        else:
            ratios = zip(self.world.family, random.choice(SHAPES), strict=True)
            shape = [(name, flip * ratio) for name, ratio in ratios if ratio]
        random.shuffle(shape)
        return tuple(c.Leg(name, BUY if n > 0 else SELL, abs(n), name[-5:]) for name, n in shape)

    def strategy_event(self):
        return next(iter(self.ledger.strategy_events.values()), None)

    def net_price(self, legs):
        return sum(leg.side * leg.ratio * self.inside_price(leg.series) for leg in legs)

    def legging_price(self, legs, side):
        """At or close to what the legs' own books ask."""
        net = 0
        for leg in legs:
            price = self.ledger.series(leg.series).booked(-side * leg.side)
            net += leg.side * leg.ratio * (price or self.world.centers[leg.series])
        return net + side * self.random.choice((-5, -1, -1, 0, 0, 0, 1, 10))

    def complex_order(self):
        random, world, legs = self.random, self.world, self.strategy()
        side, lasts = world.side(), random.choice((*LASTING, TimeInForce.IOC))
        price = self.net_price(legs) if random.random() < 0.5 else self.legging_price(legs, side)
        order = self.order(
            legs[0].series, side, world.size(), price, legs=legs, time_in_force=lasts
        )
        if world.plain:
            return order
        if random.random() < 0.08:
            order = order._replace(price=None)
        if random.random() < 0.35:
            order = order._replace(auction=random.choice(tuple(AuctionRequest)))
        return order

    def complex_cross(self):
        legs, (kind, size) = self.strategy(), self.cross_kind_and_size()
        return self.cross(kind, legs[0].series, size, self.net_price(legs), legs)

    def cprime(self):
        random, legs = self.random, self.strategy()
        size, price = random.choice((1, 2, 7, 20, 50, 100)), self.net_price(legs)
        cross, roll = (
            self.cross(CrossKind.PRIME, legs[0].series, size, price, legs),
            random.random(),
        )
        if roll < 0.6:
            return cross._replace(last_priority=roll < 0.1)
        limit = price - cross.agency.side * random.randint(1, 3) if roll > 0.85 else None
        return cross._replace(auto_match=True, auto_match_limit=limit)

    def complex_response(self):
        random, event = self.random, self.strategy_event()
        legs, side = event.legs, OPPOSITE[event.side] if random.random() < 0.95 else event.side
        price = event.price + side * random.choice((-1, 0, 0, 0, 1, 1, 2, 3, 8))
        if random.random() < 0.3:  # the same thing, written the other way round
            legs = tuple(leg._replace(side=OPPOSITE[leg.side]) for leg in legs)
            side, price = OPPOSITE[side], -price
        size = random.choice((self.world.size(), event.size // 2 + 1, event.size, event.size * 2))
        terms = {"time_in_force": TimeInForce.AOC, "event_id": RUNNING_EVENT, "legs": legs}
        if random.random() < 0.3:
            terms["origin"] = Origin.MARKET_MAKER
        return self.order(legs[0].series, side, size, price, **terms)
