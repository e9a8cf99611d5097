"""Scenario files: read them, play them on the engine or over the wire, and write them."""
