from tests.gateway.journal.conftest import quick, starter

__all__ = ["quick", "starter"]
