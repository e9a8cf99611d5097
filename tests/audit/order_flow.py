"""The simulator's brokers: orders, responses, crosses, cancels, replaces and mistakes."""

from rule515.engine.model import commands as c
from rule515.engine.model.reasons import Reason
from rule515.engine.model.vocabulary import BUY, OPPOSITE, SELL, CrossKind, Origin, TimeInForce

from .steps import RUNNING_EVENT

BROKERS = ("BROKER1", "BROKER2", "BROKER3")
MARKET_MAKERS = ("PLMM", "PLMM", "LMM1", "LMM2", "RMM1")
ORIGINS = (*Origin, Origin.PRIORITY_CUSTOMER, Origin.PRIORITY_CUSTOMER, Origin.FIRM)
LASTING = (TimeInForce.DAY, TimeInForce.DAY, TimeInForce.GTC)


class OrderFlow:
    """Part of Simulator, which gives it `random`, `world`, `numbers` and `ledger`."""

    def new_id(self):
        return f"o{next(self.numbers)}"

    def order(self, series, side, size, price, **terms):
        origin = terms.pop("origin", None) or self.random.choice(ORIGINS)
        session = mpid = self.random.choice(BROKERS)
        if origin is Origin.MARKET_MAKER:
            session, mpid = "MM1", self.random.choice(MARKET_MAKERS)
        return c.NewOrder(
            session, mpid, self.new_id(), series, side, size, price, origin=origin, **terms
        )

    def passive_order(self, bold=False):
        random, world = self.random, self.world
        series, side = world.series(), world.side()
        price = world.price(series, side, bold)
        if world.settings[series].penny_orders and random.random() < 0.4:
            price = max(price + random.randint(-3, 3), 1)
        may_wait = not self.ledger.series(series).is_open and random.random() < 0.2
        return self.order(
            series,
            side,
            world.size() * random.choice((1, 1, 3) if bold else (1,)),
            None if bold and random.random() < 0.12 else price,
            time_in_force=TimeInForce.OPG if may_wait else random.choice(LASTING),
            protection_mpvs=random.choice((None, None, None, 0, 1, 2, 3, 6, -1, -1)),
            do_not_route=random.random() < 0.3,
            cancel_on_disconnect=random.random() < 0.2,
            directed_to=random.choice(("LMM1", "PLMM", "RMM1")) if random.random() < 0.15 else "",
        )

    def bold_order(self):
        return self.passive_order(bold=True)

    def immediate_order(self):
        order, roll = self.bold_order(), self.random.random()
        if roll < 0.3:
            return order._replace(iso=True)
        if roll < 0.6:
            return order._replace(time_in_force=TimeInForce.FOK, size=self.world.size())
        return order._replace(time_in_force=TimeInForce.IOC)

    def unroutable_order(self):
        return self.bold_order()._replace(do_not_route=True, protection_mpvs=-1)

    def unrelated_order(self):
        """Of any kind, and priced close to the running event."""
        random, series = self.random, self.world.names[0]
        order = self.immediate_order() if random.random() < 0.3 else self.bold_order()
        event = self.ledger.series(series).event
        mpvs = order.side * random.choice((-2, -1, -1, 0, 0, 0, 1, 2, 4))
        price = self.world.shifted(series, self.world.shifted(series, event.price + 1, -1), mpvs)
        size = random.choice((order.size, order.size, event.size // 2 + 1, event.size + 1))
        return order._replace(series=series, price=price, size=size)

    def opposite_order(self):
        """One that could fill a part of the running event's order, at the market or close to it."""
        random, series = self.random, self.ledger.series(self.world.names[0])
        event = series.event
        price = series.nbbo(event.side) or event.price
        price = self.world.shifted(series.name, price, event.side * random.choice((0, 0, 1)))
        lasts = random.choice((TimeInForce.FOK, TimeInForce.FOK, TimeInForce.IOC, TimeInForce.DAY))
        size = random.randint(1, event.size + 1)
        return self.order(series.name, OPPOSITE[event.side], size, price, time_in_force=lasts)

    def response(self):
        random, series = self.random, self.world.names[0]
        event = self.ledger.series(series).event
        side = OPPOSITE[event.side] if random.random() < 0.95 else event.side
        better = random.choice((-3, -2, -1, -1, 0, 0, 0, 0, 1, 1, 1, 2, 3))
        if event.kind in ("prime", "solicitation"):
            price = max(event.price + side * better, 1)
        else:
            price = self.world.shifted(series, event.price, side * better)
        size = random.choice((self.world.size(), event.size // 2 + 1, event.size, event.size * 2))
        terms = {"time_in_force": TimeInForce.AOC, "event_id": RUNNING_EVENT}
        if random.random() < 0.3:
            terms["origin"] = Origin.MARKET_MAKER
        return self.order(series, side, size, price, **terms)

    def inside_price(self, series):
        """A cent price that is mostly at or within the NBBO."""
        book, center = self.ledger.series(series), self.world.centers[series]
        low, high = sorted((book.nbbo(BUY) or center, book.nbbo(SELL) or center))
        slack = self.random.random() < 0.1
        return max(self.random.randint(low - slack, high + slack), 1)

    def cross(self, kind, series, size, price, legs=(), **terms):
        side = self.world.side()
        customers = kind is CrossKind.CUSTOMER and self.random.random() < 0.95
        agency = self.order(series, side, size, price, legs=legs, origin=Origin.PRIORITY_CUSTOMER)
        origin = Origin.PRIORITY_CUSTOMER if customers else self.random.choice(ORIGINS)
        contra = agency._replace(cl_ord_id=self.new_id(), side=OPPOSITE[side], origin=origin)
        return c.NewCross(kind, self.new_id(), agency, contra, **terms)

    def auction(self):
        random, series = self.random, self.world.series()
        price, roll = self.inside_price(series), random.random()
        if roll < 0.25:
            size = random.choice((499, 500, 500, 600, 5000))
            return self.cross(CrossKind.SOLICITATION, series, size, price)
        size = random.choice((1, 2, 7, 20, 49, 50, 50, 100, 500))
        if roll < 0.6:
            return self.cross(CrossKind.PRIME, series, size, price, last_priority=roll < 0.33)
        cross = self.cross(
            CrossKind.PRIME, series, size, None if roll < 0.7 else price, auto_match=True
        )
        if roll > 0.85:
            return cross._replace(auto_match_limit=price - cross.agency.side * random.randint(1, 3))
        return cross

    def cross_kind_and_size(self):
        if self.random.random() < 0.5:
            return CrossKind.CUSTOMER, self.world.size()
        return CrossKind.QCC, self.random.choice((999, 1000, 1000, 1000, 10_000))

    def paired_cross(self):
        series, (kind, size) = self.world.series(), self.cross_kind_and_size()
        price = self.inside_price(series)
        if self.random.random() < 0.8:
            price = self.world.shifted(series, price + 1, -1)
        return self.cross(kind, series, size, price)

    def some_terms(self):
        """Mostly of an open order, and often of the one that a timer is running for."""
        random, ledger = self.random, self.ledger
        event = ledger.series(self.world.names[0]).event
        if event and random.random() < 0.3:
            return ledger.orders[event.order_id].terms
        pool = ledger.open if random.random() < 0.85 else ledger.orders
        orders = [order for order in pool.values() if not order.quote]
        return random.choice(orders).terms if orders else self.passive_order()

    def cancel(self):
        terms, hold = self.some_terms(), self.random.random() < 0.05
        return c.Cancel(terms.session, terms.mpid, self.new_id(), terms.cl_ord_id, hold=hold)

    def replace(self):
        random, terms = self.random, self.some_terms()
        size = random.choice((terms.size, max(terms.size - 1, 1), self.world.size()))
        price = terms.price
        if random.random() < 0.6:
            bold = random.random() < 0.5
            near = (price or 0) + random.randint(-2, 2)
            price = near if terms.legs else self.world.price(terms.series, terms.side, bold)
        lasts = random.choice((*LASTING, TimeInForce.IOC)) if random.random() < 0.1 else None
        names = (terms.session, terms.mpid, self.new_id(), terms.cl_ord_id)
        return c.Replace(*names, size, price, lasts, hold=random.random() < 0.05)

    def invalid(self):
        order, series = self.bold_order(), self.world.series()
        mistakes = (
            order._replace(size=0),
            order._replace(size=1_000_000),
            order._replace(price=0),
            order._replace(price=-5),
            order._replace(price=303),
            order._replace(price=10_000_000),
            order._replace(price=self.world.centers[order.series] * 2 + 300),
            order._replace(protection_mpvs=100),
            order._replace(protection_mpvs=-2),
            order._replace(series="NONE300118C00050000"),
            order._replace(series="XYZ"),
            order._replace(time_in_force=TimeInForce.AOC),
            order._replace(time_in_force=TimeInForce.OPG),
            order._replace(legs=(c.Leg(order.series, BUY),)),
            order._replace(legs=(c.Leg(order.series, BUY), c.Leg(self.world.family[1], SELL, 4))),
            self.some_terms(),
            c.Invalid(order, Reason("INVALID_FIELD", "", ("tag 44 is not a price",))),
            c.Cancel("BROKER1", "BROKER1", self.new_id(), "never sent"),
            self.cancel()._replace(session="BROKER8"),
            self.replace()._replace(size=0),
            self.replace()._replace(side=BUY),
            self.auction()._replace(contra=order),
            c.Quote("MM1", "PLMM", self.new_id(), series, c.Market(120, 10, 110, 10)),
            c.Quote("MM1", "PLMM", self.new_id(), series, c.Market(100, -1, 303, 10)),
            c.AwayQuotes(series, (("MKT1", c.Market(-5, 10, 110, 10)),)),
            c.AwayQuotes("XYZ", ()),
            c.ForceCancel(999_999),
            c.Configure(self.world.classes[0]._replace(pause_ms=0)),
        )
        return self.random.choice(mistakes)
