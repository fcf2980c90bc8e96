"""The forms on a rehab's page."""

import datetime

from django import forms
from django.http import QueryDict
from django.utils import timezone

from athletes.models import Injury
from clubapp.web.editing import EditForm
from clubapp.web.forms import DatePicker
from sessions.models import RehabNote, SignOff
from sessions.models.rehab import FULL_CONFIDENCE


class ExpectedReturnForm(EditForm, forms.ModelForm[Injury]):
    class Meta:
        model = Injury
        fields = ["expected_return"]
        widgets = {"expected_return": DatePicker}


class NoteForm(forms.ModelForm[RehabNote]):
    date = forms.DateField(initial=timezone.localdate, widget=DatePicker)
    confidence = forms.IntegerField(
        label="Confidence, of 10", required=False, min_value=0, max_value=FULL_CONFIDENCE
    )

    class Meta:
        model = RehabNote
        fields = ["text", "date", "confidence"]
        widgets = {"text": forms.Textarea({"rows": 2})}

    def __init__(self, data: QueryDict | None, injury: Injury) -> None:
        super().__init__(data)
        self.instance.injury = injury

    def clean_date(self) -> datetime.date:
        date: datetime.date = self.cleaned_data["date"]
        if not self.instance.injury.date <= date <= timezone.localdate():
            raise forms.ValidationError("Give a day from the injury up to today.")
        return date

    def clean(self) -> None:
        given = self.cleaned_data
        if not (self.errors or given["text"] or given["confidence"] is not None):
            raise forms.ValidationError("Write a note, or give the athlete's confidence.")


class SignOffForm(forms.ModelForm[SignOff]):
    class Meta:
        model = SignOff
        fields = ["reason"]
        widgets = {"reason": forms.Textarea({"rows": 2})}
