"""The page on which unnamed drills are confirmed, many at a time."""

import re
from collections import defaultdict
from dataclasses import dataclass
from uuid import UUID

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import redirect, render
from django.template.defaultfilters import pluralize
from django.utils import timezone

from clubapp.accounts.access import Access, Right
from clubapp.accounts.models import Club
from clubapp.accounts.pages import requires
from sessions.common.pdf import day
from sessions.models import Session
from sessions.screenings.review.unnamed import (
    NOT_A_DRILL,
    Spans,
    Unnamed,
    as_marked,
    name_drills,
    recent,
    unnamed_drills,
)
from sessions.screenings.traces.file import TracesLostError
from sessions.screenings.traces.thumbnail import Lane, thumbnail

AT_A_TIME = 24  # each is read from its traces file
BEST = 3
_FIELD = re.compile(r"([0-9a-f]{32})((?:_[0-9]{1,9}-[0-9]{1,9})+)")  # a session, and its spans


@dataclass(frozen=True)
class Card:
    drill: Unnamed
    field: str
    lanes: list[Lane]  # none if the traces are lost
    best: list[tuple[str, str, float]]  # name, title and probability
    others: list[tuple[str, str]]


@requires(Right.RECORD)
def unnamed(request: HttpRequest, access: Access) -> HttpResponse:
    if request.method == "POST":
        _save(request, access)
        return redirect(request.get_full_path())
    every = unnamed_drills(access)
    lately = recent(every, timezone.localdate())
    older = every.exclude(pk__in=lately)
    shows_older = "older" in request.GET
    places = (older if shows_older else lately).values_list("result__session", "position")
    page = Paginator(places, AT_A_TIME).get_page(request.GET.get("page"))
    context = {
        "cards": [_card(access.club, each) for each in as_marked(list(page))],
        "page": page,
        "shows_older": shows_older,
        "older": older.count(),
        "not_a_drill": NOT_A_DRILL,
    }
    return render(request, "screenings/unnamed.html", context)


def _card(club: Club, drill: Unnamed) -> Card:
    try:
        lanes = thumbnail(drill.session.result, [(x.start_s, x.end_s) for x in drill.lines])
    except TracesLostError:
        lanes = []
    titles = {each.name: each.title for each in club.protocol}
    likely = [(name, share) for name, share in drill.lines[0].candidates if name in titles]
    best = [(name, titles.pop(name), share) for name, share in likely[:BEST]]
    field = drill.session.pk.hex + "".join(f"_{start}-{end}" for start, end in drill.spans)
    return Card(drill, field, lanes, best, list(titles.items()))


def _save(request: HttpRequest, access: Access) -> None:
    chosen, saved = _chosen(request.POST), 0
    if not chosen:
        messages.warning(request, "Nothing was chosen, so nothing was saved.")
    for pk, names in chosen.items():
        try:
            session = Session.objects.visible_to(access).get(pk=pk)
            refusals = name_drills(access, session, names)
        except Session.DoesNotExist:
            messages.error(request, "Not saved: a session was deleted while this page was open.")
            continue
        saved += len(names) - len(refusals)
        for spans, reason in refusals.items():
            where = f"{session.athlete}, {day(session.date)}, at {spans[0][0] / 1000:.0f} s"
            messages.error(request, f"Not saved: {where}. {reason}")
    if saved:
        messages.success(
            request, f"{saved} drill{pluralize(saved)} confirmed. The flags follow in a moment."
        )


def _chosen(data: QueryDict) -> dict[UUID, dict[Spans, str]]:
    chosen: dict[UUID, dict[Spans, str]] = defaultdict(dict)
    for key in data:
        if (found := _FIELD.fullmatch(key)) and (name := data.get(key)):
            edges = (each.split("-") for each in found[2].split("_")[1:])
            chosen[UUID(found[1])][tuple((int(start), int(end)) for start, end in edges)] = name
    return chosen
