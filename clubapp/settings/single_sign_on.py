"""One OpenID Connect provider, if TOUCHLINE_OIDC_ISSUER names it."""

from typing import Any
from urllib.parse import urlsplit

from django.core.exceptions import ImproperlyConfigured

from clubapp.settings.environment import env


def _setting(name: str) -> str:
    value: str = env.str(f"TOUCHLINE_OIDC_{name}", "").strip()
    return value


def _provider(issuer: str) -> dict[str, Any]:
    address = urlsplit(issuer)
    # TLS is what authenticates the provider's answers.
    if address.scheme != "https" and address.hostname not in ("localhost", "127.0.0.1", "::1"):
        raise ImproperlyConfigured(f"TOUCHLINE_OIDC_ISSUER must start with https://, not {issuer}")
    for name in ("CLIENT_ID", "CLIENT_SECRET", "DOMAINS"):
        if not _setting(name):
            raise ImproperlyConfigured(
                f"With TOUCHLINE_OIDC_ISSUER, set TOUCHLINE_OIDC_{name} too."
            )
    app = {
        "provider_id": "sso",
        "client_id": _setting("CLIENT_ID"),
        "secret": _setting("CLIENT_SECRET"),
        "settings": {"server_url": issuer.rstrip("/"), "oauth_pkce_enabled": True},
    }
    return {"openid_connect": {"APPS": [app]}}


_issuer = _setting("ISSUER")
OIDC_NAME = (_setting("NAME") or "single sign-on") if _issuer else ""
OIDC_DOMAINS = _setting("DOMAINS").lower().replace(",", " ").split()
OIDC_TRUST_EMAIL = _setting("TRUST_EMAIL").lower() in ("1", "on", "true", "yes")
SOCIALACCOUNT_ADAPTER = "clubapp.accounts.sign_in.single_sign_on.ProviderAdapter"
SOCIALACCOUNT_PROVIDERS = _provider(_issuer) if _issuer else {}
