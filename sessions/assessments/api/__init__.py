"""The API of companion assessments. Every kind has the same routes and the same shapes."""
