"""Prometheus metrics, read from the parts when they are asked for."""

import asyncio
from collections.abc import Iterator, Mapping
from importlib import import_module
from typing import TYPE_CHECKING

from fastapi import APIRouter, Response

from rule515.engine import views
from rule515.gateway.web.backend import Backend

if TYPE_CHECKING:
    from prometheus_client.metrics_core import Metric


class _Collector:
    def __init__(self, sandbox: Backend) -> None:
        self._sandbox = sandbox

    def collect(self) -> Iterator["Metric"]:
        from prometheus_client import PROCESS_COLLECTOR
        from prometheus_client.core import CounterMetricFamily, GaugeMetricFamily

        def counts(name: str, about: str, values: Mapping[str, int]) -> "Metric":
            family = CounterMetricFamily(f"rule515_{name}", about, labels=["kind"])
            for kind, value in values.items():
                family.add_metric([kind], value)
            return family

        def counter(name: str, about: str, value: int) -> "Metric":
            return CounterMetricFamily(f"rule515_{name}", about, value)

        def gauge(name: str, about: str, value: int) -> "Metric":
            return GaugeMetricFamily(f"rule515_{name}", about, value)

        sandbox = self._sandbox
        tally, fix, totals = sandbox.tally, sandbox.fix, views.counts(sandbox.task.exchange)
        commands = {kind.__name__: count for kind, count in tally.commands.items()}
        logged_on = sum(session.logged_on for session in fix.sessions.values())
        yield counts("commands", "Commands applied", commands)
        yield counts("reports", "Execution reports", tally.reports)
        yield counts("timed_events", "Pauses, timers and auctions started", tally.timed_events)
        yield counter("trades", "Trades printed", tally.trades)
        yield counter("contracts", "Contracts traded", tally.contracts)
        yield counter("fix_messages", "FIX messages in and out", fix.traffic.total)
        yield counter("fix_refusals", "Connections and Logons refused", fix.traffic.refused)
        yield gauge("fix_sessions_logged_on", "Sessions with a client", logged_on)
        yield gauge("open_orders", "Open orders and quote sides", totals.open_orders)
        yield gauge("series", "Listed series", totals.series)
        yield gauge("journal_bytes", "Size of the journal", sandbox.journal.size)
        if sandbox.feed:
            feed = sandbox.feed.health()
            yield gauge("feed_connected", "1 if the broker answers", feed["state"] == "connected")
            yield gauge("feed_waiting", "Messages that the broker lacks", feed["waiting"])
            yield counter("feed_published", "Messages that the broker has", feed["published"])
            yield counter("feed_dropped", "Messages dropped from the backlog", feed["dropped"])
        yield from PROCESS_COLLECTOR.collect()


def router(sandbox: Backend) -> APIRouter:
    routes = APIRouter(tags=["exchange"])

    @routes.get("/metrics")
    async def metrics() -> Response:
        # Importing it would hold up the start, or else the loop.
        await asyncio.to_thread(import_module, "prometheus_client.core")
        from prometheus_client import CONTENT_TYPE_LATEST, generate_latest

        await sandbox.settled()
        return Response(generate_latest(_Collector(sandbox)), media_type=CONTENT_TYPE_LATEST)

    return routes
