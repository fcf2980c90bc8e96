"""Forms for a club's own drills and its protocol."""

from django import forms
from django.http import QueryDict

from analysis import Muscle
from analysis.anatomy import MONTAGE
from clubapp.accounts.models import Club
from clubapp.web.editing import EditForm
from sessions.drillbook import drills
from sessions.models.channels import MUSCLES


class DrillForm(forms.Form):
    title = forms.CharField(max_length=drills.LONGEST_TITLE, help_text="Such as Nordic curl.")
    legs = forms.ChoiceField(label="How it is done", choices=drills.LEGS)
    usual = forms.MultipleChoiceField(
        label="Target muscles",
        choices=[choice for choice in MUSCLES if choice[0] in MONTAGE],
        widget=forms.CheckboxSelectMultiple,
        required=False,
    )
    others = forms.MultipleChoiceField(
        label="Other muscles",
        choices=sorted(choice for choice in MUSCLES if choice[0] not in MONTAGE),
        widget=forms.CheckboxSelectMultiple,
        required=False,
    )

    def clean(self) -> None:
        if not self.targets():
            self.add_error("usual", "Choose at least one target muscle.")

    def targets(self) -> list[Muscle]:
        chosen = (self.cleaned_data.get(field, []) for field in ("usual", "others"))
        return [Muscle(each) for names in chosen for each in names]


class ProtocolForm(EditForm, forms.Form):
    merged_by_tick = ("drills",)

    drills = forms.MultipleChoiceField(
        label="Drills that the club uses",
        widget=forms.CheckboxSelectMultiple,
        error_messages={"required": "Choose at least one drill."},
    )

    def __init__(self, club: Club, data: QueryDict | None) -> None:
        super().__init__(data, initial={"drills": [drill.name for drill in club.protocol]})
        choices = [(name, drill.title) for name, drill in club.drill_types.items()]
        self.fields["drills"].choices = choices  # type: ignore[attr-defined]
