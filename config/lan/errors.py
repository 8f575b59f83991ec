class LanError(SystemExit):
    """A reason not to start. Left uncaught, it prints its message and exits with status 1."""
