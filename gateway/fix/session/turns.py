"""How many frames a connection handles in one turn of the loop.

A long turn would hold up other clients, and make a timer late, so it is cut to fit. But each turn
costs a write to the journal, so it is cut no further than this client's recent turns show that it
must be.
"""

from typing import Final

MOST_FRAMES: Final = 128
FEWEST_FRAMES: Final = 3
_LONGEST_NS: Final = 5_000_000
_FIRST_GUESS_NS: Final = 200_000  # for a frame, on a slow or busy machine
_FADING: Final = 0.875  # the weight that earlier turns keep


class Turns:
    def __init__(self) -> None:
        self._frames = 1.0
        self._spent_ns = float(_FIRST_GUESS_NS)

    def further_frames(self, ns_to_timer: int) -> int:
        """After the fewest."""
        fitting = int(min(ns_to_timer, _LONGEST_NS) * self._frames / self._spent_ns)
        return min(max(fitting, 0), MOST_FRAMES - FEWEST_FRAMES)

    def note(self, frames: int, spent_ns: int) -> None:
        if frames:
            self._frames = self._frames * _FADING + frames
            self._spent_ns = self._spent_ns * _FADING + spent_ns
