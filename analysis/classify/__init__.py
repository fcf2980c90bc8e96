"""Stage 3: which drill it is, by the protocol's classifier and by the examples a club has taught."""
