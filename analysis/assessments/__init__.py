"""The medical room's other tests. To add one, write a module with a `KIND` and name it here."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from analysis.assessments.kind import Kind

KINDS = ("paddling", "lifting", "cardiac", "gait", "trunk", "balance")


def kind_of(key: str) -> "Kind[Any]":
    """Loaded on first use, so that a club pays nothing for the kinds that it leaves off."""
    if key not in KINDS:
        raise KeyError(key)
    kind: Kind[Any] = import_module(f"{__name__}.{key}").KIND
    return kind
