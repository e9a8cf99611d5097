"""The sessions at a start: those of the settings, and those that the journal remembers."""

import secrets

from rule515.engine.model.commands import Disconnected
from rule515.gateway.fix.session.services import Services
from rule515.gateway.settings import SessionSettings


def recover(services: Services) -> None:
    registry = services.registry
    for settings in services.settings.fix.sessions:
        registry.create(settings)
    for state in list(services.journal.index.session_states.values()):
        name = state.session
        if name not in registry.sessions:
            # No password is stored, so such a session stays locked until it is added again.
            is_locked = state.has_password or not state.added
            settings = SessionSettings(
                name,
                "plain" if state.plain else "full",
                secrets.token_hex() if is_locked else "",
                state.drop_copy,
                state.copies,
            )
            registry.create(settings).configure(settings, state.added)
        registry.sessions[name].restore(state)
        if state.logged_on:  # so the last run was killed
            services.task.submit(Disconnected(name, state.cancel_on_disconnect))
    registry.choose_drop_copies()
