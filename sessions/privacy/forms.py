"""Forms for retention, erasure and searching the audit log."""

import datetime
from contextlib import suppress
from uuid import UUID

from django import forms
from django.db.models import Q, QuerySet
from django.http import QueryDict
from django.utils import timezone

from athletes.models import Athlete, validate_date
from clubapp.accounts.access import Access, Right
from clubapp.audit.models import Action, Entry
from clubapp.web.editing import EditForm
from clubapp.web.forms import DatePicker
from sessions.models import Retention
from sessions.privacy.erasure import has_own_models

_SEARCHED = ("person", "token", "address", "what", "detail", "athlete__pseudonym")


def _day(label: str) -> forms.DateField:
    return forms.DateField(
        label=label, required=False, validators=[validate_date], widget=DatePicker
    )


class SearchForm(forms.Form):
    person = forms.ChoiceField(required=False)
    action = forms.ChoiceField(required=False, choices=[("", "Anything"), *Action.choices])
    athlete = forms.ModelChoiceField(Athlete.objects.none(), required=False)
    since = _day("From")
    until = _day("To")
    text = forms.CharField(label="Text or id", required=False, max_length=100)

    def __init__(self, access: Access, data: QueryDict) -> None:
        super().__init__(data)
        self._entries = Entry.objects.visible_to(access)
        people = self._entries.order_by("person").values_list("person", flat=True).distinct()
        self.fields["person"] = forms.ChoiceField(
            required=False, choices=[("", "Anyone"), *((each, each) for each in people)]
        )
        if Right.GOVERN in access.rights:
            self.fields["athlete"] = forms.ModelChoiceField(
                Athlete.objects.visible_to(access), required=False, empty_label="Any, or none"
            )
        else:
            del self.fields["athlete"]

    def found(self) -> QuerySet[Entry]:
        if not self.is_valid():
            return self._entries.none()
        given = self.cleaned_data
        limits = {name: given.get(name) for name in ("person", "action", "athlete")}
        for name, lookup, days in (("since", "at__gte", 0), ("until", "at__lt", 1)):
            limits[lookup] = given[name] and _midnight(given[name] + datetime.timedelta(days))
        chosen = {lookup: value for lookup, value in limits.items() if value}
        return self._entries.filter(_mentioning(given["text"]), **chosen)


def _midnight(day: datetime.date) -> datetime.datetime:
    return datetime.datetime.combine(day, datetime.time(), timezone.get_current_timezone())


def _mentioning(text: str) -> Q:
    with suppress(ValueError):
        return Q(object_id=UUID(text)) | Q(athlete=UUID(text))
    every_word = Q()
    for word in text.split():
        every_word &= Q.create([(f"{name}__icontains", word) for name in _SEARCHED], Q.OR)
    return every_word


class RetentionForm(EditForm, forms.ModelForm[Retention]):
    is_new = False  # a club has a period, if only a blank one, before it has a row

    class Meta:
        model = Retention
        fields = ["years"]


class ErasureForm(forms.Form):
    pseudonym = forms.CharField(widget=forms.TextInput({"autocomplete": "off"}))
    discard_models = forms.BooleanField(
        label="Also delete the models that the club has trained",
        required=False,
        help_text="Touchline's own take their place until you train again. Flags may change.",
    )

    def __init__(self, athlete: Athlete, data: dict[str, str] | None) -> None:
        super().__init__(data)
        self.athlete = athlete
        self.fields["pseudonym"].label = f"Type {athlete} to confirm"
        if not has_own_models(athlete.club):
            del self.fields["discard_models"]

    def clean_pseudonym(self) -> None:
        if self.cleaned_data["pseudonym"].casefold() != self.athlete.pseudonym.casefold():
            raise forms.ValidationError(f"That is not {self.athlete}, so nothing was erased.")
