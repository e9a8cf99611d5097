"""Rules 519, 519A and 519C: a member's limits, the Risk Protection Monitor and the kill switch.

The monitor counts accepted orders and replaces, and executed contracts, over a sliding period. It
never interrupts an order: what passes a limit stands, the block begins at once, and the notice and
any cancels follow when the command's trading is done.
"""

from collections import deque
from collections.abc import Iterable

from rule515.engine.book.ledger import Ledger
from rule515.engine.book.member import Member
from rule515.engine.book.series import Order
from rule515.engine.model import codes
from rule515.engine.model.commands import NewOrder
from rule515.engine.model.events import RiskNotice
from rule515.engine.model.reasons import Reason
from rule515.engine.model.settings import RiskLimits
from rule515.engine.model.vocabulary import NS_PER_MS, RiskAction, RiskMeasure, RiskState


class Window:
    """A count over a sliding period. What is exactly one period old is no longer in it."""

    def __init__(self) -> None:
        self.entries: deque[tuple[int, int]] = deque()  # times and amounts
        self.total = 0
        self.unsaved: list[tuple[int, int]] = []

    def add(self, now_ns: int, amount: int, period_ms: int) -> int:
        """Returns the count."""
        entries, start_ns = self.entries, now_ns - period_ms * NS_PER_MS
        while entries and entries[0][0] <= start_ns:
            self.total -= entries.popleft()[1]
        entries.append((now_ns, amount))
        self.unsaved.append((now_ns, amount))
        self.total += amount
        return self.total

    def count_at(self, now_ns: int, period_ms: int) -> int:
        count, start_ns = self.total, now_ns - period_ms * NS_PER_MS
        for time_ns, amount in self.entries:
            if time_ns > start_ns:
                break
            count -= amount
        return count


class Watch:
    """One member's limits, and how it stands against them."""

    def __init__(self, limits: RiskLimits) -> None:
        self.limits = limits
        self.is_configured = False  # by a command, which outlasts a restart
        self.block: RiskNotice | None = None
        self.sessions: set[str] = set()  # that it has been counted on
        self.count_afresh()

    def count_afresh(self) -> None:
        self.windows = {measure: Window() for measure in RiskMeasure}
        self.is_afresh = True  # since it was last saved

    def mark_saved(self) -> None:
        self.is_afresh = False
        for window in self.windows.values():
            window.unsaved = []

    @property
    def is_killed(self) -> bool:
        return self.block is not None and self.block.measure is None

    def blocked(self) -> Reason:
        if self.is_killed:
            return codes.RISK_BLOCKED.under("519C", self.limits.mpid, "its kill switch")
        return codes.RISK_BLOCKED(self.limits.mpid, "the Risk Protection Monitor")


