"""An assessment's figures beside the athlete's earlier ones, for its page and its PDF."""

import datetime
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from django.template.defaultfilters import pluralize

from analysis.assessments.outcome import Cell, Column, Metric, Outcome, Table, shown
from analysis.assessments.roles import Choices, Role
from analysis.assessments.settings import declared
from athletes.models import Injury
from clubapp.accounts.access import Access
from sessions.assessments.history import History, histories
from sessions.models import Assessment

MOST_CHARTED = 30  # not a span of time, since the result from before an injury may be old
LEAST_SCALE = 0.1  # of a figure's size, so that a trifling change is not drawn as a leap
MOST_LISTED = 16  # labels of one role
FIGURE_HEADINGS = ("Key", "Figure", "Value", "Unit", "Why it is missing")
_WITHOUT_A_SPACE = ("%", "°")


class Measured(NamedTuple):
    assessment: Assessment
    metric: Metric

    @property
    def words(self) -> str:
        return with_unit(self.metric.shown, self.metric.unit)


@dataclass(frozen=True)
class Reading:
    """A headline figure, and its values in the earlier results of the same condition."""

    now: Measured
    earlier: tuple[Measured, ...]  # oldest first
    before_injury: Measured | None

    @property
    def metric(self) -> Metric:
        return self.now.metric

    @property
    def decimals(self) -> int:
        return 0 if isinstance(self.metric.value, int) else self.metric.decimals

    @property
    def previous(self) -> Measured | None:
        return self.earlier[-1] if self.earlier else None

    @property
    def change(self) -> str:
        """Between the values as they are shown, so that the reader's own sum agrees."""
        if self.previous is None or self.metric.value is None:
            return ""
        now, then, decimals = self.metric, self.previous.metric, self.metric.decimals
        if now.shown == then.shown:
            return "No change"
        if (new := number(now.value)) is None or (old := number(then.value)) is None:
            return "Changed"
        new, old = round(new, decimals), round(old, decimals)
        size = shown(abs(new - old), decimals)
        unit = f"point{pluralize(size)}" if now.unit == "%" else now.unit
        return f"{'Up' if new > old else 'Down'} {with_unit(size, unit)}{_about_zero(old, new)}"

    @property
    def charted(self) -> list[tuple[Measured, float]]:
        """Empty unless there is a trend to draw."""
        values = [(x, number(x.metric.value)) for x in (*self.earlier, self.now)]
        numbers = [(each, round(x, each.metric.decimals)) for each, x in values if x is not None]
        return numbers[-MOST_CHARTED:] if len(numbers) > 1 else []

    @property
    def scale(self) -> tuple[float, float]:
        """The ends of the trend's axis."""
        numbers = [value for _, value in self.charted]
        low, high, digit = min(numbers), max(numbers), 10.0**-self.decimals
        least = max(LEAST_SCALE * max(abs(low), abs(high)), 4 * digit)
        room = round(max(least - (high - low), 0) / 2, self.decimals)
        return low - room if low < 0 else max(low - room, 0), high + room


def _about_zero(old: float, new: float) -> str:
    """An asymmetry that goes down from -1% to -3% has grown."""
    if min(old, new) >= 0:
        return ""
    if max(old, new) > 0:
        return " (across 0)"
    return " (further from 0)" if new < old else " (nearer 0)"


def history_behind(access: Access, assessment: Assessment) -> History:
    return next(x for x in histories(access, assessment.athlete) if x.kind.key == assessment.kind)


