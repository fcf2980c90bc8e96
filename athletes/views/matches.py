from uuid import UUID

from django.contrib import messages
from django.db.models import Count, Q, Sum
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.views.decorators.http import require_safe

from analysis.errors import InputError
from athletes.forms import MatchForm
from athletes.matches import remove_match
from athletes.models import Match
from clubapp.accounts.access import Access, Right
from clubapp.accounts.pages import in_turn, requires


@requires(Right.RECORD)
def matches(request: HttpRequest, access: Access) -> HttpResponse:
    visible = Match.objects.visible_to(access).select_related("squad")
    played = (
        visible.played()
        .annotate(
            athletes=Count("appearances", filter=Q(appearances__minutes__gt=0)),
            minutes=Sum("appearances__minutes", default=0),
        )
        .order_by("-date")
    )
    context = {"fixtures": visible.to_come().order_by("date"), "matches": played}
    return render(request, "athletes/matches.html", context)


@requires(Right.RECORD)
@in_turn
def change_match(request: HttpRequest, access: Access, pk: UUID | None = None) -> HttpResponse:
    if pk is None:
        match = Match(club=access.club, date=timezone.localdate())
    else:
        match = get_object_or_404(Match.objects.visible_to(access), pk=pk)
    if pk and "delete" in request.POST:
        try:
            remove_match(access, match)
        except InputError as error:
            messages.error(request, str(error))
            return redirect("change-match", pk)
        messages.success(request, "The match was removed.")
        return redirect("matches")
    form = MatchForm(access, request.POST or None, instance=match)
    if form.is_valid():
        form.save()
        messages.success(request, "The match was saved.")
        return redirect("matches")
    is_fixture = (match.is_future or "fixture" in request.GET) and not form.has_minutes
    waiting = None if pk or is_fixture else Match.objects.visible_to(access).awaiting_minutes()
    context = {"form": form, "match": match, "is_fixture": is_fixture, "waiting": waiting}
    return render(request, "athletes/match.html", context)


@require_safe
@requires(Right.RECORD)
def confirm_removal(request: HttpRequest, access: Access, pk: UUID) -> HttpResponse:
    match = get_object_or_404(Match.objects.visible_to(access), pk=pk)
    return render(request, "athletes/remove_match.html", {"match": match})
