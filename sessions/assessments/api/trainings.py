"""API views for training and retiring a club's own assessment models."""

from typing import Any

from django_filters import rest_framework as filters
from drf_spectacular.utils import extend_schema, extend_schema_field
from rest_framework import serializers as s
from rest_framework import status
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from analysis.assessments import kind_of
from clubapp.accounts.access import Right
from clubapp.api.filters import filter_set
from clubapp.api.scoped import ReadableViewSet
from sessions.assessments import training
from sessions.assessments.api.fields import KindField, known_kind
from sessions.assessments.api.outcomes import OutcomeSerializer, whole_of
from sessions.models import AssessmentTraining


class AssessmentTrainingSerializer(s.ModelSerializer[AssessmentTraining]):
    kind = KindField()
    status = s.CharField(
        read_only=True, help_text=f"One of {', '.join(AssessmentTraining.Status.values)}."
    )
    report = s.SerializerMethodField(help_text="How it did on athletes whom it had not met.")

    class Meta:
        model = AssessmentTraining
        fields = ["id", "kind", "created_at", "status", "message", "version", "report"]
        read_only_fields = ["message", "version"]

    @extend_schema_field(OutcomeSerializer(allow_null=True))
    def get_report(self, attempt: AssessmentTraining) -> dict[str, Any] | None:
        return OutcomeSerializer(whole_of(attempt.report)).data if attempt.report_json else None


class AssessmentTrainingViewSet(ReadableViewSet[AssessmentTraining]):
    """Attempts to train a kind's model on the club's own recordings, newest first."""

    queryset = AssessmentTraining.objects.defer("weights")
    filterset_class = filter_set("Training", kind=filters.CharFilter(validators=[known_kind]))
    serializer_class = AssessmentTrainingSerializer
    writes = Right.CONFIGURE

    @extend_schema(responses={202: AssessmentTrainingSerializer})
    def create(self, request: Request) -> Response:
        """Start one in the background. A good enough model is used from the next analysis."""
        body = self.get_serializer(data=request.data)
        body.is_valid(raise_exception=True)
        started = training.start(self.access, kind_of(body.validated_data["kind"]))
        return Response(self.get_serializer(started).data, status.HTTP_202_ACCEPTED)

    @extend_schema(request=None)
    @action(detail=True, methods=["post"])
    def retire(self, request: Request, **_: Any) -> Response:
        """Stop using this model, and analyse again what was analysed with it."""
        training.retire(attempt := self.get_object())
        return Response(self.get_serializer(attempt).data)
