"""The trading day: open, halt and close."""
