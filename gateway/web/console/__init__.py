"""The console: a page at the control API's root, and the routes that only it needs."""
