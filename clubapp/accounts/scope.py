"""The queryset method that limits every query to what a person may see."""

import uuid
from dataclasses import dataclass
from typing import ClassVar, Self, TypeVar

from django.db import models

from clubapp.accounts.access import Access, Right

Record = TypeVar("Record", bound="ClubRecord", covariant=True)


@dataclass(frozen=True)
class Scope:
    right: Right  # needed to see the model at all
    club: str  # lookup from the model to its club
    staff: str | None = None  # lookup to its squad's staff; None if it belongs to no squad

    @classmethod
    def of_athlete(cls, lookup: str) -> Self:
        """For the medical records of the athlete that `lookup` leads to."""
        return cls(Right.SEE_MEDICAL, f"{lookup}__club", f"{lookup}__squad__staff")


class ClubQuerySet(models.QuerySet[Record]):
    def visible_to(self, access: Access) -> Self:
        scope = self.model.scope
        if scope.right not in access.rights:
            return self.none()
        limits: dict[str, object] = {scope.club: access.club}
        if scope.staff and not access.membership.all_squads:
            limits[scope.staff] = access.membership
        return self.filter(**limits)


class ClubRecord(models.Model):
    """Something that one club owns. Ids are random, so they tell a rival club nothing."""

    scope: ClassVar[Scope]

    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    created_at = models.DateTimeField(auto_now_add=True)

    objects = ClubQuerySet.as_manager()

    class Meta:
        abstract = True
