"""What the data says of each kind of criterion."""

import datetime
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from math import floor

from django.utils.dateformat import format as format_date

from analysis import Side
from analysis.risk.recovery import RecoveryVerdict
from analysis.risk.results import FULL_BASELINE, Source
from analysis.risk.strength import TOO_HIGH
from athletes.load_summary import FEWEST_WEEKS
from sessions.models import PainReport
from sessions.models.rehab import Criterion, Kind
from sessions.rehab.evidence import Evidence
from sessions.rehab.screenings import Step

SOURCE_WORDS = {Source.FORCE: "force", Source.SEMG: "sEMG"}


@dataclass(frozen=True)
class Reading:
    figure: str  # or why there is none
    date: datetime.date | None = None
    passes: bool | None = None  # None when it shows neither
    applies: bool = True


def read(criterion: Criterion, evidence: Evidence, since: datetime.date) -> Reading:
    """What was measured before `since` is out of date, and is given only for want of newer."""
    if criterion.kind is Kind.PLAIN:
        return Reading("")
    return _READERS[criterion.kind](evidence, criterion.target or 0, since)


def _pain(evidence: Evidence, most: int, since: datetime.date) -> Reading:
    if not evidence.pains:
        return Reading("No pain score since the injury")
    parts = []
    for leg in evidence.legs:
        latest = {each.when: each for each in evidence.pains if each.side in (leg, "")}
        tested, resting = (latest.get(when) for when in PainReport.When)
        # A later test stands for rest too, but no pain at rest says nothing of a test.
        if resting and tested and resting.session.date < tested.session.date:
            resting = None
        parts += [
            Reading(
                f"{x.side} {x.pain:g} {x.get_when_display()}".strip(),
                x.session.date,
                x.pain <= most,
            )
            for x in (tested, resting)
            if x
        ]
        if not tested:
            parts.append(Reading(f"{leg} not scored on testing"))
    return _together(list(dict.fromkeys(parts)))


def _force(evidence: Evidence, least: int, since: datetime.date) -> Reading:
    if Source.FORCE not in evidence.sources:
        return Reading(f"No {evidence.group} force test on record", applies=False)
    legs = {side: list(_tests_of(side, evidence, least)) for side in Side}
    if not any(legs.values()):
        return Reading("Not tested since the injury")

    def weight(test: tuple[float, Reading]) -> tuple[bool, bool, bool, float]:
        """A test that was failed stands until it is taken again."""
        share, reading = test
        is_old = bool(reading.date and reading.date < since)
        return reading.passes is not False, is_old, reading.passes is None, share

    return _together(
        [
            min(tests, key=weight)[1] if tests else Reading(f"{side} not tested")
            for side, tests in legs.items()
        ]
    )


def _tests_of(side: Side, evidence: Evidence, least: int) -> Iterator[tuple[float, Reading]]:
    """The leg's best effort on its latest day of each test, in % of its own usual."""
    efforts = [
        (step.session.date, value, force, usual.get(side))
        for step in evidence.steps
        for force, usual in step.forces.items()
        if force.group is evidence.group and (value := force.of(side))
    ]
    latest = {each[2].name: each for each in sorted(efforts, key=lambda each: each[:2])}
    for name, (date, value, force, usual) in latest.items():
        test = f" in {name.replace('_', ' ')}" if len(latest) > 1 else ""
        measured = f"{side} {value:.0f} {force.unit}{test}"
        if usual is None:
            yield 0, Reading(f"{measured}, with nothing from before", date)
        elif value > TOO_HIGH * usual.usual:
            yield 0, Reading(f"{measured}, too far over the usual to believe", date)
        else:
            share, size = _percent(value, usual.usual), usual.baseline_size
            few = f", baseline of {size}" if size < FULL_BASELINE else ""
            figure = f"{side} {share}% ({value:.0f} of {usual.usual:.0f} {force.unit}{test}{few})"
            yield share, Reading(figure, date, share >= least)


