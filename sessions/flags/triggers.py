"""Injuries change baselines. `athletes` knows nothing of flags, so this listens to it."""

from typing import Any

from django.db.models import Model, QuerySet
from django.db.models.signals import post_delete, post_save, pre_save
from django.dispatch import receiver

from athletes.models import Injury
from sessions.flags.issuing import queue_reflag


@receiver(pre_save, sender=Injury)
def _before_change(instance: Injury, **_: Any) -> None:
    """Flags that took the injury's old date into account are out of date too."""
    if stored := Injury.objects.filter(pk=instance.pk).first():
        _after_change(stored)


@receiver(post_save, sender=Injury)
def _after_change(instance: Injury, **_: Any) -> None:
    queue_reflag(instance.athlete.club, since=instance.date)


@receiver(post_delete, sender=Injury)
def _after_deletion(instance: Injury, origin: Model | QuerySet[Model], **_: Any) -> None:
    # When the whole athlete or club is going, there may be nobody left to queue a job for.
    if isinstance(origin, Injury) or getattr(origin, "model", None) is Injury:
        _after_change(instance)
