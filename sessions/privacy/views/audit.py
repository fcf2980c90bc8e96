"""Searching the audit log, on a page or into a spreadsheet."""

import codecs
import datetime
from collections.abc import Iterator
from itertools import islice

from django.core.exceptions import BadRequest
from django.core.paginator import Paginator
from django.db.models import F, QuerySet
from django.http import HttpRequest, HttpResponse, HttpResponseBase, StreamingHttpResponse
from django.shortcuts import render
from django.utils import timezone
from django.utils.http import content_disposition_header
from django.views.decorators.http import require_GET, require_safe

from clubapp.accounts.access import Access, Right
from clubapp.accounts.pages import requires
from clubapp.audit.models import Entry
from sessions.common.spreadsheet import as_csv
from sessions.privacy.forms import SearchForm

PAGE_SIZE = 50
_BATCH = 2000
_COLUMNS = ("person", "token", "address", "action", "what", "detail", "object_id", "athlete_id")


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
