"""Training the gait-event network on a club's walks that have measured contacts."""

import warnings
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from analysis.arrays import Floats
from analysis.assessments.gait.contacts import Contacts, lateness_s
from analysis.assessments.gait.network import HIDDEN, WINDOWS_HZ, Network, signals_by_leg, windows
from analysis.assessments.gait.settings import Settings
from analysis.assessments.gait.strides import Stride
from analysis.assessments.gait.trials import trials_in
from analysis.assessments.gait.walks import walk_of
from analysis.assessments.kind import Lesson, Trained, Training
from analysis.assessments.outcome import Column, Metric, Outcome, Table
from analysis.errors import InputError
from analysis.signals import RATE_HZ

_FEWEST_PEOPLE = 4
_FEWEST_STRIDES = 5  # of a leg
_MOST_WINDOWS = 30_000
_MOST_EPOCHS = 30
_FOUND_WITHIN_S = 0.15
_LEAST_FOUND = 0.95
_WORST_MS = 50


class _Leg(NamedTuple):
    person: str
    signals: dict[str, Floats]
    strides: list[Stride]
    by_knee: Contacts


class Score(NamedTuple):
    strike_ms: float
    off_ms: float
    f1: float  # of both kinds of event

    @property
    def mean_ms(self) -> float:
        return (self.strike_ms + self.off_ms) / 2


def train(lessons: Sequence[Lesson]) -> Trained:
    legs = [leg for lesson in lessons for leg in _legs(lesson)]
    channels = _usual_channels(legs)
    legs = [leg for leg in legs if channels and leg.signals.keys() >= set(channels)]
    people = sorted({leg.person for leg in legs})
    if len(people) < _FEWEST_PEOPLE:
        raise InputError(
            f"Training needs walks of {_FEWEST_PEOPLE} athletes, and there are {len(people)}. Each "
            f"needs {_FEWEST_STRIDES} strides from events, foot switches or force plates, with "
            "toe-offs, and the same muscles or knee angles as the others."
        )
    held_out = people[::3]
    tested = [leg for leg in legs if leg.person in held_out]
    network = _fitted([leg for leg in legs if leg.person not in held_out], channels)
    own = _score(tested, [network.contacts(None, leg.signals) for leg in tested])
    rule = _score(tested, [leg.by_knee for leg in tested])
    is_good = own.f1 >= _LEAST_FOUND and own.mean_ms < _WORST_MS
    is_better = rule.f1 < _LEAST_FOUND or (own.mean_ms < rule.mean_ms and own.f1 > rule.f1 - 0.01)
    refusal = "" if is_better else "It did not beat the knee-angle rule, so it is not used."
    if not is_good:
        refusal = (
            f"It must find {_LEAST_FOUND:.0%} of events, with a mean error under {_WORST_MS} ms. "
            "It did not, so it is not used."
        )
    report = _report(own, rule, len(people) - len(held_out), len(held_out), channels, refusal)
    return Trained(None if refusal else network.as_bytes(), report)


def _legs(lesson: Lesson) -> list[_Leg]:
    try:
        walks = [walk_of(trial, Settings()) for trial in trials_in(lesson.inputs.parts)]
    except InputError:
        return []
    legs = []
    for walk in (x for x in walks if x.source and x.source.is_measured and x.feet_are_known):
        for leg, signals in signals_by_leg(walk.emg, walk.knees).items():
            end_s = min(map(len, signals.values()), default=0) / RATE_HZ
            whole = (x for x in walk.strides.get(leg, ()) if x.start_s >= 0 and x.end_s < end_s)
            # A switch that was read upside down has a stance of under half the stride.
            strides = [each for each in whole if each.stance_s > each.time_s / 2]
            by_knee = walk.by_knee.get(leg, Contacts(leg, np.empty(0), np.empty(0)))
            if len(strides) >= _FEWEST_STRIDES:
                legs.append(_Leg(lesson.person, signals, strides, by_knee))
    return legs


def _usual_channels(legs: Sequence[_Leg]) -> tuple[str, ...]:
    """Those that four in five of the athletes have."""
    people = Counter(name for name, _ in {(x, leg.person) for leg in legs for x in leg.signals})
    least = 0.8 * len({leg.person for leg in legs})
    return tuple(sorted(name for name, count in people.items() if count >= least))


