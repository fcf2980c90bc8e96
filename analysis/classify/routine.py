"""Priors on a drill's name, from the athlete's earlier drills and the club's usual order.

Both are learnt from names that people gave, so a guess never becomes evidence for itself. Both only
move probability between drills of the same target muscles, which are the signal's to decide.
"""

from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import combinations, pairwise

import numpy as np

from analysis.arrays import Floats
from analysis.classify.book import Example
from analysis.classify.embedding import Embedding

Odds = dict[str | None, float]  # None: a drill that has no name here

_EXAMPLES = 5  # an athlete's latest, of each drill
# SDs of logs: for one athlete and drill from day to day, and between drills of the same muscles.
_LEVEL_SDS, _TEMPO_SDS, _DUTY_SDS = (0.3, 0.6), (0.1, 0.3), (0.07, 0.16)
_ODD_DAY = 0.05  # the share of drills that an athlete does quite unlike before
_MOST_ODDS = 30.0

_FEWEST_SESSIONS = 5  # in which one drill came before the next
_AGREEMENT = 0.9  # of the sessions that have two drills, for each such pair
_KEPT = 0.8  # the share of screenings that follow the order, apart from a slip
_SKIPPED, _MISPLACED = 0.1, 0.05  # the slips' chances, for each drill


@dataclass(frozen=True)
class Routine:
    own: tuple[Example, ...] = ()  # the athlete's earlier drills, oldest first
    order: tuple[str, ...] = ()

    def weigh(
        self,
        drills: Sequence[Odds],
        embeddings: Sequence[Embedding | None],
        targets_of: Callable[[str], Hashable],
    ) -> list[Odds]:
        """The odds of a screening's drills, given in time order, in the light of the routine."""
        weighed = [
            _shifted(odds, self._habit_odds(embedding), targets_of) if embedding else odds
            for odds, embedding in zip(drills, embeddings, strict=True)
        ]
        if not self.order or not drills:
            return weighed
        places = _place_odds(weighed, self.order)
        return [_shifted(*each, targets_of) for each in zip(weighed, places, strict=True)]

    def _habit_odds(self, drill: Embedding) -> dict[str, float]:
        by_name = defaultdict(list)
        for each in self.own:
            by_name[each.name].append(each.embedding)
        return {name: _likeness(drill, own[-_EXAMPLES:]) for name, own in by_name.items()}


def usual_order(sessions: Iterable[Sequence[str]]) -> tuple[str, ...]:
    """The order of the names that people gave in these sessions; empty unless they agree on one."""
    before = Counter(pair for names in sessions for pair in combinations(dict.fromkeys(names), 2))
    names = {name for pair, n in before.items() if n >= _FEWEST_SESSIONS for name in pair}
    order = sorted(names, key=lambda x: (sum(before[y, x] > before[x, y] for y in names), x))
    agreed = all(
        before[one, later] >= _AGREEMENT * (before[one, later] + before[later, one])
        for one, later in combinations(order, 2)
    )
    seen = all(before[pair] >= _FEWEST_SESSIONS for pair in pairwise(order))
    return tuple(order) if agreed and seen else ()


def _shifted(
    odds: Odds, factors: Mapping[str, float], targets_of: Callable[[str], Hashable]
) -> Odds:
    """The odds times the factors, with the sum for each set of target muscles left as it was."""
    if not factors:
        return odds
    scaled = {name: each * factors.get(name, 1.0) for name, each in odds.items() if name and each}
    before: dict[Hashable, float] = defaultdict(float)
    after: dict[Hashable, float] = defaultdict(float)
    for name, each in scaled.items():
        before[targets_of(name)] += odds[name]
        after[targets_of(name)] += each
    return odds | {
        name: each / after[targets_of(name)] * before[targets_of(name)]
        for name, each in scaled.items()
    }


def _likeness(drill: Embedding, earlier: Sequence[Embedding]) -> float:
    """The odds that this is the drill of these examples, against another of the same muscles."""
    log_odds = 0.0
    if drill.rhythm and (rhythms := [each.rhythm for each in earlier if each.rhythm]):
        length, period = (np.array(rhythms) - drill.rhythm).T
        log_odds += _log_odds(length[:, None], *_TEMPO_SDS)
        log_odds += _log_odds((length - period)[:, None], *_DUTY_SDS)
    if alike := [_levels(each) for each in earlier if set(each.sensors) == set(drill.sensors)]:
        differences = np.array(alike) - _levels(drill)
        log_odds += _log_odds(differences - np.median(differences, 1, keepdims=True), *_LEVEL_SDS)
    return _ODD_DAY + float(np.exp(min(log_odds, np.log(_MOST_ODDS))))


def _levels(embedding: Embedding) -> Floats:
    return embedding.pieces[..., 0].mean(0)[np.argsort(embedding.sensors)]  # type: ignore[no-any-return]


def _log_odds(differences: Floats, within: float, between: float) -> float:
    """Of examples x features. A feature that is far out, as a spared muscle is, costs little."""
    same = within * np.sqrt(1 + 1 / len(differences))
    other = np.hypot(same, between)
    odds = other / same * np.exp(-(differences.mean(0) ** 2) * (same**-2 - other**-2) / 2)
    return float(np.log(_ODD_DAY + (1 - _ODD_DAY) * odds).sum())


def _place_odds(drills: Sequence[Odds], order: Sequence[str]) -> list[dict[str, float]]:
    """For each drill, how well each name fits its place, given all the other drills.

    A hidden Markov model, whose state is how far down the order the screening has come, competes
    with the chance that today had no order.
    """
    names = [*dict.fromkeys([*order, *(name for odds in drills for name in odds)])]
    evidence = np.array([[odds.get(name, 0.0) for name in names] for odds in drills])
    evidence /= evidence.sum(1, keepdims=True)
    places = len(order) + 1
    free = places  # one more state, for a day with no order
    steps = np.zeros((len(names), places + 1, places + 1))  # times the number of names
    for at, name in enumerate(names):
        np.fill_diagonal(steps[at], _MISPLACED if name in order else 1.0)
    steps[:, free, free] = 1.0
    for first, stop in combinations(range(places), 2):
        chance = (1 - _SKIPPED) * _SKIPPED ** (stop - first - 1)
        steps[names.index(order[stop - 1]), first, stop] = len(names) * chance
    ahead = [np.array([_KEPT, *np.zeros(len(order)), (1 - _KEPT) / len(order)])]
    behind = [np.array([*_SKIPPED ** np.arange(places)[::-1], 1.0])]
    for forward, backward in zip(evidence[:-1], evidence[:0:-1], strict=True):
        ahead.append(_unit(ahead[-1] @ np.tensordot(forward, steps, 1)))
        behind.append(_unit(np.tensordot(backward, steps, 1) @ behind[-1]))
    fits = (_unit(one @ steps @ other) for one, other in zip(ahead, behind[::-1], strict=True))
    # The floor leaves a drill that is plainly another its own name.
    floored = (np.maximum(each, each.max() / _MOST_ODDS).tolist() for each in fits)
    return [{name: x for name, x in zip(names, each, strict=True) if name} for each in floored]


def _unit(weights: Floats) -> Floats:
    return weights / weights.sum()  # type: ignore[no-any-return]
