"""A drill, arranged for its card on the session page."""

import json
from collections.abc import Collection
from dataclasses import asdict, dataclass

from analysis import Force, Level, Side
from analysis.metrics.dictionary import CHANNEL_METRICS, DRILL_METRICS, Metric
from analysis.metrics.results import NOT_YET_MEASURED, ChannelMetrics, Metrics
from analysis.risk.reasons import Reason, Value
from analysis.risk.results import ALARMS, Flag
from analysis.risk.usual import Range, UsualRanges
from clubapp.accounts.models import Club
from sessions.models import DrillResult
from sessions.screenings.reasons import measure_of

HEADLINE = ("compensation", "bilateral_similarity", "target_imbalance", "recruitment_anomaly")
LEAST_CANDIDATE = 0.05
MOST_NAMED = 2  # reasons whose readings lead the card: a row of four


@dataclass(frozen=True)
class Reading:
    metric: Metric
    value: float | None
    unit: str
    reason: str  # why the value is missing
    footnote: int | None  # the number of that reason under the card's tables
    usual: Range | None

    @property
    def number(self) -> str:
        return "" if self.value is None else self._shown(self.value)

    @property
    def usual_words(self) -> str:
        usual = self.usual
        return f"{self._shown(usual.low)} to {self._shown(usual.high)}" if usual else ""

    @property
    def outside(self) -> str:
        if self.usual is None or self.value is None:
            return ""
        return self.usual.outside(self.value, self.metric.decimals)

    @property
    def gauge(self) -> float | None:
        """Where the value lies, in %, on a line whose middle half is the usual range."""
        if self.usual is None or self.value is None or self.usual.high <= self.usual.low:
            return None
        share = (self.value - self.usual.low) / (self.usual.high - self.usual.low)
        return round(min(max(25 + 50 * share, 3), 97), 1)

    def _shown(self, value: float) -> str:
        return f"{value:z.{self.metric.decimals}f}".replace("-", "\N{MINUS SIGN}")


@dataclass(frozen=True)
class Bar:
    reading: Reading
    width: float  # % of the longest


class DrillCard:
    def __init__(
        self,
        row: DrillResult,
        flag: Flag | None,
        usual: UsualRanges,
        club: Club,
        flagged_forces: Collection[Force] = (),
    ) -> None:
        self.number, self.drill, self.confirmed = row.position + 1, row.drill, row.confirmed
        self.flag, self._club = flag, club
        self.is_alarm = flag is not None and flag.level in ALARMS
        self.force_is_alarm = any(each.test == self.drill.name for each in flagged_forces)
        self._reasons = flag.reason_codes if flag and self.is_alarm else ()
        self.has_usual = bool(usual.drill or any(usual.channels))
        self.footnotes: list[str] = []
        metrics = self.drill.metrics
        unit = metrics.unit_of(self.drill.targets)
        self.headline = [
            self._read(metrics, DRILL_METRICS[key], unit, usual.drill, noted=False)
            for key in HEADLINE
        ]
        self.others = [
            self._read(metrics, metric, unit, usual.drill)
            for key, metric in DRILL_METRICS.items()
            if key not in HEADLINE
        ]
        channels = zip(metrics.channels, usual.channels, strict=True)
        self.channels = [
            (each, [self._read(each, x, each.unit, ranges) for x in CHANNEL_METRICS.values()])
            for each, ranges in sorted(channels, key=lambda x: f"{x[0].muscle} {x[0].side}")
        ]

    def _read(
        self,
        source: Metrics | ChannelMetrics,
        metric: Metric,
        unit: str | None,
        ranges: dict[str, Range],
        noted: bool = True,
    ) -> Reading:
        value = getattr(source, metric.key)
        reason = source.missing.get(metric.key, NOT_YET_MEASURED) if value is None else ""
        footnote = None
        if value is None and noted:
            if reason not in self.footnotes:
                self.footnotes.append(reason)
            footnote = self.footnotes.index(reason) + 1
        return Reading(
            metric, value, metric.unit_for(unit), reason, footnote, ranges.get(metric.key)
        )

    @property
    def title(self) -> str:
        if self.drill.name:
            return self._club.drill_title(self.drill.name)
        groups = " and ".join(self.drill.groups)
        return f"{groups.capitalize()} drill" if groups else "Unnamed drill"

    @property
    def leads(self) -> bool:
        return self.is_alarm or self.force_is_alarm

    @property
    def is_usual(self) -> bool:
        return self.flag is not None and self.flag.level is Level.GREEN

    @property
    def named(self) -> list[tuple[str, Reading]]:
        """The readings that the reasons name, by sensor. A muscle comes with the other leg's."""
        found: dict[tuple[str, str], Reading] = {}
        for reason in self._reasons[:MOST_NAMED]:
            key = measure_of(reason)
            offered = [("", [*self.headline, *self.others])] + [
                (_sensor(channel), readings)
                for channel, readings in self.channels
                if (channel.muscle or channel.label) == _muscle(reason)
            ]
            for sensor, readings in offered:
                found |= {(sensor, x.metric.key): x for x in readings if x.metric.key == key}
        return [(sensor, reading) for (sensor, _), reading in found.items()]

    @property
    def muscles_json(self) -> str:
        """Those that the reasons name, which the plot puts first."""
        return json.dumps([x for each in self._reasons if (x := _muscle(each))])

    @property
    def confidence(self) -> int:
        """In %. A model is never certain."""
        return min(round(100 * self.drill.confidence), 99)

    @property
    def candidates(self) -> list[tuple[str, float]]:
        likely = [each for each in self.drill.candidates[:4] if each[1] >= LEAST_CANDIDATE]
        return [(self._club.drill_title(name), 100 * chance) for name, chance in likely]

    @property
    def peaks_json(self) -> str:
        """For each sensor, when each of its repetitions peaked."""
        return json.dumps([channel.peak_times_s for channel in self.drill.metrics.channels])

    @property
    def force_peaks_json(self) -> str:
        return json.dumps([asdict(each) for each in self.drill.forces if each.peak])

    @property
    def has_sides(self) -> bool:
        return any(channel.side for channel, _ in self.channels)

    @property
    def recruitment(self) -> list[tuple[ChannelMetrics, dict[str, Bar]]]:
        """A row a muscle, with its bars under "left", "right", or "none" if it has no side."""
        shares = [channel.recruitment or 0 for channel, _ in self.channels]
        rows: dict[str, tuple[ChannelMetrics, dict[str, Bar]]] = {}
        for (channel, readings), share in zip(self.channels, shares, strict=True):
            reading = next(each for each in readings if each.metric.key == "recruitment")
            _, bars = rows.setdefault(channel.muscle or channel.label, (channel, {}))
            bars[channel.side or "none"] = Bar(reading, 100 * share / (max(shares) or 1))
        return list(rows.values())

    @property
    def weaker_side(self) -> Side | None:
        imbalance = round(self.drill.metrics.target_imbalance or 0, 1)
        return None if imbalance == 0 else Side.LEFT if imbalance < 0 else Side.RIGHT


def _muscle(reason: Reason) -> Value:
    return reason.values.get("muscle") or reason.values.get("label")


def _sensor(channel: ChannelMetrics) -> str:
    return (
        f"{channel.side or ''} {channel.muscle.words}".strip() if channel.muscle else channel.label
    )
