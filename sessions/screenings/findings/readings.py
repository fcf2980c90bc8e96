"""Every force and jump of some sessions in one form, whether typed, imported or recorded."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from uuid import UUID

import msgspec
from django.utils.text import capfirst

from analysis import Force, Group, Side
from sessions.models import ForceReading, ForceTest, Result, Session
from sessions.models.findings import Unit
from sessions.screenings.findings.save import LEGS

WITH_FORCES = {"outline_json__forces__0__isnull": False}  # the results whose recording had some


@dataclass(frozen=True)
class Reading:
    session: Session
    test: str
    unit: Unit  # that it was given in
    values: dict[str, float]  # by "left", "right" or "both", in the base unit
    force: Force | None  # as the flag takes it; None if it is not judged
    is_ignored: bool = False

    @property
    def is_recorded(self) -> bool:
        """Whether it comes from a recording's own channels."""
        return bool(self.force and self.force.recorded)

    @property
    def title(self) -> str:
        return capfirst(self.test.replace("_", " ")) + (" (recorded)" if self.is_recorded else "")

    @property
    def group(self) -> Group | None:
        return self.force.group if self.force else None

    @property
    def key(self) -> tuple[str, bool, Unit, Group | None]:
        """Only readings with the same key can be compared."""
        return self.test, self.is_recorded, self.unit.base, self.group

    @property
    def imbalance(self) -> float | None:
        """How far the weaker leg is under the stronger, in %. Negative when that is the left."""
        left, right = (self.values.get(side) for side in Side)
        return 100 * (left - right) / max(left, right) if left and right else None

    @property
    def imbalance_words(self) -> str:
        if self.imbalance is None:
            return ""
        size = round(abs(self.imbalance))
        return f"{'left' if self.imbalance < 0 else 'right'} {size}% lower" if size else "level"

    def scaled(self, value: float) -> float:
        """A value in the base unit, in this reading's own."""
        return value / self.unit.to_base(1)

    @property
    def decimals(self) -> int:
        return 1 if self.unit in (Unit.KILOGRAM, Unit.CENTIMETRE) else 0

    def number(self, value: float) -> str:
        return f"{self.scaled(value):.{self.decimals}f}"

    def text(self, value: float) -> str:
        return f"{self.number(value)} {self.unit}"

    def __str__(self) -> str:
        legs = (f"{leg} {self.text(x)}".removeprefix("both ") for leg, x in self.values.items())
        return f"{self.title}: {', '.join(legs)}"


def readings_in(sessions: Sequence[Session], *, ignored: bool = False) -> list[Reading]:
    """In the order of the sessions. Those of tests that the club ignores come only if asked for."""
    by_id = {each.pk: each for each in sessions}
    found: dict[UUID, list[Reading]] = defaultdict(list)
    for row in ForceReading.objects.filter(session__in=by_id).prefetch_related("test"):
        is_ignored = row.test.use == ForceTest.Use.IGNORED
        if ignored or not is_ignored:
            values = {leg: value for leg in LEGS if (value := row.in_base_unit(leg))}
            about = (by_id[row.session_id], row.test.name, Unit(row.unit))
            found[row.session_id].append(Reading(*about, values, row.force, is_ignored=is_ignored))
    results = Result.objects.filter(session__in=by_id, **WITH_FORCES)
    for pk, stored in results.values_list("session", "outline_json__forces"):
        found[pk] += (_recorded(by_id[pk], each) for each in msgspec.convert(stored, list[Force]))
    return [each for pk in by_id for each in found[pk]]


def _recorded(session: Session, force: Force) -> Reading:
    values = {side.value: value for side in Side if (value := force.of(side))}
    return Reading(session, force.test, Unit(force.unit), values, force)
