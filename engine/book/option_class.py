"""An option class: the settings and the state that its series share."""

from collections.abc import Container

from rule515.engine.model.prices import INCREMENTS
from rule515.engine.model.settings import ClassSettings
from rule515.engine.model.vocabulary import TradingState


class OptionClass:
    def __init__(self, settings: ClassSettings) -> None:
        self.configure(settings)
        self.state = TradingState.OPEN
        self.is_configured = False  # by a command, which outlasts a restart
        self.series_numbers: list[int] = []
        self.unopened: Container[int] = ()  # the numbers that wait for their turn in the opening
        self.order_ids: set[int] = set()  # of its open orders and sides of quotes
        self.expired_through = ""  # the last day whose series have expired, as YYMMDD

    def configure(self, settings: ClassSettings) -> None:
        self.settings = settings
        self.increments = INCREMENTS[settings.increments]
        self.price_time = settings.allocation == "price-time"
