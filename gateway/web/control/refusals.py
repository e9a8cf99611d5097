"""Every refusal is a 4xx whose JSON has `detail`, which reads `field: cause`."""

from collections.abc import Iterable, Mapping
from typing import Any

from fastapi import FastAPI, Request
from fastapi.exceptions import RequestValidationError
from starlette.exceptions import HTTPException
from starlette.responses import JSONResponse

from rule515.engine.model.events import Event, QuoteRejected, Refused
from rule515.engine.model.reasons import Reason, text
from rule515.gateway.common.errors import UsageError, printable
from rule515.gateway.settings.values import BadSetting
from rule515.gateway.tools.story import StoryPruned


class ExchangeRefusal(HTTPException):
    """The exchange's own answer. Its JSON also has the reason's `code`."""

    def __init__(self, field: str, reason: Reason) -> None:
        super().__init__(422, f"{field}: {text(reason)}")
        self.code = reason.code


def raise_if_refused(field: str, events: Iterable[Event]) -> None:
    for event in events:
        if isinstance(event, Refused | QuoteRejected):
            raise ExchangeRefusal(field, event.reason)


def response_for(refusal: HTTPException) -> JSONResponse:
    body = {"detail": printable(str(refusal.detail))}
    if isinstance(refusal, ExchangeRefusal):
        body["code"] = refusal.code
    return JSONResponse(body, refusal.status_code, refusal.headers)


def answer_refusals(app: FastAPI) -> None:
    for kind in (HTTPException, RequestValidationError, BadSetting, UsageError):
        app.add_exception_handler(kind, _answer)


async def _answer(request: Request, error: Exception) -> JSONResponse:
    if isinstance(error, RequestValidationError):
        error = HTTPException(422, "; ".join(map(_cause, error.errors()[:5])))
    elif isinstance(error, StoryPruned):
        error = HTTPException(410, f"order_id: {error}")
    elif not isinstance(error, HTTPException):
        error = HTTPException(422, str(error))
    elif error.detail in ("Not Found", "Method Not Allowed"):
        cause = (
            f"path: there is no {request.method} {request.scope['path'][:200]}; see /openapi.json"
        )
        error = HTTPException(error.status_code, cause, error.headers)
    return response_for(error)


def _cause(problem: Mapping[str, Any]) -> str:
    """Never the value itself, which may be a password."""
    where, *path = problem["loc"]
    if problem["type"] == "json_invalid":
        return f"body: is not JSON: {problem['ctx']['error']}"
    field = ".".join(str(part)[:100] for part in path if part != "[key]") or where
    cause = {
        "missing": "is needed",
        "extra_forbidden": "is not a field of this call",
        "model_attributes_type": "must be a JSON object",
        "dict_type": "must be a JSON object",
    }.get(problem["type"], problem["msg"])
    return f"{field}: {cause.removeprefix('Value error, ').replace('Input should', 'must', 1)}"
