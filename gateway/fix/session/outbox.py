"""The sessions that have news for the journal. Their messages leave only once it is written."""

from typing import Protocol

from rule515.gateway.fix import wire
from rule515.gateway.journal.records import Sent, SessionState


class Sender(Protocol):
    def unsaved(self) -> list[Sent]: ...

    def release(self) -> None: ...

    def state(self) -> SessionState: ...


class Outbox:
    def __init__(self) -> None:
        self.sending_time = wire.now()
        self._new_numbers: dict[Sender, None] = {}
        self._new_states: dict[Sender, None] = {}
        self._releasing: list[Sender] = []

    def stamp(self) -> None:
        """Read the clock once for all the messages that follow."""
        self.sending_time = wire.now()

    def note_numbers(self, session: Sender) -> None:
        self._new_numbers[session] = None

    def note_state(self, session: Sender) -> None:
        self._new_states[session] = None

    def unsaved(self) -> tuple[list[Sent], list[SessionState]]:
        self._releasing, self._new_numbers = [*self._new_numbers], {}
        states = [session.state() for session in self._new_states]
        self._new_states.clear()
        return [sent for session in self._releasing for sent in session.unsaved()], states

    def release(self) -> None:
        for session in self._releasing:
            session.release()
