"""The data folder, the file storages, the database backend and their outages."""
