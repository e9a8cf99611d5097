"""Where a run posts its progress and its instruction, and finds answers and commands."""

import asyncio
import time
from collections import deque
from contextlib import suppress
from typing import Final

from rule515.gateway.tools.story import Json

MOST_COMMANDS: Final = 20
_GIVEN_UP_S: Final = 60  # a run that has been silent for so long was killed


class Board:
    def __init__(self) -> None:
        self.progress: Json = {}
        self.instruction: Json = {"id": 0, "action": "wait", "text": "Nothing is asked yet."}
        self.answer: Json | None = None
        self.activity: Json = {}
        self.offers: list[str] = []  # the optional features that the adapter says it has
        self.commands: deque[Json] = deque()
        self._heard_at = 0.0
        self._news = asyncio.Event()

    @property
    def is_running(self) -> bool:
        is_alive = time.monotonic() - self._heard_at < _GIVEN_UP_S
        return is_alive and bool(self.progress.get("running"))

    def set_progress(self, progress: Json) -> None:
        if not self.is_running:
            self.commands.clear()
        self.progress, self.activity, self._heard_at = progress, {}, time.monotonic()

    def set_activity(self, activity: Json) -> None:
        self.activity, self._heard_at = activity, time.monotonic()

    def instruct(self, instruction: Json) -> None:
        self.instruction, self.answer = instruction | {"id": self.instruction["id"] + 1}, None
        self._announce()

    def set_answer(self, answer: Json) -> None:
        self.answer = answer
        self._announce()

    async def wait(self, ms: int) -> None:
        """Until there is a new instruction or an answer."""
        with suppress(TimeoutError):
            await asyncio.wait_for(self._news.wait(), ms / 1000)

    def _announce(self) -> None:
        self._news.set()
        self._news = asyncio.Event()
