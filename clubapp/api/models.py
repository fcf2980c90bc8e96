from django.db import models

from clubapp.accounts.models import Token


class Allowance(models.Model):
    """What a token has spent of its rate limit. It is a row, so that all processes share it."""

    token = models.OneToOneField(Token, models.CASCADE, primary_key=True, related_name="+")
    whole_at = models.FloatField(default=0)  # Unix time; each request puts it off a little

    def __str__(self) -> str:
        return f"Allowance of {self.token_id}"
