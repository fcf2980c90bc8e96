"""Base view sets and id fields, limited to what the token may see."""

import copy
from typing import Any, TypeVar, cast

from django.db.models import QuerySet
from rest_framework import mixins, serializers
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.viewsets import GenericViewSet

from clubapp.accounts.scope import ClubQuerySet, ClubRecord
from clubapp.api.pagination import PageSerializer
from clubapp.api.snapshot import one_snapshot
from clubapp.api.views import ClubView, access_of

Record = TypeVar("Record", bound=ClubRecord)


class ClubViewSet(ClubView, GenericViewSet[Record]):
    lookup_value_converter = "uuid"
    filterset_class: Any = None

    def get_queryset(self) -> QuerySet[Record]:
        records = cast(ClubQuerySet[Record], super().get_queryset())
        if getattr(self, "swagger_fake_view", False):  # the schema is made without a token
            return records.none()
        return records.visible_to(self.access)

    def get_query_class(self) -> type[serializers.Serializer[Any]] | None:
        is_paged = self.action == "list" and self.pagination_class
        return PageSerializer if is_paged else super().get_query_class()

    def query_names(self) -> list[str]:
        is_filtered = self.action == "list" and self.filterset_class
        return [*(self.filterset_class.base_filters if is_filtered else ()), *super().query_names()]

    def filter_queryset(self, queryset: QuerySet[Record, Any]) -> QuerySet[Record, Any]:
        return super().filter_queryset(queryset) if self.action == "list" else queryset


class ReadableViewSet(mixins.ListModelMixin, mixins.RetrieveModelMixin, ClubViewSet[Record]):
    def list(self, request: Request, *args: Any, **options: Any) -> Response:
        with one_snapshot():
            return super().list(request, *args, **options)


class WritableViewSet(mixins.CreateModelMixin, mixins.UpdateModelMixin, ReadableViewSet[Record]):
    def create(self, request: Request, *args: Any, **options: Any) -> Response:
        with self.taking_turns():
            return super().create(request, *args, **options)

    def update(self, request: Request, *args: Any, **options: Any) -> Response:
        with self.taking_turns():
            return super().update(request, *args, **options)


class RemovableViewSet(mixins.DestroyModelMixin, WritableViewSet[Record]):
    def destroy(self, request: Request, *args: Any, **options: Any) -> Response:
        with self.taking_turns():
            return super().destroy(request, *args, **options)


def as_changed(record: Record, changes: dict[str, Any]) -> Record:
    """A copy of the record as a request would leave it, for the rules that span fields."""
    changed = copy.copy(record)
    for name, value in changes.items():
        setattr(changed, name, value)
    return changed


class VisibleId(serializers.PrimaryKeyRelatedField[Record]):
    """The id of a record. Another club's is refused just as one that does not exist."""

    default_error_messages = {"does_not_exist": "Your token sees nothing with that id."}

    def __init__(self, **options: Any) -> None:
        super().__init__(pk_field=serializers.UUIDField(), **options)

    def get_queryset(self) -> QuerySet[Record]:
        records = cast(ClubQuerySet[Record], super().get_queryset())
        return records.visible_to(access_of(self.context["request"]))
