"""Which kinds a club uses, and the settings that it gives them."""

from collections.abc import Mapping
from typing import Any

from analysis.assessments import KINDS, kind_of
from analysis.assessments.kind import Kind
from analysis.assessments.settings import SettingError, declared, parsed
from analysis.errors import InputError
from clubapp.accounts.models import Club
from sessions.models import AssessmentKind
from sessions.models.fields import as_json


def kinds_on(club: Club) -> list[Kind[Any]]:
    on = set(club.assessment_kinds.filter(is_on=True).values_list("kind", flat=True))
    return [kind_of(key) for key in KINDS if key in on]


def choices_for(club: Club, kind: Kind[Any]) -> AssessmentKind:
    stored = club.assessment_kinds.filter(kind=kind.key).first()
    return stored or AssessmentKind(club=club, kind=kind.key)


def configure(
    club: Club, kind: Kind[Any], *, is_on: bool, settings: Mapping[str, Any] | None = None
) -> AssessmentKind:
    """Switching a kind off stops new uploads, and leaves its results where they are."""
    changes: dict[str, Any] = {"is_on": is_on}
    if settings is not None:
        changes["settings"] = checked(kind, settings)
        for each in declared(kind.settings):
            if each.key in changes["settings"] and not each.club:
                raise SettingError(each.key, f"{each.words} is given with each test.")
    return AssessmentKind.objects.update_or_create(changes, club=club, kind=kind.key)[0]


def checked(kind: Kind[Any], settings: Mapping[str, Any]) -> dict[str, Any]:
    """The settings as they are stored. Raises `SettingError`."""
    return dict(as_json(parsed(kind.settings, settings)))


def settings_for_upload(club: Club, kind: Kind[Any], given: Mapping[str, Any]) -> dict[str, Any]:
    """The club's are copied, so that new equipment does not change an old result."""
    choices = choices_for(club, kind)
    if not choices.is_on:
        raise InputError(
            f"{kind.title} is switched off for this club. A medical lead can switch it on under "
            "Set-up, Assessments."
        )
    return dict(choices.settings) | checked(kind, given)
