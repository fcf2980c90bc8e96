import datetime
from typing import TypedDict, Unpack

from django.core.exceptions import PermissionDenied
from django.db import transaction

from analysis.errors import InputError
from athletes.models import Athlete, Squad
from athletes.pseudonyms import is_pseudonym, new_pseudonym
from clubapp.accounts.access import Access, Right


class Details(TypedDict, total=False):
    squad: Squad | None
    external_id: str
    position: str
    consented_on: datetime.date | None
    guardian_consented_on: datetime.date | None
    consent_withdrawn_on: datetime.date | None
    left_on: datetime.date | None


@transaction.atomic
def enrol(access: Access, pseudonym: str = "", **details: Unpack[Details]) -> Athlete:
    """Adds an athlete to the club, under a new pseudonym unless a name key has one ready."""
    access.club.lock()
    taken = set(access.club.athletes.values_list("pseudonym", flat=True))
    if pseudonym and (pseudonym in taken or not is_pseudonym(pseudonym)):
        raise InputError(
            "The name key's pseudonym for this name cannot be used. The athlete may be in a squad "
            "that you do not see. If this is someone else, take that line out of the key."
        )
    pseudonym = pseudonym or new_pseudonym(taken)
    return _save(access, Athlete(club=access.club, pseudonym=pseudonym), details)


@transaction.atomic
def amend(access: Access, athlete: Athlete, **details: Unpack[Details]) -> Athlete:
    """Changes these details, and keeps whatever others have changed since `athlete` was read."""
    access.club.lock()
    return _save(access, as_stored(athlete), details)


def as_stored(athlete: Athlete) -> Athlete:
    """The athlete as they are now. Hold the club's lock, and they will stay so."""
    if stored := Athlete.objects.filter(pk=athlete.pk).first():
        return stored
    raise InputError("That athlete's record has just been erased.")


def require_consent(athlete: Athlete) -> None:
    """Only a withdrawal refuses. A date that nobody has entered yet is listed, to be chased."""
    if withdrawn_on := as_stored(athlete).consent_withdrawn_on:
        raise InputError(
            f"{athlete} withdrew consent on {withdrawn_on:%d %B %Y}, so no recording can be added "
            "to their record. If they have consented again, clear the withdrawal on the roster."
        )


def _save(access: Access, athlete: Athlete, details: Details) -> Athlete:
    for name, value in details.items():
        setattr(athlete, name, value)
    if athlete.squad is None and not access.membership.all_squads:
        raise InputError("Choose one of your squads, or you would not see the athlete.")
    teammates = access.club.athletes.exclude(pk=athlete.pk)
    if athlete.external_id and teammates.filter(external_id=athlete.external_id).exists():
        raise InputError("Another athlete has that id already. Give a different one, or none.")
    given, withdrawn = athlete.consented_on, athlete.consent_withdrawn_on
    if given and withdrawn and withdrawn < given:
        raise InputError(
            "Consent cannot be withdrawn before it was given. If the athlete has consented again, "
            "clear the withdrawal."
        )
    athlete.save()
    return athlete


@transaction.atomic
def squad_named(access: Access, name: str) -> Squad:
    """The squad of that name, in any case, which is made if the club has none."""
    access.club.lock()
    for squad in Squad.objects.visible_to(access):
        if squad.name.casefold() == name.casefold():
            return squad
    if not access.membership.all_squads:
        raise InputError("That is not one of your squads. Ask the medical lead to add it.")
    return access.club.squads.create(name=name)


def for_matching(access: Access) -> list[dict[str, str]]:
    """What a page's script needs to tell whose a file or a row is."""
    return [
        {
            "id": str(each.pk),
            "pseudonym": each.pseudonym,
            "externalId": each.external_id,
            "squad": str(each.squad or ""),
        }
        for each in Athlete.objects.visible_to(access).select_related("squad")
    ]


def require_right_to_govern(access: Access, athlete: Athlete) -> None:
    """Checked by what erases or hands out a record, and not only by the pages that lead there."""
    visible = Athlete.objects.visible_to(access).filter(pk=athlete.pk)
    if Right.GOVERN not in access.rights or not visible.exists():
        raise PermissionDenied
