"""The club's assessments, an athlete's, and the squad side by side."""

from typing import Any
from uuid import UUID

from django import forms
from django.core.paginator import Page, Paginator
from django.db.models import QuerySet
from django.http import Http404, HttpRequest, HttpResponse, QueryDict
from django.shortcuts import get_object_or_404, render
from django.utils import timezone

from analysis.assessments.kind import Kind
from athletes.models import Athlete
from clubapp.accounts.access import Access, Right
from clubapp.accounts.pages import requires
from sessions.assessments import history
from sessions.assessments.kinds import kinds_on
from sessions.assessments.pages.downloads import table_csv
from sessions.assessments.pages.finding import kind_in_use
from sessions.assessments.pages.trends import summary
from sessions.models import Assessment
from sessions.pages.listing import PAGE_SIZE
from sessions.pages.live import render_live
from sessions.reports.choosing import SquadDayForm, chosen_squad_and_day

LIST = "assessments/parts/list.html"
MOST_CONDITIONS = 8  # charted for one kind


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


@requires(Right.SEE_MEDICAL)
def listing(request: HttpRequest, access: Access) -> HttpResponse:
    kinds = kinds_on(access.club)
    filters = Filters(access, kinds, request.GET)
    page = _page(request, history.listed(access).filter(**filters.chosen()))
    context = {"kinds": kinds, "filters": filters, "page": page}
    return render_live(request, "assessments/listing.html", LIST, context)


@requires(Right.SEE_MEDICAL)
def of_athlete(request: HttpRequest, access: Access, pk: UUID) -> HttpResponse:
    athlete = get_object_or_404(Athlete.objects.visible_to(access), pk=pk)
    page = _page(request, history.listed(access).filter(athlete=athlete))
    context: dict[str, object] = {"athlete": athlete, "page": page}
    if "HX-Request" not in request.headers:  # only the list is live
        injuries, histories = list(athlete.injuries.all()), history.histories(access, athlete)
        context["summaries"] = [summary(each, injuries, MOST_CONDITIONS) for each in histories]
    return render_live(request, "assessments/athlete.html", LIST, context)


@requires(Right.SEE_MEDICAL)
def ranking(request: HttpRequest, access: Access, kind: str) -> HttpResponse:
    chosen, today = kind_in_use(access, kind), timezone.localdate()
    if chosen.rank is None:
        raise Http404
    squad, _ = chosen_squad_and_day(request, access)
    outcome, latest = history.ranking(access, chosen, today, squad) or (None, [])
    if outcome and "table" in request.GET:
        return table_csv(outcome, request.GET["table"], f"{kind}-{today}")
    context = {
        "kind": chosen,
        "kinds": kinds_on(access.club),
        "form": SquadDayForm(access, request.GET.dict()),
        "csv_url": f"{request.path}?squad={squad.pk if squad else ''}&",
        "outcome": outcome,
        "latest": sorted(latest, key=lambda each: each.athlete.pseudonym),
    }
    return render(request, "assessments/ranking.html", context)


def _page(request: HttpRequest, rows: QuerySet[Assessment]) -> Page[Assessment]:
    return Paginator(rows, PAGE_SIZE).get_page(request.GET.get("page"))
