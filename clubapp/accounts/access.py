"""Rights and roles. Every page and API route starts from an `Access`."""

from dataclasses import dataclass
from enum import StrEnum, auto
from typing import Self

from clubapp.accounts.models import Club, Membership, Role, Token


class Right(StrEnum):
    SEE_ROSTER = auto()
    SEE_MEDICAL = auto()
    RECORD = auto()  # add athletes, sessions and injuries
    CONFIGURE = auto()  # change how the club's screenings are judged
    SIGN_OFF = auto()  # a return from injury
    GOVERN = auto()  # download raw files; export and erase an athlete's record
    ADMINISTER = auto()  # manage staff and see the server's state; opens no medical data


_RIGHTS: dict[str, frozenset[Right]] = {
    Role.MEDICAL_LEAD: frozenset(Right) - {Right.ADMINISTER},
    Role.PHYSIO: frozenset({Right.SEE_ROSTER, Right.SEE_MEDICAL, Right.RECORD}),
    Role.COACH: frozenset({Right.SEE_ROSTER}),
}
_READING = frozenset({Right.SEE_ROSTER, Right.SEE_MEDICAL})


def roles_within(role: str) -> list[Role]:
    """The roles that allow nothing more than this one does, the highest first."""
    return [each for each in Role if _RIGHTS[each] <= _RIGHTS.get(role, frozenset())]


def role_in_force(token: Token) -> Role | None:
    """The role that it was given, or its owner's if that has since become lower."""
    allowed = roles_within(token.membership.role)
    return next((each for each in roles_within(token.role) if each in allowed), None)


@dataclass(frozen=True)
class Access:
    membership: Membership
    rights: frozenset[Right]
    token: Token | None = None

    @classmethod
    def of_member(cls, membership: Membership) -> Self:
        rights = _RIGHTS.get(membership.role, frozenset())
        return cls(
            membership, rights | {Right.ADMINISTER} if membership.is_administrator else rights
        )

    @classmethod
    def of_token(cls, token: Token) -> Self:
        rights = cls.of_member(token.membership).rights & _RIGHTS.get(token.role, frozenset())
        return cls(token.membership, rights & _READING if token.read_only else rights, token)

    @property
    def club(self) -> Club:
        return self.membership.club
