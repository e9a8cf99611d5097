"""Checks on entry: an order's terms, the order monitor and member limits."""
