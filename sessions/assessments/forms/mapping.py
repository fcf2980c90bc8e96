"""The form that asks what each of an assessment's signals is."""

from typing import NamedTuple

import msgspec
from django import forms

from analysis.assessments.roles import Use
from sessions.models.signals import Setup, SurveyedSignal
from sessions.uploads.forms import ChannelsForm, rate_field


class Row(NamedTuple):
    signal: SurveyedSignal
    use: Use | None


class MappingForm(ChannelsForm):
    # One field for them all: Django takes 1,000, and a motion-capture file would need more.
    uses = forms.CharField(widget=forms.HiddenInput, required=False)
    rate_hz = rate_field("The file gives none. The recording software's settings show it.")

    def clean_uses(self) -> dict[str, Use | None]:
        try:
            given = self.cleaned_data["uses"] or "{}"
            return msgspec.json.decode(given, type=dict[str, Use | None])
        except msgspec.DecodeError:
            self.add_error(None, "The choices did not arrive whole. Make them again.")
            return {}

    def rows(self) -> list[Row]:
        """Those in use first."""
        chosen = self.applied.uses | (self.cleaned_data.get("uses", {}) if self.is_bound else {})
        rows = [Row(each, chosen.get(each.label, each.use)) for each in self.survey.signals]
        return sorted(rows, key=lambda row: row.use is None)

    def setup(self) -> Setup:
        return Setup(self.cleaned_data["uses"], self.cleaned_data.get("rate_hz"))
