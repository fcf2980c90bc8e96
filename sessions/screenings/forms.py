"""Forms for uploading a session, changing its details and mapping its channels."""

from typing import Any

from django import forms
from django.http import QueryDict

from analysis import Muscle, Side
from analysis.anatomy import MONTAGE
from athletes.models import SIDES
from clubapp.accounts.access import Access
from clubapp.web.forms import DatePicker
from sessions.models import Session
from sessions.models.channels import MUSCLES, UNITS, Setup, Site, SurveyedChannel
from sessions.screenings.changes import DETAILS
from sessions.screenings.sensors.answers import suggestion_for
from sessions.uploads.forms import AthleteField, ChannelsForm, FilesField, rate_field


class DetailsForm(forms.ModelForm[Session]):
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


LEAVE_OUT = "-"
MUSCLE_CHOICES: list[tuple[str, Any]] = [
    ("", "Choose…"),
    (LEAVE_OUT, "Leave this channel out"),
    ("The protocol", [choice for choice in MUSCLES if choice[0] in MONTAGE]),
    ("Other muscles", sorted(choice for choice in MUSCLES if choice[0] not in MONTAGE)),
]


class MappingForm(ChannelsForm):
    rate_hz = rate_field(
        "The recording software's settings show it. It is often 1000 or 2000.", required=True
    )
    unit = forms.ChoiceField(
        choices=[("", "Not known"), *((unit, unit) for unit in UNITS)],
        required=False,
        help_text="Without it ratios still work, but amplitudes are in the file's own numbers.",
    )

    def __init__(self, session: Session, data: QueryDict | None) -> None:
        super().__init__(session, data)
        self.suggestion = suggestion_for(session)
        survey = self.survey.taking(self.applied.over(self.suggestion or Setup()))
        self.initial = {
            **self.initial,
            "rate_hz": survey.applied.rate_hz,
            "unit": survey.applied.unit,
        }
        if not survey.lacks_unit:
            del self.fields["unit"]
        for at, channel in enumerate(survey.channels):
            muscle, side = survey.site_of(channel) or (LEAVE_OUT, None)
            self._add(f"muscle_{at}", f"Muscle of {channel.label}", MUSCLE_CHOICES, muscle, True)
            self._add(f"side_{at}", f"Side of {channel.label}", [("", "No side"), *SIDES], side)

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

    def setup(self) -> Setup:
        given = self.cleaned_data
        channels: dict[str, Site | None] = {}
        for at, channel in enumerate(self.survey.channels):
            muscle, side = given[f"muscle_{at}"], given[f"side_{at}"]
            channels[channel.label] = (
                None if muscle == LEAVE_OUT else (Muscle(muscle), Side(side) if side else None)
            )
        return Setup(channels, given.get("rate_hz"), given.get("unit") or None)
