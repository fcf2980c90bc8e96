"""Stage 4 over stored results: what a screening is judged against, and keeping flags current."""
