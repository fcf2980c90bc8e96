"""The filters above a list of assessments."""

from typing import Any

from django import forms
from django.http import QueryDict

from analysis.assessments.kind import Kind
from athletes.models import Athlete
from clubapp.accounts.access import Access
from sessions.models import Assessment


class Filters(forms.Form):
    """A value that makes no sense is ignored."""

    def __init__(self, access: Access, kinds: list[Kind[Any]], query: QueryDict) -> None:
        super().__init__(query)
        options = {
            "kind": [(each.key, each.title) for each in kinds],
            "athlete": [(str(x.pk), x.pseudonym) for x in Athlete.objects.visible_to(access)],
            "status": Assessment.Status.choices,
        }
        for name, choices in options.items():
            self.fields[name] = forms.ChoiceField(choices=[("", "All"), *choices], required=False)

    def chosen(self) -> dict[str, str]:
        self.is_valid()
        return {name: value for name, value in self.cleaned_data.items() if value}
