"""The data directory: what was asked, what came of it, and what each session was sent."""

from rule515.gateway.journal.history import History
from rule515.gateway.journal.records import Applied
from rule515.gateway.journal.writer import Journal

__all__ = ["Applied", "History", "Journal"]
