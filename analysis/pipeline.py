"""Stages 1 to 3 and the metrics, in order, on one recording.

torch is imported when a function here is first called, so the web process never loads it.
"""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from enum import StrEnum
from typing import TYPE_CHECKING

from analysis.anatomy import Side
from analysis.classify.book import DrillBook, Example
from analysis.classify.embed import embed, leading_muscles
from analysis.classify.naming import Catalogue, Evidence, hinted_names
from analysis.classify.routine import Routine
from analysis.classify.sound_leg import classify
from analysis.classify.traits import on_montage
from analysis.conditioning import condition, without_artefacts
from analysis.errors import InputError
from analysis.io.mapping import unresolved_forces
from analysis.labelling.activity import Activity
from analysis.labelling.bouts import find_bouts
from analysis.labelling.drills import Mark, checked, find_drills, marked_drills, with_hints
from analysis.labelling.marked import with_legs
from analysis.metrics import measure
from analysis.metrics.force import force_peaks
from analysis.metrics.results import Metrics
from analysis.protocol import DrillType, Legs
from analysis.recording import Recording
from analysis.screening import (
    Drill,
    History,
    Screening,
    recorded_forces,
    screenings_of,
    unnamed_forces,
)
from analysis.signals import Signals

if TYPE_CHECKING:
    from analysis.networks import Networks

LEGS_NOT_TOLD = (
    "This drill is done one leg at a time, and the signal does not show which leg works when. "
    "Mark each leg's set, and say which leg it is."
)


class Stage(StrEnum):
    CLEANING = "cleaning"
    LABELLING = "labelling"
    CLASSIFYING = "classifying"
    MEASURING = "measuring"


def analyse(
    recording: Recording,
    drills: Sequence[Mark] | None = None,
    book: DrillBook | None = None,
    *,
    protocol: Sequence[DrillType] | None = None,
    history: History = (),
    order: Sequence[str] = (),
    on_stage: Callable[[Stage], object] | None = None,
) -> Screening:
    """Clean a recording, then find, name and measure its drills.

    `drills` are a person's (name, start_s, end_s), in place of those that would be found. A span
    may hold both legs' sets, or be one leg's by a fourth item, "left" or "right". A name of None is
    classified. `book` holds taught drills.
    `protocol` is the drills to choose among: by default the nine, and all that the book has.
    `history` is the athlete's earlier screenings, oldest first, of which the drills that a person
    named count. `order` is the names in the club's usual order. Both only help to name drills.
    """
    marks = None if drills is None else [checked(each, recording.duration_s) for each in drills]
    report = on_stage or (lambda stage: None)
    networks = _networks(book)
    report(Stage.CLEANING)
    signals = condition(recording, networks.cleaner)
    routine = routine_of((drill for each in screenings_of(history) for drill in each.drills), order)
    catalogue = replace(Catalogue.of(protocol, book), routine=routine)
    screening = analyse_signals(signals, recording, marks, catalogue, networks, report)
    warnings = recording.warnings + unresolved_forces(recording) + unnamed_forces(screening.drills)
    return replace(screening, warnings=warnings)


