"""Make the sample of a new format version: `python -m tests.data.freeze tests/data/version-2`.

A sample is made once, by the release that brings its format, and is never made again. What it
holds is checked in tests/gateway/journal/test_samples.py.
"""

import shutil
import sys
import tempfile
from pathlib import Path

from rule515 import Sandbox
from rule515.engine.model import commands as c
from rule515.engine.model.vocabulary import BUY, SELL, AuctionRequest, TimeInForce
from rule515.gateway.fix.client import FixClient
from rule515.gateway.fix.orders.requests import request
from rule515.gateway.fix.versions import VERSIONS
from tests.support import SERIES, ask, eventually

NEAR, FAR, UNTOUCHED = "XYZ300215C00050000", "XYZ300215C00055000", "XYZ300215P00050000"
SETTINGS = "[journal]\nkeep_bytes = 16000\nsnapshot_every = 10"


def send(client, command):
    return ask(client, *request(command, VERSIONS[client.version]))


def trade(sandbox):
    control = sandbox.control
    with FixClient(sandbox.host, sandbox.fix_port, "BROKER1", version="FIX.4.4") as buyer:
        buyer.logon()
        send(buyer, c.NewOrder("", "", "carried", SERIES, BUY, 10, 100, TimeInForce.GTC))
    seller = FixClient(sandbox.host, sandbox.fix_port, "BROKER2")
    seller.logon()
    send(seller, c.NewOrder("", "", "pruned", SERIES, SELL, 4, 100))
    control.request("POST", "/api/journal/roll")
    first_parts = list(sandbox.data_dir.glob("journal-*"))
    for size in range(1, 41):
        control.set_quote(NEAR, "LMM1", "1.95", size, "2.05", size)
    eventually(lambda: not any(part.exists() for part in first_parts))
    eventually((sandbox.data_dir / "snapshot").exists)

    control.set_quote(FAR, "LMM1", "0.95", 40, "1.05", 40)
    control.set_risk("LIMITED", max_order_size=7)
    control.kill_switch("BLOCKED")
    legs = c.Leg(NEAR, BUY), c.Leg(FAR, SELL)
    spread = c.NewOrder("", "", "spread", NEAR, BUY, 3, 100, legs=legs)
    send(seller, spread._replace(auction=AuctionRequest.ON_ARRIVAL))
    control.advance(40)
    sandbox.kill()


def main(sample):
    sample.mkdir()
    with tempfile.TemporaryDirectory() as folder:
        away = Path(folder, "away.csv")
        away.write_text(f"series,market,bid,bid_size,ask,ask_size\n{UNTOUCHED},MKT1,1,5,1.1,6\n")
        flags = f"--csv-away={away}", "--clock-start=2030-01-15T10:00-05:00"
        with Sandbox(*flags, feed=False, preset="trading-day", settings=SETTINGS) as sandbox:
            trade(sandbox)
            for path in sandbox.data_dir.iterdir():
                if path.name.partition("-")[0] in ("journal", "checkpoint", "snapshot"):
                    shutil.copy(path, sample)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
