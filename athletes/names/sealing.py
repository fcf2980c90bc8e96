"""Keeping the club's seal and its sealed names. Every change takes the club's lock."""

import hashlib
from collections.abc import Mapping
from typing import Annotated

import msgspec
from django.db import transaction

from analysis.errors import InputError
from athletes.models import Athlete, Seal, SealedName
from clubapp.accounts.access import Access, Right

ITERATIONS = 600_000  # OWASP's count for PBKDF2-HMAC-SHA256
MOST_ITERATIONS = 10_000_000  # or unlocking would hang a phone

STALE = (
    "Someone changed the sealed names or their passphrase while this page was open, so this "
    "change was not made. Reload the page."
)


def _base64(length: int) -> msgspec.Meta:
    return msgspec.Meta(pattern=rf"\A[A-Za-z0-9+/]{{{length}}}\Z")


Ciphertext = Annotated[str, _base64(SealedName.LENGTH)]


class Wrapping(msgspec.Struct, rename="camel"):
    """The data key, encrypted under a key that the browser derives from the passphrase."""

    salt: Annotated[str, _base64(Seal.SALT_LENGTH)]
    iterations: Annotated[int, msgspec.Meta(ge=ITERATIONS, le=MOST_ITERATIONS)]
    wrapped_key: Annotated[str, _base64(Seal.KEY_LENGTH)]


class Sealed(msgspec.Struct):
    """What one member's browser is given."""

    id: str  # of the data key: a new passphrase keeps it, and sealing again does not
    wrapping: Wrapping
    names: dict[str, str | None]  # by pseudonym, for everyone whom the member may see
    version: str


def seal_of(access: Access) -> Seal | None:
    return Seal.objects.visible_to(access).first()


def may_seal(access: Access) -> bool:
    """The seal is the whole club's, so a lead of some squads may not replace it."""
    return Right.GOVERN in access.rights and access.membership.all_squads


def sealed_for(access: Access) -> Sealed | None:
    if not (seal := seal_of(access)):
        return None
    rows = Athlete.objects.visible_to(access).values_list(
        "pseudonym", "sealed_name__seal", "sealed_name__ciphertext"
    )
    # The club may have been sealed again between the two queries.
    names = {pseudonym: text if under == seal.pk else None for pseudonym, under, text in rows}
    content = " ".join([seal.wrapped_key, *sorted(filter(None, names.values()))])
    return Sealed(
        str(seal.pk),
        Wrapping(seal.salt, seal.iterations, seal.wrapped_key),
        names,
        hashlib.sha256(content.encode()).hexdigest(),
    )


@transaction.atomic
def seal_anew(access: Access, seen: str, wrapping: Wrapping, names: Mapping[str, str]) -> None:
    """Puts a new data key in place of any other, whose names go with it."""
    if old := _as_seen(access, seen):
        old.delete()
    _store(access, Seal.objects.create(club=access.club, **msgspec.structs.asdict(wrapping)), names)


@transaction.atomic
def rewrap(access: Access, seen: str, wrapping: Wrapping) -> None:
    if not (seal := _as_seen(access, seen)):
        raise InputError(STALE)
    seal.salt, seal.iterations, seal.wrapped_key = msgspec.structs.astuple(wrapping)
    seal.save()


@transaction.atomic
def unseal(access: Access, seen: str) -> None:
    if seal := _as_seen(access, seen):
        seal.delete()


@transaction.atomic
def save_names(access: Access, seal_id: str, names: Mapping[str, str | None]) -> None:
    """None removes a name. Refused unless they were sealed with the key that is in use."""
    access.club.lock()
    seal = seal_of(access)
    if not seal or str(seal.pk) != seal_id:
        raise InputError(STALE)
    _store(access, seal, names)


def _as_seen(access: Access, seen: str) -> Seal | None:
    """`seen` is the version that the page had, or "" for a club with no seal."""
    access.club.lock()
    now = sealed_for(access)
    if seen != (now.version if now else ""):
        raise InputError(STALE)
    return seal_of(access)


def _store(access: Access, seal: Seal, names: Mapping[str, str | None]) -> None:
    """A key may list people who have been erased, or are in other squads. They are passed over."""
    for athlete in Athlete.objects.visible_to(access):
        if text := names.get(athlete.pseudonym):
            values = {"seal": seal, "ciphertext": text}
            SealedName.objects.update_or_create(athlete=athlete, defaults=values)
        elif athlete.pseudonym in names:
            SealedName.objects.filter(athlete=athlete).delete()
