class Finding(Exception):
    """The exchange broke a rule. `check` names the kind of fault, which shrinking must keep."""

    def __init__(self, check, text):
        super().__init__(f"{check}: {text}")
        self.check = check


class Check:
    """A subclass defines any of these hooks:

    - `on_command(command)`, before the command has changed the ledger;
    - `on_trade(event)`, `on_event_started(event)` and so on, before that event has changed it;
    - `on_any(event)`, before those;
    - `on_settled()`, after the command's last event.
    """

    def __init__(self, ledger):
        self.ledger = ledger
