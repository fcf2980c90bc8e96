"""The number of rows on each page of a list."""

PAGE_SIZE = 30
