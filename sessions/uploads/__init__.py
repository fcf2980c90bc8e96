"""Uploading, mapping, moving and deleting, for sessions and assessments alike."""
