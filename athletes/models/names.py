"""A club's sealed names. The server holds only ciphertext."""

from django.db import models

from athletes.models.roster import Athlete
from clubapp.accounts.access import Right
from clubapp.accounts.models import Club
from clubapp.accounts.scope import ClubRecord, Scope


class Seal(ClubRecord):
    """The key to a club's sealed names, wrapped under a passphrase that the server never sees."""

    scope = Scope(Right.SEE_ROSTER, "club")
    # In base64, as static/js/names/cipher.js writes them.
    SALT_LENGTH, KEY_LENGTH = 24, 80

    club = models.OneToOneField(Club, models.CASCADE, related_name="seal")
    salt = models.CharField(max_length=SALT_LENGTH)
    iterations = models.PositiveIntegerField()
    wrapped_key = models.CharField(max_length=KEY_LENGTH)

    class Meta:
        verbose_name = "key to the sealed names"
        verbose_name_plural = "keys to the sealed names"

    def __str__(self) -> str:
        return "Key to the sealed names"


class SealedName(ClubRecord):
    """An athlete's name as a browser encrypted it. It goes with the athlete, and with its key."""

    scope = Scope(Right.SEE_ROSTER, "athlete__club", "athlete__squad__staff")
    LENGTH = 208  # in base64: a nonce, the padded name and its tag

    athlete = models.OneToOneField(Athlete, models.CASCADE, related_name="sealed_name")
    seal = models.ForeignKey(Seal, models.CASCADE, related_name="names")
    ciphertext = models.CharField(max_length=LENGTH)

    def __str__(self) -> str:
        return "Sealed name"
