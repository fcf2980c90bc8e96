"""A screening session, from its upload through the analysis job to its review."""
