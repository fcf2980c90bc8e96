"""A session's force, pain and soreness, and the part that each kind of evidence had in its flag."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from analysis import Drill, Force, Group, Level, Screening, Side
from analysis.metrics.force import NO_EFFORT
from analysis.risk.results import FULL_BASELINE, Source
from analysis.risk.usual import UsualForce, force_ranges
from analysis.screening import History
from sessions.flags.display import sources_of
from sessions.models import ForceReading, ForceTest, Session
from sessions.models.findings import Unit
from sessions.models.verdict import Verdict


@dataclass(frozen=True)
class Leg:
    value: float | None  # in `unit`
    unit: Unit | None  # None if a recording does not give it
    usual: UsualForce | None = None  # in the base unit

    @property
    def number(self) -> str:
        return "" if self.value is None else self._shown(self.value)

    @property
    def change(self) -> str:
        if self.usual is None or self.value is None:
            return ""
        percent = round(self.usual.change_percent(self.value * self._size))
        size = f"{abs(percent)}% {'under' if percent < 0 else 'over'}" if percent else "Level with"
        return f"{size} the usual {self._from_base(self.usual.usual)}"

    @property
    def band(self) -> str:
        if self.usual is None:
            return ""
        if (band := self.usual.band) is None:
            return f"Baseline {self.usual.baseline_size} of {FULL_BASELINE}"
        return f"Usually {self._from_base(band.low)} to {self._from_base(band.high)}"

    @property
    def is_low(self) -> bool:
        band = self.usual.band if self.usual else None
        return bool(band and self.value and self.value * self._size < band.low)

    @property
    def _size(self) -> float:
        return self.unit.to_base(1) if self.unit else 1

    def _from_base(self, value: float) -> str:
        return self._shown(value / self._size)

    def _shown(self, value: float) -> str:
        if self.unit is None:
            return f"{value:.4g}"
        return f"{value:.{1 if self.unit in (Unit.KILOGRAM, Unit.CENTIMETRE) else 0}f}"


@dataclass(frozen=True)
class ForceRow:
    title: str
    group: Group | None  # None for a test that is only shown
    legs: tuple[Leg, ...]  # left, right
    both: Leg | None = None
    drill: int | None = None  # its number, for a force that the recording holds
    notes: tuple[str, ...] = ()  # why some of that is not judged

    @property
    def difference(self) -> str:
        left, right = (leg.value for leg in self.legs)
        if not (left and right):
            return ""
        percent = round(100 * (1 - min(left, right) / max(left, right)))
        return f"{'Left' if left < right else 'Right'} {percent}% weaker" if percent else "Level"


@dataclass(frozen=True)
class Part:
    """What one kind of evidence did for the flag."""

    title: str
    words: str
    raised: bool = False
    missing: bool = False


def force_rows(
    session: Session, screening: Screening | None, history: History, spread: float
) -> list[ForceRow]:
    """Those that were typed or imported, then the recording's own."""
    screening = screening or Screening.from_findings()
    readings = session.forces.exclude(test__use=ForceTest.Use.IGNORED).select_related("test")
    judged = [force for each in readings if (force := each.force)]
    usual = force_ranges(screening.with_findings(judged), history, spread=spread)
    rows = [_of_reading(each, usual) for each in readings]
    for number, drill in enumerate(screening.drills, start=1):
        title = (
            session.athlete.club.drill_title(drill.name)
            if drill.name
            else f"Unnamed drill {number}"
        )
        for unit in dict.fromkeys(x.unit for x in drill.forces if x.missing != NO_EFFORT):
            rows.append(_of_drill(drill, number, title, unit, usual))
    return rows


def _of_drill(
    drill: Drill,
    number: int,
    title: str,
    unit: str | None,
    usual: dict[Force, dict[Side, UsualForce]],
) -> ForceRow:
    peaks = [each for each in drill.forces if each.unit == unit]
    force = next((x for x in usual if x.recorded and (x.test, x.unit) == (drill.name, unit)), None)
    judged = {each.side for each in peaks if not drill.why_not_judged(each)}
    best = {
        side: max(peaks_of, key=lambda each: each.peak or 0)
        for side in (*Side, None)
        if (peaks_of := [each for each in peaks if each.side is side])
    }

    def leg(side: Side | None) -> Leg:
        own = usual[force].get(side) if force and side and side in judged else None
        return Leg(best[side].peak if side in best else None, Unit(unit) if unit else None, own)

    whys = {drill.why_not_judged(x): x for x in best.values() if x.side or x.missing != NO_EFFORT}
    notes = (f"{x.label}: {why}" if x.missing else why for why, x in whys.items() if why)
    return ForceRow(
        title,
        force.group if force and judged else None,
        tuple(map(leg, Side)),
        leg(None) if leg(None).value else None,
        number,
        tuple(notes),
    )


def _of_reading(reading: ForceReading, usual: dict[Force, dict[Side, UsualForce]]) -> ForceRow:
    force, unit = reading.force, Unit(reading.unit)
    own = usual[force] if force else {}
    return ForceRow(
        reading.test.name.replace("_", " "),
        force.group if force else None,
        tuple(Leg(getattr(reading, side), unit, own.get(side)) for side in Side),
        None if reading.both is None else Leg(reading.both, unit),
    )


def parts_of(session: Session, risk: Verdict, forces: Sequence[ForceRow]) -> Iterator[Part]:
    evidence = sources_of(risk)
    raised_by = (risk.raised_by or evidence) if risk.is_alarm else ()
    present = {
        Source.SEMG: session.has_recording,
        Source.FORCE: bool(forces),
        Source.PAIN: bool(session.pains.all()),
    }
    for source in Source:
        title = source.words if source is Source.SEMG else source.words.capitalize()
        if source in raised_by:
            yield Part(title, "Raised the flag", raised=True)
        elif source in evidence and risk.level is Level.UNKNOWN:
            yield Part(title, "Clears nobody yet")
        elif source in evidence:
            yield Part(title, "Raised no flag")
        elif present[source]:
            yield Part(title, "Not judged", missing=True)
        else:
            absent = "None recorded" if source is Source.PAIN else "Not measured"
            yield Part(title, absent, missing=True)
    if session.soreness is None:
        yield Part("Soreness", "Not asked", missing=True)
    else:
        words = f"{session.soreness} of 10{': to be examined' if session.is_sore else ''}"
        yield Part("Soreness", words, raised=session.is_sore)
