"""A cache of stored screenings, since every upload of a morning reads the same weeks."""

import threading
from collections import defaultdict
from collections.abc import Collection
from dataclasses import dataclass, replace
from functools import cached_property
from uuid import UUID

import msgspec
from cachetools import LRUCache

from analysis import Drill, Screening
from sessions.models import DrillResult
from sessions.models.fields import as_text

_MOST_DRILLS = 4000  # about 40 MB


@dataclass(frozen=True)
class Measured:
    screening: Screening  # without embeddings, which no flag needs

    @cached_property
    def fingerprint(self) -> str:
        return repr(
            [
                (drill.name, each.muscle, each.side, each.unit, each.peak)
                for drill in self.screening.drills
                for each in drill.metrics.channels
            ]
        )


# Nothing here goes stale: a result's rows never change, and a new analysis has a new id.
_recent = LRUCache[UUID, Measured](_MOST_DRILLS, lambda each: len(each.screening.drills))
_lock = threading.Lock()


def measured_in(results: Collection[UUID]) -> dict[UUID, Measured]:
    """For those of the results that have drills."""
    with _lock:
        known = {pk: _recent[pk] for pk in results if pk in _recent}
    read = _read([pk for pk in results if pk not in known])
    with _lock:
        _recent.update(read)
    return known | read


def _read(results: list[UUID]) -> dict[UUID, Measured]:
    rows = DrillResult.objects.filter(result__in=results).order_by()
    texts = as_text("result__outline_json"), as_text("drill_json")
    outlines, drills = {}, defaultdict[UUID, dict[int, Drill]](dict)
    for pk, position, outline, drill in rows.values_list("result", "position", *texts):
        outlines[pk] = outline
        drills[pk][position] = replace(msgspec.json.decode(drill, type=Drill), embedding=None)
    return {
        pk: Measured(
            replace(
                msgspec.json.decode(outlines[pk], type=Screening),
                drills=tuple(own[position] for position in sorted(own)),
            )
        )
        for pk, own in drills.items()
    }
