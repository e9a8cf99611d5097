"""The earlier name of `user_client`."""

from rule515.gateway.tools.scenarios.wire.user_client import UserClient as UserSeat

__all__ = ["UserSeat"]
