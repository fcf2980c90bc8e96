"""The simulated club of `touchline demo`."""
