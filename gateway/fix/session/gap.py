"""Messages that came before their turn, and when to ask for those that are missing."""

from typing import Final

MOST_EARLY_MESSAGES: Final = 50_000
MOST_EARLY_BYTES: Final = 16 * 2**20
ANSWERED: Final = ""  # in place of a message that was acted on at once, and only needs its number


class Gap:
    def __init__(self) -> None:
        self.early: dict[int, str] = {}  # frames, by MsgSeqNum
        self._bytes = 0
        self._asked = range(0)  # the numbers that were missing at our last ResendRequest

    @property
    def is_overfull(self) -> bool:
        return len(self.early) > MOST_EARLY_MESSAGES or self._bytes > MOST_EARLY_BYTES

    def hold(self, number: int, frame: str) -> None:
        if number not in self.early:
            self.early[number] = frame
            self._bytes += len(frame)

    def needs_request(self, expected: int, number: int, is_resent: bool) -> bool:
        """Whether an early message calls for a ResendRequest, which the caller then sends.

        One that is still being answered is not repeated, unless the answer itself has a hole.
        """
        if expected in self._asked and not (is_resent and expected != self._asked.start):
            return False
        self._asked = range(expected, number)
        return True

    def forget_request(self) -> None:
        """For when it has been answered, or a garbled message may have been the answer."""
        self._asked = range(0)

    def take(self, expected: int) -> str:
        frame = self.early.pop(expected)
        self._bytes -= len(frame)
        if not self.early:
            self.forget_request()
        return frame

    def skip(self, first: int, following: int) -> list[str]:
        """Drop what a SequenceReset passes over."""
        numbers = range(first, following)
        shorter = numbers if len(numbers) < len(self.early) else [*self.early]
        return [self.take(n) for n in shorter if n in numbers and n in self.early]
