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
    ours, theirs = _Index(screening), [_Index(each) for each in others]
    return [Comparison(drill, _same_drill(drill, ours, theirs)) for drill in screening.drills]


class _Likeness(NamedTuple):
    """Two drills may be the same if they share their targets and a name."""

    targets: frozenset[Muscle]
    names: frozenset[str]

    @classmethod
    def of(cls, drill: Drill) -> "_Likeness":
        least = _CLOSE_CANDIDATE * drill.confidence
        likely = (name for name, odds in drill.candidates if odds >= least)
        return cls(frozenset(drill.targets), frozenset([drill.name] if drill.name else likely))


class _Index:
    """A screening's drills, by name and by likeness."""

    def __init__(self, screening: Screening) -> None:
        self.named: dict[str | None, list[Drill]] = defaultdict(list)
        self._by_targets = defaultdict(list)
        for drill in screening.drills:
            likeness = _Likeness.of(drill)
            self.named[drill.name].append(drill)
            self._by_targets[likeness.targets].append((likeness.names, drill))
        self._found: dict[_Likeness, list[Drill]] = {}

    def like(self, wanted: _Likeness) -> list[Drill]:
        if wanted not in self._found:
            alike = self._by_targets[wanted.targets]
            self._found[wanted] = [drill for names, drill in alike if names & wanted.names]
        return self._found[wanted]


def _same_drill(drill: Drill, ours: _Index, others: Sequence[_Index]) -> tuple[Drill | None, ...]:
    # A second go is set against a second go, if there was one.
    turn = next(at for at, each in enumerate(ours.named[drill.name]) if each is drill)
    namesakes = (other.named[drill.name] if drill.name else [] for other in others)
    days = tuple(each[min(turn, len(each) - 1)] if each else None for each in namesakes)
    likeness = _Likeness.of(drill)
    guesses = tuple(_likely_alike(likeness, ours, other) for other in others)
    # A guess is never held against a baseline of known drills alone. A caller who offers unnamed
    # drills as a baseline has vouched that the routine is the same from day to day.
    if not any(guess and guess.name is None for guess in guesses):
        return days
    return tuple(day or guess for day, guess in zip(days, guesses, strict=True))


def _likely_alike(likeness: _Likeness, ours: _Index, other: _Index) -> Drill | None:
    """The one drill that may be the same, where each screening has just one such."""
    theirs = other.like(likeness)
    return theirs[0] if len(theirs) == 1 and len(ours.like(_Likeness.of(theirs[0]))) == 1 else None
