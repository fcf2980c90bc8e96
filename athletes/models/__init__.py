"""Squads, their athletes, matches, load and injuries. No name is stored in the clear."""

from athletes.models.dates import validate_date, validate_planned_date
from athletes.models.injuries import INJURED_MUSCLES, SIDES, Injury
from athletes.models.load import Load
from athletes.models.matches import (
    LONGEST_MATCH_MINUTES,
    SCREENED_WITHIN,
    Appearance,
    Match,
    MatchQuerySet,
)
from athletes.models.names import Seal, SealedName
from athletes.models.roster import Athlete, AthleteQuerySet, Squad

__all__ = [
    "INJURED_MUSCLES",
    "LONGEST_MATCH_MINUTES",
    "SCREENED_WITHIN",
    "SIDES",
    "Appearance",
    "Athlete",
    "AthleteQuerySet",
    "Injury",
    "Load",
    "Match",
    "MatchQuerySet",
    "Seal",
    "SealedName",
    "Squad",
    "validate_date",
    "validate_planned_date",
]
