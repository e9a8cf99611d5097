"""FIX: the sessions, their versions, and their order and market data messages."""
