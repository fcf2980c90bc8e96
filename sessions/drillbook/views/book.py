"""Views for the drill book, the club's own drills and its fine-tunes."""

from collections.abc import Iterator
from contextlib import contextmanager
from uuid import UUID

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST

from analysis.protocol import Legs
from clubapp.accounts.access import Access, Right
from clubapp.accounts.pages import requires
from clubapp.web.forms import errors_as_messages, errors_on
from sessions.common.polling import render_live
from sessions.drillbook import drills, fine_tunes
from sessions.drillbook.forms import DrillForm
from sessions.models import FineTune


@requires(Right.SEE_MEDICAL)
def book(request: HttpRequest, access: Access) -> HttpResponse:
    club, version = access.club, fine_tunes.version_in_use(access.club)
    tunes = list(FineTune.objects.visible_to(access).select_related("started_by").defer("weights"))
    context = {
        "entries": [x for x in drills.contents(club) if x.in_protocol or x.own or x.tally.examples],
        "tunes": tunes,
        "training": any(tune.status == FineTune.Status.PENDING for tune in tunes),
        "own_encoder": any(tune.status == FineTune.Status.IN_USE for tune in tunes),
        "version": version,
        "to_embed": club.examples.exclude(encoder=version).count(),
        "shortfall": fine_tunes.shortfall(club),
    }
    return render_live(request, "drillbook/book.html", "drillbook/parts/encoder.html", context)


@requires(Right.CONFIGURE)
def add_drill(request: HttpRequest, access: Access) -> HttpResponse:
    form = DrillForm(request.POST or None)
    if form.is_valid():
        given = form.cleaned_data
        with errors_on(form, "title"):
            drill = drills.add_drill(
                access.club, given["title"], form.targets(), Legs(given["legs"])
            )
            messages.success(
                request, f"{drill.title} was added. Name it in one session to start teaching it."
            )
            return redirect("book")
    return render(request, "drillbook/own_drill.html", {"form": form})


@require_POST
@requires(Right.CONFIGURE)
def remove_drill(request: HttpRequest, access: Access) -> HttpResponse:
    with _telling(request, "The drill was removed."):
        drills.remove_drill(access.club, request.POST.get("name", ""))
    return redirect("book")


@require_POST
@requires(Right.CONFIGURE)
def fine_tune(request: HttpRequest, access: Access) -> HttpResponse:
    with _telling(request, "Fine-tuning has started. You can leave this page."):
        fine_tunes.start_fine_tune(access)
    return redirect("book")


@require_POST
@requires(Right.CONFIGURE)
def roll_back(request: HttpRequest, access: Access, pk: UUID) -> HttpResponse:
    tune = get_object_or_404(FineTune.objects.visible_to(access), pk=pk)
    with _telling(request, f"Version {tune.version} was rolled back."):
        fine_tunes.roll_back(tune)
    return redirect("book")


@contextmanager
def _telling(request: HttpRequest, success: str) -> Iterator[None]:
    with errors_as_messages(request):
        yield
        messages.success(request, success)
