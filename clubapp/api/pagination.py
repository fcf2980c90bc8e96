from typing import Any

from django.core.exceptions import ValidationError
from rest_framework.exceptions import NotFound
from rest_framework.pagination import CursorPagination


class NewestFirst(CursorPagination):
    ordering = ("-created_at", "pk")
    page_size = 100
    page_size_query_param = "limit"
    max_page_size = 500

    def paginate_queryset(self, *args: Any, **options: Any) -> list[Any] | None:
        try:
            return super().paginate_queryset(*args, **options)
        except ValidationError as error:  # a cursor that decodes, but not to a time
            raise NotFound(self.invalid_cursor_message) from error
