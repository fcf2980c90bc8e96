"""An assessment's outcome, laid out for pages and PDFs."""
