"""The length of a list's page."""

PAGE_SIZE = 30