class RiskMonitor:
    def __init__(self, ledger: Ledger, limits: Iterable[RiskLimits]) -> None:
        self._ledger = ledger
        self.watches: dict[str, Watch] = {}
        self.notices: list[RiskNotice] = []  # to be given when the command's trading is done
        for each in limits:
            self.watch(each.mpid).limits = each

    def watch(self, mpid: str) -> Watch:
        """The member's, about to be changed."""
        if not self.watches:
            self._ledger.after_fill.append(self._count_fill)
        self._ledger.changed.risk_mpids[mpid] = None
        return self.watches.setdefault(mpid, Watch(RiskLimits(mpid)))

    def objection(self, *orders: NewOrder, replaces: Order | None = None) -> Reason | None:
        """To new orders that come together, or to the new terms of an open one."""
        for terms in orders:
            if (watch := self.watches.get(terms.mpid)) is None:
                continue
            if watch.block:
                return watch.blocked()
            own = [each for each in orders if each.mpid == terms.mpid]
            more_contracts = sum(each.size for each in own)
            if replaces:
                more_contracts -= replaces.terms.size
            member = self._ledger.order_index.members[terms.mpid]
            more_orders = 0 if replaces else len(own)
            if reason := _too_much(watch.limits, member, terms.size, more_orders, more_contracts):
                return reason
        return None

    def quote_objection(self, market_maker: str) -> Reason | None:
        watch = self.watches.get(market_maker)
        return watch.blocked() if watch and watch.is_killed else None

    def count_order(self, order: Order) -> None:
        """A new order or a replace."""
        if watch := self.watches.get(order.terms.mpid):
            self._count(watch, order, RiskMeasure.ORDERS, 1, watch.limits.max_orders)

    def set_limits(self, limits: RiskLimits) -> None:
        watch = self.watch(limits.mpid)
        watch.limits, watch.is_configured = limits, True
        watch.count_afresh()

    def kill(self, mpid: str) -> None:
        watch = self.watch(mpid)
        watch.block = RiskNotice(
            self._ledger.now_ns,
            mpid,
            sessions=self._sessions(watch),
            state=RiskState.TRIPPED,
            measure=None,
            period_ms=0,
            limit=0,
            count=0,
            action=RiskAction.CANCEL,
            reason=codes.KILLED(mpid),
        )
        self.notices.append(watch.block)

    def reset(self, mpid: str) -> None:
        if mpid not in self.watches:
            return
        watch = self.watch(mpid)
        block, watch.block = watch.block, None
        watch.count_afresh()
        if block:
            notice = block._replace(
                time_ns=self._ledger.now_ns,
                sessions=self._sessions(watch),
                state=RiskState.RESET,
                count=0,
                reason=codes.RISK_RESET.under(block.reason.rule, mpid),
            )
            self.notices.append(notice)

    def _count_fill(self, order: Order, size: int) -> None:
        if not order.quote and (watch := self.watches.get(order.terms.mpid)):
            contracts = size * (sum(leg.ratio for leg in order.terms.legs) or 1)
            self._count(watch, order, RiskMeasure.CONTRACTS, contracts, watch.limits.max_contracts)

    def _count(
        self, watch: Watch, order: Order, measure: RiskMeasure, amount: int, most: int | None
    ) -> None:
        limits, now_ns = watch.limits, self._ledger.now_ns
        self._ledger.changed.risk_mpids[limits.mpid] = None
        watch.sessions.add(order.terms.session)
        if most is None:
            return
        count = watch.windows[measure].add(now_ns, amount, limits.period_ms)
        action = RiskAction(limits.action)
        only_warns = action is RiskAction.WARN
        if watch.block or count <= most or (only_warns and count - amount > most):
            return
        notice = RiskNotice(
            now_ns,
            limits.mpid,
            sessions=self._sessions(watch),
            state=RiskState.WARNING if only_warns else RiskState.TRIPPED,
            measure=measure,
            period_ms=limits.period_ms,
            limit=most,
            count=count,
            action=action,
            reason=codes.RISK_LIMIT_PASSED(limits.mpid, count, measure, limits.period_ms, most),
        )
        watch.block = None if only_warns else notice
        self.notices.append(notice)

    def _sessions(self, watch: Watch) -> tuple[str, ...]:
        member = self._ledger.order_index.members[watch.limits.mpid]
        watch.sessions.update(name for name, orders in member.sessions.items() if orders)
        return tuple(sorted(watch.sessions - {""}))


def _too_much(
    limits: RiskLimits, member: Member, size: int, more_orders: int, more_contracts: int
) -> Reason | None:
    """A replace that adds nothing passes, so that a member over a new limit can come down."""
    orders, contracts = member.open_orders + more_orders, member.open_contracts + more_contracts
    if more_contracts <= 0:
        return None
    if limits.max_order_size and size > limits.max_order_size:
        return codes.MAX_ORDER_SIZE(size, limits.max_order_size, limits.mpid)
    if limits.max_open_orders and more_orders and orders > limits.max_open_orders:
        return codes.MAX_OPEN_ORDERS(limits.mpid, orders, limits.max_open_orders)
    if limits.max_open_contracts and contracts > limits.max_open_contracts:
        return codes.MAX_OPEN_CONTRACTS(limits.mpid, contracts, limits.max_open_contracts)
    return None
