from typing import Any

from rest_framework.response import Response

from clubapp.api.errors import ConflictError
from clubapp.api.schema import error_response
from clubapp.api.views import ClubView
from sessions.review.types import OutOfDateError

CONFLICT: dict[int, Any] = {409: error_response("Someone else changed it first.")}


class ContestedView(ClubView):
    def handle_exception(self, exc: Exception) -> Response:
        is_conflict = isinstance(exc, OutOfDateError)
        return super().handle_exception(ConflictError(str(exc)) if is_conflict else exc)
