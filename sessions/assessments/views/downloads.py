from collections.abc import Sequence
from uuid import UUID

from django.http import Http404, HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404
from django.views.decorators.http import require_safe

from analysis.assessments.outcome import Outcome
from clubapp.accounts.access import Access, Right
from clubapp.accounts.pages import requires
from clubapp.web.responses import attachment
from sessions.assessments.display.pdf import assessment_pdf, file_stem
from sessions.assessments.display.readings import heading
from sessions.assessments.views.lookup import visible_assessment
from sessions.common.spreadsheet import as_csv
from sessions.models import Assessment, AssessmentUpload
from sessions.uploads.views import download


@require_safe
@requires(Right.SEE_MEDICAL)
def pdf(request: HttpRequest, access: Access, pk: UUID) -> HttpResponse:
    return assessment_pdf(access, visible_assessment(access, pk))


@require_safe
@requires(Right.SEE_MEDICAL)
def csv(request: HttpRequest, access: Access, pk: UUID) -> HttpResponse:
    assessment = visible_assessment(access, pk)
    if assessment.status != Assessment.Status.DONE:
        raise Http404
    return table_csv(assessment.result.outcome, request.GET.get("table"), file_stem(assessment))


@require_safe
@requires(Right.GOVERN)
def raw_file(request: HttpRequest, access: Access, pk: UUID) -> HttpResponseBase:
    upload = get_object_or_404(AssessmentUpload.objects.visible_to(access), pk=pk)
    return download(request, access, upload)


def table_csv(outcome: Outcome, key: str | None, stem: str) -> HttpResponse:
    """The table of that key, or with no key the figures."""
    rows: list[Sequence[object]]
    if key is None:
        rows = [("Key", "Figure", "Value", "Unit", "Why it is missing")]
        rows += [(x.key, x.words, x.value, x.unit, x.missing) for x in outcome.metrics]
    elif table := next((each for each in outcome.tables if each.key == key), None):
        rows = [list(map(heading, table.columns)), *table.rows]
    else:
        raise Http404
    return attachment(as_csv(rows), "text/csv; charset=utf-8", f"{stem}-{key or 'figures'}.csv")
