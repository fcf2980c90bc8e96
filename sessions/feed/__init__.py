"""The change feed, from which a data platform keeps a copy of a club's records."""
