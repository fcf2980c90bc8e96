from typing import Any

from allauth.account.adapter import DefaultAccountAdapter
from django.contrib import messages
from django.http import HttpRequest


class AccountAdapter(DefaultAccountAdapter):  # type: ignore[misc]
    def is_open_for_signup(self, request: HttpRequest) -> bool:
        return False

    def add_message(
        self, request: HttpRequest, level: int, message_template: str = "", *args: Any, **kw: Any
    ) -> None:
        """Drops "Successfully signed in", which the next page shows well enough."""
        if (level, message_template) != (messages.SUCCESS, "account/messages/logged_in.txt"):
            super().add_message(request, level, message_template, *args, **kw)
