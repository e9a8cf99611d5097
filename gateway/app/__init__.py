"""The command line, start-up, and the wiring of the parts."""
