"""Forms for uploading an assessment and changing its details."""

from typing import Any

from django import forms
from django.http import QueryDict

from analysis.assessments.kind import Kind
from analysis.assessments.settings import declared
from athletes.models import validate_date
from clubapp.accounts.access import Access
from clubapp.web.editing import EditForm
from clubapp.web.forms import DatePicker
from sessions.assessments.forms.settings import SettingsForm
from sessions.assessments.kinds import choices_for, settings_for_upload
from sessions.models import Assessment
from sessions.models.signals import Setup
from sessions.uploads.forms import AthleteField, FilesField, rate_field


class DetailsForm(SettingsForm):
    date = forms.DateField(validators=[validate_date], widget=DatePicker)
    note = forms.CharField(
        required=False,
        max_length=2000,
        help_text="Leave names out.",
        widget=forms.Textarea({"rows": 2}),
    )


class ChangeForm(EditForm, DetailsForm):
    def __init__(self, assessment: Assessment, data: QueryDict | None) -> None:
        super().__init__(data, initial={"date": assessment.date, "note": assessment.note})
        self.offer(declared(assessment.declared.settings), given=assessment.settings)


class UploadForm(DetailsForm):
    file = FilesField()
    rate_hz = rate_field("Only for a file with no times in it. If it is needed, you will be asked.")

    def __init__(self, access: Access, kind: Kind[Any], *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        self.fields["athlete"] = AthleteField(access)
        self.offer(declared(kind.settings), usual=choices_for(access.club, kind).settings)

    def draft(self, access: Access, kind: Kind[Any]) -> Assessment:
        given = self.cleaned_data
        draft = Assessment(
            kind=kind.key,
            settings=settings_for_upload(access.club, kind, self.settings()),
            **{name: given[name] for name in ("athlete", "date", "note")},
        )
        draft.setup = Setup(rate_hz=given["rate_hz"])
        return draft
