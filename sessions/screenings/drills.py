"""Finding, naming and measuring a session's drills, with any that staff have marked."""

from collections.abc import Callable, Sequence
from dataclasses import astuple, replace
from typing import TYPE_CHECKING

from analysis import Drill, InputError, Recording, Screening
from analysis.classify.naming import Catalogue
from analysis.labelling.drills import checked, side_of
from analysis.pipeline import Stage, analyse_signals
from analysis.screening import recorded_forces, unnamed_forces
from analysis.signals import Signals
from sessions.models.review import Mark

if TYPE_CHECKING:
    from analysis.networks import Networks

_SAME_EDGE_S = 1.0


def screen(
    signals: Signals,
    recording: Recording,
    marks: Sequence[Mark] | None,
    catalogue: Catalogue,
    networks: "Networks",
    report: Callable[[Stage], object],
    earlier: Screening | None = None,
) -> Screening:
    """What `analysis.analyse` gives, from signals that are cleaned already."""
    fitting, warnings = [], list(recording.warnings)
    for mark in marks or ():
        try:
            fitting.append(checked(astuple(mark), recording.duration_s))
        except InputError as error:  # it was marked before the recording's length was known
            warnings.append(f"{error} It was left out.")
    given = None if marks is None else fitting
    screening = analyse_signals(signals, recording, given, catalogue, networks, report, earlier)

    # Marks are paired by name, so the two sets of a drill that nobody has named would fall apart.
    unnamed = {mark[1:3] for mark in fitting if not (mark[0] or side_of(mark))}
    halves = [x for x in screening.drills if x.marked in unnamed and len(x.sets) == 1]
    drills = list(screening.drills)
    if len(halves) > 1:
        unmarked = analyse_signals(signals, recording, None, catalogue, networks, earlier=earlier)
        for found in unmarked.drills:
            own = [half for half in halves if _is_set_of(half, found)]
            if len(own) == len(found.sets) > 1:
                drills = [found, *(drill for drill in drills if drill not in own)]
    drills.sort(key=lambda drill: drill.start_s)
    warnings += unnamed_forces(drills)
    forces = recorded_forces(drills)
    return replace(screening, drills=tuple(drills), forces=forces, warnings=tuple(warnings))


def _is_set_of(half: Drill, whole: Drill) -> bool:
    return any(
        max(abs(each.start_s - half.start_s), abs(each.end_s - half.end_s)) < _SAME_EDGE_S
        for each in whole.sets
    )
