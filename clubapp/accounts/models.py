"""Clubs, the people who work for them, and their API tokens."""

import hashlib
import secrets
import uuid
import zoneinfo
from typing import ClassVar, Self

import msgspec
from django.contrib.auth.base_user import AbstractBaseUser, BaseUserManager
from django.core.exceptions import ValidationError
from django.db import models

from analysis.protocol import PROTOCOL, DrillType, drill_title


def validate_time_zone(name: str) -> None:
    if name not in zoneinfo.available_timezones():
        raise ValidationError(f"{name} is not a time zone. Give one such as Europe/London.")


class Club(models.Model):
    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    name = models.CharField(
        max_length=100, unique=True, error_messages={"unique": "That club exists already."}
    )
    time_zone = models.CharField(max_length=64, default="UTC", validators=[validate_time_zone])
    drills = models.JSONField(default=list, blank=True)  # names; empty for the whole protocol
    own_drills_json = models.JSONField(default=list, blank=True)
    is_simulated = models.BooleanField(default=False)
    created_at = models.DateTimeField(auto_now_add=True)

    def __str__(self) -> str:
        return self.name

    @property
    def own_drills(self) -> tuple[DrillType, ...]:
        return msgspec.convert(self.own_drills_json, tuple[DrillType, ...])

    @property
    def drill_types(self) -> dict[str, DrillType]:
        """Every drill that the club can name, whether or not it uses it."""
        return {drill.name: drill for drill in (*PROTOCOL, *self.own_drills)}

    @property
    def protocol(self) -> tuple[DrillType, ...]:
        known = tuple(self.drill_types.values())
        return tuple(drill for drill in known if drill.name in self.drills) or known

    def drill_title(self, name: str) -> str:
        known = self.drill_types.get(name)
        return known.title if known else drill_title(name)

    def lock(self) -> None:
        """Makes others who call this wait until the caller's transaction ends."""
        Club.objects.select_for_update(no_key=True).get(pk=self.pk)


class User(AbstractBaseUser):
    email = models.EmailField(unique=True)  # in lower case, as django-allauth looks it up
    is_active = models.BooleanField(default=True)

    USERNAME_FIELD = "email"
    objects: ClassVar[BaseUserManager[Self]] = BaseUserManager()


class Role(models.TextChoices):
    MEDICAL_LEAD = "medical_lead"
    PHYSIO = "physio"
    COACH = "coach"


class Membership(models.Model):
    """A person's place in one club. Administering it is apart from the role, and opens no data."""

    user = models.ForeignKey(User, models.CASCADE, related_name="memberships")
    club = models.ForeignKey(Club, models.CASCADE, related_name="memberships")
    role = models.CharField(max_length=20, choices=Role, blank=True)
    is_administrator = models.BooleanField(default=False)
    all_squads = models.BooleanField(default=True)  # else only the squads that list this member

    class Meta:
        ordering = ["pk"]
        constraints = [models.UniqueConstraint(fields=["user", "club"], name="one_membership")]

    def __str__(self) -> str:
        return f"{self.user} at {self.club}"


class Token(models.Model):
    """Opens the API to one club, with no more rights than its owner has there."""

    membership = models.ForeignKey(Membership, models.CASCADE, related_name="tokens")
    role = models.CharField(max_length=20, choices=Role, blank=True)
    read_only = models.BooleanField(default=False)
    digest = models.CharField(max_length=64, unique=True)
    prefix = models.CharField(max_length=8)  # enough to tell tokens apart
    created_at = models.DateTimeField(auto_now_add=True)
    expires_at = models.DateTimeField(null=True, blank=True)
    last_used_at = models.DateTimeField(null=True, blank=True)

    def __str__(self) -> str:
        return f"{self.prefix}…"

    @classmethod
    def issue(cls, membership: Membership, *, read_only: bool = False) -> str:
        """Makes a token and returns its secret, which is kept nowhere."""
        secret = f"tl_{secrets.token_urlsafe(32)}"
        cls.objects.create(
            membership=membership,
            role=membership.role,
            read_only=read_only,
            digest=cls.digest_of(secret),
            prefix=secret[:8],
        )
        return secret

    @staticmethod
    def digest_of(secret: str) -> str:
        # 256 random bits cannot be guessed, so a slow hash would add nothing.
        return hashlib.sha256(secret.encode()).hexdigest()
