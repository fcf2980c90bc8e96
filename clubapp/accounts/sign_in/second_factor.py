"""Codes from an authenticator app, with their secrets encrypted in the database."""

import base64
from typing import Any

from allauth.mfa.adapter import DefaultMFAAdapter
from allauth.mfa.models import Authenticator
from allauth.mfa.signals import authenticator_added
from cryptography.fernet import Fernet, InvalidToken
from django.contrib.auth import update_session_auth_hash
from django.core.exceptions import ValidationError
from django.dispatch import receiver
from django.http import HttpRequest
from django.utils.crypto import salted_hmac

from clubapp.accounts.models import User


def has_second_factor(user: User) -> bool:
    return bool(Authenticator.objects.filter(user=user, type=Authenticator.Type.TOTP).exists())


class SecondFactorAdapter(DefaultMFAAdapter):  # type: ignore[misc]
    def encrypt(self, text: str) -> str:
        return _cipher().encrypt(text.encode()).decode()

    def decrypt(self, encrypted_text: str) -> str:
        try:
            return _cipher().decrypt(encrypted_text).decode()
        except InvalidToken as error:
            raise ValidationError(
                "The server's secret key has changed, so your code cannot be checked. Ask the "
                "operator to put the old key back, or to reset your second factor."
            ) from error

    def build_totp_svg(self, url: str) -> str:
        """To stand in the page, since the Content-Security-Policy allows no data: image."""
        document: str = super().build_totp_svg(url)
        return document[document.index("<svg") :]


def _cipher() -> Fernet:
    key = salted_hmac("touchline.second-factor", "", algorithm="sha256").digest()
    return Fernet(base64.urlsafe_b64encode(key))


@receiver(authenticator_added)
def _end_other_sign_ins(request: HttpRequest, user: User, authenticator: Any, **_: Any) -> None:
    """They were made with the password alone."""
    if authenticator.type == Authenticator.Type.TOTP:
        user.end_sign_ins()
        update_session_auth_hash(request, user)
