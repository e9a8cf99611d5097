"""Exploration: cases made from a seed, and a failure cut down to the steps that it needs."""
