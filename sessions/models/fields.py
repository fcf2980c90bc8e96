from typing import Any, Generic, TypeVar

import msgspec
from django.db import models
from django.db.models.functions import Cast

T = TypeVar("T")


class Stored(Generic[T]):
    """Shows a model's JSON field as a dataclass.

    Dataclasses are stored whole, so one can gain a field with a default and need no migration.
    """

    def __init__(self, kind: type[T], field: str) -> None:
        self.kind = kind
        self.field = field

    def __get__(self, record: models.Model | None, owner: type[Any]) -> T:
        if record is None:
            raise AttributeError("A stored value belongs to a row, not to its model.")
        return msgspec.convert(getattr(record, self.field), self.kind)

    def __set__(self, record: models.Model, value: T) -> None:
        setattr(record, self.field, as_json(value))


def as_json(value: object) -> Any:
    """The value as the database will give it back, so that the two compare equal."""
    return msgspec.json.decode(msgspec.json.encode(value))


def as_text(field: str) -> Cast:
    """A JSON field unparsed, for reading many rows: msgspec does it several times as fast."""
    return Cast(field, models.TextField())
