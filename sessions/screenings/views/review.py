"""The JSON views that the drill editor calls."""

from uuid import UUID

import msgspec
from django.http import Http404, HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import get_object_or_404
from django.views.decorators.http import require_POST

from analysis import InputError
from clubapp.accounts.access import Access, Right
from clubapp.accounts.pages import requires
from sessions.models import Result, Session
from sessions.models.filing import OutOfDateError
from sessions.models.review import Mark
from sessions.screenings.api.serializers.review import SheetSerializer
from sessions.screenings.review import edit
from sessions.screenings.review.sheet import sheet_of
from sessions.screenings.traces.envelopes import effort_by_leg
from sessions.screenings.traces.file import TracesLostError
from sessions.screenings.views.session import visible_session


class Change(msgspec.Struct):
    revision: int
    drills: tuple[Mark, ...] | None = None
    undo: bool = False


@requires(Right.SEE_MEDICAL)
def sheet(request: HttpRequest, access: Access, pk: UUID) -> HttpResponse:
    return _answer(visible_session(access, pk))


@require_POST
@requires(Right.RECORD)
def change(request: HttpRequest, access: Access, pk: UUID) -> HttpResponse:
    """Like a form, it answers a refusal with the reason and the drills as they now stand."""
    session = visible_session(access, pk)
    try:
        given = msgspec.json.decode(request.body, type=Change)
    except msgspec.DecodeError:
        return HttpResponse(status=400)
    try:
        if given.undo:
            edit.undo(access, session, given.revision)
        else:
            edit.save(access, session, given.revision, given.drills)
    except InputError as error:
        return _answer(session, refusal=str(error), conflict=isinstance(error, OutOfDateError))
    return _answer(session)


@requires(Right.SEE_MEDICAL)
def effort(request: HttpRequest, access: Access, pk: UUID) -> HttpResponse:
    result = get_object_or_404(Result.objects.visible_to(access), session=pk)
    try:
        return JsonResponse(effort_by_leg(result), json_dumps_params={"separators": (",", ":")})
    except TracesLostError as error:
        raise Http404 from error


def _answer(session: Session, **outcome: object) -> JsonResponse:
    body = SheetSerializer(sheet_of(session)).data
    return JsonResponse({"sheet": body, "pending": session.is_pending, **outcome})
