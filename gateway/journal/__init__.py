"""The data directory: what was asked, what came of it, and what each session was sent."""

from gateway.journal.history import History
from gateway.journal.records import Applied
from gateway.journal.writer import Journal

__all__ = ["Applied", "History", "Journal"]
