"""Which muscle each of a session's channels is on."""
