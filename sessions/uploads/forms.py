"""Form fields and forms that sessions and assessments share."""

import hashlib
from typing import Any

from django import forms
from django.http import QueryDict

from analysis.io.limits import MAX_RATE_HZ, MIN_RATE_HZ
from athletes.models import Athlete
from clubapp.accounts.access import Access
from sessions.models import Assessment, Session
from sessions.uploads.channels import as_answered


class FilesInput(forms.FileInput):
    allow_multiple_selected = True


class FilesField(forms.FileField):
    widget = FilesInput
    default_error_messages = {"required": "Choose the recording's file or files."}

    def __init__(self, **options: Any) -> None:
        super().__init__(allow_empty_file=True, **options)

    def clean(self, data: Any, initial: Any = None) -> list[Any]:
        clean_one = super().clean
        return [clean_one(file) for file in data or [None]]


class AthleteField(forms.ModelChoiceField[Athlete]):
    def __init__(self, access: Access) -> None:
        super().__init__(Athlete.objects.visible_to(access), empty_label="Choose…")

    def label_from_instance(self, obj: Athlete) -> str:
        return f"{obj} · {obj.external_id}" if obj.external_id else str(obj)


class MoveForm(forms.Form):
    athlete = forms.ModelChoiceField(
        Athlete.objects.none(), label="Whose recording is it?", empty_label="Choose…"
    )
    seen = forms.CharField(widget=forms.HiddenInput)

    def __init__(self, access: Access, filing: Session | Assessment, data: Any) -> None:
        super().__init__(data, initial={"seen": filing.athlete_id})
        self.filing = filing
        others = Athlete.objects.visible_to(access).exclude(pk=filing.athlete_id)
        self.fields["athlete"].queryset = others  # type: ignore[attr-defined]

    def clean(self) -> None:
        if self.cleaned_data.get("seen") != str(self.filing.athlete_id):
            raise forms.ValidationError(
                f"Someone else has just moved this {self.filing.noun} to {self.filing.athlete}. "
                "Cancel, and look at it again."
            )


class AddFilesForm(forms.Form):
    file = FilesField(label="Files to add")


CHANGED_MEANWHILE = (
    "Someone else changed these channels while you were working on them, so yours were not saved. "
    "Cancel, and look at them again."
)


class ChannelsForm(forms.Form):
    """The part of a mapping form that remembers the answer, and refuses a stale one."""

    remember = forms.BooleanField(
        label="Remember this for the club's other files with these channels", required=False
    )
    seen = forms.CharField(widget=forms.HiddenInput, required=False)

    field_order = ("rate_hz", "unit", "remember")

    def __init__(self, filing: Session | Assessment, data: QueryDict | None) -> None:
        self.survey = as_answered(filing)
        self.applied = self.survey.applied
        self.version = hashlib.sha256(repr(filing.setup).encode()).hexdigest()
        remember = filing.status == filing.Status.NEEDS_INPUT
        initial = {"rate_hz": self.applied.rate_hz, "remember": remember, "seen": self.version}
        super().__init__(data, initial=initial)
        if not filing.survey.lacks_rate:
            del self.fields["rate_hz"]

    def clean_seen(self) -> None:
        if self.cleaned_data["seen"] not in ("", self.version):
            self.add_error(None, CHANGED_MEANWHILE)


def rate_field(help_text: str, *, required: bool = False) -> forms.FloatField:
    limits: dict[str, Any] = {"min_value": MIN_RATE_HZ, "max_value": MAX_RATE_HZ}
    return forms.FloatField(
        label="Sampling rate in Hz", required=required, help_text=help_text, **limits
    )
