"""The manual's sample instructions are the ones that a client is given."""

import json
import re

from rule515.gateway.fix.versions import FIX42
from rule515.gateway.tools.scenarios.reading.lines import parse
from rule515.gateway.tools.scenarios.wire import instructions
from rule515.gateway.tools.scenarios.wire.client_side import Subject
from tests.support import ROOT

STEPS = """series XYZ300621C00050000
strategy S = buy 1 XYZ300621C00050000, sell 1 XYZ300621C00055000
client order O1 buy 10 @ 1.10
client order O2 buy 10 @ 1.05 in S auction
client prime A buy 50 @ 1.20 against C
client cancel O1
client replace O1 20 @ 1.02
client status O1
client mass-cancel
"""


def real_instructions():
    for place, step in enumerate(parse(STEPS).steps):
        told = instructions.instruction(
            step.action.command, Subject(step.action.names, "ORD17"), FIX42
        )
        left_out = ("ticket", "fix") if place else ("ticket",)
        yield json.loads(json.dumps({key: told[key] for key in told if key not in left_out}))
    yield instructions.logon("BROKER1", True, False)


def test_the_manual_has_a_true_sample_of_each_instruction():
    page = (ROOT / "docs/certification-adapter.md").read_text()
    samples = [json.loads(text) for text in re.findall(r"```json\n(.*?)```", page, re.DOTALL)]
    assert [told for told in real_instructions() if told not in samples] == []
    assert {"logout", "view", "wait", "finish"} <= {sample.get("action") for sample in samples}