def readings(assessment: Assessment, history: History, injuries: Iterable[Injury]) -> list[Reading]:
    result, moment = assessment.result, (assessment.date, assessment.created_at)
    courses = {
        (each.latest.key, each.latest.unit): each.points
        for each in history.courses
        if each.condition == result.condition
    }
    # A test on the day of an injury may have come before it or after, so it counts as neither.
    hurt_on = max((x.date for x in injuries if x.date < assessment.date), default=datetime.date.min)
    found = []
    for metric in (each for each in result.metrics if each.headline):
        points = map(Measured._make, courses.get((metric.key, metric.unit), ()))
        earlier = tuple(x for x in points if (x.assessment.date, x.assessment.created_at) < moment)
        sound = next((x for x in reversed(earlier) if x.assessment.date < hurt_on), None)
        found.append(Reading(Measured(assessment, metric), earlier, sound))
    return found


def latest_of_each_condition(
    history: History, until: datetime.date = datetime.date.max
) -> list[Assessment]:
    """The newest first."""
    latest: dict[str, Assessment] = {}
    for each in history.assessments:
        if each.status == Assessment.Status.DONE and each.date <= until:
            latest.setdefault(each.result.condition, each)
    return list(latest.values())


def missing_by_reason(metrics: Sequence[Metric]) -> list[tuple[str, str]]:
    """One input that is lacking may cost a dozen figures."""
    names: dict[str, list[str]] = {}
    for each in metrics:
        if each.missing:
            names.setdefault(each.missing, []).append(each.words)
    return [("; ".join(words), reason) for reason, words in names.items()]


def settings_used(assessment: Assessment) -> list[tuple[str, str, bool]]:
    """Each setting that had a value, in words, and whether someone gave it."""
    rows = []
    for each in declared(assessment.declared.settings):
        if each.depth == 2 and each.key not in assessment.settings:
            continue  # a usual matrix is long, and says nothing about this test
        text = each.text(assessment.settings.get(each.key, each.default))
        if text := text.replace("_", " ") if each.choices else text:
            rows.append((each.words, with_unit(text, each.unit), each.key in assessment.settings))
    return rows


def signals_used(assessment: Assessment) -> list[tuple[str, str]]:
    uses = {signal.label: signal.use for signal in assessment.survey.signals}
    return uses_in_words(assessment.declared.roles, uses)


def uses_in_words(roles: Sequence[Role], uses: Choices) -> list[tuple[str, str]]:
    """Each role with the labels that fill it."""
    labels: dict[str, list[str]] = {}
    for label, use in uses.items():
        if use:
            site = " ".join(filter(None, [use.side, use.muscle and use.muscle.words]))
            said = ["" if site in label.lower() else site, use.unit and f"in {use.unit}"]
            taken_as = ", ".join(filter(None, said))
            labels.setdefault(use.role, []).append(f"{label} ({taken_as})" if taken_as else label)
    return [(role.words, _listed(labels[role.key])) for role in roles if role.key in labels]


def _listed(labels: Sequence[str]) -> str:
    more = len(labels) - MOST_LISTED
    return "; ".join(labels[:MOST_LISTED]) + (f"; and {more} more" if more > 0 else "")


def cells(table: Table) -> list[list[str]]:
    return [list(map(shown, row, (x.decimals for x in table.columns))) for row in table.rows]


def numeric_columns(table: Table) -> list[bool]:
    places = range(len(table.columns))
    return [not any(isinstance(row[at], str | bool) for row in table.rows) for at in places]


def heading(column: Column) -> str:
    return f"{column.words} ({column.unit})" if column.unit else column.words


def with_unit(text: str, unit: str) -> str:
    return f"{text}{unit}" if not unit or unit in _WITHOUT_A_SPACE else f"{text}\u00a0{unit}"


def number(value: Cell) -> float | None:
    return None if isinstance(value, bool | str) else value


def figure_rows(outcome: Outcome) -> list[Sequence[object]]:
    """For a spreadsheet, under `FIGURE_HEADINGS`."""
    return [(x.key, x.words, x.value, x.unit, x.missing) for x in outcome.metrics]


def table_rows(table: Table) -> list[Sequence[object]]:
    """For a spreadsheet, with the headings first."""
    return [list(map(heading, table.columns)), *table.rows]
