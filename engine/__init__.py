"""The exchange: commands in, events out. No sockets, files, clock or randomness."""
