"""What the engine task asks of a part that speaks to the outside."""

from rule515.engine.model.commands import Command
from rule515.gateway.journal.records import Applied, Sent, SessionState


class Edge:
    """An edge overrides the steps that it needs.

    For each batch the task calls `report` one or more times, then `unsaved`, then writes the
    journal, and then calls `release`. Nothing may leave the process before `release`.
    """

    def report(self, batch: list[Applied]) -> None:
        """Make the messages for these events, and hold them."""

    def reject_failed(self, command: Command, cause: str) -> None:
        """Answer a command that failed."""

    def unsaved(self) -> tuple[list[Sent], list[SessionState]]:
        """What has changed since the last call."""
        return [], []

    def release(self) -> None:
        """What was held is journaled, and may leave."""

    async def catch_up(self) -> None:
        """Return once the bytes that have arrived so far are handled."""
