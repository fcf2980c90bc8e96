"""A whole installation in one archive, which any later version restores on either database."""
