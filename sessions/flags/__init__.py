"""Baselines, issuing flags, decisions, availability, rehab and the model check."""
