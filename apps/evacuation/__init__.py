"""Triage, decontamination and transport to hospital from a landing site."""
