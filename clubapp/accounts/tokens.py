"""Making API tokens, and who may list and revoke them."""

from django.db import transaction
from django.db.models import QuerySet

from analysis.errors import InputError
from clubapp.accounts.access import Access, Right, roles_within
from clubapp.accounts.models import Token

LONGEST_DAYS = 3650
LONGEST_NAME = 60


@transaction.atomic  # together with its audit entry
def make_token(
    access: Access, name: str, *, role: str = "", read_only: bool = False, days: int | None = None
) -> str:
    """Returns the secret. The role is the owner's unless a lower one is given."""
    owner = access.membership
    allowed = roles_within(owner.role)
    if not allowed:
        raise InputError(
            f"{owner.user} has no role at {owner.club}, so a token would open nothing."
        )
    if role and role not in allowed:
        raise InputError(f"{owner.user} can have a token as {', '.join(allowed)}, not as {role}.")
    if days is not None and not 1 <= days <= LONGEST_DAYS:
        raise InputError(f"A token lasts from 1 to {LONGEST_DAYS} days, not {days}.")
    if not 0 < len(name.strip()) <= LONGEST_NAME:
        raise InputError(f"A token's name takes from 1 to {LONGEST_NAME} characters.")
    return Token.issue(owner, name=name.strip(), role=role, read_only=read_only, days=days)


def tokens_open_to(access: Access) -> QuerySet[Token]:
    """One's own, or for an administrator all the club's."""
    if Right.ADMINISTER in access.rights:
        return Token.objects.filter(membership__club=access.club)
    return access.membership.tokens.all()
