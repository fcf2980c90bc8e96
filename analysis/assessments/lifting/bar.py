"""Choosing the signal that tracks the bar: its markers, the hands, the pelvis or a joint."""

from dataclasses import dataclass, replace

import numpy as np

from analysis.anatomy import Side
from analysis.arrays import Floats
from analysis.assessments.inputs import MissingSignalError
from analysis.assessments.lifting.markers import as_one, cleaned
from analysis.assessments.lifting.motion import Motion
from analysis.assessments.lifting.repetitions import LEAST_RISE_M, Count, count
from analysis.assessments.lifting.roles import BAR, HAND, PELVIS
from analysis.assessments.lifting.settings import Followed, Settings
from analysis.assessments.lifting.vertical import Up, up_for
from analysis.errors import InputError

_ROLES = {Followed.BAR: BAR.key, Followed.HANDS: HAND.key, Followed.PELVIS: PELVIS.key}
_MOST_RISE_M = 2.5
_MOST_DETOUR_M = 0.9  # travel beyond the rise: more than a lunge, as in running
_DEGREES_A_METRE = 400  # so that the least rise is a bend of 32°


@dataclass(frozen=True, eq=False)
class Track:
    words: str  # what was followed
    up: Up | None  # None if it is a joint's angle, which gives no distances
    height: Floats
    count: Count
    warnings: tuple[str, ...] = ()

    @property
    def metres(self) -> Floats:
        return self.height if self.up else np.full(len(self.height), np.nan)

    @property
    def degrees(self) -> Floats:
        """The flexion, if a joint was followed."""
        return -self.height * _DEGREES_A_METRE


def track_in(motion: Motion, settings: Settings) -> Track:
    tracks = []
    for followed in [settings.follow] if settings.follow else Followed:
        if (point := motion.point(_ROLES[followed])) is not None:
            up = up_for(point, motion, settings)
            height = up.height(point, motion.rate_hz)
            tracks.append(Track(followed.value, up, height, count(height)))
    if settings.follow and not tracks:
        raise MissingSignalError(
            f"No position of the {settings.follow} was found. Point it out among the signals, or "
            "leave “What to follow” blank."
        )
    tracks = tracks or _joints(motion)
    moving = [each for each in tracks if each.count.repetitions]
    if not moving:
        raise _no_repetition(tracks)
    track = next(x for x in moving if not any(_misses(x, other) for other in moving))
    pelvis = moving[-1]
    if track.words == Followed.HANDS and track is not pelvis and _swing_free(track, pelvis):
        track = pelvis
    if track.up:
        _check_is_a_lift(track, motion)
    if track is tracks[0]:
        return track
    passed = (
        f"The {track.words} stood in for the {tracks[0].words}, which could not be seen to move "
        "with every repetition."
    )
    return replace(track, warnings=(passed,))


def sides_of(track: Track, motion: Motion) -> dict[Side, Floats]:
    """The heights of the bar's two ends, or else of the hands that hold it."""
    if track.up is None or track.words == Followed.PELVIS:
        return {}
    for role in [BAR.key, HAND.key] if track.words == Followed.BAR else [HAND.key]:
        points = {side: motion.point(role, side) for side in Side}
        heights = {
            s: track.up.height(x, motion.rate_hz) for s, x in points.items() if x is not None
        }
        if len(heights) == len(Side):
            return heights
    return {}


def _rises(height: Floats, during: Track) -> list[float]:
    return [height[each.up.last] - height[each.up.first] for each in during.count.repetitions]


def _check_is_a_lift(track: Track, motion: Motion) -> None:
    point = motion.point(_ROLES[Followed(track.words)])
    assert point is not None
    ends = np.array([each.up for each in track.count.repetitions])
    travel = np.sqrt(np.nansum((point[:3, ends[:, 1]] - point[:3, ends[:, 0]]) ** 2, axis=0))
    rises = np.nan_to_num(_rises(track.height, track))
    if np.median(rises) > _MOST_RISE_M or np.median(travel - rises) > _MOST_DETOUR_M:
        raise InputError(
            f"The {track.words} would rise by {np.median(rises):.2f} m and travel "
            f"{np.median(np.maximum(travel, rises)):.2f} m, which is no lift. Check the recording, "
            "the unit of the positions, and the vertical axis."
        )


def _misses(track: Track, other: Track) -> bool:
    """Whether it was hidden during repetitions that the other shows."""
    hidden, other_hidden = (np.isnan(each.height).mean() for each in (track, other))
    fewer = len(track.count.repetitions) < len(other.count.repetitions)
    return bool(fewer and hidden > other_hidden + 0.1)


def _swing_free(hands: Track, pelvis: Track) -> bool:
    """As in a squat with no bar. Sitting down on a bench and getting up again is not one."""
    if len(pelvis.count.repetitions) < min(2, len(hands.count.repetitions)):
        return False
    shares = np.divide(_rises(hands.height, pelvis), _rises(pelvis.height, pelvis))
    return bool(np.mean(shares < 0.7) > 0.5)


def _joints(motion: Motion) -> list[Track]:
    tracks = []
    for joint in ("knee", "hip", "elbow"):
        if angles := [x for (role, _), x in motion.angles.items() if role == joint]:
            height = -cleaned(as_one(np.array(angles)), motion.rate_hz) / _DEGREES_A_METRE
            tracks.append(Track(f"{joint} angle", None, height, count(height)))
    return sorted(tracks, key=lambda each: -_extent(each))


def _extent(track: Track) -> float:
    known = track.height[np.isfinite(track.height)]
    return float(np.ptp(known)) if len(known) else 0.0


def _no_repetition(tracks: list[Track]) -> InputError:
    if not tracks:
        return MissingSignalError(
            "No height of the bar, the hands or the pelvis was found. Point one out among the "
            "signals. For a kick or a throw, name the exercise."
        )
    track = max(tracks, key=_extent)
    if track.up and _extent(track) <= LEAST_RISE_M:
        return InputError(
            f"No repetition was found: the height of the {track.words} changes by "
            f"{100 * _extent(track):.2g} cm, and a lift needs over {100 * LEAST_RISE_M:.0f}. Check "
            "that this is a lift, the unit of the positions, and the vertical axis."
        )
    return InputError(
        f"No repetition was found: there is no whole rise of the {track.words}. Record from before "
        "the first repetition until after the last."
    )
