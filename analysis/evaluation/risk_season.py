"""Table 7.4 on a simulated season. It shows that the method works as built, and no more."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

import numpy as np

from analysis.evaluation.figure import Figure, share
from analysis.evaluation.published_ugad import published_ugad
from analysis.risk import assess
from analysis.risk.baseline import compare
from analysis.risk.chance import score_of
from analysis.risk.dml.model import Dml
from analysis.risk.labelled import Labelled, State, athlete_folds, with_history
from analysis.risk.measures import average_precision, best_f1_threshold, table_measures
from analysis.risk.results import ALARMS, FALSE_ALARM_RATE, FULL_BASELINE
from analysis.risk.seasons import labelled_season
from analysis.simulate import simulate_season
from analysis.simulate.season import Visit

DATA = "a simulated season of 45 players, split by player"
ROUTINE = ("glute_bridge", "adductor_squeeze", "bent_knee_soleus_raise")
MATCH_DAYS = 24

_VERDICT = "the session verdict"


class _Case(NamedTuple):
    player: str
    score: float
    risky: bool


def figures(data_dir: Path) -> Iterator[Figure]:
    season = simulate_season(45, MATCH_DAYS, ROUTINE, seed=74)
    records = list(labelled_season(season, season.visits))
    yield from figures_of(records)
    yield from against_the_truth(records, season.visits)
    yield from with_findings(records, season.visits)


def figures_of(records: Sequence[Labelled]) -> Iterator[Figure]:
    folds = athlete_folds(records, 3, np.random.default_rng(74))
    for model, cases in _cases(records).items():
        _, scores, risky = zip(*cases, strict=True)
        if model == _VERDICT:
            flagged = [score >= score_of(FALSE_ALARM_RATE) for score in scores]
        else:
            flagged = _by_best_f1_of_other_players(cases, folds)
        measures = {
            "risky share": 100 * float(np.mean(risky)),
            **table_measures(flagged, risky),
            "area under the precision-recall curve": 100 * average_precision(scores, risky),
        }
        for name, value in measures.items():
            yield Figure(DATA, False, f"{model}: {name}", value, "%", len(cases))


def against_the_truth(records: Sequence[Labelled], visits: Sequence[Visit]) -> Iterator[Figure]:
    """What no injury log can tell: whether a muscle was really spared that day, and which."""
    shares: dict[str, list[bool]] = defaultdict(list)
    routine = (each for each in visits if not each.recovering)
    for (record, history), visit in zip(with_history(records), routine, strict=True):
        risk = assess(record.screening, history)
        baseline = "a short" if any(each.provisional for each in risk.groups) else "a full"
        state = "spared" if visit.deficit else "healthy"
        shares[f"{state} days flagged, with {baseline} baseline"].append(risk.level in ALARMS)
        for flag in risk.groups:
            if visit.deficit and flag.group is visit.deficit.group and flag.level in ALARMS:
                spared = visit.deficit.side
                for leg, side in (("its", spared), ("the other", spared.other)):
                    shares[f"flags on a spared group that name {leg} leg"].append(flag.side is side)
    for measure, cases in shares.items():
        yield share(DATA, False, measure, cases)


def with_findings(records: Sequence[Labelled], visits: Sequence[Visit]) -> Iterator[Figure]:
    """The same days with three force tests each, and then with pain too."""
    tested = [
        replace(record, screening=record.screening.with_findings(visit.forces()))
        for record, visit in zip(records, visits, strict=True)
    ]
    shares: dict[str, list[bool]] = defaultdict(list)
    routine = (each for each in visits if not each.recovering)
    for (record, history), visit in zip(with_history(tested), routine, strict=True):
        for evidence, symptoms in (("force", ()), ("force and pain", visit.symptoms())):
            risk = assess(record.screening.with_findings(symptoms=symptoms), history)
            if all(each.baseline_size >= FULL_BASELINE for each in risk.drills):
                state = "spared" if visit.deficit else "healthy"
                measure = f"{state} days flagged, with a full baseline and {evidence}"
                shares[measure].append(risk.level in ALARMS)
    for measure, cases in shares.items():
        yield share(DATA, False, measure, cases)


def _cases(records: Sequence[Labelled]) -> dict[str, list[_Case]]:
    """The three models judge each drill alone, and only once all of them can."""
    cases = defaultdict(list)
    verdicts = []
    for record, history in with_history(records):
        for each in compare(record.screening, history):
            dml = Dml.shipped().chance(each.drill, each.past)
            ours = assess(replace(record.screening, drills=(each.drill,)), history)
            if ours.provisional or ours.score is None or dml is None:
                continue
            scores = {
                "UGAD as published, by drill": -published_ugad(each.drill, each.past).log_density,
                "the built-in tests, by drill": ours.score,
                "DML, by drill": score_of(dml),
            }
            for model, score in scores.items():
                risky = record.state(each.drill) is State.RISKY
                cases[model].append(_Case(record.athlete, score, risky))
        risk = assess(record.screening, history)
        if risk.score is not None and not any(each.provisional for each in risk.groups):
            verdicts.append(_Case(record.athlete, risk.score, bool(record.risky)))
    return {**cases, _VERDICT: verdicts}


def _by_best_f1_of_other_players(cases: Sequence[_Case], folds: Sequence[set[str]]) -> list[bool]:
    thresholds: dict[str, float] = {}
    for fold in folds:
        _, scores, risky = zip(*(each for each in cases if each.player not in fold), strict=True)
        thresholds |= dict.fromkeys(fold, best_f1_threshold(scores, risky))
    return [each.score >= thresholds[each.player] for each in cases]
