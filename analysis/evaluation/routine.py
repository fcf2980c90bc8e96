"""Naming with the athlete's confirmed earlier screenings and the club's usual order."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from analysis.classify.naming import Catalogue
from analysis.classify.routine import Routine
from analysis.evaluation.cases import matching
from analysis.evaluation.figure import Figure
from analysis.networks import Networks
from analysis.pipeline import analyse, analyse_signals, prepare, routine_of
from analysis.protocol import DRILL_TYPES
from analysis.screening import Drill
from analysis.simulate import simulate_screening
from analysis.simulate.player import SIDES, Deficit, Player

_PLAYERS = 50
_SEED = 50_000  # no training run has it
_DRILLS = 5  # of the nine, in an order of the club's own
_EARLIER = 2  # screenings that staff have confirmed
_SKIPS, _SORE = 0.1, 0.25  # the share of drills left out, and of days with a spared muscle


def figures(data_dir: Path) -> Iterator[Figure]:
    yield from simulated(_PLAYERS)


def simulated(players: int) -> Iterator[Figure]:
    """Each player is at a club of their own, which has no drill book and all nine in use."""
    rng = np.random.default_rng(_SEED)
    outcomes: dict[str, list[tuple[str, str | None]]] = defaultdict(list)
    for player in map(Player, range(_SEED, _SEED + players)):
        order = rng.permutation(list(DRILL_TYPES))[:_DRILLS].tolist()
        earlier = [x for _ in range(_EARLIER) for x in _confirmed(player, order, rng)]
        routines = {
            "the signal alone": Routine(),
            f"with {_EARLIER} confirmed screenings": routine_of(earlier),
            "with the usual order": routine_of(order=order),
            "with both": routine_of(earlier, order),
            "with both, on a day in another order": routine_of(
                earlier, rng.permutation(order).tolist()
            ),
        }
        done = [name for name in order if rng.random() > _SKIPS] or order
        today = simulate_screening(done, _seed(rng), player=player, deficit=_deficit(done, rng))
        signals, found = prepare(today.recording), None
        for title, routine in routines.items():
            catalogue = replace(Catalogue.of(), routine=routine)
            found = analyse_signals(
                signals, today.recording, None, catalogue, Networks.shipped(), earlier=found
            )
            for true in today.drills:
                drill = matching(true.start_s, true.end_s, found.drills)
                outcomes[title].append((true.name, drill.name if drill else None))
    for title, pairs in outcomes.items():
        right = np.mean([name == true for true, name in pairs])
        wrong = np.mean([name not in (true, None) for true, name in pairs])
        measure = f"named rightly ({wrong:.1%} wrongly, the rest unsure)"
        yield Figure(title, False, measure, 100 * float(right), "%", len(pairs))


def _confirmed(player: Player, names: Sequence[str], rng: np.random.Generator) -> Sequence[Drill]:
    day = simulate_screening(names, _seed(rng), player=player)
    return analyse(day.recording, [(x.name, x.start_s, x.end_s) for x in day.drills]).drills


def _deficit(names: Sequence[str], rng: np.random.Generator) -> Deficit | None:
    group = DRILL_TYPES[names[int(rng.integers(len(names)))]].targets[0].group
    side, drop = SIDES[rng.integers(len(SIDES))], rng.uniform(0.2, 0.85)
    return Deficit(group, side, drop) if group and rng.random() < _SORE else None


def _seed(rng: np.random.Generator) -> int:
    return int(rng.integers(2**63))
