from uuid import UUID

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone

from clubapp.accounts.access import Access, Right
from clubapp.accounts.pages import own_address, requires
from sessions.flags.availability import AFTER
from sessions.flags.day import days_of
from sessions.flags.decisions import decide
from sessions.flags.forms import DecisionForm
from sessions.models import Session

CHANGED = "The flag changed while you were deciding. Your decision is kept with the one you saw."
OUTRANKED = (
    "Coaches still see {} as {}. An open injury, or a decision on a later screening, comes first."
)
UNDECIDED = "Coaches see {} as available, and a flag still needs a decision: train, modify or rest."


@requires(Right.RECORD)
def decision(request: HttpRequest, access: Access, pk: UUID) -> HttpResponse:
    """A page of its own, or the inside of the board's dialogue."""
    session = get_object_or_404(Session.objects.visible_to(access), pk=pk)
    back = own_address(request.GET.get("next", "")) or session.get_absolute_url()
    form = DecisionForm(session, request)
    if form.is_valid():
        made = decide(access, **form.cleaned_data)
        messages.success(request, f"Recorded for {session.athlete}: {str(made).lower()}.")
        if session.flag and not made.covers(session.flag.risk):
            messages.warning(request, CHANGED)
        (state,) = days_of([made.athlete], timezone.localdate())
        if state.availability is not AFTER.get(made.action, state.availability):
            messages.warning(request, OUTRANKED.format(made.athlete, state.availability))
        elif state.looks_cleared:
            messages.warning(request, UNDECIDED.format(made.athlete))
        return redirect(back)
    template = (
        "flags/parts/deciding.html" if "HX-Request" in request.headers else "flags/decision.html"
    )
    return render(request, template, {"session": session, "form": form, "back": back})
