"""Searching the audit log, on a page or into a spreadsheet."""

import codecs
import datetime
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice
from uuid import UUID

from django import forms
from django.core.exceptions import BadRequest
from django.core.paginator import Paginator
from django.db.models import F, Q, QuerySet
from django.http import (
    HttpRequest,
    HttpResponse,
    HttpResponseBase,
    QueryDict,
    StreamingHttpResponse,
)
from django.shortcuts import render
from django.utils import timezone
from django.utils.http import content_disposition_header
from django.views.decorators.http import require_GET, require_safe

from athletes.models import Athlete, validate_date
from clubapp.accounts.access import Access, Right
from clubapp.accounts.pages import requires
from clubapp.audit.models import Action, Entry
from clubapp.forms import DatePicker
from sessions.reports.spreadsheet import as_csv

PAGE_SIZE = 50
_BATCH = 2000
_COLUMNS = ("person", "token", "address", "action", "what", "detail", "object_id", "athlete_id")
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


@require_safe
@requires(Right.GOVERN, Right.ADMINISTER)
def search(request: HttpRequest, access: Access) -> HttpResponse:
    form = SearchForm(access, request.GET)
    pages = Paginator(form.found().annotate(pseudonym=F("athlete__pseudonym")), PAGE_SIZE)
    context = {"form": form, "page": pages.get_page(request.GET.get("page"))}
    return render(request, "privacy/audit.html", context)


@require_GET
@requires(Right.GOVERN, Right.ADMINISTER)
def search_csv(request: HttpRequest, access: Access) -> HttpResponseBase:
    form = SearchForm(access, request.GET)
    if not form.is_valid():
        raise BadRequest
    name = f"audit-{timezone.localdate()}.csv"
    return StreamingHttpResponse(
        _lines(form.found(), timezone.get_current_timezone()),
        content_type="text/csv; charset=utf-8",
        headers={"Content-Disposition": content_disposition_header(True, name)},
    )


def _lines(entries: QuerySet[Entry], zone: datetime.tzinfo) -> Iterator[bytes]:
    yield as_csv([["time", *_COLUMNS, "pseudonym"]])
    rows = (
        (at.astimezone(zone).isoformat(timespec="seconds"), *rest)
        for at, *rest in entries.values_list("at", *_COLUMNS, "athlete__pseudonym").iterator(_BATCH)
    )
    while batch := list(islice(rows, _BATCH)):
        yield as_csv(batch).removeprefix(codecs.BOM_UTF8)
