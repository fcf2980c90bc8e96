"""Whose match is next, and the rules that the match form, the import and the API share."""

import datetime
from collections.abc import Iterable, Sequence
from uuid import UUID

from django.core.exceptions import ValidationError
from django.db.models import Q, QuerySet
from django.utils import timezone

from analysis.errors import InputError
from athletes.models import Athlete, Match, Squad
from clubapp.accounts.access import Access


def matches_from(athletes: Sequence[Athlete], date: datetime.date) -> dict[UUID, list[Match]]:
    """By athlete, their squad's matches on or after that date, the soonest first. One query."""
    clubs = {each.club_id for each in athletes}
    matches = list(Match.objects.filter(club__in=clubs, date__gte=date).order_by("date"))
    return {
        athlete.pk: [
            each
            for each in matches
            if each.club_id == athlete.club_id and each.squad_id in (athlete.squad_id, None)
        ]
        for athlete in athletes
    }


def next_matches(athletes: Sequence[Athlete], date: datetime.date) -> dict[UUID, Match]:
    """By athlete, the first of `matches_from`. An athlete with none is left out."""
    return {pk: own[0] for pk, own in matches_from(athletes, date).items() if own}


def club_fixture(access: Access, date: datetime.date, opponent: str) -> Match | None:
    """That day's fixture with no squad, if minutes against this opponent would be its own."""
    fixtures = Match.objects.visible_to(access).filter(date=date, squad=None, appearances=None)
    return next((each for each in fixtures if is_against(each, opponent)), None)


def is_against(match: Match, opponent: str) -> bool:
    """A blank fits any, and a team sheet's Albion is a fixture list's Albion FC."""
    stored, given = (set(each.casefold().split()) for each in (match.opponent, opponent))
    return stored <= given or given <= stored


def check_takes_minutes(date: datetime.date) -> None:
    if date > timezone.localdate():
        raise ValidationError(
            "That date is in the future, and a match takes no minutes until it has been played."
        )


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
