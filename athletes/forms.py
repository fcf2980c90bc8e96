from typing import Any

from django import forms
from django.db import transaction
from django.db.models import Q
from django.utils import timezone

from analysis.risk.chance import HIGHEST_RATE, LOWEST_RATE
from athletes.matches import check_day_is_free, check_takes_minutes, club_fixture, unseen_athletes
from athletes.models import (
    INJURED_MUSCLES,
    LONGEST_MATCH_MINUTES,
    SIDES,
    Athlete,
    Injury,
    Match,
    Squad,
)
from clubapp.accounts.access import Access, Right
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


_ATHLETE_DATES = ("consented_on", "guardian_consented_on", "consent_withdrawn_on", "left_on")


class AthleteForm(EditForm, forms.ModelForm[Athlete]):
    position = forms.ChoiceField(
        choices=[("", "Not given"), *Athlete.Position.choices], required=False
    )

    class Meta:
        model = Athlete
        fields = ["external_id", "squad", "position", *_ATHLETE_DATES]
        widgets = dict.fromkeys(_ATHLETE_DATES, DatePicker)

    def __init__(self, access: Access, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        offer_squads(self, access)
        has_youth = Squad.objects.visible_to(access).filter(is_youth=True).exists()
        if not (has_youth or self.instance.guardian_consented_on):
            del self.fields["guardian_consented_on"]
        if not self.instance.created_at:
            del self.fields["consent_withdrawn_on"], self.fields["left_on"]
        if self.is_bound and SHOWN not in self.data:
            # Release 0.1.0's page sent each date as it was drawn, to keep a withdrawal safe.
            for field in self.fields.values():
                field.show_hidden_initial = isinstance(field, forms.DateField)


class SquadForm(EditForm, forms.ModelForm[Squad]):
    percent = forms.FloatField(
        label="The squad's own false-alarm rate, %",
        required=False,
        min_value=100 * LOWEST_RATE,
        max_value=100 * HIGHEST_RATE,
        help_text="The share of its healthy screenings that may be amber or red, past ones too. A "
        "lower rate misses more. Leave it empty to use the club's.",
    )

    class Meta:
        model = Squad
        fields = ["name", "is_womens", "is_youth"]
        labels = {"name": "Squad's name"}
        help_texts = {
            "is_youth": "With either tick, the squad's flags say that the method was studied only "
            "in adult men. A youth squad also asks for each guardian's consent."
        }

    def __init__(self, access: Access, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        if Right.CONFIGURE not in access.rights:
            del self.fields["percent"]
        elif rate := self.instance.false_alarm_rate:
            self.initial["percent"] = round(100 * rate, 4)

    def save(self, commit: bool = True) -> Squad:
        if "percent" in self.changed_data:
            percent = self.cleaned_data["percent"]
            self.instance.false_alarm_rate = percent and round(percent / 100, 6)
        return super().save(commit)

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
        self._access = access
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
        if minutes and self.is_new and club_fixture(self._access, given["date"], given["opponent"]):
            raise forms.ValidationError("That day has a fixture already. Change that one.")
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
        label="Injury or illness",
        choices=[
            ("", "Choose…"),
            *(each for each in Injury.Group.choices if each[0] != Injury.Group.OTHER),
            (Injury.Group.OTHER, "Another injury, or an illness"),
        ],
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
            "expected_return",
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
        widgets = dict.fromkeys(["date", "returned_on", "expected_return"], DatePicker)

    field_order = ["group", "other_kind", "muscle", "side", "date", "expected_return"]

    def clean_osiics_code(self) -> str:
        return str(self.cleaned_data["osiics_code"]).upper()


class InjuryPageForm(InjuryForm):
    """Refuses an injury that is on record, which an import adds to instead."""

    def clean(self) -> None:
        """Two people may record one injury. It would count twice, and outlast its own return."""
        placing = ("date", "group", "muscle", "other_kind", "side")
        same = {name: self.cleaned_data.get(name) for name in placing}
        is_placed = self.is_new or same.keys() & self.changed_data
        others = self.instance.athlete.injuries.exclude(pk=self.instance.pk)
        is_named = same["group"] != Injury.Group.OTHER or same["other_kind"] or same["muscle"]
        if is_placed and is_named and others.filter(**same).exists():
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
