"""The name on an athlete's form, which the browser seals before the form is sent."""

from functools import cached_property

import msgspec
from django.http import QueryDict

from analysis.errors import InputError
from athletes.models import Athlete, SealedName
from athletes.names.sealing import Ciphertext, save_names, seal_of
from athletes.pseudonyms import is_pseudonym, new_pseudonym
from clubapp.accounts.access import Access

CLASH = (
    "Someone else changed the name while this page was open. Nothing was saved. Save again to put "
    "yours in its place, or leave the page."
)
RESEALED = (
    "The club's names were sealed again, or sealing was turned off, while this page was open. "
    "Nothing was saved. Check the name, and save again."
)
UNREADABLE = "The name did not arrive sealed, so nothing was saved. Type it again."
TAKEN = "Another athlete has just been given this pseudonym. Type the name again, and save."


class NameField:
    """The hidden inputs of `names/parts/field.html`, as they were posted and as they are drawn."""

    def __init__(self, access: Access, data: QueryDict, athlete: Athlete | None = None) -> None:
        self.access, self.data, self.athlete = access, data, athlete
        self.seal = seal_of(access)

    @cached_property
    def pseudonym(self) -> str:
        """A name is bound to its pseudonym, so a new athlete's is chosen as the form is drawn."""
        if self.athlete:
            return self.athlete.pseudonym
        taken = set(self.access.club.athletes.values_list("pseudonym", flat=True))
        offered = self.data.get("name_for", "")
        return offered if is_pseudonym(offered) and offered not in taken else new_pseudonym(taken)

    @property
    def stored(self) -> str:
        found = self.athlete and SealedName.objects.filter(athlete=self.athlete).first()
        return found.ciphertext if found else ""

    @property
    def is_changed(self) -> bool:
        return self.data.get("sealed_name", "") != self.data.get("name_seen", "")

    @property
    def value(self) -> str:
        """What was typed stays on a form that comes back, if its key can still open it."""
        is_readable = self.seal and self.data.get("name_seal") == str(self.seal.pk)
        if self.is_changed and is_readable and self.data.get("name_for") == self.pseudonym:
            return self.data.get("sealed_name", "")
        return self.stored

    def save(self, athlete: Athlete) -> None:
        """Call it under the club's lock, in the transaction that saves the athlete."""
        if not self.is_changed:
            return
        if self.data.get("name_for") != athlete.pseudonym:
            raise InputError(TAKEN)
        if not self.seal or self.data.get("name_seal") != str(self.seal.pk):
            raise InputError(RESEALED)
        if self.data.get("name_seen", "") != self.stored:
            raise InputError(CLASH)
        try:
            text = msgspec.convert(self.data.get("sealed_name") or None, Ciphertext | None)
        except msgspec.ValidationError:
            raise InputError(UNREADABLE) from None
        save_names(self.access, str(self.seal.pk), {athlete.pseudonym: text})
