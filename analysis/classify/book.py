"""A club's drill book: examples that people have named, and how like them a new drill is."""

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np
from scipy import linalg

from analysis.anatomy import Muscle
from analysis.arrays import Floats
from analysis.classify.embedding import Embedding

# What we expect to vary within one drill before any example says otherwise, as SDs of the logs:
# one sensor's level, all levels together, a feature of shape, and the rhythm.
_LEVEL_SD, _EFFORT_SD, _SHAPE_SD, _RHYTHM_SD = 0.2, 0.2, 0.22, 0.15
_PRIOR_WEIGHT = 80  # in pieces of examples
_NEAREST_SHARE = 0.3  # of a distance that is to the nearest example rather than to their mean
_SHARED_SENSORS = 0.6  # of the drill's, that an example must have to be compared with it
_GAIN_SLACK = 0.3  # beyond this, a level outside all the examples' is another amplifier's gain

# A drill at this mean squared distance is as likely to be that one as not.
_EVEN_DISTANCE = 2.2
_STEEPNESS = 6.0


@dataclass(frozen=True)
class Example:
    name: str
    embedding: Embedding
    targets: tuple[Muscle, ...] = ()


@dataclass(frozen=True)
class DrillBook:
    examples: tuple[Example, ...]
    encoder: bytes | None = field(default=None, repr=False)  # a club's own weights, if it has any

    def log_likeness(self, drill: Embedding) -> dict[str, float]:
        """For each name with a comparable example, the log of the evidence that the drill is one."""
        examples = [each for each in self.examples if _comparable(each.embedding, drill)]
        if not examples:
            return {}
        distances = _distances(drill, examples)
        return {
            name: _STEEPNESS * float(np.log(_EVEN_DISTANCE / (distance + 0.02)))
            for name, distance in distances.items()
        }


def _comparable(example: Embedding, drill: Embedding) -> bool:
    shared = set(example.sensors) & set(drill.sensors)
    return example.version == drill.version and len(shared) >= _SHARED_SENSORS * len(drill.sensors)


def _distances(drill: Embedding, examples: Sequence[Example]) -> dict[str, float]:
    """Mean squared distances, in units of how much the book's drills vary within themselves."""
    rows = [_rows(each.embedding, drill.sensors) for each in examples]
    names = np.array([each.name for each in examples])
    classes = {
        name: np.concatenate([x for x, each in zip(rows, names, strict=True) if each == name])
        for name in dict.fromkeys(names.tolist())
    }
    levels = np.zeros(rows[0].shape[1], bool)
    levels[: len(drill.sensors) * drill.features : drill.features] = True
    point = _rows(drill, drill.sensors).mean(0)
    loudness = [np.nanmax(x.mean(0)[levels]) for x in rows]
    own = point[levels].max()
    point[levels] += np.clip(own, min(loudness) - _GAIN_SLACK, max(loudness) + _GAIN_SLACK) - own

    means = {name: np.ma.masked_invalid(x).mean(0).filled(np.nan) for name, x in classes.items()}
    residuals = np.nan_to_num(np.concatenate([x - means[name] for name, x in classes.items()]))
    scatter = residuals.T @ residuals + _PRIOR_WEIGHT * _prior_covariance(levels)
    covariance = scatter / (len(residuals) + _PRIOR_WEIGHT)

    def distances(name: str) -> Floats:
        """To the name's mean, then to each of its examples, over the features that all have."""
        known = np.isfinite(means[name] + point)
        others = np.array(
            [means[name], *(rows[at].mean(0) for at in np.flatnonzero(names == name))]
        )
        gaps = (np.where(np.isnan(others), means[name], others) - point)[:, known]
        root = linalg.cholesky(covariance[np.ix_(known, known)], lower=True)
        return np.mean(linalg.solve_triangular(root, gaps.T, lower=True) ** 2, axis=0)  # type: ignore[no-any-return]

    found = {name: distances(name) for name in classes}
    return {
        name: (1 - _NEAREST_SHARE) * each[0] + _NEAREST_SHARE * each[1:].min()
        for name, each in found.items()
    }


def _rows(embedding: Embedding, sensors: Sequence[str]) -> Floats:
    """Pieces x (these sensors' features, then the rhythm), with NaN for what it does not have."""
    pieces = embedding.pieces
    absent = np.full((len(pieces), embedding.features), np.nan)
    columns = [
        pieces[:, embedding.sensors.index(key)] if key in embedding.sensors else absent
        for key in sensors
    ]
    return np.hstack([*columns, np.tile(embedding.rhythm or (np.nan, np.nan), (len(pieces), 1))])


def _prior_covariance(levels: Floats) -> Floats:
    spread = np.where(levels, _LEVEL_SD, _SHAPE_SD)
    spread[-2:] = _RHYTHM_SD
    return np.diag(spread**2) + _EFFORT_SD**2 * np.outer(levels, levels)  # type: ignore[no-any-return]
