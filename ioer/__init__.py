"""The procedures as plain typed Python. Nothing here imports Django."""
