from uuid import UUID

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone

from analysis.errors import InputError
from clubapp.accounts.access import Access, Right
from clubapp.accounts.pages import in_turn, own_address, requires
from clubapp.web.forms import errors_on
from sessions.flags.availability import AFTER, status_of
from sessions.flags.day import days_of
from sessions.flags.decisions import decide
from sessions.flags.forms import DecisionForm
from sessions.models import Decision, Session

CHANGED = "The flag changed while you were deciding. Your decision is kept with the one you saw."
OUTRANKED = (
    "Coaches still see {} as {}. An open injury, or a decision on a later screening, comes first."
)
STALE = (
    "{}'s status or injuries changed while this was open, so nothing was recorded. Check what "
    "coaches see now, and decide again."
)
UNDECIDED = "Coaches see {} as available, and a flag still needs a decision: train, modify or rest."


@requires(Right.RECORD)
@in_turn
def decision(request: HttpRequest, access: Access, pk: UUID) -> HttpResponse:
    """A page of its own, or the inside of the board's dialogue."""
    session = get_object_or_404(Session.objects.visible_to(access), pk=pk)
    back = own_address(request.GET.get("next", "")) or session.get_absolute_url()
    form = DecisionForm(session, request)
    if form.is_valid():
        with errors_on(form):
            now = status_of(session.athlete, timezone.localdate()).version
            if form.cleaned_data["action"] in AFTER and request.POST.get("seen", now) != now:
                raise InputError(STALE.format(session.athlete))
            _report(request, decide(access, **form.cleaned_data), session)
            return redirect(back)
    template = (
        "flags/parts/deciding.html" if "HX-Request" in request.headers else "flags/decision.html"
    )
    return render(request, template, {"session": session, "form": form, "back": back})


def _report(request: HttpRequest, made: Decision, session: Session) -> None:
    messages.success(request, f"Recorded for {session.athlete}: {str(made).lower()}.")
    if session.flag and not made.covers(session.flag.risk):
        messages.warning(request, CHANGED)
    (state,) = days_of([made.athlete], timezone.localdate())
    has_advice = made.for_coach or made.minutes_cap or made.review_on
    if made.availability not in (None, state.availability) or (
        has_advice and made != state.status.in_force
    ):
        messages.warning(request, OUTRANKED.format(made.athlete, state.status))
    elif state.looks_cleared:
        messages.warning(request, UNDECIDED.format(made.athlete))
