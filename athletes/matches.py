"""The rule that the match form and the API share."""

import datetime
from collections.abc import Iterable

from django.core.exceptions import ValidationError
from django.db.models import Q

from athletes.models import Athlete, Match, Squad


def check_day_is_free(
    match: Match, date: datetime.date, squad: Squad | None, athletes: Iterable[Athlete]
) -> None:
    """Neither a squad nor an athlete plays twice in a day."""
    others = match.club.matches.filter(date=date).exclude(pk=match.pk)
    if others.filter(Q(squad=squad) | Q(appearances__athlete__in=athletes)).exists():
        raise ValidationError(
            "That day has a match for this squad or these athletes already. Change that one."
        )
