"""What the other settings start from."""

from urllib.parse import urlsplit

import environ

from clubapp.storage import data_folder

env = environ.Env()

DATA_DIR = data_folder.private_folder(data_folder.locate())
ADDRESS = urlsplit(env.str("TOUCHLINE_URL", "http://localhost"))
