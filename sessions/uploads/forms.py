"""Form fields and forms that sessions and assessments share."""

from typing import Any

from django import forms

from athletes.models import Athlete
from clubapp.accounts.access import Access
from sessions.models import Assessment, Session


class FilesInput(forms.FileInput):
    allow_multiple_selected = True


class FilesField(forms.FileField):
    widget = FilesInput

    def clean(self, data: Any, initial: Any = None) -> list[Any]:
        clean_one = super().clean
        return [clean_one(file) for file in data or [None]]


class AthleteField(forms.ModelChoiceField[Athlete]):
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


CHANGED_MEANWHILE = (
    "Someone else changed these channels while you were working on them, so yours were not saved. "
    "Cancel, and look at them again."
)
