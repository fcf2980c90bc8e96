"""Signal receivers that bring flags up to date when a record that they rest on changes."""

import datetime
from typing import Any

from django.db.models import Min, Model, Q, QuerySet
from django.db.models.signals import post_delete, post_save, pre_save
from django.dispatch import receiver

from athletes.models import Athlete, Injury, Squad
from sessions.flags.issue import queue_reflag, queue_reflag_athlete
from sessions.flags.squads import note_transfer
from sessions.models import Decision, Exclusion, ForceTest, Restart, RiskPolicy, RiskTraining

Cause = Injury | Decision | Exclusion | Restart
NEXT_DAY = datetime.timedelta(days=1)


@receiver(pre_save, sender=Injury)
def _before_change(instance: Injury, **_: Any) -> None:
    """Flags that took the injury's old date into account are out of date too."""
    if stored := Injury.objects.filter(pk=instance.pk).first():
        _after_change(stored)
    if instance.returned_on and not (stored and stored.returned_on == instance.returned_on):
        for words in (instance.athlete.decisions, instance.athlete.statuses):
            words.filter(date=instance.returned_on).update(precedes_return=True)


def _after_change(instance: Cause, **_: Any) -> None:
    if isinstance(instance, Injury | Restart):
        queue_reflag_athlete(instance.athlete, since=instance.date)
    else:
        session = instance.flag.session if isinstance(instance, Decision) else instance.session
        queue_reflag_athlete(session.athlete, since=session.date + NEXT_DAY)


def _after_deletion(instance: Cause, origin: Model | QuerySet[Model], **_: Any) -> None:
    # When the whole athlete or club is going, there may be nobody left to queue a job for.
    if getattr(origin, "model", type(origin)) is type(instance):
        _after_change(instance)


for _model in (Injury, Decision, Exclusion, Restart):
    post_save.connect(_after_change, sender=_model)
    post_delete.connect(_after_deletion, sender=_model)


@receiver(post_save, sender=RiskPolicy)
def _after_new_policy(instance: RiskPolicy, **_: Any) -> None:
    queue_reflag(instance.club)


@receiver(pre_save, sender=Squad)
def _before_new_rate(instance: Squad, **_: Any) -> None:
    """Save it in a transaction, so that no worker judges by the old rate."""
    stored = Squad.objects.filter(pk=instance.pk).first()
    if stored and stored.false_alarm_rate != instance.false_alarm_rate:
        ever_in_it = Q(squad=instance) | Q(transfers__from_squad=instance.pk)
        for athlete in instance.club.athletes.filter(ever_in_it).distinct():
            queue_reflag_athlete(athlete)


@receiver(post_save, sender=RiskTraining)
def _after_new_model(instance: RiskTraining, **_: Any) -> None:
    if instance.applies_from:
        queue_reflag(instance.club, since=instance.applies_from)


@receiver(pre_save, sender=ForceTest)
def _before_new_use(instance: ForceTest, **_: Any) -> None:
    """Save it in a transaction, so that no worker judges by the old use."""
    if ForceTest.objects.filter(pk=instance.pk).exclude(use=instance.use, name=instance.name):
        first = instance.readings.aggregate(day=Min("session__date"))["day"]
        if first:
            queue_reflag(instance.club, since=first)


@receiver(pre_save, sender=Athlete)
def _before_transfer(instance: Athlete, **_: Any) -> None:
    if stored := Athlete.objects.filter(pk=instance.pk).exclude(squad=instance.squad_id).first():
        note_transfer(stored)
