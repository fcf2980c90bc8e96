"""A drill, arranged for its card on the session page."""

from dataclasses import dataclass

from analysis import Drill, Side
from analysis.metrics.dictionary import CHANNEL_METRICS, DRILL_METRICS, Metric
from analysis.metrics.results import ChannelMetrics, Metrics
from analysis.protocol import drill_title
from analysis.risk.results import Flag

HEADLINE = ("compensation", "bilateral_similarity", "target_imbalance", "recruitment_anomaly")
LEAST_CANDIDATE = 0.05


@dataclass(frozen=True)
class Reading:
    metric: Metric
    value: float | None
    unit: str
    reason: str  # why the value is missing
    footnote: int | None  # the number of that reason under the card's tables

    @property
    def number(self) -> str:
        if self.value is None:
            return ""
        return f"{self.value:z.{self.metric.decimals}f}".replace("-", "\N{MINUS SIGN}")


@dataclass(frozen=True)
class Bar:
    reading: Reading
    width: float  # % of the longest


class DrillCard:
    def __init__(self, number: int, drill: Drill, flag: Flag | None) -> None:
        self.number, self.drill, self.flag = number, drill, flag
        self.footnotes: list[str] = []
        metrics = drill.metrics
        unit = metrics.unit_of(drill.targets)
        self.headline = [self._read(metrics, DRILL_METRICS[key], unit, False) for key in HEADLINE]
        self.others = [
            self._read(metrics, metric, unit)
            for key, metric in DRILL_METRICS.items()
            if key not in HEADLINE
        ]
        self.channels = [
            (each, [self._read(each, metric, each.unit) for metric in CHANNEL_METRICS.values()])
            for each in sorted(metrics.channels, key=lambda each: f"{each.muscle} {each.side}")
        ]

    def _read(
        self, source: Metrics | ChannelMetrics, metric: Metric, unit: str | None, noted: bool = True
    ) -> Reading:
        value = getattr(source, metric.key)
        reason, footnote = source.missing.get(metric.key, ""), None
        if value is None and noted:
            if reason not in self.footnotes:
                self.footnotes.append(reason)
            footnote = self.footnotes.index(reason) + 1
        return Reading(metric, value, metric.unit_for(unit), reason, footnote)

    @property
    def title(self) -> str:
        if self.drill.name:
            return drill_title(self.drill.name)
        groups = " and ".join(self.drill.groups)
        return f"{groups.capitalize()} drill" if groups else "Unnamed drill"

    @property
    def candidates(self) -> list[tuple[str, float]]:
        likely = [each for each in self.drill.candidates[:4] if each[1] >= LEAST_CANDIDATE]
        return [(drill_title(name), 100 * probability) for name, probability in likely]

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
