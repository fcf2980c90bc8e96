"""The demo's assessments: each kind's own simulated example, uploaded as a physio would."""

import datetime
from collections.abc import Iterator, Sequence

from django.core.files.base import ContentFile

from analysis.assessments import KINDS, kind_of
from athletes.models import Athlete, Injury
from clubapp.accounts.access import Access
from sessions.assessments.kinds import configure, settings_for_upload
from sessions.models import Assessment
from sessions.uploads.intake import submit

DAYS_AGO = (49, 35, 14, 1)  # of one athlete's repeats, within the demo's season
RANKED = 5  # athletes, in a kind that has a ranking


def switch_all_on(access: Access) -> None:
    """Unless a visitor has made a choice since."""
    if not access.club.assessment_kinds.exists():
        for key in KINDS:
            configure(access.club, kind_of(key), is_on=True)


def play_assessments(access: Access, today: datetime.date) -> None:
    """Adds what is not there yet, so that a demo that was stopped carries on."""
    athletes = _injured_first(access, today)
    for choice in access.club.assessment_kinds.filter(is_on=True):
        kind = kind_of(choice.kind)
        tests = _tests(athletes[: RANKED if kind.rank else 1], today)
        for seed, (athlete, date) in enumerate(tests, start=1):
            if athlete.assessments.filter(kind=kind.key, date=date).exists():
                continue
            example = kind.example(seed)
            settings = settings_for_upload(access.club, kind, example.settings)
            draft = Assessment(athlete=athlete, kind=kind.key, date=date, settings=settings)
            submit(access, draft, [ContentFile(each, "example") for each in example.files])


def _injured_first(access: Access, today: datetime.date) -> list[Athlete]:
    """So that the repeats stand either side of an injury."""
    first, last = (today - datetime.timedelta(days) for days in (DAYS_AGO[0], DAYS_AGO[-1]))
    injuries = Injury.objects.visible_to(access).filter(date__gt=first, date__lt=last)
    latest = injuries.order_by("date").values_list("athlete", flat=True).last()
    athletes = Athlete.objects.visible_to(access).filter(consent_withdrawn_on=None)
    return sorted(athletes, key=lambda each: (each.pk != latest, each.created_at))


def _tests(
    athletes: Sequence[Athlete], today: datetime.date
) -> Iterator[tuple[Athlete, datetime.date]]:
    for at, athlete in enumerate(athletes):
        for days in DAYS_AGO[-1:] if at else DAYS_AGO:
            yield athlete, today - datetime.timedelta(days)
