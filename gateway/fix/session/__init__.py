"""The FIX session layer: connections, logon, sequence numbers and resends.

Inward, bytes pass the `listener`, a `connection` and its `framing`, and reach an `active_session`.
That shows each header to QuickFIX (`protocol`), and gives what QuickFIX accepts to the engine task.

Outward, the `router` turns the engine's events into messages for a `session`, which numbers them.
The `outbox` holds them until they are journaled, and then they join the socket's `send_queue`.

A `session` outlives its connections, in the `registry`, and a restart, by `recovery`. The rest of
the gateway sees all this through the `acceptor`.
"""
