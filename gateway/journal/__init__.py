"""The data directory: what was asked, what came of it, and what each session was sent.

The journal is one sequence of records, and a record's offset never changes. Records link to each
other, and the index points at them, by those offsets. On disk the sequence is cut into parts:
`journal`, which is written, and `journal-OFFSET` before it. So a roll only renames a file.

A snapshot is the state at some offset, and only makes a restart quicker. When old parts are
pruned, the checkpoint takes their place: the state at the cut, and copies of the records that
open orders and owed resends still need. Forked copies of the process write both.
"""

from rule515.gateway.journal.history import History
from rule515.gateway.journal.records import Applied
from rule515.gateway.journal.writer import Journal

__all__ = ["Applied", "History", "Journal"]
