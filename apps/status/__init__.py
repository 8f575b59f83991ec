"""Whether the server's parts are working: readiness, the administrator's panel and metrics."""
