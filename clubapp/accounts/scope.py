"""The queryset method that limits every query to what a person may see."""

import datetime
import uuid
from dataclasses import dataclass
from typing import Any, ClassVar, Self, TypeVar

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
    # Where the newest row wins, the field that rival rows share. A new row is then dated after
    # all of them, even if the server's clock has been set back.
    newest_of: ClassVar[str | None] = None

    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    created_at = models.DateTimeField(auto_now_add=True)

    objects = ClubQuerySet.as_manager()

    class Meta:
        abstract = True

    def save(self, *args: Any, **options: Any) -> None:
        is_new = self._state.adding
        super().save(*args, **options)
        newest = self.newest_rival() if is_new else None
        if newest and newest >= self.created_at:
            self.created_at = newest + datetime.timedelta.resolution
            type(self)._default_manager.filter(pk=self.pk).update(created_at=self.created_at)

    def newest_rival(self) -> datetime.datetime | None:
        if not self.newest_of:
            return None
        shared = {self.newest_of: getattr(self, self.newest_of)}
        rivals = type(self)._default_manager.filter(**shared).exclude(pk=self.pk)
        newest: datetime.datetime | None = rivals.aggregate(at=models.Max("created_at"))["at"]
        return newest
