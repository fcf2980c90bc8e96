"""The forms of the staff, invitation and token pages."""

import zoneinfo
from typing import Any

from django import forms
from django.conf import settings
from django.contrib.auth.password_validation import validate_password

from clubapp.accounts.access import roles_within
from clubapp.accounts.models import Club, Role
from clubapp.accounts.staff import Grant
from clubapp.accounts.tokens import LONGEST_NAME
from clubapp.web.editing import EditForm

ROLES = {
    Role.MEDICAL_LEAD: "Medical lead: all medical records, settings, export and erasure",
    Role.PHYSIO: "Physio: uploads, screenings, flags and injuries",
    Role.COACH: "Coach: availability, and nothing medical",
    "none": "No role: no athlete's data",
}
# The other zones' names are old aliases, or offsets whose sign misleads.
_REGIONS = ("Africa", "America", "Asia", "Atlantic", "Australia", "Europe", "Indian", "Pacific")


class GrantForm(forms.Form):
    role = forms.ChoiceField(choices=ROLES, widget=forms.RadioSelect)
    is_administrator = forms.BooleanField(
        label="Administrator",
        required=False,
        help_text="Manages staff and sign-in rules. This opens no medical data.",
    )
    squads = forms.MultipleChoiceField(
        label="Limit to these squads",
        required=False,
        widget=forms.CheckboxSelectMultiple,
        help_text="Tick none for the whole club.",
    )

    def __init__(self, data: Any, club: Club, grant: Grant | None = None, **initial: Any) -> None:
        if grant:
            initial |= {
                "role": grant.role or "none",
                "is_administrator": grant.is_administrator,
                "squads": [str(each) for each in grant.squads or ()],
            }
        super().__init__(data, initial=initial)
        self._squads = {str(squad.pk): squad for squad in club.squads.all()}
        self.fields["squads"].choices = {  # type: ignore[attr-defined]
            key: squad.name for key, squad in self._squads.items()
        }
        if not self._squads and "squads" not in self.data:  # a limit is never dropped unseen
            del self.fields["squads"]

    def clean(self) -> None:
        if self.cleaned_data.get("role") == "none" and not self.cleaned_data["is_administrator"]:
            self.add_error("role", "Choose a role, or make this person an administrator.")

    @property
    def grant(self) -> Grant:
        role, chosen = self.cleaned_data["role"], self.cleaned_data.get("squads", ())
        return Grant(
            role if role in Role.values else "",
            self.cleaned_data["is_administrator"],
            frozenset(self._squads[key].pk for key in chosen) or None,
        )


class MemberForm(EditForm, GrantForm):
    """Two people's squads are not merged, since an empty list would open the whole club."""


class InvitationForm(GrantForm):
    email = forms.EmailField(max_length=254)
    by_mail = forms.BooleanField(
        label="Send the link by mail",
        required=False,
        initial=True,
        help_text="Otherwise you get the link, to pass on yourself.",
    )
    field_order = ["email"]

    def __init__(self, *arguments: Any, **initial: Any) -> None:
        super().__init__(*arguments, **initial)
        if not settings.SENDS_MAIL:
            del self.fields["by_mail"]


class NewPasswordForm(forms.Form):
    password = forms.CharField(
        strip=False,
        widget=forms.PasswordInput({"autocomplete": "new-password"}),
        validators=[validate_password],
        help_text="At least 8 characters, and not a common one.",
    )
    again = forms.CharField(
        label="Password again",
        strip=False,
        widget=forms.PasswordInput({"autocomplete": "new-password"}),
    )

    def clean_again(self) -> str:
        again: str = self.cleaned_data["again"]
        if again != self.cleaned_data.get("password", again):
            raise forms.ValidationError("The two passwords differ.")
        return again


class SignInRulesForm(EditForm, forms.ModelForm[Club]):
    class Meta:
        model = Club
        fields = ["requires_second_factor", "idle_minutes"]
        labels = {
            "requires_second_factor": "Require a second factor",
            "idle_minutes": "Sign people out when idle for",
        }
        help_texts = {
            "requires_second_factor": "Anyone without one is asked to set it up before the club's "
            "pages open. API tokens go on working.",
        }


class TimeZoneForm(EditForm, forms.ModelForm[Club]):
    class Meta:
        model = Club
        fields = ["time_zone"]
        help_texts = {
            "time_zone": "It decides when the club's day begins, and the times on its pages and "
            "reports. Dates that are on record stay as they are."
        }

    def __init__(self, data: Any, club: Club) -> None:
        super().__init__(data, instance=club)
        places = {x for x in zoneinfo.available_timezones() if x.startswith(_REGIONS)}
        names = sorted(places | {"UTC", club.time_zone})
        self.fields["time_zone"].widget = forms.Select(
            choices=[(name, name.replace("_", " ")) for name in names]
        )


class TokenForm(forms.Form):
    name = forms.CharField(max_length=LONGEST_NAME, help_text="What will use it, such as Power BI.")
    role = forms.ChoiceField(help_text="Give it no more than it needs.")
    days = forms.TypedChoiceField(
        label="Expires",
        choices={30: "In 30 days", 90: "In 90 days", 365: "In a year", 0: "Never"},
        coerce=lambda days: int(days) or None,
        initial=90,
    )
    read_only = forms.BooleanField(label="Read-only", required=False, initial=True)

    def __init__(self, data: Any, owners_role: str) -> None:
        super().__init__(data)
        self.fields["role"].choices = {  # type: ignore[attr-defined]
            role: role.label.capitalize() for role in roles_within(owners_role)
        }
