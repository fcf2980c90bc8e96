"""The page that asks what each signal is, and for a rate that the files lack."""

import hashlib
from typing import Any, NamedTuple
from uuid import UUID

import msgspec
from django import forms
from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import redirect, render

from analysis.assessments import units
from analysis.assessments.roles import Role, Use
from analysis.errors import InputError
from analysis.io.limits import MAX_RATE_HZ, MIN_RATE_HZ
from athletes.models import SIDES
from clubapp.accounts.access import Access, Right
from clubapp.accounts.pages import requires
from sessions.assessments.amending import answer
from sessions.assessments.pages.finding import visible_assessment
from sessions.assessments.types import Setup, SurveyedSignal
from sessions.models import Assessment
from sessions.models.fields import as_json
from sessions.pages.mapping import CHANGED_MEANWHILE
from sessions.sensors.types import MUSCLES


class Row(NamedTuple):
    signal: SurveyedSignal
    use: Use | None


class MappingForm(forms.Form):
    # One field for them all: Django takes 1,000, and a motion-capture file would need more.
    uses = forms.CharField(widget=forms.HiddenInput, required=False)
    rate_hz = forms.FloatField(
        label="Sampling rate in Hz",
        required=False,
        min_value=MIN_RATE_HZ,
        max_value=MAX_RATE_HZ,
        help_text="The file gives none. The recording software's settings show it.",
    )
    remember = forms.BooleanField(
        label="Remember this for the club's other files with these signals", required=False
    )
    seen = forms.CharField(widget=forms.HiddenInput, required=False)

    def __init__(self, assessment: Assessment, data: QueryDict | None) -> None:
        self.survey = assessment.survey
        self.applied = assessment.setup.over(self.survey.applied)  # the survey lags a new answer
        self.version = hashlib.sha256(repr(assessment.setup).encode()).hexdigest()
        remember = assessment.status == Assessment.Status.NEEDS_INPUT
        initial = {"rate_hz": self.applied.rate_hz, "remember": remember, "seen": self.version}
        super().__init__(data, initial=initial)
        if not self.survey.lacks_rate:
            del self.fields["rate_hz"]

    def clean_uses(self) -> dict[str, Use | None]:
        try:
            given = self.cleaned_data["uses"] or "{}"
            return msgspec.json.decode(given, type=dict[str, Use | None])
        except msgspec.DecodeError:
            self.add_error(None, "The choices did not arrive whole. Make them again.")
            return {}

    def clean_seen(self) -> None:
        if self.cleaned_data["seen"] not in ("", self.version):
            self.add_error(None, CHANGED_MEANWHILE)

    def rows(self) -> list[Row]:
        """Those in use first."""
        chosen = self.applied.uses | (self.cleaned_data.get("uses", {}) if self.is_bound else {})
        rows = [Row(each, chosen.get(each.label, each.use)) for each in self.survey.signals]
        return sorted(rows, key=lambda row: row.use is None)

    def setup(self) -> Setup:
        return Setup(self.cleaned_data["uses"], self.cleaned_data.get("rate_hz"))


@requires(Right.RECORD)
def mapping(request: HttpRequest, access: Access, pk: UUID) -> HttpResponse:
    assessment = visible_assessment(access, pk)
    if not assessment.survey.signals:
        return redirect(assessment)
    form = MappingForm(assessment, request.POST or None)
    if form.is_valid():
        try:
            answer(assessment, form.setup(), remember=form.cleaned_data["remember"])
        except InputError as error:
            form.add_error(None, str(error))
        else:
            return redirect(assessment)
    rows, roles = form.rows(), assessment.declared.roles
    sheet = {
        "roles": [_options(role) for role in roles],
        "signals": [
            {"label": signal.label, "unit": signal.unit, "use": use} for signal, use in rows
        ],
    }
    context = {
        "assessment": assessment,
        "form": form,
        "rows": rows,
        "sheet": as_json(sheet),
        "has_sides": any(role.side_of for role in roles),
        "has_muscles": any(role.has_muscle for role in roles),
    }
    return render(request, "assessments/mapping.html", context)


def _options(role: Role) -> dict[str, Any]:
    return {
        "key": role.key,
        "words": role.words,
        "side": list(SIDES) if role.side_of else [],
        "muscle": sorted(MUSCLES) if role.has_muscle else [],
        "unit": [(each, each) for each in units.alike(role.unit)] if role.unit else [],
    }
