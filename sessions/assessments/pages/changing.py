from uuid import UUID

from django import forms
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_POST

from analysis.assessments.settings import declared
from analysis.errors import InputError
from athletes.models import validate_date
from clubapp.accounts.access import Access, Right
from clubapp.accounts.pages import requires
from clubapp.forms import DatePicker
from sessions.assessments import amending
from sessions.assessments.pages.finding import visible_assessment
from sessions.assessments.pages.setting_fields import SettingsForm
from sessions.pages.move import move_page
from sessions.privacy.deleting import delete_assessment


class DetailsForm(SettingsForm):
    date = forms.DateField(validators=[validate_date], widget=DatePicker)
    note = forms.CharField(
        required=False,
        max_length=2000,
        help_text="Leave names out.",
        widget=forms.Textarea({"rows": 2}),
    )


@requires(Right.RECORD)
def change(request: HttpRequest, access: Access, pk: UUID) -> HttpResponse:
    assessment = visible_assessment(access, pk)
    initial = {"date": assessment.date, "note": assessment.note}
    form = DetailsForm(request.POST or None, initial=initial)
    form.offer(declared(assessment.declared.settings), given=assessment.settings)
    if form.is_valid():
        date, note = form.cleaned_data["date"], form.cleaned_data["note"]
        try:
            amending.amend(assessment, settings=form.settings(), date=date, note=note)
        except InputError as error:
            form.add_error(None, str(error))
        else:
            return redirect(assessment)
    rows = form.file_rows(assessment.uploads.count())
    context = {"assessment": assessment, "form": form, "file_rows": rows}
    return render(request, "assessments/change.html", context)


@require_POST
@requires(Right.RECORD)
def analyse_again(request: HttpRequest, access: Access, pk: UUID) -> HttpResponse:
    assessment = visible_assessment(access, pk)
    try:
        amending.analyse_again(assessment)
    except InputError as error:
        messages.error(request, str(error))
    return redirect(assessment)


@requires(Right.RECORD)
def move(request: HttpRequest, access: Access, pk: UUID) -> HttpResponse:
    return move_page(request, access, visible_assessment(access, pk), amending.move)


@requires(Right.RECORD)
def delete(request: HttpRequest, access: Access, pk: UUID) -> HttpResponse:
    assessment = visible_assessment(access, pk)
    if "delete" not in request.POST:
        return render(request, "assessments/delete.html", {"assessment": assessment})
    try:
        delete_assessment(access, assessment)
    except InputError as error:
        messages.error(request, str(error))
    else:
        messages.success(request, "The assessment and its files were deleted.")
    return redirect("athlete-assessments", assessment.athlete_id)
