"""The FIX session layer: connections, logon, sequence numbers and resends."""
