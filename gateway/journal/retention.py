"""Keep the journal's parts within `journal.keep_bytes`."""

import asyncio
from functools import partial
from pathlib import Path

import structlog

from rule515.gateway.journal import checkpoint, directory
from rule515.gateway.journal.checkpoint import Checkpoint, Contents
from rule515.gateway.journal.forked import ForkedWriter
from rule515.gateway.journal.index import Index
from rule515.gateway.journal.parts import old_bases, old_part
from rule515.gateway.journal.pruning import write_checkpoint
from rule515.gateway.journal.records import Started

log = structlog.get_logger()


class Retention:
    """A part is deleted only once a checkpoint that covers it is safe on the disk."""

    def __init__(
        self, home: Path, index: Index, latest_base: int, most_old_bytes: int | None, run: Started
    ) -> None:
        self.bases = [*old_bases(home), latest_base]  # of the parts that are kept
        self.checkpoint_bytes = 0
        self._home = home
        self._index = index
        self._most_old_bytes = most_old_bytes
        self._run = run
        # Unlike a snapshot it cannot wait for a busy machine, as the disk fills meanwhile.
        self._writer = ForkedWriter(home / checkpoint.NAME, self._on_written, niceness=0)
        self._take_checkpoint()  # a kill may have come before its parts were deleted

    def prune_if_due(self) -> None:
        if self._most_old_bytes is None or self._writer.busy:
            return
        cut = next(base for base in self.bases if self.bases[-1] - base <= self._most_old_bytes)
        if cut > self.bases[0]:
            write = partial(write_checkpoint, directory=self._home, cut=cut, settings=self._run)
            self._writer.begin(write)

    def close(self) -> None:
        self._writer.close()

    def _on_written(self, failure: str | None) -> None:
        if failure:
            log.warning("the journal was not pruned, and passes journal.keep_bytes", cause=failure)
        else:
            self._take_checkpoint()
            self.prune_if_due()

    def _take_checkpoint(self) -> None:
        if (file := Checkpoint.open(self._home)) is None:
            return
        file.close()
        self.checkpoint_bytes = file.size
        covered = [old_part(self._home, base) for base in self.bases if base < file.cut]
        del self.bases[: len(covered)]
        if covered:
            log.info("pruned the journal", parts=len(covered))
            # Deleting a large file takes longer than a client may be kept waiting.
            asyncio.get_running_loop().run_in_executor(None, _delete, self._home, covered)
        self._shrink_index(file.contents)

    def _shrink_index(self, pruned: Contents) -> None:
        orders, trades = self._index.orders, self._index.trades
        if orders.forget_some(pruned.last_order_id, pruned.cut) or trades.forget_some(
            pruned.last_trade_id, pruned.cut
        ):
            asyncio.get_running_loop().call_soon(self._shrink_index, pruned)


def _delete(home: Path, paths: list[Path]) -> None:
    try:
        directory.sync(home)
        for path in paths:
            path.unlink(missing_ok=True)
    except OSError as error:
        log.warning("an old part of the journal was not deleted", cause=str(error))
