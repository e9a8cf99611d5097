"""The vocabulary of the boundary: commands, events, codes and settings."""
