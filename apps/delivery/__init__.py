"""Carries alerts beyond the open app: Web Push, email and signed webhooks."""
