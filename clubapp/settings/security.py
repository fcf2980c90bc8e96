from django.core.exceptions import ImproperlyConfigured

from clubapp.settings.environment import ADDRESS, DATA_DIR, env
from clubapp.storage import data_folder

SECRET_KEY = env.str("TOUCHLINE_SECRET_KEY", "") or data_folder.secret_key(DATA_DIR)
DEBUG = env.bool("TOUCHLINE_DEBUG", False)

BEHIND_TLS = ADDRESS.scheme == "https"
ALLOWED_HOSTS = [ADDRESS.hostname, "localhost", "127.0.0.1", "[::1]"]
PUBLIC_ORIGIN = f"{ADDRESS.scheme}://{ADDRESS.netloc}"
HAS_PUBLIC_ADDRESS = bool(env.str("TOUCHLINE_URL", ""))
CSRF_TRUSTED_ORIGINS = [PUBLIC_ORIGIN]
SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = SECURE_SSL_REDIRECT = BEHIND_TLS
SECURE_HSTS_SECONDS = 365 * 24 * 3600 if BEHIND_TLS else 0
SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = BEHIND_TLS
SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https") if BEHIND_TLS else None
SECURE_REDIRECT_EXEMPT = ["^healthz$"]

_proxies = env.str("TOUCHLINE_PROXIES", "") or str(int(BEHIND_TLS))  # something has to end TLS
if not _proxies.isdecimal():
    raise ImproperlyConfigured(f"TOUCHLINE_PROXIES counts proxies, such as 1. It is {_proxies}.")
PROXIES = int(_proxies)