def analyse_signals(
    signals: Signals,
    recording: Recording,
    marks: Sequence[Mark] | None,
    catalogue: Catalogue,
    networks: "Networks",
    report: Callable[[Stage], object] = lambda stage: None,
    earlier: Screening | None = None,
) -> Screening:
    """All that follows cleaning.

    `earlier` is a screening of these very signals. A drill that has not changed since is not
    measured again, which is what makes a correction quick.
    """
    usable = earlier.drills if earlier and earlier.models == networks.versions else ()
    known = {drill.sets: drill for drill in usable}
    report(Stage.LABELLING)
    activity = Activity.of(signals)
    bouts = find_bouts(activity, recording.joins_s, networks.labeller)
    activity = with_hints(activity, bouts, recording.hints, catalogue.legs)
    if marks is None:
        located = find_drills(activity, bouts, recording.joins_s)
    else:
        located = marked_drills(activity, bouts, marks, catalogue.legs)

    report(Stage.CLASSIFYING)
    classifier = networks.classifier if on_montage(activity.sensors) else None
    hints = hinted_names(recording.hints, [each.span for each in located])
    evidence = []
    for each, hint in zip(located, hints, strict=True):
        # A lone set is embedded before its side is settled, so its earlier embedding may not hold.
        same = known.get(each.sets) if len(each.sets) > 1 else None
        embedding = same.embedding if same else embed(signals, each.sets, networks.encoder)
        odds, loads = (
            classify(classifier, activity, each.sets)
            if classifier and not each.name
            else (None, {})
        )
        evidence.append(Evidence(each.name, odds, embedding, hint, loads))
    namings = catalogue.name_all(evidence)

    report(Stage.MEASURING)
    two_legs = {sensor.side for sensor in activity.sensors} >= set(Side)
    # With sensors on one leg only, that is the leg that they saw working.
    sides = {sensor.side for sensor in signals.sensors}
    only_leg = None if len(sides) != 1 else next(iter(sides))
    drills = []
    for each, naming, seen in zip(located, namings, evidence, strict=True):
        sets = each.sets if each.sided else with_legs(activity, each.sets, naming.legs, each.marked)
        same = known.get(sets)
        if two_legs and naming.legs is Legs.ONE_AT_A_TIME and sets[0].side is None:
            metrics = _unmeasured(measure(signals, (), naming.targets), LEGS_NOT_TOLD)
        elif same and same.targets == naming.targets and _is_measured(same.metrics):
            metrics = same.metrics
        else:
            metrics = measure(signals, sets, naming.targets)
        others = [x for other in located if other is not each for x in other.sets]
        leg = only_leg if naming.legs is Legs.ONE_AT_A_TIME else None
        drills.append(
            Drill(
                name=naming.name,
                confidence=naming.confidence,
                candidates=naming.candidates,
                targets=naming.targets,
                sets=sets,
                metrics=metrics,
                marked=each.marked,
                embedding=seen.embedding,
                forces=force_peaks(signals, sets, others, recording.joins_s, leg),
            )
        )
    return Screening(
        signals.sensors,
        recording.duration_s,
        tuple(drills),
        networks.versions,
        signals=signals,
        forces=recorded_forces(drills),
        force_sensors=signals.force_sensors,
    )


def denoise(recording: Recording) -> Recording:
    """Stage 2 alone: the same rates and lengths, and the same samples outside artefacts."""
    return without_artefacts(recording, _networks().cleaner)


def teach(examples: Iterable[tuple[Recording, str, float, float]]) -> DrillBook:
    """A book of drills, from one or more examples of each: (recording, name, start_s, end_s)."""
    networks = _networks()
    prepared: dict[Recording, Signals] = {}
    taught = []
    for recording, name, start_s, end_s in examples:
        if not name:
            raise InputError("An example to teach needs the name of its drill.")
        if recording not in prepared:
            prepared = {recording: condition(recording, networks.cleaner)}
        signals = prepared[recording]
        mark = checked((name, start_s, end_s), recording.duration_s)
        (drill,) = analyse_signals(signals, recording, [mark], Catalogue.of(), networks).drills
        if drill.embedding is None:
            raise InputError(f"No sensor has any signal in an example of {name}. Choose another.")
        targets = drill.targets or leading_muscles(signals.sensors, drill.embedding)
        taught.append(Example(name, drill.embedding, targets))
    return DrillBook(tuple(taught))


def prepare(recording: Recording, clean: bool = True) -> Signals:
    """The signals that the stages work on. Without `clean`, artefacts stay and torch is unused."""
    return condition(recording, _networks().cleaner if clean else None)


def _unmeasured(empty: Metrics, reason: str) -> Metrics:
    """Metrics that are all missing, for this reason."""
    channels = (replace(x, missing=dict.fromkeys(x.missing, reason)) for x in empty.channels)
    return replace(empty, channels=tuple(channels), missing=dict.fromkeys(empty.missing, reason))


def _is_measured(metrics: Metrics) -> bool:
    return LEGS_NOT_TOLD not in metrics.missing.values()


def _networks(book: DrillBook | None = None) -> "Networks":
    from analysis.networks import Networks

    return Networks.shipped().with_encoder(book.encoder if book else None)


def routine_of(earlier: Iterable[Drill] = (), order: Sequence[str] = ()) -> Routine:
    """Of an athlete's earlier drills, only those that a person named count."""
    told = (x for x in earlier if x.marked is not None and x.candidates == ((x.name, 1.0),))
    own = (Example(x.name, x.embedding) for x in told if x.name and x.embedding)
    return Routine(tuple(own), tuple(order))
