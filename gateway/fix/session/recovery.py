"""The sessions at a start: those of the settings, and those that the journal remembers.

What the control API set stands, until the session's entry in the settings file is edited. A
password that the API gave is never stored, so its session is locked until it is given again.
"""

from dataclasses import replace

from rule515.engine.model.commands import Disconnected
from rule515.gateway.fix.session.services import Services
from rule515.gateway.fix.session.session import LOCKED, fingerprint
from rule515.gateway.journal.records import SessionState
from rule515.gateway.settings import SessionSettings
from rule515.gateway.settings.members import changed_session


def recover(services: Services) -> None:
    registry, fix = services.registry, services.settings.fix
    states = dict(services.journal.index.session_states)
    for entry in fix.sessions:
        state = states.get(entry.name)
        registry.create(_settings(state, entry) if state else entry, entry)
    removed = {name for name in states if not (states[name].added or name in registry.sessions)}
    for name, state in states.items():
        if name not in registry.sessions:
            session = registry.create(_stored(state, _lock(state)), None)
            if not state.added or state.sender in removed:
                registry.retire(session)
        session = registry.with_retired[name]
        if fix.accept_any_target or state.sender not in ("", name):
            session.address(state.sender or name, state.comp_id or fix.comp_id)
        session.restore(state)
        if state.logged_on:  # so the last run was killed
            services.task.submit(Disconnected(name, state.cancel_on_disconnect))
    registry.choose_drop_copies()


def _settings(state: SessionState, entry: SessionSettings) -> SessionSettings:
    if not (state.changed or state.added):
        return entry
    if state.configured == fingerprint(entry):
        return _stored(state, _lock(state) or entry.password)
    return replace(entry, password=entry.password or _lock(state))


def _lock(state: SessionState) -> str:
    return LOCKED if state.has_password and not state.keeps_password else ""


def _stored(state: SessionState, password: str) -> SessionSettings:
    settings = SessionSettings(
        state.session,
        "auto" if state.auto_dialect else "plain" if state.plain else "full",
        password,
        state.drop_copy,
        state.copies,
        validate=state.validate,
    )
    return changed_session(settings, {"version": state.version_setting})
