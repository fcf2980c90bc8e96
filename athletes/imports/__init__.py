"""Importing tables. The browser reads the file; only checked values without names arrive here."""
