"""Companion assessments in a club. Nothing here knows one kind from another."""
