"""Teaching real movements, none of which the encoder has met."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

import numpy as np

from analysis.arrays import Floats
from analysis.classify.book import DrillBook, Example
from analysis.classify.embed import Excerpt, working_windows
from analysis.classify.embedding import WINDOW, Embedding
from analysis.classify.encoder import Encoder
from analysis.datasets.takes import DATA_SETS, Take, takes
from analysis.evaluation.figure import Figure
from analysis.filters import band_pass

_EPISODES = 24
_MOST_QUERIES = 6  # of each movement in an episode


@dataclass(frozen=True)
class Task:
    title: str
    examples: int  # of each movement
    length: int  # of an example and of a query, in samples
    other_people: bool = False  # whether the examples are other people's


TASKS = (
    Task("1 example", 1, 5 * WINDOW),
    Task("5 examples", 5, 5 * WINDOW),
    *(Task(f"{count} windows", count, WINDOW) for count in (5, 10, 20, 50)),
    Task("1 example, other people's", 1, 10 * WINDOW, other_people=True),
    Task("5 examples, other people's", 5, 10 * WINDOW, other_people=True),
)


@dataclass(frozen=True, eq=False)
class Clip:
    movement: str
    samples: Floats


Episode = tuple[list[Clip], list[Clip]]  # examples, and queries
Method = Callable[[list[Clip], list[Clip]], Sequence[str | None]]


def figures(data_dir: Path) -> Iterator[Figure]:
    for data_set in DATA_SETS:
        method, source = Book(Encoder.shipped()), Episodes(takes(data_dir, data_set))
        for task in TASKS:
            value, count = accuracy(method, source.draw(task))
            yield Figure(data_set, True, task.title, value, "%", count)


def accuracy(method: Method, episodes: Sequence[Episode]) -> tuple[float, int]:
    right = [
        answer == query.movement
        for examples, queries in episodes
        for answer, query in zip(method(examples, queries), queries, strict=True)
    ]
    return 100 * float(np.mean(right)), len(right)


class Book:
    """The product's way: a drill book of the examples names each query."""

    def __init__(self, encoder: Encoder) -> None:
        self.encoder = encoder
        self.embeddings: dict[Clip, Embedding] = {}

    def __call__(self, examples: list[Clip], queries: list[Clip]) -> list[str | None]:
        book = DrillBook(tuple(Example(each.movement, self._embed(each)) for each in examples))
        return [book.nearest(self._embed(query)) for query in queries]

    def _embed(self, clip: Clip) -> Embedding:
        if clip not in self.embeddings:
            labels = tuple(map(str, range(len(clip.samples))))
            excerpt = Excerpt(labels, working_windows(clip.samples), rhythm=())
            self.embeddings[clip] = excerpt.embedding(self.encoder)
        return self.embeddings[clip]


class Episodes:
    """Examples come from a person's earlier takes, or the first 60% of their only one."""

    def __init__(self, found: Sequence[Take]) -> None:
        self.found = found
        self.clips: dict[tuple[str, str, int, bool], list[Clip]] = {}

    def draw(self, task: Task) -> list[Episode]:
        rng = np.random.default_rng(4)
        people = list(self._parts)
        episodes = []
        for person in np.resize(people, max(_EPISODES, len(people))).tolist():
            teachers = [x for x in people if x != person] if task.other_people else [person]
            examples, queries = [], []
            for movement in self._parts[person]:
                pool = [
                    x for each in teachers for x in self._cut(each, movement, task.length, False)
                ]
                examples += [pool[at] for at in rng.permutation(len(pool))[: task.examples]]
                pool = self._cut(person, movement, task.length, True)
                queries += [pool[at] for at in rng.permutation(len(pool))[:_MOST_QUERIES]]
            episodes.append((examples, queries))
        return episodes

    @cached_property
    def _parts(self) -> dict[str, dict[str, list[Floats]]]:
        """For each person and movement, stretches of signal. The last is for queries."""
        parts: dict[str, dict[str, list[Floats]]] = defaultdict(lambda: defaultdict(list))
        for take in self.found:
            parts[take.person][take.movement].append(band_pass(take.samples, 20, None))
        for movements in parts.values():
            for stretches in movements.values():
                if len(stretches) == 1:
                    stretches[:] = np.split(
                        stretches[0], [round(0.6 * stretches[0].shape[1])], axis=1
                    )
        return parts

    def _cut(self, person: str, movement: str, length: int, for_queries: bool) -> list[Clip]:
        key = (person, movement, length, for_queries)
        if key not in self.clips:
            *earlier, last = self._parts[person][movement]
            self.clips[key] = [
                Clip(movement, stretch[:, start : start + length])
                for stretch in ([last] if for_queries else earlier)
                for start in range(0, stretch.shape[1] - length + 1, length)
            ]
        return self.clips[key]
