"""Recovering an account, and closing one. An account may serve several clubs."""

from allauth.account.forms import default_token_generator
from allauth.account.utils import user_pk_to_url_str
from allauth.mfa.models import Authenticator
from django.db import transaction
from django.urls import reverse

from clubapp.accounts import signals
from clubapp.accounts.access import Access
from clubapp.accounts.mail import link_to
from clubapp.accounts.models import User


@transaction.atomic
def recover(user: User, *, second_factor: bool) -> str:
    """Voids the password, in case another knows it, and returns a link to choose a new one."""
    user.set_unusable_password()
    user.provider_subjects = {}
    user.save()
    if second_factor:
        drop_second_factor(user)
    what = "Password and second factor" if second_factor else "Password"
    for member in user.positions:
        detail = "by the operator, with `touchline recover`"
        signals.removed.send(None, access=Access.of_member(member), what=what, detail=detail)
    parts = {"uidb36": user_pk_to_url_str(user), "key": default_token_generator.make_token(user)}
    return link_to(reverse("account_reset_password_from_key", kwargs=parts))


def drop_second_factor(user: User) -> None:
    Authenticator.objects.filter(user=user).delete()
    user.end_sign_ins()


def close(user: User) -> None:
    """Leaves only the address, which records still name. An invitation opens it afresh."""
    drop_second_factor(user)
    user.set_unusable_password()
    user.is_active = user.address_is_proven = False
    user.provider_subjects = {}
    user.save()
