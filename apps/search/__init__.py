"""Search planning: where an object has drifted, and how to look for it."""
