"""Saving imported rows: all of them or none. Importing a table again adds nothing twice."""

import datetime
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from enum import Enum, auto
from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.db import transaction

from analysis.errors import InputError
from athletes.forms import InjuryForm
from athletes.imports.sites import Site, narrowest, site_of
from athletes.matches import check_takes_minutes, club_fixture, is_against
from athletes.models import (
    LONGEST_MATCH_MINUTES,
    Athlete,
    Injury,
    Match,
    Squad,
    validate_date,
    validate_planned_date,
)
from athletes.pseudonyms import is_pseudonym
from athletes.roster import amend, enrol, squad_named
from clubapp.accounts.access import Access

Row = dict[str, str]
OTHER_OPPONENT = "That day's match has another opponent. Check the date, or add a Squad column."
NOT_ON_ROSTER = "That athlete is not on your roster. Reload the page."


@dataclass(frozen=True)
class Saved:
    pseudonym: str
    is_new: bool


@dataclass(frozen=True)
class Doubt:
    """A question about a row. It is put once for all the rows with the same subject."""

    key: str  # under which the row is sent again with the answer
    subject: str
    detail: str
    options: list[tuple[str, str]]


class Step(Enum):
    TRIAL = auto()  # gives the same answer, and saves nothing
    PART = auto()  # more of the table will follow
    LAST = auto()


Saver = Callable[[Access, Sequence[Row], Step], list[Saved]]


class RowsError(Exception):
    """Both are by the row's position."""

    def __init__(
        self, messages: dict[int, str], doubts: dict[int, list[Doubt]] | None = None
    ) -> None:
        self.messages, self.doubts = messages, doubts or {}


@contextmanager
def turn(access: Access, step: Step) -> Iterator[None]:
    """The club's lock, except for a trial that only reads and so need hold nobody up."""
    if step == Step.TRIAL:
        yield
        return
    with transaction.atomic():
        access.club.lock()
        yield


def row_by_row(save: Callable[[Access, Row], Saved]) -> Saver:
    @transaction.atomic
    def save_rows(access: Access, rows: Sequence[Row], step: Step) -> list[Saved]:
        access.club.lock()
        saved, messages = [], {}
        for at, row in enumerate(rows):
            try:
                saved.append(save(access, row))
            except InputError as error:
                messages[at] = str(error)
        if messages:
            raise RowsError(messages)
        transaction.set_rollback(step == Step.TRIAL)
        return saved

    return save_rows


class _RosterRow(forms.Form):
    external_id = forms.CharField(label="Club's own id", max_length=64, required=False)
    squad = forms.CharField(max_length=100, required=False)
    position = forms.ChoiceField(choices=Athlete.Position.choices, required=False)
    consented_on = forms.DateField(required=False, validators=[validate_date])
    guardian_consented_on = forms.DateField(required=False, validators=[validate_date])
    left_on = forms.DateField(required=False, validators=[validate_date])


class _MatchRow(forms.Form):
    date = forms.DateField(validators=[validate_planned_date, check_takes_minutes])
    minutes = forms.IntegerField(min_value=0, max_value=LONGEST_MATCH_MINUTES)
    opponent = forms.CharField(max_length=100, required=False)
    squad = forms.CharField(max_length=100, required=False)


class _FixtureRow(forms.Form):
    date = forms.DateField(validators=[validate_planned_date])
    opponent = forms.CharField(max_length=100)
    squad = forms.CharField(max_length=100, required=False)


def save_athlete(access: Access, row: Row) -> Saved:
    _check(form := _RosterRow(row))
    cells: dict[str, Any] = form.cleaned_data | {"squad": _squad(access, form)}
    given = {name: value for name, value in cells.items() if value}  # a blank cell changes nothing
    if row.get("athlete"):
        return Saved(amend(access, _athlete(access, row), **given).pseudonym, is_new=False)
    # The browser has this pseudonym from a trial, so an athlete who has it came from this row.
    pseudonym = row.get("new_pseudonym", "")
    visible = Athlete.objects.visible_to(access)
    if is_pseudonym(pseudonym) and (earlier := visible.filter(pseudonym=pseudonym).first()):
        return Saved(amend(access, earlier, **given).pseudonym, is_new=False)
    return Saved(enrol(access, pseudonym, **given).pseudonym, is_new=True)


