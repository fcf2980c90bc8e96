from contextlib import suppress
from datetime import timedelta

from django.db import OperationalError
from django.utils import timezone
from drf_spectacular.extensions import OpenApiAuthenticationExtension
from rest_framework.authentication import BaseAuthentication
from rest_framework.exceptions import AuthenticationFailed
from rest_framework.request import Request

from clubapp.accounts.access import Access
from clubapp.accounts.models import Token, User

# Noting every use would turn each read into a write.
LAST_USE_PRECISION = timedelta(minutes=1)


class BearerAuthentication(BaseAuthentication):
    """Sets `request.auth` to the token's `Access`."""

    def authenticate(self, request: Request) -> tuple[User, Access] | None:
        scheme, _, secret = request.headers.get("Authorization", "").partition(" ")
        if scheme.lower() != "bearer":
            return None
        now = timezone.now()
        token = (
            Token.objects.select_related("membership__user", "membership__club")
            .filter(digest=Token.digest_of(secret.strip()), membership__user__is_active=True)
            .exclude(expires_at__lte=now)
            .first()
        )
        if token is None:
            raise AuthenticationFailed(
                "The token is unknown, revoked or expired. Make a new one on the API tokens page."
            )
        if token.last_used_at is None or now - token.last_used_at > LAST_USE_PRECISION:
            with suppress(OperationalError):  # a full disk must not stop reading
                Token.objects.filter(pk=token.pk).update(last_used_at=now)
        return token.membership.user, Access.of_token(token)

    def authenticate_header(self, request: Request) -> str:
        return "Bearer"


class BearerScheme(OpenApiAuthenticationExtension):  # type: ignore[no-untyped-call]
    target_class = BearerAuthentication
    name = "token"

    def get_security_definition(self, auto_schema: object) -> dict[str, str]:
        return {"type": "http", "scheme": "bearer"}
