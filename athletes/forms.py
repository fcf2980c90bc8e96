from typing import Any

from django import forms
from django.db import transaction
from django.db.models import Q
from django.utils import timezone

from athletes.matches import check_day_is_free, check_takes_minutes, unseen_athletes
from athletes.models import (
    INJURED_MUSCLES,
    LONGEST_MATCH_MINUTES,
    SIDES,
    Athlete,
    Injury,
    Match,
    Squad,
)
from clubapp.accounts.access import Access
from clubapp.web.editing import SHOWN, EditForm
from clubapp.web.forms import DatePicker


def offer_squads(form: forms.BaseForm, access: Access, empty_label: str = "None") -> None:
    """Gives a form a choice of the visitor's squads, unless there are none."""
    if squads := Squad.objects.visible_to(access):
        form.fields["squad"] = forms.ModelChoiceField(
            squads, required=False, empty_label=empty_label
        )
    else:
        form.fields.pop("squad", None)


class AthleteForm(EditForm, forms.ModelForm[Athlete]):
    class Meta:
        model = Athlete
        fields = ["external_id", "squad", "consented_on", "consent_withdrawn_on", "left_on"]
        widgets = dict.fromkeys(["consented_on", "consent_withdrawn_on", "left_on"], DatePicker)

    def __init__(self, access: Access, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        offer_squads(self, access)
        if not self.instance.created_at:
            del self.fields["consent_withdrawn_on"], self.fields["left_on"]
        if self.is_bound and SHOWN not in self.data:
            # Release 0.1.0's page sent each date as it was drawn, to keep a withdrawal safe.
            for field in self.fields.values():
                field.show_hidden_initial = isinstance(field, forms.DateField)


class SquadForm(EditForm, forms.ModelForm[Squad]):
    class Meta:
        model = Squad
        fields = ["name"]
        labels = {"name": "Squad's name"}

    def clean_name(self) -> str:
        name: str = self.cleaned_data["name"]
        if self.instance.club.squads.exclude(pk=self.instance.pk).filter(name__iexact=name):
            raise forms.ValidationError("The club has a squad of that name already.")
        return name


class MatchForm(EditForm, forms.ModelForm[Match]):
    """A match or a fixture, with a field for the minutes of each athlete whom the visitor sees."""

    class Meta:
        model = Match
        fields = ["date", "opponent", "squad"]
        widgets = {"date": DatePicker}

    def __init__(self, access: Access, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        offer_squads(self, access, empty_label="That of the athletes, or all")
        if "squad" in self.fields:
            self.fields["squad"].required = not access.membership.all_squads
        played = dict(self.instance.appearances.values_list("athlete", "minutes"))
        visible = Athlete.objects.visible_to(access)
        offered = visible.current(self.instance.date) | visible.filter(pk__in=played)
        self._athletes = offered.order_by("squad__name", "pseudonym")
        self._unseen = unseen_athletes(access, self.instance)
        for athlete in self._athletes:
            self.fields[str(athlete.pk)] = forms.IntegerField(
                label=athlete.pseudonym,
                required=False,
                min_value=0,
                max_value=LONGEST_MATCH_MINUTES,
                initial=played.get(athlete.pk),
            )

    @property
    def has_minutes(self) -> bool:
        """Whether any are stored, or were typed."""
        return any(field.value() for _, field in self.minutes_fields())

    def minutes_fields(self) -> list[tuple[Squad | None, forms.BoundField]]:
        return [(athlete.squad, self[str(athlete.pk)]) for athlete in self._athletes]

    def _minutes(self) -> dict[Athlete, int]:
        given = {athlete: self.cleaned_data.get(str(athlete.pk)) for athlete in self._athletes}
        return {athlete: minutes for athlete, minutes in given.items() if minutes}

    def clean(self) -> None:
        if self.errors:
            return
        minutes, given = self._minutes(), self.cleaned_data
        was_fixture = not self.is_new and not self.instance.appearances.exists()
        if minutes or self._unseen:
            check_takes_minutes(given["date"])
        elif given["date"] < timezone.localdate() and not was_fixture:
            raise forms.ValidationError(
                "That date is past. Give the minutes of at least one athlete."
            )
        squads = {athlete.squad for athlete in minutes}
        if len(squads) == 1 and not self.cleaned_data.get("squad"):
            self.instance.squad = self.cleaned_data["squad"] = squads.pop()
        check_day_is_free(
            self.instance, given["date"], given.get("squad"), [*minutes, *self._unseen]
        )

    @transaction.atomic
    def save(self, commit: bool = True) -> Match:
        match, minutes = super().save(), self._minutes()
        match.appearances.filter(athlete__in=self._athletes).exclude(athlete__in=minutes).delete()
        for athlete, played in minutes.items():
            match.appearances.update_or_create(athlete=athlete, defaults={"minutes": played})
        return match


def _unless_unknown(label: str, choices: Any) -> forms.ChoiceField:
    return forms.ChoiceField(label=label, choices=[("", "Not known"), *choices], required=False)


class InjuryForm(EditForm, forms.ModelForm[Injury]):
    group = forms.ChoiceField(
        label="Muscle group", choices=[("", "Choose…"), *Injury.Group.choices]
    )
    muscle = _unless_unknown("Muscle", INJURED_MUSCLES)
    other_kind = _unless_unknown("If other, what", Injury.OtherKind.choices)
    side = forms.ChoiceField(choices=[("", "Both, or not known"), *SIDES], required=False)
    setting = _unless_unknown("Happened in", Injury.Setting.choices)
    munich_type = _unless_unknown("Munich type", Injury.Munich.choices)
    bamic_grade = _unless_unknown("BAMIC grade", [(each, each) for each in Injury.BAMIC_GRADES])

    class Meta:
        model = Injury
        fields = [
            "date",
            "returned_on",
            "group",
            "muscle",
            "other_kind",
            "side",
            "setting",
            "munich_type",
            "bamic_grade",
            "osiics_code",
            "contact",
            "recurrence",
        ]
        widgets = {"date": DatePicker, "returned_on": DatePicker}

    def clean_osiics_code(self) -> str:
        return str(self.cleaned_data["osiics_code"]).upper()

    def clean(self) -> None:
        """Two people may record one injury, and it would count twice in the club's incidence."""
        same = {name: self.cleaned_data.get(name) for name in ("date", "group", "muscle", "side")}
        is_placed = self.is_new or same.keys() & self.changed_data
        others = self.instance.athlete.injuries.exclude(pk=self.instance.pk)
        if is_placed and same["group"] != Injury.Group.OTHER and others.filter(**same).exists():
            raise forms.ValidationError("That injury is on record already. Change that one.")


class PeriodForm(forms.Form):
    since = forms.DateField(label="From", required=False, widget=DatePicker)
    until = forms.DateField(label="To", required=False, widget=DatePicker)

    def __init__(self, access: Access, *args: Any) -> None:
        super().__init__(*args)
        offer_squads(self, access, empty_label="Every squad")

    def limits(self, date: str) -> Q:
        """The choice as a filter on records of an athlete, whose day is at the lookup `date`."""
        lookups = {"since": f"{date}__gte", "until": f"{date}__lte", "squad": "athlete__squad"}
        chosen = self.cleaned_data if self.is_valid() else {}
        return Q(**{lookups[name]: value for name, value in chosen.items() if value})
