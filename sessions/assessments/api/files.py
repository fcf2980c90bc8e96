"""API views for an assessment's raw files and its PDF."""

from typing import Any

from django.http import HttpResponseBase
from drf_spectacular.utils import extend_schema
from rest_framework import status
from rest_framework.request import Request
from rest_framework.response import Response

from clubapp.api.schema import file_response
from clubapp.api.scoped import ClubViewSet
from clubapp.api.views import AnyAccept
from sessions.assessments.changes import remove_file
from sessions.assessments.display.pdf import assessment_pdf
from sessions.models import Assessment, AssessmentUpload
from sessions.uploads.api import CONFLICT, RawFileViewSet


class AssessmentPdfViewSet(ClubViewSet[Assessment]):
    queryset = Assessment.objects.select_related("athlete", "result")
    content_negotiation_class = AnyAccept

    @extend_schema(
        operation_id="assessments_pdf", responses=file_response("application/pdf", "The report.")
    )
    def retrieve(self, request: Request, **_: Any) -> HttpResponseBase:
        """The result, to print. 404 until the status is `done`."""
        with self.in_club_time():
            return assessment_pdf(self.access, self.get_object())


class AssessmentUploadViewSet(RawFileViewSet):
    queryset = AssessmentUpload.objects.all()

    @extend_schema(responses={204: None} | CONFLICT)
    def destroy(self, request: Request, **_: Any) -> Response:
        """Remove one of an assessment's files, and analyse the rest."""
        upload = self.get_object()
        remove_file(self.access, upload.assessment, upload)
        return Response(status=status.HTTP_204_NO_CONTENT)
