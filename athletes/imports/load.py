"""Saving imported running load. A session that is there already is known by its figures."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from math import isclose
from typing import Annotated, Literal

import msgspec

from athletes.imports.measures import DayRow, Measured, Outcome, by_day, log, period_of
from athletes.imports.save import Doubt, Row, RowsError, Saved, Step, turn
from athletes.models import Athlete, Load
from clubapp.accounts.access import Access

# Two exports of one session differ by this much, through rounding or a change of unit.
_SLACK = dict(zip(Load.MEASURES, (0.5, 5, 5, 5, 0.06), strict=True))


class _Row(DayRow):
    fingerprint: Annotated[str, msgspec.Meta(pattern=r"^[0-9a-f]{0,8}\Z")] = ""
    minutes: float | None = None
    distance_m: float | None = None
    high_speed_m: float | None = None
    sprint_m: float | None = None
    top_speed_m_s: float | None = None
    if_stored: Literal["add", "replace"] | None = None

    @property
    def figures(self) -> dict[str, float]:
        return {name: x for name in Load.MEASURES if (x := getattr(self, name)) is not None}

    def as_load(self) -> Load:
        whose = {"athlete_id": self.athlete, "date": self.date}
        return Load(fingerprint=self.fingerprint, **whose, **self.figures)


@dataclass
class _Plan:
    new: list[Load] = field(default_factory=list)
    filled: list[Load] = field(default_factory=list)
    replaced: set[Load] = field(default_factory=set)
    outcomes: dict[int, tuple[Athlete, Outcome]] = field(default_factory=dict)
    doubts: dict[int, list[Doubt]] = field(default_factory=dict)


def save_loads(access: Access, rows: Sequence[Row], step: Step) -> list[Saved]:
    with turn(access, step):
        errors: dict[int, str] = {}
        athletes = Athlete.objects.visible_to(access)
        days = by_day(athletes, dict(enumerate(rows)), _Row, _check, errors)
        stored = defaultdict(list)
        whose = {athlete for athlete, _ in days}
        for load in Load.objects.filter(athlete__in=whose, date__range=period_of(days)):
            stored[load.athlete_id, load.date].append(load)
        plan = _Plan()
        for (athlete, date), own in days.items():
            _plan_day(plan, athlete, own, stored[athlete.pk, date])
        if errors or plan.doubts:
            raise RowsError(errors, plan.doubts)
        if step != Step.TRIAL:
            Load.objects.filter(pk__in=[each.pk for each in plan.replaced]).delete()
            Load.objects.bulk_create(plan.new)
            Load.objects.bulk_update(plan.filled, Load.MEASURES, batch_size=100)
            log(access, "Load", list(plan.outcomes.values()))
    return [Measured.of(*plan.outcomes[at]) for at in range(len(rows))]


def _check(row: _Row) -> None:
    row.as_load().clean()


def _plan_day(plan: _Plan, athlete: Athlete, rows: dict[int, _Row], stored: list[Load]) -> None:
    unmatched = {}
    for at, row in rows.items():
        alike = [each for each in stored if _may_be(row, each) and _agrees(row, each)]
        if same := max(alike, key=lambda x: x.fingerprint == row.fingerprint, default=None):
            stored.remove(same)
            plan.outcomes[at] = athlete, _fill(plan, same, row)
        else:
            unmatched[at] = row
    for at, row in unmatched.items():
        rivals = [each for each in stored if _may_be(row, each) and row.if_stored != "add"]
        if rivals and not row.if_stored:
            plan.doubts[at] = [_doubt(rivals)]
        plan.replaced.update(rivals)
        plan.new.append(row.as_load())
        plan.outcomes[at] = athlete, "updated" if rivals else "added"


def _may_be(row: _Row, load: Load) -> bool:
    """A title can be missing or changed, but two sessions are hardly ever equally long."""
    if not (row.fingerprint and load.fingerprint) or row.fingerprint == load.fingerprint:
        return True
    return bool(row.distance_m and load.distance_m and abs(row.distance_m - load.distance_m) < 1)


def _agrees(row: _Row, load: Load) -> bool:
    pairs = ((name, x, getattr(load, name)) for name, x in row.figures.items())
    return all(y is None or isclose(x, y, abs_tol=_SLACK[name]) for name, x, y in pairs)


def _fill(plan: _Plan, load: Load, row: _Row) -> Outcome:
    missing = {name: x for name, x in row.figures.items() if getattr(load, name) is None}
    if not missing:
        return "unchanged"
    for name, value in missing.items():
        setattr(load, name, value)
    plan.filled.append(load)
    return "updated"


def _doubt(rivals: Sequence[Load]) -> Doubt:
    return Doubt(
        key="if_stored",
        subject="Days that have load already",
        detail=f"That day has {' and '.join(map(str, rivals))} already.",
        options=[
            ("add", "These are further sessions: add them"),
            ("replace", "These are corrections: replace what is stored"),
        ],
    )
