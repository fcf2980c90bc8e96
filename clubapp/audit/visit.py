"""The request under way, for the signal receivers that are not handed it."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field

from django.http import HttpRequest

from clubapp.accounts.access import Access


@dataclass
class Visit:
    request: HttpRequest
    is_accounted_for: bool = False  # it needs no entry for the request as a whole
    recorded: set[object] = field(default_factory=set)  # ids that were given an entry by hand
    changing: dict[object, str] = field(default_factory=dict)  # by id, the fields being saved

    @property
    def access(self) -> Access | None:
        """As `requires` or the API's authentication left it on the request."""
        found = getattr(self.request, "access", None) or getattr(self.request, "auth", None)
        return found if isinstance(found, Access) else None


current_visit: ContextVar[Visit | None] = ContextVar("visit", default=None)


@contextmanager
def visiting(request: HttpRequest) -> Iterator[Visit]:
    before = current_visit.set(visit := Visit(request))
    try:
        yield visit
    finally:
        current_visit.reset(before)
