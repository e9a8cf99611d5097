"""Sessions, subscriptions and retained messages: who gets what."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Final

from rule515.gateway.feed.broker.connection import Connection
from rule515.gateway.feed.broker.topic_tree import TopicTree
from rule515.gateway.feed.packets import publish_packet
from rule515.gateway.feed.topics import Publication

MAX_FILTERS: Final = 4096
MAX_TOPIC_LENGTH: Final = 512
MAX_ABSENT_SESSIONS: Final = 128
MAX_GUEST_RETAINED_BYTES: Final = 64 * 2**20
_BYTES_PER_LEVEL: Final = 300  # about what a node of the tree takes


@dataclass(eq=False)
class Session:
    client_id: str
    is_clean: bool
    connection: Connection | None = None
    filters: set[str] = field(default_factory=set)
    unreleased: set[int] = field(default_factory=set)  # ids of its QoS 2 messages (4.3.3-2)


class Router:
    def __init__(self, prefix: str) -> None:
        self.retained: TopicTree[Publication] = TopicTree()
        self._prefix = f"{prefix}/"
        self._subscribers: TopicTree[set[Session]] = TopicTree()
        self._sessions: dict[str, Session] = {}
        self._guest_retained_bytes = 0

    def join(self, client_id: str, is_clean: bool, connection: Connection) -> tuple[Session, bool]:
        """With whether the session was there before."""
        old = self._sessions.get(client_id)
        if old and old.connection:
            old.connection.cut("another connection has taken its client id")  # 3.1.4-2
        if old and (is_clean or old.is_clean):
            self._discard(old)
        session = self._sessions.setdefault(client_id, Session(client_id, is_clean))
        session.connection = connection
        return session, session is old

    def leave(self, session: Session, connection: Connection) -> None:
        if session.connection is not connection:
            return
        session.connection = None
        absent = [each for each in self._sessions.values() if each.connection is None]
        if session.is_clean or len(absent) > MAX_ABSENT_SESSIONS:
            self._discard(session if session.is_clean else absent[0])

    def subscribe(self, session: Session, topic_filter: str) -> bool:
        is_full = len(session.filters) >= MAX_FILTERS and topic_filter not in session.filters
        if is_full or len(topic_filter) > MAX_TOPIC_LENGTH:
            return False
        session.filters.add(topic_filter)
        self._subscribers.put(topic_filter, {session, *(self._subscribers.get(topic_filter) or ())})
        return True

    def unsubscribe(self, session: Session, topic_filter: str) -> None:
        if topic_filter in session.filters:
            session.filters.remove(topic_filter)
            others = (self._subscribers.get(topic_filter) or set()) - {session}
            self._subscribers.put(topic_filter, others or None)

    def publish(self, publications: Iterable[Publication]) -> None:
        """The feed's own."""
        reached: set[Connection] = set()
        for publication in publications:
            if publication.retain:
                self.retained.put(publication.topic, publication)
            reached.update(self._hold(publication, is_top=publication.topic.endswith("/top")))
        for connection in reached:
            connection.flush()

    def publish_for_guest(self, publication: Publication) -> None:
        """What a client may not publish is acknowledged and dropped (3.3.5-2)."""
        topic = publication.topic
        if f"{topic}/".startswith(self._prefix) or len(topic) > MAX_TOPIC_LENGTH:
            return
        if publication.retain:
            self._guest_retained_bytes -= _size(self.retained.get(topic))
            fits = self._guest_retained_bytes + _size(publication) <= MAX_GUEST_RETAINED_BYTES
            kept = publication if fits and publication.payload else None
            self._guest_retained_bytes += _size(kept)
            self.retained.put(topic, kept)
        for connection in self._hold(publication, is_top=False):
            connection.flush()

    def _hold(self, publication: Publication, *, is_top: bool) -> set[Connection]:
        """Each subscriber gets it once, however many of its filters match."""
        topic = publication.topic
        matches = self._subscribers.over_topic(topic)
        connections = {each.connection for group in matches for each in group if each.connection}
        if connections:
            packet = publish_packet(Publication(topic, publication.payload, False))  # 3.3.1-9
            for connection in connections:
                if is_top:
                    connection.hold_top(topic, packet)
                else:
                    connection.hold(packet)
        return connections

    def _discard(self, session: Session) -> None:
        session.connection = None
        del self._sessions[session.client_id]
        for topic_filter in list(session.filters):
            self.unsubscribe(session, topic_filter)


def _size(publication: Publication | None) -> int:
    if publication is None:
        return 0
    return len(publication.payload) + _BYTES_PER_LEVEL * (publication.topic.count("/") + 1)
