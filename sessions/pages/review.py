"""What the editor on a session's page talks to, and the page that moves a session."""

from typing import Any
from uuid import UUID

import msgspec
from django import forms
from django.contrib import messages
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST

from analysis import InputError
from athletes.models import Athlete
from clubapp.accounts.access import Access, Right
from clubapp.accounts.pages import requires
from sessions.api.review import SheetSerializer
from sessions.models import Assessment, Result, Session
from sessions.pages.session import visible_session
from sessions.review import editing, moving
from sessions.review.sheet import sheet_of
from sessions.review.types import Mark, OutOfDateError
from sessions.traces.envelopes import effort_by_leg


class Change(msgspec.Struct):
    revision: int
    drills: tuple[Mark, ...] | None = None
    undo: bool = False


class MoveForm(forms.Form):
    athlete = forms.ModelChoiceField(
        Athlete.objects.none(), label="Whose recording is it?", empty_label="Choose…"
    )
    seen = forms.CharField(widget=forms.HiddenInput)

    def __init__(self, access: Access, filing: Session | Assessment, data: Any) -> None:
        super().__init__(data, initial={"seen": filing.athlete_id})
        self.filing = filing
        others = Athlete.objects.visible_to(access).exclude(pk=filing.athlete_id)
        self.fields["athlete"].queryset = others  # type: ignore[attr-defined]

    def clean(self) -> None:
        if self.cleaned_data.get("seen") != str(self.filing.athlete_id):
            raise forms.ValidationError(
                f"Someone else has just moved this {self.filing.noun} to {self.filing.athlete}. "
                "Cancel, and look at it again."
            )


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
            editing.undo(access, session, given.revision)
        else:
            editing.save(access, session, given.revision, given.drills)
    except InputError as error:
        return _answer(session, refusal=str(error), conflict=isinstance(error, OutOfDateError))
    return _answer(session)


@requires(Right.SEE_MEDICAL)
def effort(request: HttpRequest, access: Access, pk: UUID) -> HttpResponse:
    result = get_object_or_404(Result.objects.visible_to(access), session=pk)
    return JsonResponse(effort_by_leg(result), json_dumps_params={"separators": (",", ":")})


@requires(Right.RECORD)
def move(request: HttpRequest, access: Access, pk: UUID) -> HttpResponse:
    session = visible_session(access, pk)
    form = MoveForm(access, session, request.POST or None)
    if form.is_valid():
        try:
            moving.move(access, session, form.cleaned_data["athlete"])
        except InputError as error:
            form.add_error(None, str(error))
        else:
            messages.success(request, f"The session was moved to {session.athlete}.")
            return redirect(session)
    return render(request, "sessions/move.html", {"session": session, "form": form})


def _answer(session: Session, **outcome: object) -> JsonResponse:
    body = SheetSerializer(sheet_of(session)).data
    return JsonResponse({"sheet": body, "pending": session.is_pending, **outcome})
