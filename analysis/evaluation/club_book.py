"""A club's drill book beside the classifier: what it names, and how often that is right."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

import numpy as np

from analysis.classify.book import DrillBook, Example
from analysis.classify.naming import Catalogue
from analysis.classify.routine import Odds
from analysis.evaluation.cases import SCREENINGS, matching, simulated_cases
from analysis.evaluation.figure import Figure
from analysis.pipeline import analyse
from analysis.protocol import DRILL_TYPES
from analysis.screening import Drill
from analysis.simulate import simulate_screening

_OWN_DRILLS = 6
_PLAYERS = 12
_CLUBS = 12
Drills = Mapping[str, Sequence[Drill]]  # by true name, each by another player


def figures(data_dir: Path) -> Iterator[Figure]:
    yield from figures_of(*drills_by_name(SCREENINGS))


def figures_of(protocol: Drills, own: Drills) -> Iterator[Figure]:
    rng = np.random.default_rng(5)
    everything = {**protocol, **own}
    for examples in (1, 5):
        outcomes: dict[str, list[tuple[str, str | None]]] = defaultdict(list)
        for club in range(_CLUBS):
            added = list(own)[club % len(own)]
            outcomes["its own drill"] += _named(everything, [added], [added], examples, rng)
            outcomes["the nine, beside its own"] += _named(
                everything, [added], list(protocol), examples, rng
            )
            outcomes["the nine, all taught"] += _named(
                protocol, list(protocol), list(protocol), examples, rng
            )
            outcomes["the other eight, with the glute bridge taught"] += _named(
                protocol,
                ["glute_bridge"],
                [x for x in protocol if x != "glute_bridge"],
                examples,
                rng,
            )
        for title, pairs in outcomes.items():
            data = f"a club with {examples} example{'s' * (examples > 1)} a drill: {title}"
            right = np.mean([name == true for true, name in pairs])
            wrong = np.mean([name not in (true, None) for true, name in pairs])
            measure = f"named rightly ({wrong:.1%} wrongly, the rest unsure)"
            yield Figure(data, False, measure, 100 * float(right), "%", len(pairs))


def drills_by_name(screenings: int) -> tuple[Drills, Drills]:
    protocol, own = defaultdict(list), defaultdict(list)
    for true_drills, found, _ in simulated_cases(screenings):
        for true in true_drills:
            if drill := matching(true.start_s, true.end_s, found):
                protocol[true.name].append(drill)
    for number, player in np.ndindex(_OWN_DRILLS, _PLAYERS):
        screening = simulate_screening(
            [f"club drill {number}"], seed=30_000 + 100 * number + player
        )
        (true,) = screening.drills
        if drill := matching(true.start_s, true.end_s, analyse(screening.recording).drills):
            own[true.name].append(drill)
    return {name: protocol[name] for name in DRILL_TYPES}, own


def _named(
    drills: Drills, taught: list[str], asked: list[str], examples: int, rng: np.random.Generator
) -> list[tuple[str, str | None]]:
    """The true and the given name of up to five drills of each kind, by players not in the book."""
    shuffled = {name: [x[at] for at in rng.permutation(len(x))] for name, x in drills.items()}
    book = DrillBook(
        tuple(
            Example(name, drill.embedding)
            for name in taught
            for drill in shuffled[name][:examples]
            if drill.embedding
        )
    )
    catalogue = Catalogue.of(book=book)
    return [
        (name, catalogue.name(_classified(drill), drill.embedding, None).name)
        for name in asked
        for drill in shuffled[name][examples : examples + 5]
    ]


def _classified(drill: Drill) -> Odds:
    """What the classifier said, which is all that named this drill."""
    odds: Odds = dict.fromkeys(DRILL_TYPES, 0.0)
    odds.update(drill.candidates)
    return odds | {None: max(0.0, 1 - sum(odds.values()))}
