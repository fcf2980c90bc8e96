"""Paging by the last row's key, so that rows which tie, come or go shift no page."""

import datetime
from base64 import urlsafe_b64decode, urlsafe_b64encode
from typing import Annotated, Any
from uuid import UUID

import msgspec
from django.db.models import Q
from rest_framework import serializers as s
from rest_framework.pagination import BasePagination
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.utils.urls import replace_query_param
from rest_framework.views import APIView

Key = tuple[Annotated[datetime.datetime, msgspec.Meta(tz=True)], UUID]


class LimitSerializer(s.Serializer[Any]):
    limit = s.IntegerField(min_value=1, max_value=500, default=50, help_text="Rows to a page.")


class PageSerializer(LimitSerializer):
    cursor = s.CharField(required=False, help_text="As it stands in the last page's `next`.")

    def validate_cursor(self, text: str) -> Key:
        try:
            at, pk = msgspec.json.decode(urlsafe_b64decode(f"{text}=="), type=Key)
            return at.astimezone(datetime.UTC), pk
        except (ValueError, OverflowError, msgspec.DecodeError):
            raise s.ValidationError("That is not a cursor. Follow a page's `next`.") from None


class NewestFirst(BasePagination):
    def paginate_queryset(
        self, queryset: Any, request: Request, view: APIView | None = None
    ) -> list[Any]:
        asked = PageSerializer(data=request.query_params.dict())
        asked.is_valid(raise_exception=True)
        limit, rest = asked.validated_data["limit"], queryset.order_by("-created_at", "-pk")
        if "cursor" in asked.validated_data:
            at, pk = asked.validated_data["cursor"]
            rest = rest.filter(Q(created_at__lt=at) | Q(pk__lt=pk), created_at__lte=at)
        keys = list(rest.values_list("created_at", "pk")[: limit + 1])  # so that no JSON is sorted
        self._next = None
        if len(keys) > limit:
            cursor = urlsafe_b64encode(msgspec.json.encode(keys[limit - 1])).decode().rstrip("=")
            self._next = replace_query_param(request.build_absolute_uri(), "cursor", cursor)
        return list(rest.filter(pk__in=[pk for _, pk in keys[:limit]]))

    def get_paginated_response(self, data: Any) -> Response:
        return Response({"next": self._next, "results": data})

    def get_paginated_response_schema(self, schema: Any) -> dict[str, Any]:
        following = {"type": "string", "nullable": True, "description": "The next page's address."}
        return {
            "type": "object",
            "required": ["next", "results"],
            "properties": {"next": following, "results": schema},
        }
