"""API views to upload, read, map, change, move and delete an assessment."""

from typing import Any
from uuid import UUID

from django.shortcuts import get_object_or_404
from django_filters import rest_framework as filters
from drf_spectacular.utils import extend_schema
from rest_framework import status
from rest_framework.decorators import action
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from athletes.models import Athlete, Squad
from clubapp.api.filters import IdFilter, OneOfFilter, filter_set
from clubapp.api.json import JSONParser
from clubapp.api.scoped import ReadableViewSet
from clubapp.api.snapshot import one_snapshot
from sessions.assessments import changes, kinds
from sessions.assessments.api.fields import known_kind, naming_settings
from sessions.assessments.api.serializers import (
    AmendmentSerializer,
    AssessmentSerializer,
    AssessmentSummarySerializer,
    NewAssessmentSerializer,
)
from sessions.assessments.api.setups import SignalMappingSerializer, mapping_of
from sessions.assessments.changes import delete_assessment
from sessions.models import Assessment
from sessions.models.signals import Setup
from sessions.uploads.api import CONFLICT, ContestedView, FilesSerializer, MoveSerializer
from sessions.uploads.channels import as_answered
from sessions.uploads.intake import submit

_QUEUED = {202: AssessmentSerializer} | CONFLICT


class AssessmentViewSet(ContestedView, ReadableViewSet[Assessment]):
    """Companion assessments. With `athlete` and `kind`, the list is that athlete's history."""

    queryset = (
        Assessment.objects.select_related("result")
        .defer("survey_json", "result__outcome_json", "result__kept")
        .prefetch_related("uploads")
    )
    filterset_class = filter_set(
        "Assessment",
        dated_by="date",
        athlete=IdFilter(Athlete),
        squad=IdFilter(Squad, "athlete__squad"),
        kind=filters.CharFilter(validators=[known_kind]),
        status=OneOfFilter(Assessment.Status.values),
    )
    serializer_class = AssessmentSummarySerializer

    def get_parsers(self) -> list[Any]:
        takes_files = not self.detail or self.parser_classes == [MultiPartParser]
        return [MultiPartParser() if takes_files else JSONParser()]

    @extend_schema(responses=AssessmentSerializer)
    def retrieve(self, request: Request, *args: Any, **options: Any) -> Response:
        """One shape for every kind."""
        return Response(self._shown(self.kwargs["pk"]))

    @extend_schema(
        request=NewAssessmentSerializer,
        responses={201: AssessmentSerializer, 200: AssessmentSerializer},
    )
    def create(self, request: Request) -> Response:
        """Store files and queue their analysis. A repeat gives 200 and the existing assessment."""
        given = dict(self.body(NewAssessmentSerializer).validated_data)
        files, setup = given.pop("file"), Setup(rate_hz=given.pop("rate_hz", None))
        draft = Assessment(**given)
        with naming_settings():
            draft.settings = kinds.settings_for_upload(
                self.access.club, draft.declared, draft.settings
            )
        draft.setup = setup
        receipt = submit(self.access, draft, files)
        body = self._shown(receipt.filing.pk)
        if receipt.notice:
            body["warnings"].append(receipt.notice)
        return Response(body, status.HTTP_201_CREATED if receipt.is_new else status.HTTP_200_OK)

    @extend_schema(request=AmendmentSerializer, responses=AssessmentSerializer)
    def partial_update(self, request: Request, **_: Any) -> Response:
        """Change the date, the note or settings. Any but the note has it analysed again."""
        with self.taking_turns(), naming_settings():
            assessment, given = (
                self.get_object(),
                self.body(AmendmentSerializer, partial=True).validated_data,
            )
            if "settings" in given:
                given["settings"] = assessment.settings | given["settings"]
            changes.amend(assessment, **given)
        return Response(self._shown(assessment.pk))

    @extend_schema(responses={204: None} | CONFLICT)
    def destroy(self, request: Request, **_: Any) -> Response:
        """Delete it with its files. Later results that may rest on it are analysed again."""
        delete_assessment(self.access, self.get_object())
        return Response(status=status.HTTP_204_NO_CONTENT)

    @extend_schema(request=None, responses=_QUEUED)
    @action(detail=True, methods=["post"])
    def analyse(self, request: Request, **_: Any) -> Response:
        """Analyse the raw files again."""
        changes.analyse_again(assessment := self.get_object())
        return self._queued(assessment)

    @extend_schema(request=FilesSerializer, responses=_QUEUED)
    @action(detail=True, methods=["post"], parser_classes=[MultiPartParser])
    def files(self, request: Request, **_: Any) -> Response:
        """Add files after those that it has, and analyse again. A repeat adds nothing."""
        assessment, given = self.get_object(), self.body(FilesSerializer).validated_data
        changes.add_files(self.access, assessment, given["file"])
        return self._queued(assessment)

    @extend_schema(responses=SignalMappingSerializer)
    @action(detail=True)
    def mapping(self, request: Request, **_: Any) -> Response:
        """The signals as the files give them, and what each was taken as."""
        return Response(mapping_of(as_answered(self.get_object())))

    @extend_schema(request=SignalMappingSerializer, responses=_QUEUED)
    @mapping.mapping.post
    def answer_mapping(self, request: Request, **_: Any) -> Response:
        """Say what some signals are, or give the rate, and analyse again."""
        assessment, mapping = self.get_object(), self.body(SignalMappingSerializer)
        changes.answer(assessment, mapping.setup(), remember=mapping.validated_data["remember"])
        return self._queued(assessment)

    @extend_schema(request=MoveSerializer, responses=_QUEUED)
    @action(detail=True, methods=["post"])
    def move(self, request: Request, **_: Any) -> Response:
        """Give the assessment to another athlete."""
        assessment = self.get_object()
        changes.move(self.access, assessment, self.body(MoveSerializer).validated_data["athlete"])
        return self._queued(assessment)

    def _shown(self, pk: UUID) -> dict[str, Any]:
        with one_snapshot():  # a worker may land between the assessment and its tables
            return AssessmentSerializer(get_object_or_404(self.get_queryset(), pk=pk)).data

    def _queued(self, assessment: Assessment) -> Response:
        return Response(self._shown(assessment.pk), status.HTTP_202_ACCEPTED)
