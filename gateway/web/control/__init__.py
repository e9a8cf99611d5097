"""The control API: HTTP and JSON. Each module of routes offers `router(sandbox)`."""
