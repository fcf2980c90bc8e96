"""Signals for plotting: a compact file that a worker writes and the web process slices."""