def save_appearance(access: Access, row: Row) -> Saved:
    _check(form := _MatchRow(row))
    athlete, given = _athlete(access, row), form.cleaned_data
    # Nobody plays twice in a day, even if they have changed squad since the last import.
    if earlier := athlete.appearances.filter(match__date=given["date"]).first():
        match = earlier.match
    else:
        squad = _squad(access, form) or athlete.squad
        match = _match_of(access, squad, given["date"], given["opponent"])
    if given["opponent"]:
        if not is_against(match, given["opponent"]):
            raise InputError(OTHER_OPPONENT)
        match.opponent = given["opponent"]
        match.save()
    match.appearances.update_or_create(athlete=athlete, defaults={"minutes": given["minutes"]})
    return Saved(athlete.pseudonym, is_new=earlier is None)


def _match_of(access: Access, squad: Squad | None, date: datetime.date, opponent: str) -> Match:
    """The squad's match of that day. A fixture that had no squad becomes this one's."""
    match = access.club.matches.filter(squad=squad, date=date).first()
    match = match or club_fixture(access, date, opponent) or Match(club=access.club, date=date)
    if match._state.adding or match.squad != squad:
        match.squad = squad
        match.save()
    return match


def save_fixture(access: Access, row: Row) -> Saved:
    _check(form := _FixtureRow(row))
    squad, opponent = _squad(access, form), form.cleaned_data["opponent"]
    if squad is None and not access.membership.all_squads:
        raise InputError("Give one of your squads, or you would not see the fixture.")
    that_day = access.club.matches.filter(date=form.cleaned_data["date"])
    # Once it has been played, a fixture that had no squad has that of its athletes.
    if squad is None and any(is_against(each, opponent) for each in that_day.exclude(squad=None)):
        return Saved("", is_new=False)
    before = that_day.count()
    match = _match_of(access, squad, form.cleaned_data["date"], opponent)
    if not is_against(match, opponent) and match.appearances.exists():
        raise InputError(OTHER_OPPONENT)
    match.opponent = opponent
    match.save()
    return Saved("", is_new=that_day.count() > before)


def save_injury(access: Access, row: Row) -> Saved:
    athlete = _athlete(access, row)
    # People put a muscle under the heading of a group, and the other way round.
    site = narrowest(row[name] for name in ("group", "muscle", "other_kind") if row.get(name))
    given = {name: value for name, value in row.items() if value}
    _check(form := InjuryForm(given | site.fields, instance=Injury(athlete=athlete)))
    that_day = athlete.injuries.filter(date=form.instance.date, side=form.instance.side)
    if earlier := _same_injury(site, that_day):
        # What the table leaves blank, or says less exactly, stays as it was recorded.
        stored = forms.model_to_dict(earlier)
        is_vaguer = site == site_of(earlier) or site.value in site_of(earlier).within
        fields = {name: stored[name] for name in site.fields} if is_vaguer else site.fields
        _check(form := InjuryForm(stored | given | fields, instance=earlier))
    form.save()
    return Saved(athlete.pseudonym, is_new=earlier is None)


def _same_injury(site: Site, injuries: Iterable[Injury]) -> Injury | None:
    """A calf may since have been found to be a soleus, but a knee is not an ankle."""
    alike = [each for each in injuries if site.may_be(site_of(each))]
    return max(alike, key=lambda each: site_of(each) == site, default=None)


def _athlete(access: Access, row: Row) -> Athlete:
    try:
        return Athlete.objects.visible_to(access).get(pk=row.get("athlete", ""))
    except (Athlete.DoesNotExist, ValidationError):
        raise InputError(NOT_ON_ROSTER) from None


def _squad(access: Access, form: forms.Form) -> Squad | None:
    name = form.cleaned_data["squad"]
    return squad_named(access, name) if name else None


def _check(form: forms.BaseForm) -> None:
    if not form.is_valid():
        raise InputError(
            " ".join(f"{each.label}: {each.errors[0]}" for each in form if each.errors)
        )
