"""Lines that set a member's risk limits, block it and let it trade again."""

from typing import Any, Final

from rule515.engine.model.commands import ClearRisk, Kill, ResetRisk, SetRisk
from rule515.engine.model.settings import RiskLimits, risk_problems
from rule515.engine.model.vocabulary import RiskAction
from rule515.gateway.tools.scenarios.reading.context import Context, keyword, keywords
from rule515.gateway.tools.scenarios.reading.words import LineError, Words
from rule515.gateway.tools.scenarios.script import Send

_LIMITS: Final = {keyword(key): key for key in RiskLimits._field_defaults}


def limits(words: Words, _: Context) -> Send:
    """`risk MPID max-orders 3 action block`, or `risk MPID off`."""
    mpid = words.text("an MPID")
    if words.skip("off"):
        return Send(ClearRisk(mpid))
    values: dict[str, Any] = {}
    while words:
        key = words.choose("a risk limit", _LIMITS)
        if key == "action":
            values[key] = words.choose("an action", keywords(RiskAction)).value
        else:
            values[key] = words.whole("a number")
    wanted = RiskLimits(mpid, **values)
    for key, allowed in risk_problems(wanted):
        raise LineError(f"{keyword(key)} cannot be {getattr(wanted, key)}; allowed: {allowed}")
    return Send(SetRisk(wanted))


def kill(words: Words, _: Context) -> Send:
    return Send(Kill(words.text("an MPID")))


def reset(words: Words, _: Context) -> Send:
    return Send(ResetRisk(words.text("an MPID")))
