"""Middleware, forms and downloads that every page shares."""
