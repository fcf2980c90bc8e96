"""Checks that catch a mistyped date."""

import datetime

from django.core.exceptions import ValidationError
from django.utils import timezone

FURTHEST_FIXTURE = datetime.timedelta(days=731)


def validate_date(date: datetime.date) -> None:
    """Catches a mistyped year. A day's grace covers every time zone."""
    if date > timezone.now().date() + datetime.timedelta(days=1):
        raise ValidationError("That date is in the future. Check the day, month and year.")
    if date.year < 1990:
        raise ValidationError("That date is before 1990. Check the year.")


def validate_planned_date(date: datetime.date) -> None:
    """A fixture list, or the longest rehabilitation, runs to the end of next season at most."""
    if date > timezone.now().date() + FURTHEST_FIXTURE:
        raise ValidationError("That date is over two years in the future. Check the year.")
    validate_date(min(date, timezone.now().date()))
