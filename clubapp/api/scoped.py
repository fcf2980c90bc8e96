"""The bases of API routes and of ids in request bodies, which limit both to the token's club."""

from typing import Any, TypeVar, cast

from django.db.models import QuerySet
from rest_framework import serializers
from rest_framework.permissions import SAFE_METHODS
from rest_framework.request import Request
from rest_framework.viewsets import GenericViewSet

from clubapp.accounts.access import Access, Right
from clubapp.accounts.scoping import ClubQuerySet, ClubRecord

Record = TypeVar("Record", bound=ClubRecord)


def access_of(request: Request) -> Access:
    return cast(Access, request.auth)


class ClubViewSet(GenericViewSet[Record]):
    lookup_value_converter = "uuid"

    @property
    def access(self) -> Access:
        return access_of(self.request)

    def get_queryset(self) -> QuerySet[Record]:
        records = cast(ClubQuerySet[Record], super().get_queryset())
        if getattr(self, "swagger_fake_view", False):  # the schema is made without a token
            return records.none()
        return records.visible_to(self.access)

    def check_permissions(self, request: Request) -> None:
        super().check_permissions(request)
        reading = request.method in SAFE_METHODS
        needed = self.get_queryset().model.scope.right if reading else Right.RECORD
        if needed not in self.access.rights:
            self.permission_denied(request, "The token's role does not allow this.")


class VisibleId(serializers.PrimaryKeyRelatedField[Record]):
    """The id of a record. Another club's is refused just as one that does not exist."""

    def __init__(self, **options: Any) -> None:
        super().__init__(pk_field=serializers.UUIDField(), **options)

    def get_queryset(self) -> QuerySet[Record]:
        records = cast(ClubQuerySet[Record], super().get_queryset())
        return records.visible_to(access_of(self.context["request"]))
