"""Deadlines. Of two that fall together, the one that was set first rings first."""

from heapq import heappop, heappush
from typing import Generic, TypeVar

OwnerT = TypeVar("OwnerT")


class Timers(Generic[OwnerT]):
    """A timer's key is the time priority that it was given when it was set."""

    def __init__(self) -> None:
        self.owners: dict[int, OwnerT] = {}  # of those that still run, by key
        self._heap: list[tuple[int, int]] = []

    def set(self, due_ns: int, key: int, owner: OwnerT) -> None:
        self.owners[key] = owner
        heappush(self._heap, (due_ns, key))

    def cancel(self, key: int) -> None:
        self.owners.pop(key, None)

    def next_deadline(self) -> int | None:
        heap = self._heap
        while heap and heap[0][1] not in self.owners:
            heappop(heap)
        return heap[0][0] if heap else None

    def pop_due(self, now_ns: int) -> tuple[int, int, OwnerT] | None:
        """The deadline, key and owner of the first timer that is due."""
        due_ns = self.next_deadline()
        if due_ns is None or due_ns > now_ns:
            return None
        _, key = heappop(self._heap)
        return due_ns, key, self.owners.pop(key)
