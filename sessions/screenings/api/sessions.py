"""API views to upload, read, map, change and delete a session, and for its raw files."""

from typing import Any

from django_filters import rest_framework as filters
from drf_spectacular.utils import extend_schema
from rest_framework import status
from rest_framework.decorators import action
from rest_framework.exceptions import NotFound
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from athletes.models import Athlete, Squad
from athletes.roster import require_consent
from clubapp.api.filters import IdFilter, OneOfFilter, filter_set
from clubapp.api.json import JSONParser
from clubapp.api.scoped import ReadableViewSet
from clubapp.api.snapshot import one_snapshot
from sessions.flags.issue import reflag_from
from sessions.jobs.queue import queue_analysis
from sessions.models import Routine, Session, Upload
from sessions.models.channels import Setup
from sessions.models.flags import flags_in_force
from sessions.screenings.api.serializers.findings import save_findings
from sessions.screenings.api.serializers.mapping import MappingSerializer, mapping_of
from sessions.screenings.api.serializers.session import (
    DetailsSerializer,
    FileSerializer,
    NewFindingsSerializer,
    SessionSerializer,
    SessionSummarySerializer,
    UploadSerializer,
)
from sessions.screenings.api.serializers.signals import (
    StretchSerializer,
    WindowSerializer,
    signals_of,
)
from sessions.screenings.changes import DETAILS, add_files, amend, delete_session, remove_file
from sessions.screenings.findings.save import recording_for
from sessions.screenings.sensors.answers import answer
from sessions.screenings.traces.file import TracesLostError
from sessions.uploads.api import CONFLICT, ContestedView, FilesSerializer, RawFileViewSet
from sessions.uploads.intake import submit


