"""The filters of the squad's pages. A value that makes no sense is ignored."""

import datetime
from collections.abc import Sequence
from functools import cached_property
from typing import Any

from django import forms
from django.http import QueryDict
from django.utils import timezone

from analysis import Group
from athletes.models import Athlete, Squad, validate_date
from clubapp.accounts.access import Access
from clubapp.web.forms import DatePicker
from sessions.dashboard.match_days import MatchDay, match_days
from sessions.flags.day import AthleteDay
from sessions.models.verdict import Standing

GROUPS = [(group.value, group.capitalize()) for group in Group]


class SquadFilter(forms.Form):
    squad = forms.ChoiceField(required=False)
    group = forms.ChoiceField(label="Muscle group", required=False, choices=[("", "All"), *GROUPS])

    def __init__(self, access: Access, query: QueryDict) -> None:
        super().__init__(query)
        self._access = access
        squads = {str(each.pk): each for each in Squad.objects.visible_to(access)}
        self.chosen_squad = squads.get(query.get("squad", ""))
        if len(squads) > 1:
            self._offer("squad", "All squads", squads)
        else:
            del self.fields["squad"]

    @cached_property
    def days(self) -> Sequence[MatchDay]:
        return match_days(self._access, self.chosen_squad)

    def chosen(self, name: str) -> str:
        self.is_valid()
        return str(self.cleaned_data.get(name, ""))

    def athletes(self, day: datetime.date | None = None) -> list[Athlete]:
        """Those who were at the club on that day, or are today."""
        athletes = Athlete.objects.visible_to(self._access).current(day)
        return list(athletes.filter(squad=self.chosen_squad) if self.chosen_squad else athletes)

    def _offer(self, name: str, blank: str, options: dict[str, Any]) -> None:
        choices = [("", blank), *((key, str(each)) for key, each in options.items())]
        self.fields[name] = forms.ChoiceField(
            label=self.fields[name].label, required=False, choices=choices
        )


class GridFilter(SquadFilter):
    date = forms.DateField(required=False, validators=[validate_date], widget=DatePicker)

    field_order = ["date", "squad"]

    def __init__(self, access: Access, query: QueryDict) -> None:
        super().__init__(access, query)
        del self.fields["group"]
        self.is_valid()
        self.day: datetime.date = self.cleaned_data.get("date") or timezone.localdate()


class BoardFilter(SquadFilter):
    day = forms.ChoiceField(label="Match day", required=False)
    show = forms.ChoiceField(
        required=False,
        choices=[
            ("", "Everyone"),
            ("flagged", "Amber and red"),
            ("undecided", "Awaiting a decision"),
            ("injured", "Injured or ill"),
            ("unscreened", "Not screened"),
            *((each.value, each.words) for each in Standing),
        ],
    )
    group = forms.ChoiceField(
        label="Flagged for", required=False, choices=[("", "Any muscle group"), *GROUPS]
    )

    field_order = ["day", "squad", "show", "group"]

    def __init__(self, access: Access, query: QueryDict) -> None:
        super().__init__(access, query)
        days = {each.date.isoformat(): each for each in self.days}
        self._offer("day", "Latest flags", days)
        self.match_day: MatchDay | None = days.get(query.get("day", ""))

    def keeps(self, row: AthleteDay) -> bool:
        risk, show, group = row.risk, self.chosen("show"), self.chosen("group")
        kinds = {
            "": True,
            "flagged": row.standing in (Standing.RED, Standing.AMBER),
            "undecided": row.needs_decision,
            "injured": row.is_injured,
            "unscreened": row.is_unscreened,
        }
        return kinds.get(show, row.standing == show and not row.is_injured) and (
            not group or bool(risk and group in risk.flagged_groups)
        )


class PairFilter(SquadFilter):
    day = forms.ChoiceField(label="Up to the match of", required=False)
    group = forms.ChoiceField(label="Muscle group", required=False, choices=GROUPS)

    field_order = ["day", "squad", "group"]

    def __init__(self, access: Access, query: QueryDict) -> None:
        super().__init__(access, query)
        days = {each.date.isoformat(): each for each in self.days}
        self._offer("day", "Latest screenings", days)
        self.match_day: MatchDay | None = days.get(query.get("day", ""))

    def one_of(self, name: str, label: str, options: dict[str, str]) -> str:
        """Adds a choice that depends on the others, and gives the one chosen, or else the first."""
        if len(options) > 1:
            self.fields[name] = forms.ChoiceField(label=label, choices=options)
        asked = self.data.get(name, "")
        return asked if asked in options else next(iter(options), "")
