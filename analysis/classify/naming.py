"""Weighing the classifier, the club's protocol, its drill book and the file's hints into a name."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from math import exp
from typing import Self

from analysis.anatomy import Muscle
from analysis.classify.book import DrillBook, Likeness
from analysis.classify.embedding import Embedding
from analysis.classify.routine import Odds, Routine
from analysis.classify.sound_leg import Loads
from analysis.labelling.told import meant
from analysis.protocol import DRILL_TYPES, DrillType, Legs, drill_title
from analysis.recording import Hint, Span

SURE = 0.8  # the probability from which a name, or a set of target muscles, is given
_OFF_PROTOCOL = 0.01  # how often a club does a drill that it has left out of its protocol
_STEEPNESS = 6.0  # a taught drill at twice the distance is 2 to this power less likely
_EVEN_DISTANCE = 1.8  # at which, off the montage, a drill is as likely a taught one as not
_NEAR = 1.1  # with one example; more of them also narrow what a distance is measured in
_LEAST_OUTSIDE = 0.005  # a club's drill may look just like one of the nine to the classifier
_MOST_LOG_ODDS = 9.0
_HINT_ODDS = 100.0
_LEAST_SHOWN = 0.001
_GROUPS = {each.targets: each.targets[0].group for each in DRILL_TYPES.values()}


@dataclass(frozen=True)
class Naming:
    name: str | None
    confidence: float
    candidates: tuple[tuple[str, float], ...]
    targets: tuple[Muscle, ...] = ()
    legs: Legs = Legs.EITHER


@dataclass(frozen=True)
class Evidence:
    """What is known of one drill before it is named."""

    told: str | None  # a person's word
    classified: Odds | None
    embedding: Embedding | None
    hinted: str | None
    loads: Loads = field(default_factory=dict)  # if it is none of the drills


@dataclass(frozen=True)
class Catalogue:
    """The drills that a recording may hold."""

    known: Mapping[str, DrillType]
    in_use: frozenset[str]
    book: DrillBook
    routine: Routine = field(default_factory=Routine)

    @classmethod
    def of(cls, protocol: Sequence[DrillType] | None = None, book: DrillBook | None = None) -> Self:
        book = book or DrillBook(())
        taught = {x.name: DrillType(x.name, drill_title(x.name), x.targets) for x in book.examples}
        chosen = {each.name: each for each in protocol or ()}
        known = taught | DRILL_TYPES | chosen
        return cls(known, frozenset(chosen or known), book)

    @property
    def legs(self) -> dict[str, Legs]:
        return {name: drill.legs for name, drill in self.known.items()}

    def told(self, name: str) -> Naming:
        """A person's word."""
        drill = self._type(name)
        return Naming(name, 1.0, ((name, 1.0),), drill.targets, drill.legs)

    def name(
        self, classified: Odds | None, embedding: Embedding | None, hinted: str | None
    ) -> Naming:
        """`classified` is None off the montage, where only the book and the hint have a say."""
        return self._naming(self._odds(classified, embedding, hinted), {})

    def name_all(self, drills: Sequence[Evidence]) -> list[Naming]:
        """A screening's drills, in time order, so that the routine has its say."""
        odds: list[Odds] = [
            {x.told: 1.0} if x.told else self._odds(x.classified, x.embedding, x.hinted)
            for x in drills
        ]
        embeddings = [each.embedding for each in drills]
        odds = self.routine.weigh(odds, embeddings, lambda name: self._type(name).targets)
        return [
            self.told(x.told) if x.told else self._naming(each, x.loads)
            for x, each in zip(drills, odds, strict=True)
        ]

    def _naming(self, odds: Odds, loads: Loads) -> Naming:
        total = sum(odds.values())
        ranked = sorted(
            ((name, x / total) for name, x in odds.items() if name), key=lambda x: -x[1]
        )
        if not ranked:
            return Naming(None, 0.0, ())
        best, confidence = self._type(ranked[0][0]), ranked[0][1]
        same_targets = sum(x for name, x in ranked if self._type(name).targets == best.targets)
        if group := _GROUPS.get(best.targets):
            same_targets += odds.get(None, 0) / total * loads.get(group, 0)
        same_legs = sum(x for name, x in ranked if self._type(name).legs is best.legs)
        return Naming(
            name=best.name if confidence >= SURE else None,
            confidence=confidence,
            candidates=(ranked[0], *(each for each in ranked[1:] if each[1] >= _LEAST_SHOWN)),
            targets=best.targets if same_targets >= SURE else (),
            legs=best.legs if same_legs >= SURE else Legs.EITHER,
        )

    def _odds(
        self, classified: Odds | None, embedding: Embedding | None, hinted: str | None
    ) -> Odds:
        found = self.book.likeness(embedding) if embedding else {}
        taught = {name: each for name, each in found.items() if name in self.in_use}
        odds: Odds = defaultdict(float)
        if classified is None:
            odds[None] = 1
            odds.update({name: _closer(_EVEN_DISTANCE, x.distance) for name, x in taught.items()})
        else:
            for name, probability in classified.items():
                if name in (None, hinted) or name in self.in_use:
                    odds[name] += probability
                else:
                    odds[None] += _OFF_PROTOCOL * probability
            odds.update(_taught_odds(classified, taught))
        if hinted:
            # It settles what the signal leaves open, and cannot outvote the wrong muscles working.
            open_share = 0.05 * odds[None] + 0.001 * sum(odds.values())
            odds[hinted] = _HINT_ODDS * (odds[hinted] + open_share)
        return odds

    def _type(self, name: str) -> DrillType:
        return self.known.get(name) or DrillType(name, drill_title(name), ())


def _taught_odds(classified: Odds, taught: Mapping[str, Likeness]) -> Odds:
    """A taught drill is either done as the classifier knows it, or in the club's own way.

    The first is likelier the more often the club has confirmed it. The second takes its odds from
    what the classifier left to drills outside the protocol, so no evidence is counted twice.
    """
    least = min((each.distance for each in taught.values()), default=0.0)
    outside = max(classified.get(None, 0), _LEAST_OUTSIDE)
    odds: Odds = {}
    for name, each in taught.items():
        # Against few examples, a distance says more of the athletes than of the drill.
        nearness = _closer(least, each.distance) ** (each.examples / (each.examples + 6))
        as_known = classified.get(name, 0) * (1 + each.examples / 2)
        own_way = outside * exp(min(each.log_odds, _MOST_LOG_ODDS))
        # Another athlete's drill is seldom this near in every feature, unless it is the same drill.
        own_way *= max(1.0, _closer(_NEAR / each.examples, each.distance))
        odds[name] = nearness * (as_known + own_way)
    return odds


def _closer(reference: float, distance: float) -> float:
    return float(((reference + 0.02) / (distance + 0.02)) ** _STEEPNESS)


def hinted_names(hints: Sequence[Hint], drills: Sequence[Span]) -> list[str | None]:
    """For each drill, the name that the file gives it, unless the file contradicts itself."""
    names: list[set[str]] = [set() for _ in drills]
    for hint in hints:
        for at in meant(hint, drills):
            names[at] |= {hint.drill} if hint.drill else set()
    return [found.pop() if len(found) == 1 else None for found in names]
