"""What a subscriber makes of W and X."""

from collections import defaultdict

from tests.support import SERIES


def subscribe(request_id="1", symbols=(SERIES,), action=1, depth=0, updates=1, types="012"):
    return [
        *((262, request_id), (263, action), (264, depth), (265, updates)),
        *((267, len(types)), *((269, each) for each in types)),
        *((146, len(symbols)), *((55, each) for each in symbols)),
    ]


def entries(message):
    """The entries of tag 268, each with the message's own tags under it."""
    opener, found = 279 if message.msg_type == "X" else 269, [{}]
    for tag, value in message.pairs:
        if tag == opener:
            found.append(dict(found[0]))
        found[-1][tag] = value
    assert len(found) - 1 == int(message[268])
    return found[1:]


class Books:
    def __init__(self):
        self.levels = defaultdict(dict)  # by series and side, the size at each price
        self.trades = []

    def read(self, messages):
        for message in messages:
            if message.msg_type == "W":
                for side in "01":
                    self.levels[message.get(48), side].clear()
            for entry in entries(message) if message.msg_type in "WX" else ():
                self._apply(entry)
        return self

    def _apply(self, entry):
        series, price, size = entry[48], entry[270], int(entry[271])
        if entry[269] == "2":
            self.trades.append((series, price, size))
            return
        levels, action = self.levels[series, entry[269]], entry.get(279, "0")
        assert (price in levels) == (action != "0"), entry
        levels[price] = size
        if action == "2":
            del levels[price]

    def of(self, series):
        """The bids and the offers, best first."""
        return tuple(
            sorted(self.levels[series, side].items(), key=lambda at: sign * float(at[0]))
            for side, sign in (("0", -1), ("1", 1))
        )
