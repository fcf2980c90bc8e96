from django.core.paginator import Page, Paginator
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse

from clubapp.accounts.access import Access, Right
from clubapp.accounts.pages import requires
from sessions.common.polling import PAGE_SIZE, render_live
from sessions.models import Session
from sessions.models.flags import flags_in_force


@requires(Right.SEE_MEDICAL)
def listing(request: HttpRequest, access: Access) -> HttpResponse:
    context = {"page": page_of(request, Session.objects.visible_to(access))}
    return render_live(request, "screenings/index.html", "screenings/parts/table.html", context)


def page_of(request: HttpRequest, sessions: QuerySet[Session]) -> Page[Session]:
    rows = (
        sessions.select_related("athlete").prefetch_related(flags_in_force()).defer("survey_json")
    )
    return Paginator(rows, PAGE_SIZE).get_page(request.GET.get("page"))
