"""Each of a screening's drills beside the same drill in other screenings."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from math import log
from statistics import fmean
from typing import NamedTuple

from analysis.anatomy import Muscle, Side
from analysis.metrics.dictionary import METRICS
from analysis.metrics.results import ChannelMetrics
from analysis.protocol import drill_title
from analysis.risk.results import FULL_BASELINE
from analysis.screening import Drill, Screening
from analysis.signals import Sensor

_CLOSE_CANDIDATE = 0.5  # of the best candidate's probability


class Site(NamedTuple):
    """Where a sensor sits. Peaks of one site can be compared from day to day."""

    muscle: Muscle | None
    side: Side | None
    label: str  # tells sites apart only when the muscle is not known
    unit: str | None

    @classmethod
    def of(cls, channel: ChannelMetrics) -> "Site":
        label = "" if channel.muscle else channel.label
        return cls(channel.muscle, channel.side, label, channel.unit)

    @property
    def words(self) -> str:
        return Sensor(self.label, self.muscle, self.side, self.unit).words


def log_peaks(drill: Drill) -> dict[Site, float]:
    """The log of each site's peak, in an order that does not depend on that of the channels."""
    found = defaultdict(list)
    for channel in drill.metrics.channels:
        if channel.peak:
            found[Site.of(channel)].append(log(channel.peak))
    return {site: fmean(found[site]) for site in sorted(found, key=str)}


@dataclass(frozen=True, eq=False)
class Comparison:
    drill: Drill
    days: tuple[Drill | None, ...]  # one for each other screening; None where it lacks the drill

    @cached_property
    def unit(self) -> str | None:
        return self.drill.metrics.unit_of(self.drill.targets)

    @cached_property
    def past(self) -> list[Drill]:
        return [drill for drill in self.days if drill]

    def past_values(self, key: str) -> list[float]:
        """A metric of the whole drill, on the days that have it in today's unit."""
        past = self.past
        if METRICS[key].has_amplitude:
            past = [drill for drill in past if drill.metrics.unit_of(drill.targets) == self.unit]
        return [value for drill in past if (value := getattr(drill.metrics, key)) is not None]

    @cached_property
    def peaks(self) -> dict[Site, float]:
        return log_peaks(self.drill)

    @cached_property
    def daily_peaks(self) -> list[dict[Site, float]]:
        return [log_peaks(drill) if drill else {} for drill in self.days]

    def past_peaks(self, site: Site) -> list[float]:
        return [day[site] for day in self.daily_peaks if site in day]

    @cached_property
    def changes(self) -> dict[Site, float]:
        """The log of each peak over its usual, for the sites that have one."""
        past = {site: self.past_peaks(site) for site in self.peaks}
        return {site: self.peaks[site] - fmean(past[site]) for site in past if past[site]}

    def loads(self, site: Site) -> bool:
        return site.muscle in self.drill.targets

    @cached_property
    def watched(self) -> list[Site]:
        """The sensors that the drill is there to test: all of them, if none is on a target."""
        sites = [Site.of(channel) for channel in self.drill.metrics.channels]
        return [site for site in sites if self.loads(site)] or sites

    @cached_property
    def size(self) -> int:
        """The screenings in the baseline: those that measured a watched site in today's unit."""
        return sum(any(site in day for site in self.watched) for day in self.daily_peaks)

    @property
    def settled(self) -> bool:
        return self.size >= FULL_BASELINE

    @property
    def words(self) -> str:
        """The drill as it stands in a sentence, after "the"."""
        if self.drill.name is None:
            return f"unnamed drill at {self.drill.start_s:.0f} s"
        title = drill_title(self.drill.name)
        return title[:1].lower() + title[1:]


def compare(screening: Screening, others: Sequence[Screening]) -> list[Comparison]:
    return [Comparison(drill, _same_drill(drill, screening, others)) for drill in screening.drills]


def _same_drill(
    drill: Drill, screening: Screening, others: Sequence[Screening]
) -> tuple[Drill | None, ...]:
    days = tuple(_named_alike(drill, screening, other) for other in others)
    if drill.name and all(each.name for other in others for each in other.drills):
        return days
    guesses = tuple(_likely_alike(drill, screening, other) for other in others)
    # A guess is never held against a baseline of known drills alone. A caller who offers unnamed
    # drills as a baseline has vouched that the routine is the same from day to day.
    if not any(guess and guess.name is None for guess in guesses):
        return days
    return tuple(day or guess for day, guess in zip(days, guesses, strict=True))


def _named_alike(drill: Drill, screening: Screening, other: Screening) -> Drill | None:
    """The drill of the same name. A second go is set against a second go, if there was one."""
    theirs = [each for each in other.drills if each.name == drill.name]
    if drill.name is None or not theirs:
        return None
    ours = [each for each in screening.drills if each.name == drill.name]
    turn = next(index for index, each in enumerate(ours) if each is drill)
    return theirs[min(turn, len(theirs) - 1)]


def _likely_alike(drill: Drill, screening: Screening, other: Screening) -> Drill | None:
    """The one drill that may be the same, where each screening has just one such."""
    theirs = [each for each in other.drills if _may_be_same(drill, each)]
    if len(theirs) != 1 or sum(_may_be_same(each, theirs[0]) for each in screening.drills) != 1:
        return None
    return theirs[0]


def _may_be_same(one: Drill, other: Drill) -> bool:
    if set(one.targets) != set(other.targets):
        return False
    return bool(_likely_names(one) & _likely_names(other))


def _likely_names(drill: Drill) -> set[str]:
    if drill.name:
        return {drill.name}
    return {name for name, odds in drill.candidates if odds >= _CLOSE_CANDIDATE * drill.confidence}
