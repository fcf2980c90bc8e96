from typing import Any

from django import forms

from athletes.models import SIDES, Athlete, Injury, Squad
from clubapp.accounts.access import Access
from clubapp.forms import DatePicker


class AthleteForm(forms.ModelForm[Athlete]):
    class Meta:
        model = Athlete
        fields = ["external_id", "squad"]

    def __init__(self, access: Access, *args: Any) -> None:
        super().__init__(*args)
        if squads := Squad.objects.visible_to(access):
            self.fields["squad"] = forms.ModelChoiceField(
                squads, required=False, empty_label="None"
            )
        else:
            del self.fields["squad"]


class InjuryForm(forms.ModelForm[Injury]):
    group = forms.ChoiceField(
        label="Muscle group", choices=[("", "Choose…"), *Injury.Group.choices]
    )
    side = forms.ChoiceField(choices=[("", "Both, or not known"), *SIDES], required=False)

    class Meta:
        model = Injury
        fields = ["date", "group", "side", "returned_on"]
        widgets = {"date": DatePicker, "returned_on": DatePicker}
