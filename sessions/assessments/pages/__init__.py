"""The pages that every kind of assessment shares."""
