"""Serializer fields for a kind and its settings. A new kind leaves the schema as it is."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import msgspec
from django.core.exceptions import ValidationError
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers as s

from analysis.assessments import KINDS
from analysis.assessments.settings import SettingError


def known_kind(key: str) -> None:
    if key not in KINDS:
        raise ValidationError(f"Give one of {', '.join(KINDS)}.")


class KindField(s.CharField):
    def __init__(self, **options: Any) -> None:
        super().__init__(validators=[known_kind], help_text="From `assessment-kinds`.", **options)


@extend_schema_field({"type": "object", "additionalProperties": {}})
class SettingsField(s.Field[Any, Any, Any, Any]):
    """A JSON object, which a multipart body gives as text. The kind checks what is in it."""

    def to_internal_value(self, data: Any) -> dict[str, Any]:
        try:
            given = msgspec.json.decode(data) if isinstance(data, str) else data
        except (msgspec.DecodeError, RecursionError):
            given = None
        if not isinstance(given, dict):
            raise s.ValidationError('Give a JSON object, such as {"key": 80}.')
        return given

    def to_representation(self, value: Any) -> Any:
        return value


@contextmanager
def naming_settings(field: str = "settings") -> Iterator[None]:
    """Blames a wrong setting on the request's field, and gives its key."""
    try:
        yield
    except SettingError as error:
        raise s.ValidationError({field: f"{error} ({error.key[:40]})"}) from error
