from dataclasses import dataclass, replace

import numpy as np
from django.db import models

from analysis import Drill, Screening
from analysis.recording import Span
from clubapp.accounts.scope import ClubRecord, Scope
from sessions.models.fields import Stored
from sessions.models.session import Session

SAMPLE = np.dtype("<i2")
FORCE_SAMPLE = np.dtype("<f4")


@dataclass(frozen=True)
class Layout:
    """What it takes to read a traces file, and what pages draw without opening it."""

    length: int  # samples
    scales: tuple[float, ...]  # each sensor's unit per count
    artefacts: tuple[tuple[Span, ...], ...]  # for each sensor
    sha256: str = ""  # of the file; release 0.1.0 kept none
    force_shape: tuple[int, int] = (0, 0)  # force channels x their samples

    @property
    def row_bytes(self) -> int:
        return 2 * len(self.scales) * SAMPLE.itemsize


class Result(ClubRecord):
    """What stages 1 to 3 made of a session. It can always be made again from the raw files."""

    scope = Scope.of_athlete("session__athlete")

    session = models.OneToOneField(Session, models.CASCADE, related_name="result")
    outline_json = models.JSONField()
    traces = models.FileField(max_length=200)
    layout_json = models.JSONField()
    revision = models.PositiveIntegerField(default=0)  # of the review that it follows
    cleaned = models.FileField(
        max_length=200, blank=True
    )  # kept for a while; see `screenings.cleaned`

    outline = Stored(Screening, "outline_json")  # all but the drills; it names the model versions
    layout = Stored(Layout, "layout_json")

    def __str__(self) -> str:
        return f"Result of {self.session_id}"

    def screening(self) -> Screening:
        return replace(self.outline, drills=tuple(row.drill for row in self.drills.all()))


class DrillResult(ClubRecord):
    scope = Scope.of_athlete("result__session__athlete")

    result = models.ForeignKey(Result, models.CASCADE, related_name="drills")
    position = models.PositiveSmallIntegerField()
    name = models.CharField(max_length=64, blank=True)  # for queries; empty when unsure
    confirmed = models.BooleanField(default=False)  # a person gave the name
    drill_json = models.JSONField()

    drill = Stored(Drill, "drill_json")

    class Meta:
        ordering = ["position"]
        indexes = [models.Index(fields=["result", "created_at", "id"])]  # for the API's pages

    def __str__(self) -> str:
        return self.name or "unsure"
