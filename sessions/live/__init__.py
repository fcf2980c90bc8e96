"""Live cardiac monitoring. All its state is in the database, so any web process can serve it."""
