"""Rules 519, 519A and 519C: a member is stopped just when it passes a limit, and until a reset."""

from collections import defaultdict

from rule515.engine.model import commands as c
from rule515.engine.model.events import Refused
from rule515.engine.model.vocabulary import NS_PER_MS, ReportKind, TimeInForce

from .check import Check, Finding

ON_ENTRY = ("MAX_ORDER_SIZE", "MAX_OPEN_ORDERS", "MAX_OPEN_CONTRACTS")


def contracts_in(terms, size):
    return size * (sum(leg.ratio for leg in terms.legs) or 1)


class Risk(Check):
    def __init__(self, ledger):
        super().__init__(ledger)
        self.on_was_reset(None)

    def on_was_reset(self, _event):
        self.limits = {}  # by MPID
        self.counted = defaultdict(list)  # by MPID and measure: (time, amount)

    def on_command(self, command):
        self.owed = {}  # by MPID, the measures that have passed their limits
        self.swept = {}  # by MPID, whether GTC orders and quotes must go too
        events = self.ledger.events
        if events and type(events[0]) is Refused:
            return
        if type(command) is c.SetRisk:
            self.limits[command.limits.mpid] = command.limits
            self.forget(command.limits.mpid)
        elif type(command) in (c.ClearRisk, c.ResetRisk):
            self.forget(command.mpid)
            if type(command) is c.ClearRisk:
                self.limits.pop(command.mpid, None)
        elif type(command) is c.Kill:
            self.swept[command.mpid] = True

    def forget(self, mpid):
        for measure in ("orders", "contracts"):
            self.counted.pop((mpid, measure), None)

    def open_orders(self, mpid):
        return [o for o in self.ledger.open.values() if o.terms.mpid == mpid and not o.quote]

    def passed_on_entry(self, terms, replaced=None):
        """The codes of the limits that this order, or this larger form of one, would pass."""
        limits = self.limits[terms.mpid]
        others = [order for order in self.open_orders(terms.mpid) if order is not replaced]
        leaves = terms.size - (replaced.terms.size - replaced.leaves if replaced else 0)
        orders = 0 if replaced else len(others) + 1
        amounts = terms.size, orders, sum(order.leaves for order in others) + leaves
        mosts = limits.max_order_size, limits.max_open_orders, limits.max_open_contracts
        passed = zip(ON_ENTRY, amounts, mosts, strict=True)
        return [code for code, amount, most in passed if most and amount > most]

    def on_quote_accepted(self, event):
        block = self.ledger.blocked.get(event.quote.market_maker)
        if block and block.measure is None and (event.bid_order_id or event.ask_order_id):
            raise Finding("kill switch", f"{block.mpid} is killed, and its quote is taken")

    def on_report(self, report):
        terms, kind, code = report.terms, report.kind, report.reason.code
        command, order = self.ledger.command, self.ledger.orders.get(report.order_id)
        is_blocked = terms.mpid in self.ledger.blocked
        is_replaced = kind is ReportKind.REPLACED and type(command) is c.Replace
        if is_blocked and (kind is ReportKind.NEW or is_replaced):
            raise Finding("risk block", f"{terms.mpid} is blocked, and {terms.cl_ord_id} is taken")
        if code == "RISK_BLOCKED" and not is_blocked:
            raise Finding("risk block", f"{terms.mpid} is not blocked, and is told that it is")
        if terms.mpid not in self.limits:
            return
        if kind is ReportKind.NEW or (is_replaced and terms.size > order.terms.size):
            if passed := self.passed_on_entry(terms, order):
                raise Finding("risk limit", f"{terms.cl_ord_id} is taken past {passed[0]}")
        elif (
            code in ON_ENTRY
            and type(command) is c.NewOrder
            and code not in self.passed_on_entry(terms)
        ):
            raise Finding("risk limit", f"{terms.cl_ord_id} is within {code}, and is rejected")
        if kind in (ReportKind.NEW, ReportKind.REPLACED):
            self.count(terms.mpid, "orders", 1)
        elif kind is ReportKind.FILL and not (report.fill.leg or order.quote):
            self.count(terms.mpid, "contracts", contracts_in(terms, report.fill.size))

    def count(self, mpid, measure, amount):
        limits, now_ns = self.limits[mpid], self.ledger.now_ns
        most, since_ns = getattr(limits, f"max_{measure}"), now_ns - limits.period_ms * NS_PER_MS
        if most is None:
            return
        recent = [each for each in self.counted[mpid, measure] if each[0] > since_ns]
        self.counted[mpid, measure] = [*recent, (now_ns, amount)]
        before = sum(n for _, n in recent)
        if before <= most < before + amount and mpid not in self.ledger.blocked:
            self.owed.setdefault(mpid, set()).add(measure)

    def on_risk_notice(self, notice):
        if notice.measure is None or notice.state == "reset":
            return
        measures, action = self.owed.get(notice.mpid, set()), self.limits[notice.mpid].action
        if notice.measure not in measures or (notice.state == "warning") != (action == "warn"):
            raise Finding("risk monitor", f"{notice.mpid} has not earned {notice}")
        measures.remove(notice.measure)
        if action != "warn":
            measures.clear()
        if action == "cancel":
            self.swept[notice.mpid] = False

    def on_settled(self):
        for mpid, measures in self.owed.items():
            if measures:
                raise Finding("risk monitor", f"{mpid} passes its limit of {min(measures)} untold")
        for mpid, is_killed in self.swept.items():
            if mpid not in self.ledger.blocked:
                raise Finding("kill switch", f"{mpid} is not blocked")
            for order in self.ledger.open.values():
                is_spared = not is_killed and (
                    order.quote or order.terms.time_in_force is not TimeInForce.DAY
                )
                if order.terms.mpid == mpid and not (is_spared or order.cross or order.routes):
                    raise Finding(
                        "kill switch" if is_killed else "risk monitor",
                        f"{order} of {mpid} is left open",
                    )
