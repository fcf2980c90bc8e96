"""The feed's tables. They hold only ids, so an erasure has nothing to remove here."""

import uuid

from django.db import models

from clubapp.accounts.models import Club


class Notice(models.Model):
    """Says that a record was written. A trigger adds it, inside the writer's own transaction."""

    club_id = models.UUIDField()  # no foreign key: deleting a club gives notices too
    kind = models.CharField(max_length=32)
    record = models.UUIDField()

    class Meta:
        indexes = [models.Index(fields=["club_id", "id"])]

    def __str__(self) -> str:
        return f"{self.kind} {self.record}"


class Feed(models.Model):
    """Readers take turns on this row to number the notices. Writers never touch it."""

    club = models.OneToOneField(Club, models.CASCADE, primary_key=True, related_name="+")
    last_number = models.BigIntegerField(default=0)
    is_complete = models.BooleanField(default=False)  # until then, records may lack a notice

    def __str__(self) -> str:
        return f"Feed of {self.club_id}"


class Entry(models.Model):
    """A record's last change, as one squad's staff hear of it. A later change renumbers it."""

    feed = models.ForeignKey(Feed, models.CASCADE, related_name="entries", db_index=False)
    number = models.BigIntegerField()
    kind = models.CharField(max_length=32)
    record = models.UUIDField(db_index=True)
    squad_id = models.UUIDField(null=True)
    is_current = models.BooleanField()  # false once the record has gone to another squad

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["feed", "number"], name="one_entry_a_number")
        ]

    def __str__(self) -> str:
        return f"{self.number}: {self.kind} {self.record}"


class Cursor(models.Model):
    """A reader's place. As a row it tells its holder nothing, and a restore forgets later ones."""

    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    feed = models.ForeignKey(Feed, models.CASCADE, related_name="cursors")
    number = models.BigIntegerField()
    reach = models.CharField(max_length=64)  # a digest of the kinds and squads that it was read for

    def __str__(self) -> str:
        return str(self.pk)