def _verdict(evidence: Evidence, _: int, since: datetime.date) -> Reading:
    if not evidence.sources:
        return Reading(f"No {evidence.group} sEMG or force on record", applies=False)
    if (step := last_verdict(evidence)) is None:
        return Reading("No rehab screening yet")
    verdict, date = step.recovery.verdict, step.session.date
    if verdict is not RecoveryVerdict.RECOVERED:
        passes = False if verdict is RecoveryVerdict.NOT_YET else None
        return Reading(verdict.words.capitalize(), date, passes)
    sources = sorted({each.source for each in step.recovery.deficits}, key=[*SOURCE_WORDS].index)
    figure = f"Recovered, on {' and '.join(SOURCE_WORDS[each] for each in sources)}"
    if Source.SEMG not in evidence.sources:
        return Reading(f"{figure} alone", date, True)
    # Usual force does not clear a muscle, so an athlete who has sEMG needs it, and it sets the age.
    if Source.SEMG not in sources:
        return Reading(f"{figure} alone: the sEMG is still to be judged", date)
    recorded = (
        step.session.date
        for step in evidence.steps
        if any(each.source is Source.SEMG and each.current for each in step.recovery.deficits)
    )
    return Reading(figure, max(recorded, default=date), True)


def last_verdict(evidence: Evidence) -> Step | None:
    """The worst of the latest day's. A day with only a pain score of 0 gives none."""
    order = [RecoveryVerdict.RECOVERED, RecoveryVerdict.CANNOT_TELL, RecoveryVerdict.NOT_YET]
    steps = (
        each
        for each in evidence.steps
        if each.recovery.verdict is RecoveryVerdict.NOT_YET
        or any(force.group is evidence.group for force in each.forces)
        or any(x.loaded and x.muscle.group is evidence.group for x in each.recovery.muscles)
    )
    return max(steps, key=lambda x: (x.session.date, order.index(x.recovery.verdict)), default=None)


def _top_speed(evidence: Evidence, least: int, since: datetime.date) -> Reading:
    """The best of late, since an easy day does not undo a sprint."""
    speeds, usual = evidence.speeds, evidence.usual_speed
    if not speeds:
        return Reading("No running on record since the injury")
    recent = (each for each in speeds if each >= since)
    date = max(recent, key=lambda each: (speeds[each], each), default=max(speeds))
    if usual is None:
        why = f"with under {FEWEST_WEEKS} weeks from before to set it against"
        return Reading(f"{speeds[date]:.1f} m/s, {why}", date)
    share = _percent(speeds[date], usual)
    return Reading(f"{share}% ({speeds[date]:.1f} of {usual:.1f} m/s)", date, share >= least)


def _confidence(evidence: Evidence, least: int, since: datetime.date) -> Reading:
    if not evidence.confidences:
        return Reading("Not asked yet")
    date, score = max(evidence.confidences.items())
    return Reading(f"{score} of 10", date, score >= least)


def _together(parts: Sequence[Reading]) -> Reading:
    """One part that fails is enough to fail. To pass takes all, and is as old as the oldest."""
    failed = [each.date for each in parts if each.date and each.passes is False]
    date = max(failed) if failed else min((x.date for x in parts if x.date), default=None)
    figure = "; ".join(
        x.figure if x.date in (date, None) else f"{x.figure} on {format_date(x.date, 'j M')}"
        for x in parts
    )
    passes = False if failed else all(each.passes for each in parts) or None
    return Reading(figure[:1].upper() + figure[1:], date, passes)


def _percent(value: float, usual: float) -> int:
    """Rounded down, so that a figure shown as 90% has reached 90%."""
    return floor(round(100 * value / usual, 6))


_READERS: dict[Kind, Callable[[Evidence, int, datetime.date], Reading]] = {
    Kind.PAIN: _pain,
    Kind.FORCE: _force,
    Kind.VERDICT: _verdict,
    Kind.TOP_SPEED: _top_speed,
    Kind.CONFIDENCE: _confidence,
}
