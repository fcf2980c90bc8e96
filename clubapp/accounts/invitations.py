"""Making and accepting invitations, the only way to join a club that exists.

A link makes an account only where there is none. It never signs anyone in to one that exists,
so an administrator gains nothing by inviting a rival's address and opening the link.
"""

import datetime
import secrets
from uuid import UUID

from django.db import transaction
from django.http import HttpRequest
from django.urls import reverse
from django.utils import timezone

from analysis.errors import InputError
from clubapp.accounts import mail, signals
from clubapp.accounts.access import Access
from clubapp.accounts.models import Invitation, Membership, Token, User
from clubapp.accounts.staff import Grant, administering, give

VALID_FOR = datetime.timedelta(days=7)
HELD = "invitation"  # key in the sign-in session, for the digest of the link that was opened
GONE = "The invitation has expired, or has been used or withdrawn. Ask for a new one."


def invite(
    access: Access, email: str, grant: Grant, *, by_mail: bool, request: HttpRequest | None = None
) -> str | None:
    """Replaces any earlier invitation, and returns the link unless it was mailed."""
    email, secret = email.strip().lower(), secrets.token_urlsafe(32)
    with administering(access):
        if access.club.memberships.filter(user__email=email).exists():
            raise InputError(f"{email} is on the staff already.")
        access.club.invitations.filter(email=email).delete()
        invitation = access.club.invitations.create(
            email=email,
            role=grant.role,
            is_administrator=grant.is_administrator,
            all_squads=grant.squads is None,
            squad_ids=sorted(map(str, grant.squads or ())),
            invited_by=access.membership,
            digest=Token.digest_of(secret),
            expires_at=timezone.now() + VALID_FOR,
        )
    link = mail.link_to(reverse("open-invitation", args=[secret]), request)
    body = (
        f"{access.membership.user} invites you to join {access.club} on Touchline, as "
        f"{invitation.title.lower()}.\n\n{link}\n\n"
        f"The link works once, within {VALID_FOR.days} days.\n"
    )
    if by_mail and mail.send(email, "you are invited", body):
        Invitation.objects.filter(pk=invitation.pk).update(was_mailed=True)
        return None
    return link


def grant_of(invitation: Invitation) -> Grant:
    squads = None if invitation.all_squads else frozenset(map(UUID, invitation.squad_ids))
    return Grant(invitation.role, invitation.is_administrator, squads)


def held_by(request: HttpRequest) -> Invitation | None:
    """The live invitation whose link this browser has opened."""
    return Invitation.objects.filter(
        digest=request.session.get(HELD, ""), expires_at__gt=timezone.now()
    ).first()


@transaction.atomic
def accept_as_newcomer(invitation: Invitation, password: str | None) -> Membership:
    """Makes the account too. With no password, it is for single sign-on."""
    _claim(invitation)
    user, _ = User.objects.select_for_update(no_key=True).get_or_create(
        email=invitation.email, defaults={"is_active": False}
    )
    if user.is_active:
        raise InputError(f"{user} has an account. Sign in to accept the invitation.")
    user.is_active, user.address_is_proven = True, invitation.was_mailed
    user.set_password(password)
    user.save()
    return _join(invitation, user)


@transaction.atomic
def accept(invitation: Invitation, user: User) -> Membership:
    """For someone who has signed in."""
    _claim(invitation)
    addressee = User.objects.filter(pk=user.pk, email=invitation.email, is_active=True)
    if not addressee.select_for_update(no_key=True).first():
        raise InputError(f"The invitation is for {invitation.email}.")
    return _join(invitation, user)


def _claim(invitation: Invitation) -> None:
    invitation.club.lock()
    if not Invitation.objects.filter(pk=invitation.pk, expires_at__gt=timezone.now()).exists():
        raise InputError(GONE)


def _join(invitation: Invitation, user: User) -> Membership:
    member = Membership(user=user, club=invitation.club)
    give(member, grant_of(invitation), by=invitation.invited_by.user)
    detail = f"{user}, {member.title.lower()}, invited by {invitation.invited_by.user}"
    signals.added.send(None, access=Access.of_member(member), what="Membership", detail=detail)
    invitation.delete()
    return member
