"""Forms for the date and the squad in a query string."""

import datetime

from django import forms
from django.http import HttpRequest
from django.utils import timezone

from analysis import InputError
from athletes.forms import offer_squads
from athletes.models import Squad, validate_date
from clubapp.accounts.access import Access
from clubapp.web.forms import DatePicker


class DayForm(forms.Form):
    date = forms.DateField(
        label="As of", required=False, validators=[validate_date], widget=DatePicker
    )


class SquadDayForm(DayForm):
    def __init__(self, access: Access, data: dict[str, str] | None = None) -> None:
        super().__init__(data, initial={"date": timezone.localdate()})
        offer_squads(self, access, empty_label="Every squad")


def chosen_day(request: HttpRequest) -> datetime.date:
    """Today, unless the address has a date. A wrong one is a day with nothing on it."""
    form = DayForm(request.GET)
    if not form.is_valid():
        return datetime.date.min
    return form.cleaned_data["date"] or timezone.localdate()


def chosen_squad_and_day(
    request: HttpRequest, access: Access
) -> tuple[Squad | None, datetime.date]:
    """Raises InputError if either is wrong."""
    form = SquadDayForm(access, request.GET.dict())
    if not form.is_valid():
        name, errors = next(iter(form.errors.items()))
        raise InputError(str(errors[0]) if name == "date" else "Choose one of your squads.")
    return form.cleaned_data.get("squad"), chosen_day(request)
