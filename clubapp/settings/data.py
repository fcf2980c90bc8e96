from typing import Any

from django.core.exceptions import ImproperlyConfigured

from clubapp.settings.environment import DATA_DIR, env
from clubapp.settings.s3 import bucket_storage
from clubapp.storage import data_folder

DATABASES: dict[str, dict[str, Any]] = {
    "default": env.db_url_config(env.str("DATABASE_URL"))
    if env.str("DATABASE_URL", "")
    else {"ENGINE": "django.db.backends.sqlite3", "NAME": DATA_DIR / "touchline.sqlite3"}
}
if DATABASES["default"]["ENGINE"].endswith("sqlite3"):
    # IMMEDIATE makes a writer wait its turn; the default fails when a read becomes a write.
    DATABASES["default"]["OPTIONS"] = {
        # secure_delete overwrites an erased athlete's rows, which would otherwise stay in the file.
        # The squad board reads more than the default cache of 2 MB holds.
        "init_command": "PRAGMA journal_mode=WAL; PRAGMA secure_delete=ON; PRAGMA cache_size=-8000",
        "transaction_mode": "IMMEDIATE",
        "timeout": 30,
    }
elif DATABASES["default"]["ENGINE"].endswith("postgresql"):
    DATABASES["default"] |= {"ENGINE": "clubapp.storage.postgresql", "CONN_HEALTH_CHECKS": True}
    # So that a server that has gone is noticed in seconds. The address may set others.
    DATABASES["default"]["OPTIONS"] = {
        "connect_timeout": 3,
        "keepalives_idle": 10,
        "keepalives_interval": 5,
        "keepalives_count": 3,
        "tcp_user_timeout": 30_000,
        **DATABASES["default"].get("OPTIONS", {}),
    }
else:
    raise ImproperlyConfigured(
        "DATABASE_URL must be PostgreSQL's, as in postgres://USER:PASSWORD@HOST/DATABASE."
    )
# On either database, a new connection has to read the schema and starts with an empty cache.
DATABASES["default"].setdefault("CONN_MAX_AGE", 600)
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"
S3_URL = env.str("TOUCHLINE_S3_URL", "")  # when empty, files stay in the data folder
if S3_URL and not env.str("TOUCHLINE_SECRET_KEY", ""):
    raise ImproperlyConfigured(
        "With TOUCHLINE_S3_URL, set TOUCHLINE_SECRET_KEY too, and to the same value on every "
        "machine. If Touchline has run before, the key is in `secret-key` in the data folder."
    )
STORAGES = {
    "default": bucket_storage(S3_URL)
    if S3_URL
    else {"BACKEND": "clubapp.storage.folder.DurableStorage"},
    "staticfiles": {"BACKEND": "django.contrib.staticfiles.storage.StaticFilesStorage"},
}
MEDIA_ROOT = DATA_DIR / "files"
FILE_UPLOAD_TEMP_DIR = data_folder.private_folder(DATA_DIR / "incoming")
FILE_UPLOAD_PERMISSIONS = 0o600
FILE_UPLOAD_DIRECTORY_PERMISSIONS = 0o700
