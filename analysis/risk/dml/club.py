"""A club's own model, which decides its flags only once it has beaten UGAD."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from analysis.errors import InputError
from analysis.risk.dml.model import STEPS, Dml
from analysis.risk.dml.tasks import tasks_of
from analysis.risk.labelled import Labelled, State, athlete_folds, with_history
from analysis.risk.measures import average_precision
from analysis.risk.verdict import assess

FEWEST = {State.SAFE: 100, State.RISKY: 20, State.POST_INJURY: 10}  # screenings
FEWEST_ATHLETES = 9  # who have a risky screening
CONVINCING = 0.95  # of resampled squads, in which DML must be the better

_FOLDS = 3
_RESAMPLES = 500


@dataclass(frozen=True)
class Contest:
    """The two models' verdicts on athletes whom DML was not trained on."""

    screenings: int
    risky: int
    dml_area: float  # under the precision-recall curve
    ugad_area: float
    dml_better_share: float  # of squads resampled by athlete

    @property
    def won(self) -> bool:
        return self.dml_better_share >= CONVINCING


class Case(NamedTuple):
    dml_score: float
    ugad_score: float
    risky: bool


def check_enough(records: Sequence[Labelled]) -> None:
    """Raise InputError, with the counts, if these are too few to train on. Needs no torch."""
    usable = {(task.athlete, task.drill) for task in tasks_of(records)}
    states = [
        {
            each.state(drill)
            for drill in each.screening.drills
            if (each.athlete, drill.name) in usable
        }
        for each in records
    ]
    counts = {state: sum(state in each for each in states) for state in State}
    athletes = {
        each.athlete for each, own in zip(records, states, strict=True) if State.RISKY in own
    }
    if len(athletes) < FEWEST_ATHLETES or any(counts[state] < FEWEST[state] for state in State):
        have = ", ".join(f"{counts[state]} {state} (of {FEWEST[state]})" for state in State)
        raise InputError(
            f"There are too few screenings to train on: {have}, and {len(athletes)} athletes with "
            f"a risky one (of {FEWEST_ATHLETES}). A drill counts once its athlete has six safe "
            "screenings of it. Keep recording injuries and rehab screenings, then try again."
        )


def train_for_club(
    records: Sequence[Labelled], seed: int = 0, *, steps: int = STEPS
) -> tuple[Dml, Contest]:
    """Train on a club's screenings, oldest first. Pass the model to `assess(dml=...)`.

    Each third of the athletes is first judged by a model trained on the others.
    """
    check_enough(records)
    from analysis.risk.dml.training import fitted  # torch, which a refusal should not load

    rng = np.random.default_rng(seed)
    cases: dict[str, list[Case]] = {}
    for held_out in athlete_folds(records, _FOLDS, rng):
        rest = [each for each in records if each.athlete not in held_out]
        tested = [each for each in records if each.athlete in held_out]
        cases |= _cases(tested, fitted(rest, seed, simulated=False, steps=steps))
    outcome = contest(list(cases.values()), rng)
    model = fitted(records, seed, simulated=False, steps=steps)
    return model.promoted() if outcome.won else model, outcome


def contest(athletes: Sequence[Sequence[Case]], rng: np.random.Generator) -> Contest:
    everyone = [case for athlete in athletes for case in athlete]
    risky = sum(case.risky for case in everyone)
    if not risky:
        raise InputError(
            "No risky screening came after a full baseline, so the models cannot be compared. "
            "Try again later in the season."
        )
    squads = rng.integers(len(athletes), size=(_RESAMPLES, len(athletes)))
    areas = np.array([_areas([case for at in squad for case in athletes[at]]) for squad in squads])
    better = float(np.mean(areas[:, 0] > areas[:, 1]))
    return Contest(len(everyone), risky, *_areas(everyone), dml_better_share=better)


def _areas(cases: Sequence[Case]) -> tuple[float, float]:
    dml, ugad, risky = zip(*cases, strict=True)
    return average_precision(dml, risky), average_precision(ugad, risky)


def _cases(records: Sequence[Labelled], model: Dml) -> dict[str, list[Case]]:
    cases = defaultdict(list)
    for record, history in with_history(records):
        risk = assess(record.screening, history, dml=model)
        opinion = risk.second_opinion
        if opinion and risk.score is not None and not risk.provisional:
            risky = any(record.state(each) is State.RISKY for each in record.screening.drills)
            cases[record.athlete].append(Case(opinion.score, risk.score, risky))
    return cases
