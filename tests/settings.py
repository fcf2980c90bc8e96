"""The real settings, in a data folder that lasts only as long as the test run."""

import os
import tempfile

_folder = tempfile.TemporaryDirectory(prefix="touchline-tests-")
os.environ["TOUCHLINE_DATA"] = _folder.name

from clubapp.settings import *  # noqa: E402, F403

REDIS_URL = ""  # tests in this process run their own jobs; tests/installation.py starts Celery
PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
WHITENOISE_AUTOREFRESH = True  # or every test client would index the static files
