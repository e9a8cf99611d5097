"""All I/O: FIX, the feed, the control API, the journal and the command line."""
