"""What the control API answers. Prices are decimal strings; an empty side is "0.00" with size 0."""

from typing_extensions import TypedDict


class Quote(TypedDict):
    bid: str
    bid_size: int
    ask: str
    ask_size: int


class Mbbo(Quote):
    bid_firm: bool
    ask_firm: bool


class Series(TypedDict):
    series: str
    state: str
    mbbo: Mbbo
    abbo: Quote
    nbbo: Quote
