from typing import Any

from rest_framework.response import Response

from clubapp.api.errors import ConflictError
from clubapp.api.schema import error_response
from clubapp.api.scoped import ClubViewSet
from sessions.models import Session
from sessions.review.types import OutOfDateError

CONFLICT: dict[int, Any] = {409: error_response("Someone else changed the session first.")}


class ContestedViewSet(ClubViewSet[Session]):
    def handle_exception(self, exc: Exception) -> Response:
        is_conflict = isinstance(exc, OutOfDateError)
        return super().handle_exception(ConflictError(str(exc)) if is_conflict else exc)
