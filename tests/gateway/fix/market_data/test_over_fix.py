"""Market data through a real sandbox."""

from random import Random

import pytest

from rule515 import Sandbox
from rule515.gateway.fix import wire
from tests.gateway.fix.market_data.books import Books, subscribe
from tests.initiator import Initiator
from tests.support import IS_PREBUILT, SERIES, ask, order, pick


def displayed(control, series):
    book = control.series(series)["displayed"]
    return tuple([(at["price"], at["size"]) for at in book[side]] for side in ("bids", "asks"))


@pytest.fixture(scope="module")
def open_sandbox():
    with Sandbox(preset="open", market=None, feed=False) as sandbox:
        yield sandbox


@pytest.mark.skipif(IS_PREBUILT, reason="quickfix-tls has no stock dictionary")
@pytest.mark.parametrize(
    ("version", "symbol"), [(wire.FIX42, "AAA"), (wire.FIX44, "BBB"), (wire.FIXT, "CCC")]
)
def test_a_stock_initiator_lists_a_new_class_subscribes_and_trades(open_sandbox, version, symbol):
    names = {"version": version, "stock": True, "target": "ANYONE"}
    with Initiator(open_sandbox, f"OMS{symbol}", **names) as client:
        if version == wire.FIX42:
            client.send("c", {320: "list", 321: 3, 55: symbol})
            (first,) = client.take()
            listed = [first, *client.take(int(first[393]) - 1)]
        else:
            client.send("x", {320: "list", 559: 0, 55: symbol})
            listed = client.take()
        series = [value for each in listed for tag, value in each.pairs if tag == 48][10]
        client.send("V", subscribe(symbols=[series]))
        books = Books().read(client.take())
        price, _ = books.of(series)[1][0]
        fields = {11: "A", 21: 1, 54: 1, 38: 1, 40: 2, 44: price, 55: series, 60: wire.now()}
        client.send("D", fields)
        heard = []
        while not books.trades or books.of(series) != displayed(open_sandbox.control, series):
            heard += client.take()
            books.read(heard[-1:])
        assert books.trades == [(series, price, 1)]
        assert pick([each for each in heard if each.msg_type == "8"], 39) == [("0",), ("2",)]
    assert client.rejects == []


def test_a_subscribed_series_is_quoted_again_after_a_reset(open_sandbox):
    client, series = open_sandbox.trader("WATCHER").client, "DDD300118C00050000"
    books = Books().read(ask(client, "V", subscribe(symbols=[series])))
    open_sandbox.control.reset()
    for _ in range(2):
        books.read(client.sync())
    assert all(books.of(series))
    assert books.of(series) == displayed(open_sandbox.control, series)


def test_the_rebuilt_book_is_the_apis_after_each_command(client, connect, control):
    random, subscriber = Random(1), connect("BROKER2")
    books = Books().read(ask(subscriber, "V", subscribe(symbols=["XYZ"])))
    for step in range(120):
        price, size = f"1.{random.randrange(5, 16):02d}", random.randint(1, 9)
        match random.randrange(6):
            case 0:
                control.set_away(SERIES, "MKT1", "1.04", size, price, size)
            case 1:
                control.set_quote(SERIES, "PLMM", price, size, "1.16", size)
            case 2:
                control.advance(100)
            case 3:
                ask(client, "F", {11: f"C{step}", 41: f"O{random.randint(0, step)}"})
            case side:
                routing = random.choice(("DNR", None))
                ask(client, "D", order(side - 3, size, price, t11=f"O{step}", t76=routing))
        assert books.read(subscriber.sync()).of(SERIES) == displayed(control, SERIES)
    assert books.trades


def test_a_broadcast_is_answered_over_fix_alone(client, connect, control):
    maker = connect("MM1")
    ask(maker, "V", subscribe())
    control.set_away(SERIES, "MKT1", "1.00", 10, "1.10", 10)
    ask(client, "D", order(price="1.10"))
    (broadcast,) = (message for message in maker.sync() if message.msg_type == "R")
    assert pick([broadcast], 9901, 54, 44) == [("route", "1", "1.10")]
    ask(maker, "D", order(2, 10, broadcast[44], t59=9, t9385=broadcast[131], t204=4))
    control.advance(1000)
    assert pick(client.sync(), 39, 31, 207) == [("2", "1.10", None)]


def test_market_data_is_not_resent(client):
    (snapshot,) = ask(client, "V", subscribe(action=0))
    resent = ask(client, "2", {7: snapshot[34], 16: 0})
    assert {message.msg_type for message in resent} == {"4"}