def _fitted(legs: Sequence[_Leg], channels: tuple[str, ...]) -> Network:
    from sklearn.exceptions import ConvergenceWarning
    from sklearn.neural_network import MLPClassifier

    rng, examples = np.random.default_rng(0), []
    for leg in legs:
        rows = windows(leg.signals, channels)
        time_s, down = (np.arange(len(rows)) + 0.5) / WINDOWS_HZ, np.full(len(rows), np.nan)
        for stride in leg.strides:
            within = slice(*np.searchsorted(time_s, stride[:2]))
            down[within] = time_s[within] < stride.start_s + stride.stance_s
        labelled = np.column_stack([rows, down]).astype(np.float32)
        labelled = rng.permutation(labelled[np.isfinite(labelled).all(axis=1)])
        examples.append(labelled[: _MOST_WINDOWS // len(legs)].copy())
    rows, down = np.hsplit(np.concatenate(examples), [-1])
    centre, scale = rows.mean(axis=0), rows.std(axis=0) + np.float32(1e-6)
    mlp = MLPClassifier(
        HIDDEN, max_iter=_MOST_EPOCHS, early_stopping=True, n_iter_no_change=5, random_state=0
    )
    with warnings.catch_warnings(action="ignore", category=ConvergenceWarning):
        mlp.fit((rows - centre) / scale, down.ravel())
    return Network(channels, centre, scale, list(zip(mlp.coefs_, mlp.intercepts_, strict=True)))


def _score(legs: Sequence[_Leg], found: Sequence[Contacts]) -> Score:
    """Within the measured strides only: elsewhere nothing says where the foot was."""
    strikes, offs, claimed = [], [], 0
    for leg, contacts in zip(legs, found, strict=True):
        starts_s, ends_s, stances_s, _ = np.array(leg.strides).T
        strikes.append(lateness_s(contacts.strikes_s, starts_s))
        offs.append(lateness_s(contacts.offs_s, starts_s + stances_s))
        events_s = np.sort(np.concatenate([contacts.strikes_s, contacts.offs_s])) + _FOUND_WITHIN_S
        claimed += int(np.diff(np.searchsorted(events_s, [starts_s, ends_s]), axis=0).sum())
    errors = [np.abs(np.concatenate(each)) for each in (strikes, offs)]
    hits = [each[each < _FOUND_WITHIN_S] for each in errors]
    strike_ms, off_ms = (1000 * each.mean() if len(each) else np.nan for each in hits)
    return Score(strike_ms, off_ms, 2 * sum(map(len, hits)) / (claimed + sum(map(len, errors))))


def _report(
    own: Score, rule: Score, taught: int, tested: int, channels: Sequence[str], refusal: str
) -> Outcome:
    unseen, none = "The mean error on athletes whom it was not trained on.", "It found none."
    metrics = (
        Metric("heel_strike_error_ms", "Heel-strike error", own.strike_ms, "ms", 0, none, unseen),
        Metric("toe_off_error_ms", "Toe-off error", own.off_ms, "ms", 0, none, unseen),
        Metric("athletes_trained_on", "Athletes trained on", taught),
        Metric("athletes_held_out", "Athletes held out", tested),
    )
    columns = (
        Column("method", "Method"),
        Column("heel_strike_ms", "Heel strike", "ms", 0),
        Column("toe_off_ms", "Toe-off", "ms", 0),
        Column("f1", "Events found (F1)", decimals=3),
    )
    rows = [("Network", *own), *[("Knee-angle rule", *rule)] * bool(rule.f1)]
    note = f"An event counts as found within 150 ms. The network needs: {', '.join(channels)}."
    table = Table.of("held_out", "On the athletes held out", columns, rows, note)
    return Outcome(metrics, (table,), warnings=(refusal,) if refusal else ())


TRAINING = Training(
    "Gait-event network",
    "Finds heel strikes and toe-offs from EMG and the knee angle, in walks that have no measured "
    f"contacts. It learns from walks that have them, of {_FEWEST_PEOPLE} athletes or more.",
    train,
)
