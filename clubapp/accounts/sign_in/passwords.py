"""The django-allauth adapter for passwords."""

import time
from typing import Any

from allauth.account.adapter import DefaultAccountAdapter
from allauth.account.signals import password_reset
from django.conf import settings
from django.contrib import messages
from django.dispatch import receiver
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse

from clubapp.accounts import mail
from clubapp.accounts.models import User
from clubapp.accounts.sign_in.idle import SIGNED_IN_AT

_SILENCED = {  # the next page shows these well enough
    "account/messages/logged_in.txt",
    "mfa/messages/totp_activated.txt",
    "mfa/messages/recovery_codes_generated.txt",
}


class AccountAdapter(DefaultAccountAdapter):  # type: ignore[misc]
    def is_open_for_signup(self, request: HttpRequest) -> bool:
        return False

    def add_message(
        self, request: HttpRequest, level: int, message_template: str = "", *args: Any, **kw: Any
    ) -> None:
        if message_template not in _SILENCED:
            super().add_message(request, level, message_template, *args, **kw)

    def _get_login_attempts_cache_key(self, request: HttpRequest, **credentials: Any) -> str:
        """allauth adds the Host header, whose port a guesser could vary for a fresh count."""
        return str(credentials.get("email", "")).lower()

    def respond_user_inactive(self, request: HttpRequest, user: User) -> HttpResponse:
        messages.error(request, "This account is closed. Ask your club for a new invitation.")
        return redirect("account_login")

    def get_reset_password_from_key_url(self, key: str) -> str:
        user, _, token = key.partition("-")
        path = reverse("account_reset_password_from_key", kwargs={"uidb36": user, "key": token})
        return mail.link_to(path, self.request)

    def send_password_reset_mail(self, user: User, email: str, context: dict[str, Any]) -> None:
        body = (
            f"Choose a new password here, within {settings.PASSWORD_RESET_TIMEOUT // 3600} hours:"
            f"\n\n{context['password_reset_url']}\n\nIf you did not ask for this, do nothing.\n"
        )
        mail.send(user.email, "choose a new password", body)

    def is_reauthentication_required(self, **options: Any) -> bool:
        """Someone who has only just signed in is not asked again."""
        age = time.time() - self.request.session.get(SIGNED_IN_AT, 0)
        is_stale = age > settings.ACCOUNT_REAUTHENTICATION_TIMEOUT
        return bool(is_stale and super().is_reauthentication_required(**options))

    def get_reauthentication_methods(self, user: User) -> list[dict[str, str]]:
        through_provider = {
            "id": "provider",
            "description": "",
            "url": reverse("account_set_password"),
        }
        return list(super().get_reauthentication_methods(user)) or [through_provider]


@receiver(password_reset)
def _prove_address(user: User, **_: Any) -> None:
    """The link came by mail or from the operator, and whoever knew the old password is out."""
    user.address_is_proven = True
    user.save(update_fields=["address_is_proven"])
