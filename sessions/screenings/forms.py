"""Forms for uploading a session, changing its details and mapping its channels."""

from typing import Any

from django import forms
from django.http import QueryDict

from analysis import Muscle, Side
from analysis.anatomy import MONTAGE
from analysis.findings import FORCE_UNITS
from analysis.io import ForceUse
from athletes.models import SIDES
from clubapp.accounts.access import Access
from clubapp.web.editing import EditForm
from clubapp.web.forms import DatePicker
from sessions.models import Session
from sessions.models.channels import MUSCLES, UNITS, Setup, Site, SurveyedChannel, SurveyedForce
from sessions.screenings.changes import DETAILS
from sessions.screenings.sensors.answers import suggestion_for
from sessions.uploads.forms import AthleteField, ChannelsForm, FilesField, rate_field


class DetailsForm(EditForm, forms.ModelForm[Session]):
    class Meta:
        model = Session
        fields = DETAILS
        widgets = {
            "date": DatePicker,
            "soreness": forms.Select(choices=[("", "Not asked"), *((n, n) for n in range(11))]),
            "note": forms.Textarea({"rows": 2}),
        }


class UploadForm(DetailsForm):
    file = FilesField(label="Recording")

    class Meta(DetailsForm.Meta):
        fields = ("athlete", *DETAILS)

    def __init__(self, access: Access, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        self.fields["athlete"] = AthleteField(access)


LEAVE_OUT, FORCE, NO_UNIT = "-", "force", "?"
MUSCLE_CHOICES: list[tuple[str, Any]] = [
    ("", "Choose…"),
    (LEAVE_OUT, "Leave this channel out"),
    (FORCE, "It is a force, not EMG"),
    ("The protocol", [choice for choice in MUSCLES if choice[0] in MONTAGE]),
    ("Other muscles", sorted(choice for choice in MUSCLES if choice[0] not in MONTAGE)),
]

UNIT_CHOICES = {x: f"{'Torque' if x == 'Nm' else 'Force'} in {x}" for x in FORCE_UNITS}


class MappingForm(ChannelsForm):
    rate_hz = rate_field(
        "The recording software's settings show it. It is often 1000 or 2000.", required=True
    )
    unit = forms.ChoiceField(
        choices=[("", "Not known"), *((unit, unit) for unit in UNITS)],
        required=False,
        help_text="Without it ratios still work, but amplitudes are in the file's own numbers.",
    )
    remember_forces = forms.BooleanField(
        label="Remember the force channels for the club's other files like this", required=False
    )

    def __init__(self, session: Session, data: QueryDict | None) -> None:
        super().__init__(session, data)
        self.suggestion = suggestion_for(session)
        survey = self.survey.taking(self.applied.over(self.suggestion or Setup()))
        self.initial = {
            **self.initial,
            "rate_hz": survey.applied.rate_hz,
            "unit": survey.applied.unit,
            "remember_forces": bool(survey.force_questions),
        }
        if not survey.lacks_unit:
            del self.fields["unit"]
        for at, channel in enumerate(survey.channels):
            use = survey.applied.forces.get(channel.label)
            muscle, side = survey.site_of(channel) or (FORCE if use else LEAVE_OUT, None)
            self._add(f"muscle_{at}", f"Muscle of {channel.label}", MUSCLE_CHOICES, muscle, True)
            self._add(f"side_{at}", f"Side of {channel.label}", [("", "No side"), *SIDES], side)
        for at, force in enumerate(survey.forces):
            self._add_force(at, force, survey.use_of(force))

    def _add_force(self, at: int, force: SurveyedForce, use: ForceUse | None) -> None:
        """A unit that the file states is not asked for."""
        label, kinds = force.label, {LEAVE_OUT: "Not a force to measure"}
        if force.is_calibrated:
            kinds |= {unit: words for unit, words in UNIT_CHOICES.items() if unit == force.unit}
        else:
            kinds |= UNIT_CHOICES | {NO_UNIT: "Force, unit not known"}
            self.fields[f"scale_{at}"] = forms.FloatField(
                initial=use and use.scale,
                required=False,
                widget=forms.NumberInput({"aria-label": f"Scale of {label}", "step": "any"}),
            )
        kind = (use.unit or NO_UNIT) if use else LEAVE_OUT
        self._add(f"force_{at}", f"What {label} measures", list(kinds.items()), kind)
        sides = [("", "One cell for both"), *SIDES]
        self._add(f"leg_{at}", f"Leg of {label}", sides, use.side if use else force.side)

    def _add(
        self, name: str, label: str, choices: Any, initial: str | None, required: bool = False
    ) -> None:
        self.fields[name] = forms.ChoiceField(
            choices=choices,
            initial=initial,
            required=required,
            widget=forms.Select({"aria-label": label}),
        )

    def rows(self) -> list[tuple[SurveyedChannel, forms.BoundField, forms.BoundField]]:
        return [
            (channel, self[f"muscle_{at}"], self[f"side_{at}"])
            for at, channel in enumerate(self.survey.channels)
        ]

    def force_rows(self) -> list[tuple[SurveyedForce, dict[str, forms.BoundField]]]:
        names = ("force", "leg", "scale")
        return [
            (force, {x: self[f"{x}_{at}"] for x in names if f"{x}_{at}" in self.fields})
            for at, force in enumerate(self.survey.forces)
        ]

    def setup(self) -> Setup:
        given = self.cleaned_data
        channels: dict[str, Site | None] = {}
        forces: dict[str, ForceUse | None] = {}
        for at, force in enumerate(self.survey.forces):
            if kind := given[f"force_{at}"]:
                unit = None if kind == NO_UNIT else kind
                use = ForceUse(_side(given[f"leg_{at}"]), unit, given.get(f"scale_{at}"))
                forces[force.label] = None if kind == LEAVE_OUT else use
        for at, channel in enumerate(self.survey.channels):
            muscle, side = given[f"muscle_{at}"], _side(given[f"side_{at}"])
            channels[channel.label] = (
                None if muscle in (LEAVE_OUT, FORCE) else (Muscle(muscle), side)
            )
            if muscle == FORCE:
                forces.setdefault(channel.label, ForceUse(side))
            elif channel.label in forces:
                forces[channel.label] = None
        return Setup(channels, given.get("rate_hz"), given.get("unit") or None, forces)


def _side(chosen: str) -> Side | None:
    return Side(chosen) if chosen else None