class SessionViewSet(ContestedView, ReadableViewSet[Session]):
    """Screenings, with their drills and risk once the status is `done`."""

    queryset = (
        Session.objects.select_related("result")
        .defer("survey_json", "result__layout_json")
        .prefetch_related("uploads", "forces__test", "pains", flags_in_force())
    )
    filterset_class = filter_set(
        "Session",
        dated_by="date",
        athlete=IdFilter(Athlete),
        squad=IdFilter(Squad, "athlete__squad"),
        kind=OneOfFilter(Session.Kind.values),
        status=OneOfFilter(Session.Status.values),
    )
    serializer_class = SessionSummarySerializer

    def get_parsers(self) -> list[Any]:
        if not self.detail:
            return [MultiPartParser(), JSONParser()]
        return [MultiPartParser() if self.parser_classes == [MultiPartParser] else JSONParser()]

    @extend_schema(responses=SessionSerializer)
    def retrieve(self, request: Request, *args: Any, **options: Any) -> Response:
        with one_snapshot():  # a new analysis may land between the session and its drills
            return Response(SessionSerializer(self.get_object()).data)

    @extend_schema(
        request={
            "multipart/form-data": UploadSerializer,
            "application/json": NewFindingsSerializer,
        },
        responses={201: SessionSerializer, 200: SessionSerializer},
    )
    def create(self, request: Request) -> Response:
        """Store files and queue their analysis, or with JSON record force and pain.

        A recording and findings of one day join in one session, whichever comes first. A repeat
        gives 200 and the existing session.
        """
        if not request.content_type.startswith("multipart/"):
            return self._add_findings(dict(self.body(NewFindingsSerializer).validated_data))
        given = dict(self.body(UploadSerializer).validated_data)
        files = given.pop("file")
        setup = Setup(rate_hz=given.pop("rate_hz", None), unit=given.pop("unit", None))
        given.setdefault("kind", Routine.of(self.access.club).kind_on(given["date"]))
        draft = Session(**given)
        draft.setup = setup
        receipt = submit(self.access, draft, files)
        body = SessionSerializer(receipt.filing).data
        if receipt.notice:
            body["warnings"].append(receipt.notice)
        return Response(body, status.HTTP_201_CREATED if receipt.is_new else status.HTTP_200_OK)

    def _add_findings(self, given: dict[str, Any]) -> Response:
        athlete, date, kind = given["athlete"], given["date"], given.get("kind")
        with self.in_club_time(), recording_for(self.access, athlete, date, kind) as session:
            details = {name: given[name] for name in DETAILS if name in given}
            is_new = any(getattr(session, name) != value for name, value in details.items())
            is_new |= save_findings(self.access, session, given, only=False)
            amend(session, **details)
        body = SessionSerializer(self.get_queryset().get(pk=session.pk)).data
        return Response(body, status.HTTP_201_CREATED if is_new else status.HTTP_200_OK)

    @extend_schema(request=DetailsSerializer, responses={200: SessionSerializer} | CONFLICT)
    def partial_update(self, request: Request, **_: Any) -> Response:
        """Change the date, kind, soreness or note, or replace the forces or the symptoms."""
        session = self.get_object()
        given = dict(self.body(DetailsSerializer, partial=True).validated_data)
        with self.taking_turns():
            amend(session, **{name: given[name] for name in DETAILS if name in given})
            if given.keys() & {"forces", "symptoms"}:
                require_consent(session.athlete)
                save_findings(self.access, session, given, only=True)
                reflag_from(session.athlete, session.date)
        return self.retrieve(request)

    @extend_schema(responses={204: None} | CONFLICT)
    def destroy(self, request: Request, **_: Any) -> Response:
        """Delete a session that should not have been uploaded, with its files and flags."""
        delete_session(self.access, self.get_object())
        return Response(status=status.HTTP_204_NO_CONTENT)

    @extend_schema(request=None, responses={202: SessionSerializer})
    @action(detail=True, methods=["post"])
    def analyse(self, request: Request, **_: Any) -> Response:
        """Analyse the raw files again. Corrections are kept."""
        session = self.get_object()
        queue_analysis(session)
        return Response(SessionSerializer(session).data, status.HTTP_202_ACCEPTED)

    @extend_schema(request=FilesSerializer, responses={202: SessionSerializer} | CONFLICT)
    @action(detail=True, methods=["post"], parser_classes=[MultiPartParser])
    def files(self, request: Request, **_: Any) -> Response:
        """Add files after those that it has, and analyse again. A repeat adds nothing."""
        add_files(self.access, self.get_object(), self.body(FilesSerializer).validated_data["file"])
        return Response(SessionSerializer(self.get_object()).data, status.HTTP_202_ACCEPTED)

    @extend_schema(responses=MappingSerializer)
    @action(detail=True)
    def mapping(self, request: Request, **_: Any) -> Response:
        """The channels with every answer so far, and what is still unknown."""
        return Response(mapping_of(self.get_object()))

    @extend_schema(request=MappingSerializer, responses={202: SessionSerializer} | CONFLICT)
    @mapping.mapping.post
    def answer_mapping(self, request: Request, **_: Any) -> Response:
        """Say which muscle or force each channel is, or give the rate or unit; analyse again."""
        session, mapping = self.get_object(), self.body(MappingSerializer)
        answer(session, mapping.setup(), remember=mapping.validated_data["remember"])
        return Response(SessionSerializer(session).data, status.HTTP_202_ACCEPTED)

    @extend_schema(responses=WindowSerializer)
    @action(detail=True, query_class=StretchSerializer)
    def signals(self, request: Request, **_: Any) -> Response:
        """Raw and cleaned sEMG of every channel, and any force, decimated for plotting."""
        session = self.get_object()
        if not hasattr(session, "result"):
            raise NotFound("The session has no signals until it has been analysed.")
        try:
            return Response(signals_of(session.result, request.query_params))
        except TracesLostError as error:
            raise NotFound(str(error)) from None


class UploadViewSet(RawFileViewSet, ReadableViewSet[Upload]):
    """Raw files, known by their hash. `POST sessions` adds them."""

    queryset = Upload.objects.all()
    serializer_class = FileSerializer
    filterset_class = filter_set(
        "Upload",
        session=IdFilter(Session),
        athlete=IdFilter(Athlete, "session__athlete"),
        sha256=filters.CharFilter(lookup_expr="iexact"),
    )

    @extend_schema(responses={204: None} | CONFLICT)
    def destroy(self, request: Request, **_: Any) -> Response:
        """Remove one of a session's files, and analyse the rest."""
        upload = self.get_object()
        remove_file(self.access, upload.session, upload)
        return Response(status=status.HTTP_204_NO_CONTENT)
