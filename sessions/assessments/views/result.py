from uuid import UUID

from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django_htmx.http import HttpResponseClientRefresh

from clubapp.accounts.access import Access, Right
from clubapp.accounts.pages import requires
from sessions.assessments.display.readings import history_behind, settings_used, signals_used
from sessions.assessments.display.trends import trends
from sessions.assessments.views.lookup import visible_assessment
from sessions.models import Assessment


@requires(Right.SEE_MEDICAL)
def result(request: HttpRequest, access: Access, pk: UUID) -> HttpResponse:
    assessment = visible_assessment(access, pk)
    context = {
        "assessment": assessment,
        "kind": assessment.declared,
        "survey": assessment.survey,
        "settings": settings_used(assessment),
        "signals": signals_used(assessment),
    }
    if assessment.status == Assessment.Status.DONE:
        injuries = list(assessment.athlete.injuries.all())
        context["outcome"] = assessment.result.outcome
        context["trends"] = trends(assessment, history_behind(access, assessment), injuries)
    return render(request, "assessments/result.html", context)


@requires(Right.SEE_MEDICAL)
def progress(request: HttpRequest, access: Access, pk: UUID) -> HttpResponse:
    assessment = get_object_or_404(Assessment.objects.visible_to(access), pk=pk)
    if not assessment.is_pending:
        return HttpResponseClientRefresh()
    return render(request, "assessments/parts/progress.html", {"assessment": assessment})
