"""Orders and requests as a trader would say them, and as the fields of an order ticket."""

from typing import Final

from rule515.engine.model import commands as c
from rule515.engine.model.prices import dollars
from rule515.engine.model.symbols import parse_series
from rule515.engine.model.vocabulary import AuctionRequest, CrossKind, Origin, Side, TimeInForce

Ticket = list[tuple[str, str]]

TIMES: Final = {each: "Day" if each is TimeInForce.DAY else each.upper() for each in TimeInForce}
ORIGINS: Final = {each: each.replace("_", " ").title() for each in Origin}
CROSSES: Final = {
    CrossKind.PRIME: "PRIME auction",
    CrossKind.SOLICITATION: "solicitation auction",
    CrossKind.CUSTOMER: "Customer Cross",
    CrossKind.QCC: "Qualified Contingent Cross",
}
AUCTIONS: Final = {
    None: "none",
    AuctionRequest.ON_ARRIVAL: "a Complex Auction on arrival",
    AuctionRequest.ONLY: "a Complex Auction only",
}


def side(value: Side) -> str:
    return value.name.lower()


def price(cents: int | None) -> str:
    return "the market" if cents is None else dollars(cents)


def series(name: str) -> str:
    """Such as `XYZ 21 Jun 2030 52.5 call`."""
    try:
        symbol, expiry, is_call, mills = parse_series(name)
    except ValueError:
        return name
    strike = f"{mills // 1000}.{mills % 1000:03d}".rstrip("0").rstrip(".")
    return f"{symbol} {expiry.day} {expiry:%b %Y} {strike} {'call' if is_call else 'put'}"


def legs(strategy: tuple[c.Leg, ...]) -> str:
    spelt = (f"{side(leg.side)} {leg.ratio} {series(leg.series)}" for leg in strategy)
    return ", ".join(spelt) or "none"


def order(terms: c.NewOrder) -> str:
    """Such as `buy 10 XYZ 21 Jun 2030 50 call at 1.00, Day, origin Priority Customer`."""
    what = f"of the spread ({legs(terms.legs)})" if terms.legs else series(terms.series)
    net = " net" if terms.legs and terms.price is not None else ""
    return ", ".join(
        [
            f"{side(terms.side)} {terms.size} {what} at {price(terms.price)}{net}",
            TIMES[terms.time_in_force],
            f"origin {ORIGINS[terms.origin]}",
            *(phrase for _, _, phrase in _handling(terms)),
        ]
    )


def briefly(command: c.Command) -> dict[str, str]:
    """Each new order in the command, by its ClOrdID, such as `buy 10 at 1.00`."""
    sides = (command.agency, command.contra) if isinstance(command, c.NewCross) else (command,)
    return {
        terms.cl_ord_id: f"{side(terms.side)} {terms.size} at {price(terms.price)}"
        for terms in sides
        if isinstance(terms, c.NewOrder)
    }


def ticket(terms: c.NewOrder) -> Ticket:
    fields = [("Side", side(terms.side).title()), ("Quantity", str(terms.size))]
    if terms.legs:
        fields += [(f"Leg {place}", legs((leg,))) for place, leg in enumerate(terms.legs, 1)]
    else:
        fields += [("Series", series(terms.series)), ("OCC symbol", terms.series)]
    return [
        *fields,
        price_field(terms.price),
        ("Time in force", TIMES[terms.time_in_force]),
        ("Origin", ORIGINS[terms.origin]),
        *((label, value) for label, value, _ in _handling(terms)),
    ]


def price_field(cents: int | None) -> tuple[str, str]:
    return "Price", "Market" if cents is None else f"Limit {dollars(cents)}"


def _handling(terms: c.NewOrder) -> list[tuple[str, str, str]]:
    """Each special instruction: its label and value on a ticket, and its phrase."""
    found = []
    if terms.iso:
        found.append(("Intermarket sweep", "Yes", "as an intermarket sweep (ISO)"))
    if terms.do_not_route:
        found.append(("Do Not Route", "Yes", "Do Not Route"))
    if terms.protection_mpvs is not None:
        ticks = "the most ticks" if terms.protection_mpvs < 0 else f"{terms.protection_mpvs} ticks"
        found.append(("Price protection", ticks, f"with price protection of {ticks}"))
    if terms.auction:
        found.append(("Auction", AUCTIONS[terms.auction], f"asking for {AUCTIONS[terms.auction]}"))
    if terms.event_id is not None:
        found.append(("Auction id", str(terms.event_id), f"answering auction {terms.event_id}"))
    return found
