"""FIX 4.2: the door that owns the sockets, the sessions, and their messages."""
