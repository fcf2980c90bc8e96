"""The page that asks what each signal is, and for a rate that the files lack."""

from typing import Any
from uuid import UUID

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from analysis.assessments import units
from analysis.assessments.roles import Role
from athletes.models import SIDES
from clubapp.accounts.access import Access, Right
from clubapp.accounts.pages import requires
from clubapp.web.forms import errors_on
from sessions.assessments.changes import answer
from sessions.assessments.forms.mapping import MappingForm
from sessions.assessments.views.lookup import visible_assessment
from sessions.models.channels import MUSCLES
from sessions.models.fields import as_json


@requires(Right.RECORD)
def mapping(request: HttpRequest, access: Access, pk: UUID) -> HttpResponse:
    assessment = visible_assessment(access, pk)
    if not assessment.survey.signals:
        return redirect(assessment)
    form = MappingForm(assessment, request.POST or None)
    if form.is_valid():
        with errors_on(form):
            answer(assessment, form.setup(), remember=form.cleaned_data["remember"])
            return redirect(assessment)
    rows, roles = form.rows(), assessment.declared.roles
    sheet = {
        "roles": [_options(role) for role in roles],
        "signals": [
            {"label": signal.label, "unit": signal.unit, "use": use} for signal, use in rows
        ],
    }
    context = {
        "assessment": assessment,
        "form": form,
        "rows": rows,
        "sheet": as_json(sheet),
        "has_sides": any(role.side_of for role in roles),
        "has_muscles": any(role.has_muscle for role in roles),
    }
    return render(request, "assessments/mapping.html", context)


def _options(role: Role) -> dict[str, Any]:
    return {
        "key": role.key,
        "words": role.words,
        "side": list(SIDES) if role.side_of else [],
        "muscle": sorted(MUSCLES) if role.has_muscle else [],
        "unit": [(each, each) for each in units.alike(role.unit)] if role.unit else [],
    }
