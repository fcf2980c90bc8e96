"""The page that moves a session or an assessment to another athlete."""

from collections.abc import Callable
from typing import TypeVar

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from athletes.models import Athlete
from clubapp.accounts.access import Access
from clubapp.web.forms import errors_on
from sessions.models import Assessment, Session
from sessions.uploads.forms import MoveForm

Moved = TypeVar("Moved", Session, Assessment)


def move_page(
    request: HttpRequest,
    access: Access,
    filing: Moved,
    move: Callable[[Access, Moved, Athlete], None],
    template: str,
) -> HttpResponse:
    form, noun = MoveForm(access, filing, request.POST or None), filing.noun
    if form.is_valid():
        with errors_on(form):
            move(access, filing, form.cleaned_data["athlete"])
            messages.success(request, f"The {noun} was moved to {filing.athlete}.")
            return redirect(filing)
    return render(request, template, {noun: filing, "form": form})
