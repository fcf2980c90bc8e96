"""The club's drill book: what it has been taught, its own drills, and its fine-tunes."""

from collections.abc import Iterator
from contextlib import contextmanager
from uuid import UUID

from django import forms
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST

from analysis import InputError, Muscle
from analysis.anatomy import MONTAGE
from analysis.protocol import Legs
from clubapp.accounts.access import Access, Right
from clubapp.accounts.pages import requires
from sessions.book import drills, versions
from sessions.models import FineTune
from sessions.pages.live import render_live
from sessions.sensors.types import MUSCLES


class DrillForm(forms.Form):
    title = forms.CharField(max_length=drills.LONGEST_TITLE, help_text="Such as Nordic curl.")
    legs = forms.ChoiceField(label="How it is done", choices=drills.LEGS)
    usual = forms.MultipleChoiceField(
        label="Target muscles",
        choices=[choice for choice in MUSCLES if choice[0] in MONTAGE],
        widget=forms.CheckboxSelectMultiple,
        required=False,
    )
    others = forms.MultipleChoiceField(
        label="Other muscles",
        choices=sorted(choice for choice in MUSCLES if choice[0] not in MONTAGE),
        widget=forms.CheckboxSelectMultiple,
        required=False,
    )

    def clean(self) -> None:
        if not self.targets():
            self.add_error("usual", "Choose at least one target muscle.")

    def targets(self) -> list[Muscle]:
        chosen = (self.cleaned_data.get(field, []) for field in ("usual", "others"))
        return [Muscle(each) for names in chosen for each in names]


@requires(Right.SEE_MEDICAL)
def book(request: HttpRequest, access: Access) -> HttpResponse:
    club, version = access.club, versions.version_in_use(access.club)
    tunes = list(FineTune.objects.visible_to(access).select_related("started_by").defer("weights"))
    context = {
        "entries": [x for x in drills.contents(club) if x.in_protocol or x.own or x.tally.examples],
        "tunes": tunes,
        "training": any(tune.status == FineTune.Status.PENDING for tune in tunes),
        "own_encoder": any(tune.status == FineTune.Status.IN_USE for tune in tunes),
        "version": version,
        "to_embed": club.examples.exclude(encoder=version).count(),
        "shortfall": versions.shortfall(club),
    }
    return render_live(request, "sessions/book.html", "sessions/parts/encoder.html", context)


@requires(Right.CONFIGURE)
def add_drill(request: HttpRequest, access: Access) -> HttpResponse:
    form = DrillForm(request.POST or None)
    if form.is_valid():
        given = form.cleaned_data
        try:
            drill = drills.add_drill(
                access.club, given["title"], form.targets(), Legs(given["legs"])
            )
        except InputError as error:
            form.add_error("title", str(error))
        else:
            messages.success(
                request, f"{drill.title} was added. Name it in one session to start teaching it."
            )
            return redirect("book")
    return render(request, "sessions/own_drill.html", {"form": form})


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
        versions.start_fine_tune(access)
    return redirect("book")


@require_POST
@requires(Right.CONFIGURE)
def roll_back(request: HttpRequest, access: Access, pk: UUID) -> HttpResponse:
    tune = get_object_or_404(FineTune.objects.visible_to(access), pk=pk)
    with _telling(request, f"Version {tune.version} was rolled back."):
        versions.roll_back(tune)
    return redirect("book")


@contextmanager
def _telling(request: HttpRequest, success: str) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        messages.error(request, str(error))
    else:
        messages.success(request, success)
