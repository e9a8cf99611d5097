"""The classes and prices of one simulated episode. Few of each make things collide."""

from rule515.engine.model.commands import Market
from rule515.engine.model.settings import ClassSettings
from rule515.engine.model.vocabulary import BUY, SELL

from .auditor.grid import snap, walk
from .mirror import AXIS

CENTERS = (3, 10, 25, 55, 110, 110, 110, 290, 297, 300, 305, 1200)
SIZES = (1, 2, 3, 5, 6, 10, 10, 10, 15, 20, 30, 50, 100)


def class_settings(random, symbol, plain):
    pick = random.choice
    old_rules = random.random() < 0.25
    settings = ClassSettings(
        symbol,
        increments=pick(("penny", "penny", "all-penny", "standard")),
        allocation=pick(("pro-rata", "pro-rata", "pro-rata", "price-time")),
        protection_rules=2014 if old_rules else 2019,
        default_protection_mpvs=pick((1, 1, 2, 5)),
        max_protection_mpvs=pick((20, 99)) if old_rules else pick((6, 20)),
        protection_can_be_off=old_rules and random.random() < 0.7,
        pause_ms=pick((1, 20, 20, 100)),
        route_timer_ms=pick((5, 50, 50)),
        response_period_ms=pick((100, 500)),
        proprietary=random.random() < 0.2,
        exposure_ms=pick((10, 100)),
        exposure_step_mpvs=pick((2, 2, 5)),
        priority_quote_width_cents=pick((10, 100, 100)),
        priority_quote_size=pick((1, 10, 10)),
        penny_orders=random.random() < 0.3,
        mini=random.random() < 0.1,
        order_monitor=random.random() < 0.6,
        market_order_width_cents=pick((20, 500, 500)),
        prime=random.random() < 0.97,
        solicitation=random.random() < 0.97,
        complex_crosses=random.random() < 0.97,
    )
    if plain:
        return settings
    return settings._replace(
        min_protection_mpvs=pick((0, 0, 0, 1)),
        guarantee_percent=pick((40, 40, 25, 0)),
        sole_response_percent=pick((50, 50, 45)),
        legging=random.random() < 0.75,
        legging_max_legs=pick((2, 3, 3)),
        complex_auction=random.random() < 0.97,
        complex_auction_ms=pick((10, 100)),
        cprime=random.random() < 0.97,
    )


class World:
    def __init__(self, random, plain, symmetric):
        self.random, self.plain = random, plain
        self.classes = tuple(class_settings(random, name, plain) for name in ("XYZ", "ABC"))
        self.family = ["XYZ300118C00050000", "XYZ300118C00055000", "XYZ291221P00060000"]
        self.names = [*self.family, "ABC300118P00020000"]
        self.settings = {name: self.classes[name.startswith("ABC")] for name in self.names}
        self.centers = {
            name: snap(settings.increments, AXIS if symmetric else random.choice(CENTERS), 1)
            for name, settings in self.settings.items()
        }
        self.reach = random.choice((2, 4, 4, 7))  # how many MPVs from the center prices stray
        self.disorder = random.choice((0, 0.05, 0.2, 0.5))  # how often a quote is out of line
        self.trades_spreads = random.random() < 0.3  # and so needs a market in each leg

    def series(self):
        if self.trades_spreads:
            return self.random.choice(self.family)
        return self.names[0] if self.random.random() < 0.8 else self.random.choice(self.names)

    def side(self):
        return BUY if self.random.random() < 0.5 else SELL

    def size(self):
        return self.random.choice(SIZES)

    def shifted(self, series, price, mpvs):
        increments = self.settings[series].increments
        return walk(increments, price, mpvs) or walk(increments, 0, 1)

    def drift(self, series):
        self.centers[series] = self.shifted(series, self.centers[series], self.side())

    def price(self, series, side, bold):
        """A price on the grid: past the center if bold, short of it if not."""
        mpvs = self.random.randint(0, self.reach + 2 * bold)
        return self.shifted(series, self.centers[series], side * mpvs if bold else -side * mpvs)

    def market(self, series):
        random = self.random
        center = self.centers[series]
        if random.random() < self.disorder:
            center = self.shifted(series, center, random.randint(-self.reach, self.reach) * 2)
        increments = self.settings[series].increments
        bid = walk(increments, center, -random.randint(0, self.reach))
        ask = walk(increments, center, random.randint(1, self.reach))
        bids = (bid, self.size()) if bid and random.random() < 0.93 else (0, 0)
        asks = (ask, self.size()) if random.random() < 0.93 else (0, 0)
        return Market(*bids, *asks)
