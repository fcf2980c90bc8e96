from django.db import transaction

from analysis.errors import InputError
from athletes.models import Athlete, Squad
from athletes.pseudonyms import new_pseudonym
from clubapp.accounts.access import Access


@transaction.atomic
def enrol(access: Access, *, squad: Squad | None = None, external_id: str = "") -> Athlete:
    """Adds an athlete to the club under a new pseudonym."""
    if squad is None and not access.membership.all_squads:
        raise InputError("Choose one of your squads, or you would not see the athlete.")
    access.club.lock()
    teammates = access.club.athletes
    if external_id and teammates.filter(external_id=external_id).exists():
        raise InputError("Another athlete has that id already. Give a different one, or none.")
    pseudonym = new_pseudonym(set(teammates.values_list("pseudonym", flat=True)))
    return teammates.create(pseudonym=pseudonym, squad=squad, external_id=external_id)
