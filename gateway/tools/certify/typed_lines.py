"""What a tester types at the terminal during a run."""

from typing import Final

from rule515.control import ControlClient, ControlError
from rule515.gateway.tools.certify.views import FIELDS

_HELP: Final = (
    "Type a view such as `partially_filled 4 6 1.10`, `waive REASON`, `skip`, `retry` or `stop`."
)


def obey(control: ControlClient, line: str) -> str:
    """Pass the line on as the console would. Returns advice if it was not understood."""
    word, _, rest = line.strip().partition(" ")
    word, rest = word.lower().replace("-", "_"), rest.strip()
    try:
        if word in ("skip", "retry", "stop"):
            body = {"kind": word, "case" if word == "retry" else "reason": rest}
            control.request("POST", "/api/certification/command", body)
        elif word:
            instruction = control.request("GET", "/api/certification/instruction")
            values = [word, *rest.split()]
            if instruction["action"] != "view" or (word != "waive" and len(values) > len(FIELDS)):
                return _HELP
            answer = (
                {"waiver": rest} if word == "waive" else dict(zip(FIELDS, values, strict=False))
            )
            control.request("POST", "/api/certification/answer", answer | {"id": instruction["id"]})
    except ControlError as error:
        return f"{error}. {_HELP}"
    return ""
