"""Tools for the checkout. None is in the wheel."""
