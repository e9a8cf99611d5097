"""The MQTT feed.

The exchange's process numbers events and holds them (`backlog`) until the broker has them. A child
process (`publisher`) words and publishes them, so that neither that work nor a dead broker holds
up FIX. The child keeps nothing, and can be replaced at any instant.
"""

from rule515.gateway.feed.supervisor import Feed, Health

__all__ = ["Feed", "Health"]
