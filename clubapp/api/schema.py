"""The OpenAPI schema class, which adds the errors and parameters that all routes share."""

from typing import Any

from drf_spectacular.openapi import AutoSchema
from drf_spectacular.plumbing import ResolvedComponent
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, OpenApiResponse
from rest_framework import serializers as s
from rest_framework.permissions import SAFE_METHODS

from clubapp.web import once

_ALWAYS = {
    "400": "A parameter or field is wrong. `fields` names it.",
    "401": "The token is missing, unknown or expired.",
    "403": "The token's role does not allow this.",
    "404": "There is nothing here that the token may see.",
    "406": "The route cannot give what `Accept` asks for.",
    "429": "The token is over its rate limit.",
    "503": "The database or the file store cannot be reached. Try again.",
}
_WITH_A_BODY = {
    "409": "The request clashes with what is stored, or its first sending is still under way.",
    "413": "The body is too large.",
    "415": "The body's type is not one listed here.",
    "422": "The `Idempotency-Key` was sent with another request.",
    "507": "The server's disk is full.",
}
_IDEMPOTENCY_KEY = OpenApiParameter(
    once.HEADER,
    {"type": "string", "minLength": 1, "maxLength": once.LONGEST_KEY},
    OpenApiParameter.HEADER,
    description="A random text. For a day, the same request with the same key does nothing new, "
    "and gets the first one's answer.",
)
_RETRY_AFTER = {"description": "Seconds to wait.", "required": True, "schema": {"type": "integer"}}


class FaultSerializer(s.Serializer[Any]):
    code = s.CharField(help_text="Stable, for a program to act on.")
    message = s.CharField(help_text="The cause and the remedy, for a person.")

    def get_fields(self) -> dict[str, Any]:
        by_name = s.DictField(child=s.ListField(child=s.CharField()), help_text="Faults by field.")
        return super().get_fields() | {"fields": by_name}  # a serializer has `fields` of its own


class ErrorSerializer(s.Serializer[Any]):
    error = FaultSerializer()


def error_response(meaning: str) -> OpenApiResponse:
    return OpenApiResponse(ErrorSerializer, meaning)


def file_response(media_type: str, holds: str) -> dict[tuple[int, str], OpenApiResponse]:
    kind = OpenApiTypes.STR if media_type.startswith("text/") else OpenApiTypes.BINARY
    return {(200, media_type): OpenApiResponse(kind, holds)}


class Schema(AutoSchema):
    def get_override_parameters(self) -> list[Any]:
        query_class = self.view.get_query_class()  # type: ignore[attr-defined]
        parameters: list[Any] = [query_class] if query_class else []
        return parameters if self.method in SAFE_METHODS else [*parameters, _IDEMPOTENCY_KEY]

    def get_operation(self, *args: Any, **options: Any) -> dict[str, Any] | None:
        if operation := super().get_operation(*args, **options):
            errors = _ALWAYS | ({} if self.method in SAFE_METHODS else _WITH_A_BODY)
            shared = {code: self._error(code, meaning) for code, meaning in errors.items()}
            operation["responses"] = dict(sorted((shared | operation["responses"]).items()))
        return operation

    def _error(self, code: str, meaning: str) -> dict[str, Any]:
        body = {"schema": self.resolve_serializer(ErrorSerializer(), "response").ref}
        response = {"description": meaning, "content": {"application/json": body}}
        if code == "429":
            response["headers"] = {"Retry-After": _RETRY_AFTER}
        component = ResolvedComponent(f"Error{code}", "responses", response, code)  # type: ignore[no-untyped-call]
        self.registry.register_on_missing(component)
        return component.ref
