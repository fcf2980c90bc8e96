"""Polling, charts, PDF and CSV writing, and model training, for any feature to use."""
