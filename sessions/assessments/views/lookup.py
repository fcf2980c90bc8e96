"""Finding the assessment or the kind that a URL names, or raising a 404."""

from typing import Any
from uuid import UUID

from django.http import Http404
from django.shortcuts import get_object_or_404

from analysis.assessments import KINDS, kind_of
from analysis.assessments.kind import Kind
from clubapp.accounts.access import Access
from sessions.models import Assessment


def visible_assessment(access: Access, pk: UUID) -> Assessment:
    rows = Assessment.objects.visible_to(access).select_related("athlete__club", "result")
    return get_object_or_404(rows, pk=pk)


def known_kind(key: str) -> Kind[Any]:
    if key not in KINDS:
        raise Http404
    return kind_of(key)


def kind_in_use(access: Access, key: str) -> Kind[Any]:
    get_object_or_404(access.club.assessment_kinds, kind=key, is_on=True)
    return known_kind(key)
