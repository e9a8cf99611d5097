"""The orders and ClOrdIDs that a log has shown so far. They are kept on disk, like the problems."""

import sqlite3
from typing import Literal, NamedTuple

import msgspec

from rule515.engine.model.commands import NewOrder
from rule515.engine.model.vocabulary import TimeInForce

# "cancelled" is by the client's own request, and "finished" by the log's reports.
State = Literal["open", "cancelled", "finished", "rejected"]


class KnownOrder(NamedTuple):
    terms: NewOrder
    state: State
    before: NewOrder | None = None  # its terms before the latest replace

    @property
    def outlasts_the_day(self) -> bool:
        return self.state == "open" and self.terms.time_in_force is TimeInForce.GTC


_encode = msgspec.msgpack.Encoder().encode
_decode = msgspec.msgpack.Decoder(KnownOrder).decode


class KnownOrders:
    def __init__(self, database: sqlite3.Connection) -> None:
        self._run = database.execute
        self._run("create table orders (number integer primary key, known, outlasts_the_day)")
        self._run(
            "create table ids (session, id, mpid, day, number, primary key (session, id, mpid))"
            " without rowid"
        )

    def add(self, order: KnownOrder, day: str) -> None:
        row = _encode(order), order.outlasts_the_day
        number = self._run("insert into orders values (null, ?, ?)", row).lastrowid
        terms = order.terms
        self.name(number or 0, terms.session, terms.mpid, terms.cl_ord_id, day)

    def name(self, number: int, session: str, mpid: str, cl_ord_id: str, day: str) -> None:
        """With no day the ClOrdID is not used up, as that of a rejected request is not."""
        self._run("replace into ids values (?,?,?,?,?)", (session, cl_ord_id, mpid, day, number))

    def update(self, number: int, order: KnownOrder) -> None:
        query = "update orders set known = ?, outlasts_the_day = ? where number = ?"
        self._run(query, (_encode(order), order.outlasts_the_day, number))

    def find(self, session: str, cl_ord_id: str, mpid: str | None) -> tuple[int, KnownOrder] | None:
        """With no MPID, the latest order of any that has had this ClOrdID."""
        query = (
            "select number, known from ids join orders using (number)"
            " where session = ? and id = ? and mpid = coalesce(?, mpid) order by number desc"
        )
        row = self._run(query, (session, cl_ord_id, mpid)).fetchone()
        return (row[0], _decode(row[1])) if row else None

    def is_used(self, session: str, mpid: str, cl_ord_id: str, day: str) -> bool:
        """A new day frees every ClOrdID but those of open GTC orders."""
        query = (
            "select 1 from ids join orders using (number)"
            " where session = ? and id = ? and mpid = ? and day != ''"
            " and (day = ? or outlasts_the_day)"
        )
        return self._run(query, (session, cl_ord_id, mpid, day)).fetchone() is not None
