"""A simulated season, measured at its drills' true times and labelled by its injuries."""

from collections.abc import Iterable, Iterator, Sequence

from analysis.drill_set import DrillSet
from analysis.metrics import measure
from analysis.pipeline import prepare
from analysis.protocol import DRILL_TYPES
from analysis.risk.labelled import Labelled
from analysis.screening import Drill, Screening
from analysis.signals import Signals
from analysis.simulate.season import Season, Visit


def known_drill(signals: Signals, name: str, sets: Sequence[DrillSet]) -> Drill:
    targets = DRILL_TYPES[name].targets
    return Drill(name, 1.0, ((name, 1.0),), targets, tuple(sets), measure(signals, sets, targets))


def labelled_season(season: Season, visits: Iterable[Visit]) -> Iterator[Labelled]:
    """The networks are skipped for speed, so the artefacts are still in the signal."""
    injuries = {(each.player, each.match_day): each.group for each in season.injuries}
    for visit in visits:
        truth = visit.screening()
        signals = prepare(truth.recording, clean=False)
        drills = tuple(known_drill(signals, each.name, each.sets) for each in truth.drills)
        coming = injuries.get((visit.player, visit.match_day))
        yield Labelled(
            athlete=str(visit.player),
            screening=Screening(signals.sensors, truth.recording.duration_s, drills),
            risky=frozenset([coming] if coming else []),
            injured=frozenset([visit.deficit.group] if visit.recovering and visit.deficit else []),
        )
