from uuid import UUID

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone

from analysis.errors import InputError
from athletes.models import Athlete
from clubapp.accounts.access import Access, Right
from clubapp.accounts.pages import in_turn, own_address, requires
from clubapp.web.forms import errors_on
from sessions.flags.availability import AFTER, Word, status_of
from sessions.flags.day import AthleteDay, days_of
from sessions.flags.forms import StatusForm
from sessions.flags.statuses import set_status
from sessions.models import AthleteStatus

HISTORY = 20
STALE = (
    "{}'s status, injuries or flags changed while this was open, so nothing was saved. Check what "
    "stands now, and save again."
)
OUTRANKED = "Coaches still see {} as {} today: an injury, a return or a later word comes first."
UNDECIDED = "{}'s flag still needs a decision. A status does not settle it."


@requires(Right.RECORD)
@in_turn
def status(request: HttpRequest, access: Access, pk: UUID) -> HttpResponse:
    """A page of its own, or the inside of a dialogue."""
    athlete = get_object_or_404(Athlete.objects.visible_to(access), pk=pk)
    back = own_address(request.GET.get("next", "")) or athlete.get_absolute_url()
    (state,) = days_of([athlete], timezone.localdate())
    form, seen = StatusForm(state.status, request), _version(state)
    if form.is_valid():
        with errors_on(form):
            if request.POST.get("seen", seen) != seen:
                raise InputError(STALE.format(athlete))
            _report(request, set_status(access, athlete, **form.cleaned_data), state)
            return redirect(back)
    context = {"athlete": athlete, "state": state, "form": form, "seen": seen, "back": back}
    if "HX-Request" in request.headers:
        return render(request, "flags/parts/status_form.html", context)
    return render(request, "flags/status.html", context | {"history": _history(athlete)})


def _version(state: AthleteDay) -> str:
    return f"{state.status.version} {state.undecided.flag.pk if state.undecided else 'settled'}"


def _report(request: HttpRequest, made: AthleteStatus, before: AthleteDay) -> None:
    messages.success(request, f"Recorded for {made.athlete}: {made.status}.")
    now = status_of(made.athlete, before.date)
    if now.in_force != made:
        messages.warning(request, OUTRANKED.format(made.athlete, now))
    if before.needs_decision:
        messages.warning(request, UNDECIDED.format(made.athlete))


def _history(athlete: Athlete) -> list[Word]:
    decisions = athlete.decisions.filter(action__in=AFTER).select_related("made_by", "flag")
    statuses = athlete.statuses.select_related("made_by").order_by("-date", "-created_at")
    words: list[Word] = [*decisions[:HISTORY], *statuses[:HISTORY]]
    return sorted(words, key=lambda each: (each.date, each.created_at), reverse=True)[:HISTORY]
