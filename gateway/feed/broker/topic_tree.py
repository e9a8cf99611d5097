"""Topics or filters by level, so that a match costs no more than what it touches (4.7)."""

from collections.abc import Iterator
from typing import Generic, TypeVar

T = TypeVar("T")


class TopicTree(Generic[T]):
    __slots__ = ("below", "value")

    def __init__(self) -> None:
        self.value: T | None = None
        self.below: dict[str, TopicTree[T]] = {}

    def get(self, path: str) -> T | None:
        node = self
        for level in path.split("/"):
            if level not in node.below:
                return None
            node = node.below[level]
        return node.value

    def put(self, path: str, value: T | None) -> None:
        """None removes it."""
        levels, nodes = path.split("/"), [self]
        for level in levels:
            if level not in nodes[-1].below:
                nodes[-1].below[level] = TopicTree()
            nodes.append(nodes[-1].below[level])
        nodes[-1].value = value
        while levels and nodes[-1].value is None and not nodes[-1].below:
            nodes.pop()
            del nodes[-1].below[levels.pop()]

    def under_filter(self, topic_filter: str) -> Iterator[T | None]:
        """Of a tree of topics. It may change between steps, and an empty step gives None."""
        levels = topic_filter.split("/")
        stack = [(iter([self]), 0)]
        while stack:
            nodes, depth = stack[-1]
            if (node := next(nodes, None)) is None:
                stack.pop()
                continue
            level = levels[depth] if depth < len(levels) else None
            yield node.value if level in (None, "#") else None
            if level in ("+", "#") and node.below:
                below = node.below.values() if node is not self else self._public()
                stack.append((iter(list(below)), depth + (level == "+")))
            elif level in node.below:
                stack.append((iter([node.below[level]]), depth + 1))

    def over_topic(self, topic: str) -> Iterator[T]:
        """Of a tree of filters."""
        nodes = [self]
        for level in (*topic.split("/"), None):
            reached = []
            for node in nodes:
                below = node.below
                takes_wildcards = node is not self or not topic.startswith("$")
                if takes_wildcards and "#" in below and (value := below["#"].value):
                    yield value
                if level is None:
                    if node.value:
                        yield node.value
                    continue
                if takes_wildcards and "+" in below:
                    reached.append(below["+"])
                if level in below:
                    reached.append(below[level])
            if not (nodes := reached):
                return

    def _public(self) -> list["TopicTree[T]"]:
        """A leading wildcard does not match a leading dollar sign (4.7.2-1)."""
        return [node for level, node in self.below.items() if not level.startswith("$")]
