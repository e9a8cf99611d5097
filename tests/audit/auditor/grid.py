"""Rule 510's price grid, walked one price at a time so that it owes nothing to the engine's."""

WIDTHS = {"penny": (1, 5), "all-penny": (1, 1), "standard": (5, 10)}


def on_grid(increments, price):
    return price % WIDTHS[increments][price >= 300] == 0


def walk(increments, price, mpvs):
    """The price `mpvs` grid prices above (or below) this one, and never under zero."""
    direction = 1 if mpvs > 0 else -1
    for _ in range(abs(mpvs)):
        price += direction
        while not on_grid(increments, price):
            price += direction
    return max(price, 0)


def snap(increments, price, direction):
    return price if on_grid(increments, price) else walk(increments, price, direction)


def beyond(side, price, bound):
    """Whether `price` is more aggressive than `bound` for this side. None is no bound."""
    return bound is not None and side * price > side * bound


def reaches(side, limit, price):
    """Whether an order with this limit (None: at the market) locks or crosses `price`."""
    return price is not None and not beyond(side, price, limit)


def best(side, prices):
    """The highest bid or the lowest offer, passing over None."""
    return (max if side > 0 else min)((p for p in prices if p is not None), default=None)


def tightest(side, *bounds):
    return best(-side, bounds)
