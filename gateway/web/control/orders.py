"""Routes for orders: their stories, and the faults that concern one order."""

import asyncio
from typing import Annotated

from fastapi import APIRouter, HTTPException, Query, Response

from rule515.engine import views
from rule515.engine.model.commands import Amend, ForceCancel
from rule515.engine.model.events import Report
from rule515.engine.model.vocabulary import ReportKind
from rule515.gateway.common.errors import quoted
from rule515.gateway.feed.payloads import timestamp
from rule515.gateway.journal import History
from rule515.gateway.tools.story import (
    Json,
    StoryPruned,
    price_text,
    story,
    terms_json,
    totals_json,
)
from rule515.gateway.web.backend import Backend
from rule515.gateway.web.control.bodies import Body, Price, api_router
from rule515.gateway.web.control.refusals import raise_if_refused
from rule515.gateway.web.pacing import encoded, json_response

# Held from reading a trade to changing it, so that two calls cannot bust it twice.
_amending = asyncio.Lock()


class Correction(Body):
    price: Price


def order_json(order: views.OrderView) -> Json:
    totals = totals_json(order.status, order.filled, order.leaves, order.notional)
    time = timestamp(order.time_ns) if order.time_ns else None
    return terms_json(order.order_id, order.terms) | totals | _place(order) | {"time": time}


def _place(order: views.OrderView | None) -> Json:
    return {
        "book_price": price_text(order.book_price) if order else None,
        "display_price": price_text(order.display_price or None) if order else None,
        "routed": order.routed if order else 0,
    }


def _number(field: str, text: str) -> int:
    if not (text.isascii() and text.isdigit() and len(text) < 19):
        raise HTTPException(404, f"{field}: there is no {quoted(text)}; ids are whole numbers")
    return int(text)


async def force_cancel(sandbox: Backend, order_id: int) -> None:
    raise_if_refused("order_id", await sandbox.task.call(ForceCancel(order_id)))


def _reports_of_trade(history: History, order_id: int, exec_id: int | None) -> list[Report]:
    """For a thread. The last word on the fill's trade to each party, this order's first."""
    fills = [
        (event.fill, event.terms)
        for applied in history.about(order_id)
        for event in applied.events
        if type(event) is Report and event.order_id == order_id and event.fill
        if (event.exec_id == exec_id if exec_id else event.kind is ReportKind.FILL)
    ]
    if not fills and history.is_pruned(order_id):
        raise StoryPruned(order_id)
    if not fills:
        raise HTTPException(404, f"exec_id: order {order_id} has no such fill")
    fill, terms = fills[-1]
    if terms.legs:
        raise HTTPException(422, "order_id: is multileg")
    latest = {report.order_id: report for report in history.about_trade(fill.trade_id)}
    if order_id not in latest:
        raise StoryPruned(order_id)
    return sorted(latest.values(), key=lambda report: report.order_id != order_id)


async def amend(sandbox: Backend, order_id: int, exec_id: int | None, price: int | None) -> None:
    """Bust or correct a fill, by default the order's last, for both of its parties."""
    if price == 0:
        raise HTTPException(422, "price: is zero")
    async with _amending:
        await sandbox.settled()
        history = sandbox.journal.history()
        reports = await asyncio.to_thread(_reports_of_trade, history, order_id, exec_id)
        if reports[0].kind is ReportKind.BUSTED:
            raise HTTPException(409, "exec_id: that fill is already busted")
        for report in reports:
            assert report.fill
            fill = report.fill
            command = Amend(
                report.order_id, report.exec_id, fill.trade_id, fill.size, fill.price, price
            )
            events = sandbox.task.apply_now(command)
            if report.order_id == order_id:
                raise_if_refused("order_id", events)


def router(sandbox: Backend) -> APIRouter:
    api = api_router("orders")

    @api.get("/orders", response_model=list[Json])
    async def orders(
        session: str | None = None,
        cl_ord_id: str | None = None,
        limit: Annotated[int, Query(ge=1, le=10_000)] = 1000,
    ) -> Response:
        """The open orders, latest first. With `cl_ord_id`, the ids of all that ever had it."""
        exchange = await sandbox.settled()
        if cl_ord_id is None:
            latest = views.open_orders(exchange, session, limit)
            return json_response(await encoded(latest, order_json))
        found = await asyncio.to_thread(sandbox.journal.history().order_ids, cl_ord_id)
        return json_response([{"order_id": str(order_id)} for order_id in found[::-1][:limit]])

    @api.get("/orders/{order_id}", response_model=Json)
    async def order(order_id: str) -> Response:
        """The order and its `history`: a list of steps, each with `text` and `rule`."""
        number = _number("order_id", order_id)
        view = views.order_view(await sandbox.settled(), number)
        told = None
        if number > views.counts(sandbox.task.exchange).order_before_reset:
            told = await asyncio.to_thread(story, sandbox.journal.history(), number)
        if told is None:
            raise HTTPException(404, f"order_id: there is no order {number}")
        return json_response(told | _place(view))

    @api.post("/orders/{order_id}/cancel")
    async def cancel(order_id: str) -> Json:
        """An unsolicited cancel."""
        await force_cancel(sandbox, _number("order_id", order_id))
        return {}

    @api.post("/orders/{order_id}/fills/{exec_id}/bust")
    async def bust(order_id: str, exec_id: str) -> Json:
        await amend(sandbox, _number("order_id", order_id), _number("exec_id", exec_id), None)
        return {}

    @api.post("/orders/{order_id}/fills/{exec_id}/correct")
    async def correct(order_id: str, exec_id: str, body: Correction) -> Json:
        await amend(sandbox, _number("order_id", order_id), _number("exec_id", exec_id), body.price)
        return {}

    return api
