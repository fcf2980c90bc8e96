"""Views to change, analyse again, move and delete an assessment."""

from uuid import UUID

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_POST

from clubapp.accounts.access import Access, Right
from clubapp.accounts.pages import in_turn, requires
from clubapp.web.forms import errors_as_messages, errors_on
from sessions.assessments import changes
from sessions.assessments.changes import delete_assessment
from sessions.assessments.forms.details import ChangeForm
from sessions.assessments.views.lookup import visible_assessment
from sessions.uploads.views import files_page, move_page


@requires(Right.RECORD)
@in_turn
def change(request: HttpRequest, access: Access, pk: UUID) -> HttpResponse:
    assessment = visible_assessment(access, pk)
    form = ChangeForm(assessment, request.POST or None)
    if form.is_valid():
        date, note = form.cleaned_data["date"], form.cleaned_data["note"]
        with errors_on(form):
            changes.amend(assessment, settings=form.settings(), date=date, note=note)
            return redirect(assessment)
    rows = form.file_rows(assessment.uploads.count())
    context = {"assessment": assessment, "form": form, "file_rows": rows}
    return render(request, "assessments/change.html", context)


@require_POST
@requires(Right.RECORD)
def analyse_again(request: HttpRequest, access: Access, pk: UUID) -> HttpResponse:
    assessment = visible_assessment(access, pk)
    with errors_as_messages(request):
        changes.analyse_again(assessment)
    return redirect(assessment)


@requires(Right.RECORD)
def files(request: HttpRequest, access: Access, pk: UUID) -> HttpResponse:
    assessment = visible_assessment(access, pk)
    return files_page(request, access, assessment, changes.add_files, changes.remove_file)


@requires(Right.RECORD)
def move(request: HttpRequest, access: Access, pk: UUID) -> HttpResponse:
    return move_page(
        request, access, visible_assessment(access, pk), changes.move, "assessments/move.html"
    )


@requires(Right.RECORD)
def delete(request: HttpRequest, access: Access, pk: UUID) -> HttpResponse:
    assessment = visible_assessment(access, pk)
    if "delete" not in request.POST:
        return render(request, "assessments/delete.html", {"assessment": assessment})
    with errors_as_messages(request):
        delete_assessment(access, assessment)
        messages.success(request, "The assessment and its files were deleted.")
    return redirect("athlete-assessments", assessment.athlete_id)
