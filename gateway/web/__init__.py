"""HTTP: the control API and the console."""
