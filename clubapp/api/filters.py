"""Filters that refuse what they cannot understand. django-filter's own would give every row."""

from typing import Any

from django_filters import rest_framework as filters
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema_field

from clubapp.accounts.scope import ClubRecord
from clubapp.api.views import access_of


@extend_schema_field(OpenApiTypes.UUID)
class IdFilter(filters.ModelChoiceFilter):  # type: ignore[misc]
    """Another club's id is refused just as one that does not exist."""

    def __init__(self, model: type[ClubRecord], lookup: str | None = None) -> None:
        noun = model._meta.verbose_name
        super().__init__(
            lookup,
            queryset=lambda request: model._default_manager.visible_to(access_of(request)),
            error_messages={"invalid_choice": f"Your token sees no {noun} with that id."},
        )


class DayFilter(filters.DateFilter):  # type: ignore[misc]
    def __init__(self, *args: Any, **options: Any) -> None:
        super().__init__(
            *args,
            input_formats=["%Y-%m-%d"],  # 01/09/2025 is two days to two readers
            error_messages={"invalid": "Give a date such as 2025-09-01."},
            **options,
        )


@extend_schema_field(OpenApiTypes.BOOL)
class YesNoFilter(filters.TypedChoiceFilter):  # type: ignore[misc]
    def __init__(self, *args: Any, **options: Any) -> None:
        super().__init__(
            *args,
            choices=[("true", "true"), ("false", "false")],
            coerce="true".__eq__,
            error_messages={"invalid_choice": "Give true or false."},
            **options,
        )


class OneOfFilter(filters.ChoiceFilter):  # type: ignore[misc]
    def __init__(self, values: list[str], lookup: str | None = None) -> None:
        super().__init__(
            lookup,
            choices=[(each, each) for each in values],
            error_messages={"invalid_choice": f"Give one of {', '.join(values)}."},
            null_label=None,
        )


def filter_set(title: str, /, *, dated_by: str | None = None, **named: filters.Filter) -> type:
    """The filters of a list. `dated_by` is the lookup to a record's day, if it has one."""
    if dated_by:
        named["date"] = DayFilter(dated_by)
        named["date_from"] = DayFilter(dated_by, "gte", help_text="That day or later.")
        named["date_to"] = DayFilter(dated_by, "lte", help_text="That day or earlier.")
    return type(f"{title}Filters", (filters.FilterSet,), named)
