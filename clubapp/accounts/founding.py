from collections.abc import Callable

from django.contrib.auth.password_validation import validate_password
from django.db import transaction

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
    user = User.objects.filter(email=email).first()
    if user is None:
        user = User(email=email)
        user.full_clean(exclude=["password"])
        password = ask_password()
        validate_password(password, user)
        user.set_password(password)
    with transaction.atomic():
        club.save()
        user.save()
        return Membership.objects.create(
            user=user, club=club, role=Role.MEDICAL_LEAD, is_administrator=True
        )
