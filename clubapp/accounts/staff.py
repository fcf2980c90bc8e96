"""Changing and removing a club's staff.

Nothing here may give a hold on an account, because the account may also serve a rival club.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial
from typing import Self
from uuid import UUID

from django.core.exceptions import PermissionDenied
from django.db import transaction

from analysis.errors import InputError
from clubapp.accounts import mail, recovery, signals
from clubapp.accounts.access import Access, Right, roles_within
from clubapp.accounts.models import Membership, Role, User


@dataclass(frozen=True)
class Grant:
    """What a person is given at a club."""

    role: str = ""
    is_administrator: bool = False
    squads: frozenset[UUID] | None = None  # None for all, and for athletes in no squad

    @classmethod
    def held_by(cls, member: Membership) -> Self:
        squads = None if member.all_squads else frozenset(each.pk for each in member.squads.all())
        return cls(member.role, member.is_administrator, squads)

    def opens_more_than(self, other: "Grant") -> bool:
        if not self.role:
            return False
        if self.role not in roles_within(other.role):
            return True
        return other.squads is not None and (
            self.squads is None or bool(self.squads - other.squads)
        )


@contextmanager
def administering(access: Access) -> Iterator[None]:
    """A club's administrators take turns, so that two cannot remove each other at once."""
    with transaction.atomic():
        access.club.lock()
        still = access.club.memberships.filter(pk=access.membership.pk, is_administrator=True)
        if Right.ADMINISTER not in access.rights or not still.exists():
            raise PermissionDenied
        yield


def give(member: Membership, grant: Grant, by: User) -> None:
    """Saves a membership, and tells the medical leads if it opens more medical data than before."""
    before = Grant() if member._state.adding else Grant.held_by(member)
    member.role, member.is_administrator = grant.role, grant.is_administrator
    member.all_squads = grant.squads is None
    member.save()
    member.squads.set(member.club.squads.filter(pk__in=grant.squads or ()))
    if Right.SEE_MEDICAL in Access.of_member(member).rights and grant.opens_more_than(before):
        leads = member.club.memberships.filter(role=Role.MEDICAL_LEAD)
        news = (
            f"{by} has given {member.user} access to medical records at {member.club}, "
            f"as {member.title.lower()}.\n"
        )
        for lead in leads.exclude(user__in=[by, member.user]).select_related("user"):
            transaction.on_commit(partial(mail.send, lead.user.email, "new medical access", news))


def change(access: Access, member: Membership, grant: Grant) -> None:
    with administering(access):
        member = _as_it_stands(access, member)
        if member == access.membership and grant.opens_more_than(Grant.held_by(member)):
            raise InputError("You cannot widen your own access. Ask another administrator.")
        if not grant.is_administrator:
            _keep_an_administrator(member)
            member.invitations.all().delete()  # they may have kept the links
        give(member, grant, by=access.membership.user)


def remove(access: Access, member: Membership) -> None:
    """Their tokens and invitations go with the membership, and every sign-in ends."""
    with administering(access):
        member = _as_it_stands(access, member)
        _keep_an_administrator(member)
        user = User.objects.select_for_update(no_key=True).get(pk=member.user_id)
        member.delete()
        if user.memberships.exists():
            user.end_sign_ins()
        else:
            recovery.close(user)


def reset_second_factor(access: Access, member: Membership) -> None:
    with administering(access):
        member = _as_it_stands(access, member)
        if member == access.membership:
            raise InputError("Change your own second factor from the account menu.")
        user = User.objects.select_for_update(no_key=True).get(pk=member.user_id)
        if user.memberships.exclude(club=access.club).exists():
            raise InputError(
                "Only the server's operator can reset this one, with: "
                f"touchline recover --email {user} --second-factor"
            )
        recovery.drop_second_factor(user)
        signals.removed.send(None, access=access, what="Second factor", detail=f"of {user}")


def _as_it_stands(access: Access, member: Membership) -> Membership:
    found = access.club.memberships.filter(pk=member.pk).first()
    if found is None:
        raise InputError("That person is no longer on the staff.")
    return found


def _keep_an_administrator(leaving: Membership) -> None:
    if not leaving.club.memberships.filter(is_administrator=True).exclude(pk=leaving.pk).exists():
        raise InputError("A club needs an administrator. Make someone else one first.")
