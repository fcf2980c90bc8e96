from uuid import UUID

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.views.decorators.http import require_safe

from athletes.models import Athlete
from clubapp.accounts.access import Access, Right
from clubapp.accounts.pages import requires
from clubapp.web.forms import errors_as_messages
from clubapp.web.responses import attachment
from sessions.assessments.history import histories
from sessions.common.forms import SquadDayForm, chosen_squad_and_day
from sessions.common.pdf import typeset
from sessions.common.spreadsheet import as_csv
from sessions.reports.athlete import athlete_report
from sessions.reports.squad import squad_report
from sessions.reports.tables import TABLES


@requires(Right.SEE_MEDICAL)
def reports(request: HttpRequest, access: Access) -> HttpResponse:
    context = {
        "form": SquadDayForm(access),
        "athletes": Athlete.objects.visible_to(access),
        "tables": TABLES,
    }
    return render(request, "reports/index.html", context)


@require_safe
@requires(Right.SEE_MEDICAL)
def squad_pdf(request: HttpRequest, access: Access) -> HttpResponse:
    if not Athlete.objects.visible_to(access).exists():
        raise Http404
    with errors_as_messages(request):
        squad, date = chosen_squad_and_day(request, access)
        pdf = typeset("squad", access.club, squad_report(access, squad, date))
        return attachment(pdf, "application/pdf", f"squad-{date}.pdf")
    return redirect("reports")


@require_safe
@requires(Right.SEE_MEDICAL)
def athlete_pdf(request: HttpRequest, access: Access, pk: UUID) -> HttpResponse:
    athlete = get_object_or_404(Athlete.objects.visible_to(access), pk=pk)
    with errors_as_messages(request):
        _, date = chosen_squad_and_day(request, access)
        report = athlete_report(athlete, date, histories(access, athlete))
        pdf = typeset("athlete", access.club, report)
        return attachment(pdf, "application/pdf", f"{athlete.pseudonym}-{date}.pdf")
    return redirect("reports")


@require_safe
@requires(Right.SEE_MEDICAL)
def table_csv(request: HttpRequest, access: Access, name: str) -> HttpResponse:
    content = as_csv(TABLES[name].rows(access))
    return attachment(content, "text/csv; charset=utf-8", f"{name}-{timezone.localdate()}.csv")
