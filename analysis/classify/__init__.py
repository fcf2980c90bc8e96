"""Stage 3: which drill it is, by the protocol's classifier and the examples a club has taught."""
