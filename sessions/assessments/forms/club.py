"""Forms for the kinds that a club uses, and its settings for one."""

from collections.abc import Mapping
from typing import Any

from django import forms
from django.http import QueryDict

from analysis.assessments import KINDS
from analysis.assessments.kind import Kind
from analysis.assessments.settings import declared
from clubapp.web.editing import EditForm
from sessions.assessments.forms.settings import SettingsForm


class KindsForm(EditForm, forms.Form):
    on = forms.Field(required=False, widget=forms.MultipleHiddenInput)  # the page draws the boxes

    merged_by_tick = ("on",)

    def clean_on(self) -> set[str]:
        return set(self.cleaned_data["on"]).intersection(KINDS)


class ClubSettingsForm(EditForm, SettingsForm):
    def __init__(self, kind: Kind[Any], stored: Mapping[str, Any], data: QueryDict | None) -> None:
        super().__init__(data)
        self.offer((each for each in declared(kind.settings) if each.club), given=stored)
