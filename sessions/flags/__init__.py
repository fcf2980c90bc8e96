"""Baselines, issuing flags, decisions, availability and the model check."""
