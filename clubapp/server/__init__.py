"""The processes of `touchline serve`: Waitress, the supervisor and their logs."""
