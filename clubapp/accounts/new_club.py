"""Making a club and its first user."""

from collections.abc import Callable

from django.contrib.auth.password_validation import validate_password
from django.core.exceptions import ValidationError
from django.db import transaction

from clubapp.accounts import signals
from clubapp.accounts.access import Access
from clubapp.accounts.models import Club, Membership, Role, User


def found_club(
    name: str, email: str, ask_password: Callable[[], str], time_zone: str = "UTC"
) -> Membership:
    """Makes a club and its first member, or raises ValidationError and makes nothing.

    Someone who already has an account keeps it, and its password.
    """
    club = Club(name=name.strip(), time_zone=time_zone)
    club.full_clean()
    email = email.strip().lower()
    user = User.objects.filter(email=email).first() or User(email=email, is_active=False)
    if not user.is_active:
        user.full_clean(exclude=["password"])
        password = ask_password()
        validate_password(password, user)
        user.set_password(password)
    elif not user.address_is_proven and not user.check_password(ask_password()):
        raise ValidationError(
            f"{email} has an account that was made from a copied invitation link, perhaps by "
            "someone else. Give its password, or first have the owner choose a new one through "
            f"`touchline recover --email {email} --second-factor`."
        )
    user.is_active = user.address_is_proven = True
    with transaction.atomic():
        club.save()
        user.save()
        founder = Membership.objects.create(
            user=user, club=club, role=Role.MEDICAL_LEAD, is_administrator=True
        )
        detail = "by the operator, with `touchline init`"
        signals.added.send(None, access=Access.of_member(founder), what="Club", detail=detail)
    return founder
