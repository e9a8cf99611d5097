"""The exchange as plain data. Restoring it runs no rule, so a corrected rule changes no past."""

from rule515.engine.saved.records import Saved
from rule515.engine.saved.restoring import restore
from rule515.engine.saved.saving import changes, everything

__all__ = ["Saved", "changes", "everything", "restore"]
