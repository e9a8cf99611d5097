"""Rule 510's price grid, walked one price at a time so that it owes nothing to the engine's."""

from functools import cache

WIDTHS = {"penny": (1, 5), "all-penny": (1, 1), "standard": (5, 10)}


def on_grid(increments, price):
    return price % WIDTHS[increments][price >= 300] == 0


@cache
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


def tightest(side, *bounds):
    """The lowest bound of a buyer or the highest of a seller, passing over None."""
    known = [bound for bound in bounds if bound is not None]
    return (min if side > 0 else max)(known) if known else None


def best_first(side, prices):
    """As an order on this side would take them."""
    return sorted(prices, reverse=side < 0)
