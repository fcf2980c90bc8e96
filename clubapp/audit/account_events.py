"""Logging sign-ins and changes to an account, in the log of each of its clubs."""

from typing import Any

from allauth.account import signals as account
from allauth.mfa import signals as mfa
from django.contrib.auth import signals as auth
from django.dispatch import Signal, receiver

from clubapp.accounts import signals
from clubapp.accounts.access import Access
from clubapp.accounts.models import User
from clubapp.audit.log import entry_by, is_repeat, record
from clubapp.audit.models import Action

_EVENTS: dict[Signal, tuple[Action, str]] = {
    account.user_logged_in: (Action.SIGNED_IN, ""),
    auth.user_logged_out: (Action.SIGNED_OUT, ""),
    account.password_set: (Action.ADDED, "Password"),
    account.password_changed: (Action.CHANGED, "Password"),
    account.password_reset: (Action.CHANGED, "Password, by a reset link"),
    mfa.authenticator_added: (Action.ADDED, "Second factor"),
    mfa.authenticator_removed: (Action.DELETED, "Second factor"),
    mfa.authenticator_reset: (Action.CHANGED, "Recovery codes"),
    mfa.authentication_failed: (Action.REFUSED, "Sign-in, with a wrong code"),
}


@receiver(list(_EVENTS))
def _after_event(signal: Signal, user: User | None, **_: Any) -> None:
    _note(user, *_EVENTS[signal])


@receiver(auth.user_login_failed)
def _after_wrong_password(credentials: dict[str, str], **_: Any) -> None:
    """What was typed is never kept: it may be a password in the wrong box."""
    _after_refusal(credentials.get("email", ""), "Sign-in, with a wrong password")


@receiver(signals.sign_in_refused)
def _after_refusal(email: str, what: str, **_: Any) -> None:
    """An address with no account belongs to no club, and so is in no log."""
    _note(User.objects.filter(email=email.lower()).first(), Action.REFUSED, what)


@receiver([signals.added, signals.removed])
def _after_change(signal: Signal, access: Access, what: str, detail: str, **_: Any) -> None:
    action = Action.ADDED if signal is signals.added else Action.DELETED
    record(access, action, what, detail=detail, for_administrators=True)


def _note(user: User | None, action: Action, what: str) -> None:
    for membership in user.memberships.select_related("club") if user else ():
        entry = entry_by(Access.of_member(membership), action, what)
        entry.for_administrators = True
        if action is not Action.REFUSED or not is_repeat(entry):
            entry.save()
