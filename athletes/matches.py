"""The rules that the match form and the API share."""

import datetime
from collections.abc import Iterable

from django.core.exceptions import ValidationError
from django.db.models import Q, QuerySet

from analysis.errors import InputError
from athletes.models import Athlete, Match, Squad
from clubapp.accounts.access import Access


def check_day_is_free(
    match: Match, date: datetime.date, squad: Squad | None, athletes: Iterable[Athlete]
) -> None:
    """Neither a squad nor an athlete plays twice in a day."""
    others = match.club.matches.filter(date=date).exclude(pk=match.pk)
    if others.filter(Q(squad=squad) | Q(appearances__athlete__in=athletes)).exists():
        raise ValidationError(
            "That day has a match for this squad or these athletes already. Change that one."
        )


def unseen_athletes(access: Access, match: Match) -> QuerySet[Athlete]:
    """Those with minutes in the match who are in none of this person's squads."""
    athletes = Athlete.objects.filter(appearances__match=match.pk)
    return athletes.exclude(pk__in=Athlete.objects.visible_to(access))


def remove_match(access: Access, match: Match) -> None:
    """Everyone's minutes go with it, so all of them must be this person's to delete."""
    if unseen_athletes(access, match).exists():
        raise InputError(
            "The match also has the minutes of another squad's athlete. Ask someone who sees "
            "every squad to remove it."
        )
    match.delete()
