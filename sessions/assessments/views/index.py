"""Views that list the club's assessments or an athlete's, and rank the squad."""

from uuid import UUID

from django.core.paginator import Page, Paginator
from django.db.models import QuerySet
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.utils import timezone

from athletes.models import Athlete
from clubapp.accounts.access import Access, Right
from clubapp.accounts.pages import requires
from sessions.assessments import history
from sessions.assessments.display.trends import summary
from sessions.assessments.forms.filters import Filters
from sessions.assessments.kinds import kinds_on
from sessions.assessments.views.downloads import table_csv
from sessions.assessments.views.lookup import kind_in_use
from sessions.common.forms import SquadDayForm
from sessions.common.polling import PAGE_SIZE, render_live
from sessions.models import Assessment

LIST = "assessments/parts/list.html"
MOST_CONDITIONS = 8  # charted for one kind


@requires(Right.SEE_MEDICAL)
def listing(request: HttpRequest, access: Access) -> HttpResponse:
    kinds = kinds_on(access.club)
    filters = Filters(access, kinds, request.GET)
    page = _page(request, history.listed(access).filter(**filters.chosen()))
    context = {"kinds": kinds, "filters": filters, "page": page}
    return render_live(request, "assessments/index.html", LIST, context)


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
    form = SquadDayForm(access, request.GET.dict())
    if form.has_error("squad"):
        raise Http404
    squad = form.cleaned_data.get("squad")
    outcome, latest = history.ranking(access, chosen, today, squad) or (None, [])
    if outcome and "table" in request.GET:
        return table_csv(outcome, request.GET["table"], f"{kind}-{today}")
    context = {
        "kind": chosen,
        "kinds": kinds_on(access.club),
        "form": form,
        "csv_url": f"{request.path}?squad={squad.pk if squad else ''}&",
        "outcome": outcome,
        "latest": sorted(latest, key=lambda each: each.athlete.pseudonym),
    }
    return render(request, "assessments/ranking.html", context)


def _page(request: HttpRequest, rows: QuerySet[Assessment]) -> Page[Assessment]:
    return Paginator(rows, PAGE_SIZE).get_page(request.GET.get("page"))
