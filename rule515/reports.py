"""An execution report as a test reads it. Prices are exact decimals, in dollars."""

from dataclasses import dataclass, field
from decimal import Decimal
from typing import Literal

from rule515.gateway.fix.client import Message
from rule515.gateway.fix.orders.faults import BadField
from rule515.gateway.fix.orders.series import read_series
from rule515.gateway.fix.orders.values import SIDES, STATUSES
from rule515.gateway.fix.versions import Version


@dataclass(frozen=True, kw_only=True)
class Report:
    """An ExecutionReport, or with the kind "cancel_rejected", an OrderCancelReject."""

    kind: str  # new, fill, cancelled, replaced, rejected, pending_cancel, busted, ...
    status: str  # new, partially_filled, filled, cancelled, rejected, ...
    cl_ord_id: str
    orig_cl_ord_id: str
    order_id: str
    exec_id: str
    series: str  # empty for a spread as a whole
    is_leg: bool
    side: Literal["buy", "sell"] | None
    size: int
    price: Decimal | None
    last_size: int
    last_price: Decimal | None
    filled: int
    leaves: int
    average_price: Decimal
    code: str  # such as PRICE_PROTECTION; empty if the report has no text
    text: str
    fields: dict[int, str] = field(repr=False)  # each tag's first value


def read_report(message: Message, version: Version) -> Report:
    named = {str(tag): value for tag, value in message.items()}
    side, text = SIDES.get(message.get(54, "")), message.get(58, "")
    last_size = int(message.get(32, 0))
    return Report(
        kind="cancel_rejected" if message.msg_type == "9" else version.report_kind(message).value,
        status=STATUSES[message[39]].value,
        cl_ord_id=message.get(11, ""),
        orig_cl_ord_id=message.get(41, ""),
        order_id=message.get(37, ""),
        exec_id=message.get(17, ""),
        series=_series(named),
        is_leg=message.get(442) == "2",
        side=None if side is None else "buy" if side > 0 else "sell",
        size=int(message.get(38, 0)),
        price=Decimal(message[44]) if 44 in message else None,
        last_size=last_size,
        last_price=Decimal(message[31]) if last_size else None,
        filled=int(message.get(14, 0)),
        leaves=int(message.get(151, 0)),
        average_price=Decimal(message.get(6, 0)),
        code=text.partition(":")[0],
        text=text,
        fields=dict(message),
    )


def _series(fields: dict[str, str]) -> str:
    try:
        return read_series(fields)
    except BadField:
        return ""
