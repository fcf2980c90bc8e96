from collections.abc import Callable
from functools import cached_property
from operator import attrgetter
from typing import Any

from rest_framework import serializers as s

_AS_THEY_ARE = (s.BooleanField, s.CharField, s.ChoiceField, s.FloatField, s.IntegerField)


class PlainSerializer(s.Serializer[Any]):
    """Gives out a dataclass, whose values have their fields' types already.

    A page of drills has some 20,000 values, and DRF takes most of its time in checking each.
    """

    def to_representation(self, instance: Any) -> dict[str, Any]:
        if not hasattr(instance, "__dataclass_fields__"):
            return super().to_representation(instance)
        return {name: read(instance) for name, read in self._readers}

    @cached_property
    def _readers(self) -> list[tuple[str, Callable[[Any], Any]]]:
        return [
            (name, _reader(field)) for name, field in self.fields.items() if not field.write_only
        ]


def _reader(field: Any) -> Callable[[Any], Any]:
    if field.source == "*":
        return field.to_representation  # type: ignore[no-any-return]
    read = attrgetter(field.source)
    if isinstance(field, _AS_THEY_ARE):
        return read
    return lambda instance: (
        None if (value := read(instance)) is None else field.to_representation(value)
    )


def texts(**options: Any) -> s.ListField:
    return s.ListField(child=s.CharField(), **options)
