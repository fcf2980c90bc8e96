"""Each of a screening's drills beside the same drill in other screenings."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from math import log
from statistics import fmean
from typing import NamedTuple

from analysis.anatomy import Muscle, Side
from analysis.metrics.dictionary import METRICS
from analysis.metrics.results import ChannelMetrics
from analysis.risk.reasons import UNNAMED, Reason, Value, reason
from analysis.risk.results import FULL_BASELINE
from analysis.risk.robust import without_wild
from analysis.risk.variation import peak_sd
from analysis.screening import Drill, History, Screening, SetAside, screenings_of
from analysis.signals import Sensor

_CLOSE_CANDIDATE = 0.5  # of the best candidate's probability
_POSSIBLE = 0.01  # a candidate's probability
_LEAST_SIGNAL = 0.25  # of a channel's power, however much of it the noise seems to explain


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
    def twin(self) -> "Site":
        """The same place on the other leg; itself, where the side is not known."""
        return self._replace(side=self.side and self.side.other)

    @property
    def words(self) -> str:
        return Sensor(self.label, self.muscle, self.side, self.unit).words

    @property
    def values(self) -> dict[str, Value]:
        """How a reason names it."""
        return {"muscle": self.muscle, "side": self.side} if self.muscle else {"label": self.label}


def by_site(drill: Drill, value: Callable[[ChannelMetrics], float | None]) -> dict[Site, float]:
    """The log of a value of each site that has one."""
    found = defaultdict(list)
    for channel in drill.metrics.channels:
        if own := value(channel):
            found[Site.of(channel)].append(log(own))
    return {site: sum(logs) / len(logs) for site, logs in found.items()}


def log_peaks(drill: Drill) -> dict[Site, float]:
    """The log of each site's peak, in an order that does not depend on that of the channels."""
    found = by_site(drill, lambda channel: channel.peak)
    return {site: found[site] for site in sorted(found, key=str)}


def activity(channel: ChannelMetrics) -> float | None:
    """The RMS without the resting noise, which varies by itself and would hide a faint muscle."""
    if not (channel.rms and channel.resting_noise):
        return channel.rms
    share = max(1 - (channel.resting_noise / channel.rms) ** 2, _LEAST_SIGNAL)
    return float(channel.rms * share**0.5)


@dataclass(frozen=True, eq=False)
class Comparison:
    drill: Drill
    timeline: tuple[Drill | None, ...]  # one for each other screening; None where it lacks it
    safe: tuple[bool, ...]  # which of those screenings are in the baseline
    taken_for: str | None = None  # where its name is in doubt, the drill that it is set against

    @cached_property
    def unit(self) -> str | None:
        return self.drill.metrics.unit_of(self.drill.targets)

    @cached_property
    def past(self) -> list[Drill]:
        return [each for each, safe in zip(self.timeline, self.safe, strict=True) if each and safe]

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
        """For each screening in the baseline."""
        days = (each for each, safe in zip(self.timeline, self.safe, strict=True) if safe)
        return [by_site(drill, lambda channel: channel.peak) if drill else {} for drill in days]

    def past_peaks(self, site: Site) -> list[float]:
        return [day[site] for day in self.daily_peaks if site in day]

    @cached_property
    def changes(self) -> dict[Site, float]:
        """The log of each peak over its usual, for the sites that have one."""
        return {
            site: peak - fmean(without_wild(past, peak_sd(site.muscle)))
            for site, peak in self.peaks.items()
            if (past := self.past_peaks(site))
        }

    def loads(self, site: Site) -> bool:
        return site.muscle in self.drill.targets

    @cached_property
    def watched(self) -> list[Site]:
        """The sensors that the drill is there to test: all of them, if none is on a target."""
        sites = sorted(map(Site.of, self.drill.metrics.channels), key=str)
        return [site for site in sites if self.loads(site)] or sites

    @cached_property
    def size(self) -> int:
        """The screenings in the baseline: those that measured a watched site in today's unit."""
        return sum(any(site in day for site in self.watched) for day in self.daily_peaks)

    @property
    def settled(self) -> bool:
        return self.size >= FULL_BASELINE

    @property
    def short_baseline(self) -> Reason:
        """Why the drill cannot be judged against the athlete's own usual."""
        code = "baseline_none" if self.drill.name else "baseline_unnamed"
        code = "baseline_short" if self.size else code
        return reason(code, size=self.size, needed=FULL_BASELINE, drills=names_of([self]))


