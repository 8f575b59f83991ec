"""Settings, routes, the ASGI application and the `ioer` command."""
