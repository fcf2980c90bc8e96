from typing import Self

from django.apps import apps
from django.db import models
from django.db.models import Q
from django.utils import timezone

from clubapp.accounts.access import Access, Right
from clubapp.accounts.models import Club

ATHLETE = "athletes.Athlete"


class Action(models.TextChoices):
    VIEWED = "viewed"
    ADDED = "added"
    CHANGED = "changed"
    DELETED = "deleted"
    REQUESTED = "requested"  # work that changes no record by itself, such as a new analysis
    EXPORTED = "exported"
    DOWNLOADED = "downloaded"
    ERASED = "erased"
    REFUSED = "refused", "Was refused"
    SIGNED_IN = "signed_in", "Signed in"
    SIGNED_OUT = "signed_out", "Signed out"


class EntryQuerySet(models.QuerySet["Entry"]):
    def visible_to(self, access: Access) -> Self:
        entries = self.filter(club=access.club)
        if Right.GOVERN not in access.rights:
            # That an injury was logged, or a session opened, is a medical fact.
            is_administrator = Right.ADMINISTER in access.rights
            return entries.filter(for_administrators=True) if is_administrator else self.none()
        if access.membership.all_squads:
            return entries
        own = Q(person=access.membership.user.email) & ~Q(action=Action.REFUSED)
        return entries.filter(
            Q(athlete__in=apps.get_model(ATHLETE).objects.visible_to(access))
            | Q(for_administrators=True)
            | Q(athlete=None, object_id=None)
            | (own & (Q(athlete=None) | Q(action=Action.ERASED)))
        )


class Entry(models.Model):
    """One thing that someone did. It names records by id and holds none of their values.

    Nothing that it points to can take it along: staff are named by address, and its keys have no
    constraint. Once an athlete is erased, a random id is all that is left of them here.
    """

    at = models.DateTimeField(default=timezone.now)
    club = models.ForeignKey(
        Club, models.DO_NOTHING, db_constraint=False, db_index=False, related_name="+"
    )
    person = models.CharField(max_length=254)
    token = models.CharField(max_length=100, blank=True)  # its name and prefix; empty for a page
    address = models.CharField(max_length=45, blank=True)  # of the client; empty for a command
    action = models.CharField(max_length=16, choices=Action)
    what = models.CharField(max_length=100)  # a page, a route or a kind of record
    object_id = models.UUIDField(null=True)
    athlete = models.ForeignKey(
        ATHLETE, models.DO_NOTHING, db_constraint=False, null=True, related_name="+"
    )
    detail = models.TextField(blank=True)
    for_administrators = models.BooleanField(default=False)  # it is about staff, not athletes

    objects = EntryQuerySet.as_manager()

    class Meta:
        ordering = ["-at", "-pk"]
        verbose_name_plural = "entries"
        indexes = [
            models.Index(fields=["club", "at"]),
            models.Index(fields=["club", "person", "at"]),
        ]

    def __str__(self) -> str:
        return f"{self.at:%Y-%m-%d %H:%M:%S} {self.person} {self.action} {self.what}"