def names_of(comparisons: Iterable[Comparison]) -> tuple[str, ...]:
    """How a reason names these drills."""
    drills = (each.drill for each in comparisons)
    return tuple(dict.fromkeys(x.name or f"{UNNAMED}{x.start_s:.0f}" for x in drills))


def compare(screening: Screening, others: History) -> list[Comparison]:
    """An unnamed drill that could be one of several is set against nothing."""
    return [
        options[0] if len(options) == 1 else _alone(options[0])
        for options in possible_comparisons(screening, others)
    ]


def possible_comparisons(screening: Screening, others: History) -> list[list[Comparison]]:
    """For each drill, one comparison for each drill that it could be."""
    days = screenings_of(others)
    safe = tuple(not isinstance(each, SetAside) for each in others)
    found = []
    for drill in screening.drills:
        if drill.name:
            # A second go is set against a second go, if there was one.
            namesakes = (each for each in screening.drills if each.name == drill.name)
            turn = next(at for at, each in enumerate(namesakes) if each is drill)
            timeline = tuple(_same_drill(drill, drill.name, turn, day) for day in days)
            own = Comparison(drill, timeline, safe)
            found.append(_mistaken_for(own, screening, days) or [own])
        else:
            found.append(_stand_ins(drill, screening, days, safe))
    return found


def _mistaken_for(own: Comparison, today: Screening, days: Sequence[Screening]) -> list[Comparison]:
    """The signal alone can give one hold another's name, which must not cost it its baseline."""
    rivals = {name for name, chance in own.drill.candidates if chance >= _POSSIBLE}
    rivals -= {each.name for each in today.drills}
    if not rivals or own.settled:
        return []
    options = _stand_ins(replace(own.drill, name=None), today, days, own.safe)
    return [replace(x, drill=own.drill) for x in options if x.settled and x.taken_for in rivals]


def _stand_ins(
    drill: Drill, today: Screening, days: Sequence[Screening], safe: tuple[bool, ...]
) -> list[Comparison]:
    """The athlete's drills for the same targets: those with the fullest baselines."""
    alike = [each for day in days for each in day.drills if each.targets == drill.targets]
    if not drill.targets:  # with no muscles to go by, a drill that has a name is another drill
        alike = [each for each in alike if not each.name]
    names = {each.name or _best_guess(each) for each in alike}
    names = names - {each.name for each in today.drills if each.name} or names
    options = [
        Comparison(drill, tuple(_same_drill(drill, name, 0, day) for day in days), safe, name)
        for name in sorted(names, key=str)
    ]
    fullest = min(max((each.size for each in options), default=0), FULL_BASELINE)
    # Guesses that lead to the very same drills are one option.
    distinct = {tuple(map(id, each.timeline)): each for each in options if each.size >= fullest > 0}
    return list(distinct.values()) or [Comparison(drill, (None,) * len(days), safe)]


def _same_drill(drill: Drill, name: str | None, turn: int, day: Screening) -> Drill | None:
    if namesakes := [each for each in day.drills if name and each.name == name]:
        return namesakes[min(turn, len(namesakes) - 1)]
    # A caller who offers unnamed drills as a baseline has vouched that the routine is the same.
    unnamed = [each for each in day.drills if not each.name and each.targets == drill.targets]
    odds = [dict(each.candidates).get(name or "", 0) / (each.confidence or 1) for each in unnamed]
    if not unnamed or ((drill.name or len(unnamed) > 1) and max(odds) < _CLOSE_CANDIDATE):
        return None
    return unnamed[odds.index(max(odds))]


def _best_guess(drill: Drill) -> str | None:
    return drill.candidates[0][0] if drill.candidates else None


def _alone(comparison: Comparison) -> Comparison:
    return Comparison(comparison.drill, (None,) * len(comparison.timeline), comparison.safe)
