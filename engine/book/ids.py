"""The ids that the exchange gives out."""


class Ids:
    """The last of each. They never start again, not even on a reset."""

    __slots__ = (
        "event", "execution", "order", "order_before_reset", "resets", "time_priority", "trade",
    )  # fmt: skip

    def __init__(self) -> None:
        self.order = self.execution = self.trade = self.event = self.time_priority = 0
        self.order_before_reset = self.resets = 0

    def next_order(self) -> int:
        self.order += 1
        return self.order

    def next_execution(self) -> int:
        self.execution += 1
        return self.execution

    def next_trade(self) -> int:
        self.trade += 1
        return self.trade

    def next_event(self) -> int:
        self.event += 1
        return self.event

    def next_time_priority(self) -> int:
        self.time_priority += 1
        return self.time_priority
