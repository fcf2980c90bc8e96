"""A session's force, pain and soreness, and the part that each kind of evidence had in its flag."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from analysis import Force, Group, Screening, Side
from analysis.risk.results import FULL_BASELINE, Source
from analysis.risk.usual import UsualForce, force_ranges
from analysis.screening import History
from sessions.models import ForceReading, ForceTest, Session
from sessions.models.findings import Unit
from sessions.models.verdict import Verdict


@dataclass(frozen=True)
class Leg:
    value: float | None  # in `unit`
    unit: Unit
    usual: UsualForce | None = None  # in the base unit

    @property
    def number(self) -> str:
        return "" if self.value is None else self._shown(self.value)

    @property
    def change(self) -> str:
        if self.usual is None or self.value is None:
            return ""
        percent = round(self.usual.change_percent(self.unit.to_base(self.value)))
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
        return bool(band and self.value and self.unit.to_base(self.value) < band.low)

    def _from_base(self, value: float) -> str:
        return self._shown(value / self.unit.to_base(1))

    def _shown(self, value: float) -> str:
        return f"{value:.{1 if self.unit in (Unit.KILOGRAM, Unit.CENTIMETRE) else 0}f}"


@dataclass(frozen=True)
class ForceRow:
    title: str
    group: Group | None  # None for a test that is only shown
    legs: tuple[Leg, ...]  # left, right
    both: Leg | None = None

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


def force_rows(session: Session, history: History, spread: float) -> list[ForceRow]:
    readings = session.forces.exclude(test__use=ForceTest.Use.IGNORED).select_related("test")
    judged = [force for each in readings if (force := each.force)]
    usual = force_ranges(Screening.from_findings(judged), history, spread=spread)
    return [_of_reading(each, usual) for each in readings]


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
    # A flag that release 0.1.0 issued names no evidence, and rests on sEMG alone.
    is_old = bool(risk.drills) and not risk.evidence and not risk.reason_codes
    evidence = (Source.SEMG,) if is_old else risk.evidence
    raised_by = evidence if is_old and risk.is_alarm else risk.raised_by
    present = {
        Source.SEMG: session.has_recording,
        Source.FORCE: bool(forces),
        Source.PAIN: bool(session.pains.all()),
    }
    for source in Source:
        title = source.words if source is Source.SEMG else source.words.capitalize()
        if source in raised_by:
            yield Part(title, "Raised the flag", raised=True)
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
