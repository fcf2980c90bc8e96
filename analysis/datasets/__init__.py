"""Loaders for the public recordings that train and test the models (see docs/training.md)."""
