"""A club's drill book: examples that people have named, and how like them a new drill is."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from analysis.anatomy import Muscle
from analysis.arrays import Floats, Mask
from analysis.classify.embedding import Embedding

# What we expect to vary within one drill before any example says otherwise, as SDs of the logs:
# one sensor's level, all levels together, a feature of shape, and the rhythm.
_LEVEL_SD, _EFFORT_SD, _SHAPE_SD, _RHYTHM_SD = 0.2, 0.2, 0.22, 0.15
_PRIOR_WEIGHT = 80  # in pieces of examples
_NEAREST_SHARE = 0.3  # of a distance that is to the nearest example rather than to their mean
_SHARED_SENSORS = 0.6  # of the drill's, that an example must have to be compared with it
_GAIN_SLACK = 0.3  # beyond this, a level outside all the examples' is another amplifier's gain

# SDs of a sensor's share of the effort and of the rhythm: between athletes who do one drill, and
# between drills. The first pair counts for this many examples.
_WITHIN_A_DRILL, _BETWEEN_DRILLS, _WITHIN_WEIGHT = (0.45, 0.25), (1.1, 0.7), 3


@dataclass(frozen=True)
class Likeness:
    distance: float  # mean squared, over all features; about 1 for another of the same drill
    log_odds: float  # of this drill against an unknown one, by its muscles and rhythm alone
    examples: int


@dataclass(frozen=True)
class Example:
    name: str
    embedding: Embedding
    targets: tuple[Muscle, ...] = ()


@dataclass(frozen=True)
class DrillBook:
    examples: tuple[Example, ...]
    encoder: bytes | None = field(default=None, repr=False)  # a club's own weights, if it has any

    def likeness(self, drill: Embedding) -> dict[str, Likeness]:
        """For each name that has an example to compare the drill with."""
        key = (drill.version, drill.sensors)
        if key not in self._spaces:
            examples = [each for each in self.examples if _comparable(each.embedding, drill)]
            self._spaces[key] = _Space(examples, drill.sensors) if examples else None
        space = self._spaces[key]
        return space.likeness(drill) if space else {}

    def nearest(self, drill: Embedding) -> str | None:
        found = self.likeness(drill)
        return min(found, key=lambda name: found[name].distance, default=None)

    @cached_property
    def _spaces(self) -> "dict[tuple[str, tuple[str, ...]], _Space | None]":
        return {}


def _comparable(example: Embedding, drill: Embedding) -> bool:
    shared = set(example.sensors) & set(drill.sensors)
    return example.version == drill.version and len(shared) >= _SHARED_SENSORS * len(drill.sensors)


class _Space:
    """The examples on one set of sensors, with distances in units of how much each drill varies."""

    def __init__(self, examples: Sequence[Example], sensors: Sequence[str]) -> None:
        self.sensors = sensors
        by_name: dict[str, list[Floats]] = {}
        for each in examples:
            by_name.setdefault(each.name, []).append(_rows(each.embedding, sensors))
        self.points: dict[str, Floats] = {}  # the name's mean, then each example's
        residuals = []
        for name, rows in by_name.items():
            pieces = np.concatenate(rows)
            mean = np.ma.masked_invalid(pieces).mean(0).filled(np.nan)
            points = np.array([mean, *(each.mean(0) for each in rows)])
            self.points[name] = np.where(np.isnan(points), mean, points)
            residuals.append(np.nan_to_num(pieces - mean))
        features = examples[0].embedding.features
        self.levels = np.zeros(len(mean), bool)
        self.levels[: len(sensors) * features : features] = True
        loudness = np.nanmax(np.concatenate(list(self.points.values()))[:, self.levels], axis=1)
        self.loudness = (loudness.min() - _GAIN_SLACK, loudness.max() + _GAIN_SLACK)
        spread = np.concatenate(residuals)
        scatter = spread.T @ spread + _PRIOR_WEIGHT * _prior_covariance(self.levels)
        self.covariance = scatter / (len(spread) + _PRIOR_WEIGHT)
        self.whiteners: dict[bytes, Floats] = {}

    def likeness(self, drill: Embedding) -> dict[str, Likeness]:
        point = _rows(drill, self.sensors).mean(0)
        loudness = point[self.levels].max()
        point[self.levels] += np.clip(loudness, *self.loudness) - loudness
        found = {}
        for name, points in self.points.items():
            known = np.isfinite(points[0] + point)
            squares = np.mean(((points - point)[:, known] @ self._whitener(known)) ** 2, axis=1)
            distance = (1 - _NEAREST_SHARE) * squares[0] + _NEAREST_SHARE * squares[1:].min()
            log_odds = self._log_odds(point, points[1:], known)
            found[name] = Likeness(float(distance), log_odds, len(points) - 1)
        return found

    def _log_odds(self, point: Floats, examples: Floats, known: Mask) -> float:
        """Two Gaussians around the examples. Spectra are left out: they tell athletes apart."""
        rows = np.vstack([point, examples])
        levels = rows[:, self.levels & known]
        parts = (levels - levels.mean(1, keepdims=True), rows[:, -2:][:, known[-2:]])
        count, total = len(examples), 0.0
        for part, within, between in zip(parts, _WITHIN_A_DRILL, _BETWEEN_DRILLS, strict=True):
            scatter = count * part[1:].var(0) + _WITHIN_WEIGHT * within**2
            sd = np.sqrt(scatter / (count - 1 + _WITHIN_WEIGHT) * (1 + 1 / count)).clip(max=between)
            squares = (part[0] - part[1:].mean(0)) ** 2
            total += np.sum(np.log(between / sd) - squares * (sd**-2 - between**-2) / 2)
        return float(total)

    def _whitener(self, known: Mask) -> Floats:
        if known.tobytes() not in self.whiteners:
            root = np.linalg.cholesky(self.covariance[np.ix_(known, known)])
            self.whiteners[known.tobytes()] = np.linalg.inv(root).T
        return self.whiteners[known.tobytes()]


def _rows(embedding: Embedding, sensors: Sequence[str]) -> Floats:
    """Pieces x (these sensors' features, then the rhythm), with NaN for what it does not have."""
    pieces = embedding.pieces
    absent = np.full((len(pieces), embedding.features), np.nan)
    columns = [
        pieces[:, embedding.sensors.index(key)] if key in embedding.sensors else absent
        for key in sensors
    ]
    return np.hstack([*columns, np.tile(embedding.rhythm or (np.nan, np.nan), (len(pieces), 1))])


def _prior_covariance(levels: Mask) -> Floats:
    spread = np.where(levels, _LEVEL_SD, _SHAPE_SD)
    spread[-2:] = _RHYTHM_SD
    return np.diag(spread**2) + _EFFORT_SD**2 * np.outer(levels, levels)  # type: ignore[no-any-return]
