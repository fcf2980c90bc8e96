"""Clubs, the people who work for them, their invitations and their API tokens."""

import datetime
import hashlib
import secrets
import uuid
import zoneinfo
from functools import cached_property
from typing import ClassVar, Self

import msgspec
from django.contrib.auth.base_user import AbstractBaseUser, BaseUserManager
from django.core.exceptions import ValidationError
from django.db import models
from django.utils import timezone

from analysis.protocol import PROTOCOL, DrillType, drill_title

IDLE_LIMITS = {15: "15 minutes", 30: "30 minutes", 60: "1 hour", 120: "2 hours", 480: "8 hours"}
DEFAULT_IDLE_MINUTES = 30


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
    requires_second_factor = models.BooleanField(default=False)
    idle_minutes = models.PositiveSmallIntegerField(
        choices=IDLE_LIMITS, default=DEFAULT_IDLE_MINUTES
    )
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

    def drill_title(self, name: str | None) -> str:
        if not name:
            return "Unnamed drill"
        known = self.drill_types.get(name)
        return known.title if known else drill_title(name)

    def lock(self) -> None:
        """Makes others who call this wait until the caller's transaction ends."""
        Club.objects.select_for_update(no_key=True).get(pk=self.pk)


class User(AbstractBaseUser):
    email = models.EmailField(unique=True)  # in lower case, as django-allauth looks it up
    is_active = models.BooleanField(default=True)  # false once they belong to no club
    # False for an account made from a copied link: whoever copied it could have made the account.
    address_is_proven = models.BooleanField(default=False)
    sign_in_generation = models.PositiveIntegerField(default=0)
    provider_subjects = models.JSONField(default=dict, blank=True)  # OpenID issuer: `sub`

    USERNAME_FIELD = "email"
    objects: ClassVar[BaseUserManager[Self]] = BaseUserManager()

    @cached_property
    def positions(self) -> list["Membership"]:
        """Read once a request, however many ask."""
        return list(self.memberships.select_related("club"))

    def get_session_auth_hash(self) -> str:
        return f"{super().get_session_auth_hash()}.{self.sign_in_generation}"

    def end_sign_ins(self) -> None:
        """Django signs out each browser whose hash no longer matches, at its next request."""
        self.sign_in_generation += 1
        self.save(update_fields=["sign_in_generation"])


class Role(models.TextChoices):
    MEDICAL_LEAD = "medical_lead"
    PHYSIO = "physio"
    COACH = "coach"


class Position(models.Model):
    """A place in one club. Administering it is apart from the role, and opens no data."""

    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    role = models.CharField(max_length=20, choices=Role, blank=True)
    is_administrator = models.BooleanField(default=False)
    all_squads = models.BooleanField(default=True)  # else only the squads chosen for it
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        abstract = True

    @property
    def title(self) -> str:
        parts = (self.get_role_display(), "administrator" * self.is_administrator)
        return " and ".join(filter(None, parts)).capitalize()


class Membership(Position):
    user = models.ForeignKey(User, models.CASCADE, related_name="memberships")
    club = models.ForeignKey(Club, models.CASCADE, related_name="memberships")

    class Meta:
        ordering = ["created_at"]
        constraints = [models.UniqueConstraint(fields=["user", "club"], name="one_membership")]

    def __str__(self) -> str:
        return f"{self.user} at {self.club}"


class Invitation(Position):
    """A position on offer to one address. Accepting it deletes it."""

    club = models.ForeignKey(Club, models.CASCADE, related_name="invitations")
    email = models.EmailField()
    squad_ids = models.JSONField(default=list, blank=True)
    invited_by = models.ForeignKey(Membership, models.CASCADE, related_name="invitations")
    digest = models.CharField(max_length=64, unique=True)
    was_mailed = models.BooleanField(default=False)  # and so never shown to the administrator
    expires_at = models.DateTimeField()

    class Meta:
        ordering = ["email"]
        constraints = [models.UniqueConstraint(fields=["club", "email"], name="one_invitation")]

    def __str__(self) -> str:
        return f"{self.email} to {self.club}"

    @property
    def has_expired(self) -> bool:
        return self.expires_at <= timezone.now()


class Token(models.Model):
    """Opens the API to one club, with no more rights than its owner has there."""

    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    membership = models.ForeignKey(Membership, models.CASCADE, related_name="tokens")
    name = models.CharField(max_length=60)
    role = models.CharField(max_length=20, choices=Role, blank=True)
    read_only = models.BooleanField(default=False)
    digest = models.CharField(max_length=64, unique=True)
    prefix = models.CharField(max_length=8)  # enough to tell tokens apart
    created_at = models.DateTimeField(auto_now_add=True)
    expires_at = models.DateTimeField(null=True, blank=True)
    last_used_at = models.DateTimeField(null=True, blank=True)

    class Meta:
        ordering = ["-created_at"]

    def __str__(self) -> str:
        return f"{self.name} ({self.prefix}…)"

    @property
    def has_expired(self) -> bool:
        return self.expires_at is not None and self.expires_at <= timezone.now()

    @classmethod
    def issue(
        cls,
        membership: Membership,
        *,
        name: str = "API token",
        role: str | None = None,
        read_only: bool = False,
        days: int | None = None,
    ) -> str:
        """Makes a token and returns its secret, which is kept nowhere."""
        secret = f"tl_{secrets.token_urlsafe(32)}"
        cls.objects.create(
            membership=membership,
            name=name,
            role=role or membership.role,
            read_only=read_only,
            digest=cls.digest_of(secret),
            prefix=secret[:8],
            expires_at=None if days is None else timezone.now() + datetime.timedelta(days=days),
        )
        return secret

    @staticmethod
    def digest_of(secret: str) -> str:
        # 256 random bits cannot be guessed, so a slow hash would add nothing.
        return hashlib.sha256(secret.encode()).hexdigest()
