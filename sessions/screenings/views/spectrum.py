"""A drill's spectra: a panel a muscle, with its left and right on the same axes."""

from dataclasses import dataclass
from uuid import UUID

import numpy as np
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.utils.html import format_html

from analysis.arrays import Floats
from analysis.metrics.results import ChannelMetrics
from clubapp.accounts.access import Access, Right
from clubapp.accounts.pages import requires
from sessions.models import Result
from sessions.screenings.traces.file import TracesLostError
from sessions.screenings.traces.spectra import LOWEST_HZ, STEP_HZ, power_spectra

HIGHEST_HZ = 450
TICKS_HZ = (100, 200, 300, 400)
_SMOOTHING = np.array([1, 2, 3, 2, 1]) / 9


@dataclass(frozen=True)
class Curve:
    channel: ChannelMetrics
    points: str  # Hz across, and 0 to 100 down; empty when there is no spectrum


@requires(Right.SEE_MEDICAL)
def spectrum(request: HttpRequest, access: Access, pk: UUID) -> HttpResponse:
    result = get_object_or_404(Result.objects.visible_to(access), session=pk)
    drills = {str(row.position + 1): row for row in result.drills.all()}
    if (row := drills.get(request.GET.get("drill", "1"))) is None:
        raise Http404
    drill = row.drill
    try:
        spectra = power_spectra(result, drill)
    except TracesLostError as error:
        return HttpResponse(format_html('<p class="muted">{}</p>', error))
    muscles: dict[str, list[tuple[ChannelMetrics, Floats | None]]] = {}
    for channel, shares in zip(drill.metrics.channels, spectra, strict=True):
        smooth = None if shares is None else np.convolve(shares, _SMOOTHING, "same")
        words = channel.muscle.words if channel.muscle else channel.label
        muscles.setdefault(words, []).append((channel, smooth))
    context = {
        "panels": [(words, _curves(pair)) for words, pair in sorted(muscles.items())],
        "highest_hz": HIGHEST_HZ,
        "ticks": [(hz, round(100 * hz / HIGHEST_HZ, 2)) for hz in TICKS_HZ],
    }
    return render(request, "screenings/parts/spectrum.html", context)


def _curves(pair: list[tuple[ChannelMetrics, Floats | None]]) -> list[Curve]:
    top = max((shares.max() for _, shares in pair if shares is not None), default=1)
    return [
        Curve(channel, "" if shares is None else _points(shares / top))
        for channel, shares in sorted(pair, key=lambda each: each[0].side or "")
    ]


def _points(heights: Floats) -> str:
    return " ".join(
        f"{LOWEST_HZ + at * STEP_HZ:.0f},{100 - 95 * height:.1f}"
        for at, height in enumerate(heights)
    )
