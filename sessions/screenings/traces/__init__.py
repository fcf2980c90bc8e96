"""The stored signals that plots are drawn from."""
