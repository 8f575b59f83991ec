"""The record afterwards: replay, the after-action report, the archive and statistics."""
