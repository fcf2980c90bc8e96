from django.db import transaction

from analysis.errors import InputError
from athletes.models import Athlete, Squad
from athletes.pseudonyms import new_pseudonym
from clubapp.accounts.access import Access


@transaction.atomic
def enrol(access: Access, *, squad: Squad | None = None, external_id: str = "") -> Athlete:
    """Adds an athlete to the club under a new pseudonym."""
    access.club.lock()
    pseudonym = new_pseudonym(set(access.club.athletes.values_list("pseudonym", flat=True)))
    athlete = Athlete(club=access.club, pseudonym=pseudonym)
    return place(access, athlete, squad=squad, external_id=external_id)


@transaction.atomic
def place(
    access: Access, athlete: Athlete, *, squad: Squad | None = None, external_id: str = ""
) -> Athlete:
    """Saves an athlete with this squad and id."""
    if squad is None and not access.membership.all_squads:
        raise InputError("Choose one of your squads, or you would not see the athlete.")
    access.club.lock()
    teammates = access.club.athletes.exclude(pk=athlete.pk)
    if external_id and teammates.filter(external_id=external_id).exists():
        raise InputError("Another athlete has that id already. Give a different one, or none.")
    athlete.squad, athlete.external_id = squad, external_id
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
        {"id": str(each.pk), "pseudonym": each.pseudonym, "externalId": each.external_id}
        for each in Athlete.objects.visible_to(access)
    ]
