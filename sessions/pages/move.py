"""The page that gives a session or an assessment to another athlete."""

from collections.abc import Callable
from typing import Any, TypeVar
from uuid import UUID

from django import forms
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from analysis import InputError
from athletes.models import Athlete
from clubapp.accounts.access import Access, Right
from clubapp.accounts.pages import requires
from sessions.models import Assessment, Session
from sessions.pages.session import visible_session
from sessions.review import moving

Moved = TypeVar("Moved", Session, Assessment)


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


def move_page(
    request: HttpRequest,
    access: Access,
    filing: Moved,
    move: Callable[[Access, Moved, Athlete], None],
) -> HttpResponse:
    form, noun = MoveForm(access, filing, request.POST or None), filing.noun
    if form.is_valid():
        try:
            move(access, filing, form.cleaned_data["athlete"])
        except InputError as error:
            form.add_error(None, str(error))
        else:
            messages.success(request, f"The {noun} was moved to {filing.athlete}.")
            return redirect(filing)
    return render(request, f"{noun}s/move.html", {noun: filing, "form": form})


@requires(Right.RECORD)
def move_session(request: HttpRequest, access: Access, pk: UUID) -> HttpResponse:
    return move_page(request, access, visible_session(access, pk), moving.move)
