"""Several files of one session as one recording."""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import replace
from itertools import accumulate

import numpy as np

from analysis.anatomy import Side
from analysis.errors import ReadError
from analysis.io import join_auxiliary, limits, refusals
from analysis.io.labels import unique_labels
from analysis.io.resample import resample
from analysis.recording import Channel, Hint, Pause, Recording, Span

# The files of one take end together, but for the last packets of a wireless sensor. Files of one
# channel each are allowed more, since a take of one channel is so unlikely.
_SAME_TAKE_S = 0.05
_SAME_TAKE_OF_CHANNELS_S = 1.0

FORCE_UNPLACED = (
    "A file or sheet with force and no EMG was passed over, as nothing shows which EMG it was "
    "recorded with. Export the two over the same time, or in one file."
)


def combine(recordings: Sequence[Recording]) -> Recording:
    """Lay the files of one take side by side, and join the takes in time, in the order given.

    Files are of one take when they are equally long, share no channel, and are not named for
    different drills or legs. A file of force alone goes beside the one take that it fits.
    """
    if not recordings:
        raise ReadError("There is no recording to read. Give at least one file.")
    if len(recordings) == 1:
        return recordings[0]
    takes: list[list[Recording]] = []
    for recording in (each for each in recordings if each.channels):
        fitting = [take for take in takes if all(_simultaneous(recording, each) for each in take)]
        if fitting:
            min(fitting, key=lambda take: _mismatch_s(take[0], recording)).append(recording)
        else:
            takes.append([recording])
    if not takes:
        raise refusals.no_emg()
    warnings = [text for each in recordings for text in each.warnings]
    for force in (each for each in recordings if not each.channels):
        if take := _take_of(force, takes):
            take.append(force)
        else:
            warnings.append(FORCE_UNPLACED)
    joined = _in_time([_side_by_side(take) for take in takes])
    labels = unique_labels(channel.label for channel in joined.channels)
    return replace(
        joined,
        channels=tuple(
            replace(channel, label=label)
            for channel, label in zip(joined.channels, labels, strict=True)
        ),
        format=", ".join(dict.fromkeys(each.format for each in recordings if each.channels)),
        warnings=tuple(dict.fromkeys([*warnings, *_doubts(joined, takes)])),
        auxiliary=join_auxiliary.relabelled(joined.auxiliary, labels),
    )


def _take_of(force: Recording, takes: Sequence[list[Recording]]) -> list[Recording] | None:
    slack_s = _SAME_TAKE_S + 1 / min(each.rate_hz for each in force.auxiliary)
    fitting = [take for take in takes if _mismatch_s(take[0], force) <= slack_s]
    if named := _named_for(force):
        same = [take for take in fitting if _named_for(take[0]) == named]
        drills = {drill for drill, _ in named}
        fitting = same or [x for x in fitting if _named_for(x[0]) <= {(y, None) for y in drills}]
    return fitting[0] if len(fitting) == 1 else None


def _keyed(channels: Sequence[Channel]) -> dict[Hashable, Channel]:
    """Channels by what makes them the same sensor in another file."""
    sites = [(channel.muscle, channel.side) for channel in channels]
    return {
        site if channel.muscle and sites.count(site) == 1 else (channel.label, *site): channel
        for site, channel in zip(sites, channels, strict=True)
    }


def _simultaneous(one: Recording, other: Recording) -> bool:
    singles = len(one.channels) == len(other.channels) == 1
    if _mismatch_s(one, other) > (_SAME_TAKE_OF_CHANNELS_S if singles else _SAME_TAKE_S):
        return False
    if _named_for(one) and _named_for(other) and _named_for(one) != _named_for(other):
        return False
    if singles and one.channels[0].muscle is None:
        # With no muscle to go by, equal labels ("value") say nothing: a person will map them.
        return (
            _mismatch_s(one, other) <= _SAME_TAKE_S
            or one.channels[0].label != other.channels[0].label
        )
    return _keyed(one.channels).keys().isdisjoint(_keyed(other.channels))


def _mismatch_s(one: Recording, other: Recording) -> float:
    return abs(one.duration_s - other.duration_s)


def _doubts(joined: Recording, takes: Sequence[Sequence[Recording]]) -> Iterator[str]:
    units = {channel.unit for channel in joined.channels}
    if len(units) > 1:
        yield "Some of the files are in mV and some in an unknown unit: their sizes do not compare."
    elif units == {None} and takes[1:]:
        yield "The files' unit is unknown. They were taken to share one."
    if takes[1:] and all(
        sum(len(each.channels) for each in take) < len(joined.channels) for take in takes
    ):
        yield (
            "The files differ in length and in their channels, so they were taken as recorded one "
            "after another. If they were recorded at once, export them over the same time."
        )


def _named_for(recording: Recording) -> set[tuple[str | None, Side | None]]:
    return {(hint.drill, hint.side) for hint in recording.hints}


def _side_by_side(files: Sequence[Recording]) -> Recording:
    channels = [channel for each in files for channel in each.channels]
    limits.check_channels(len(channels))
    labels = unique_labels(channel.label for channel in channels)
    return Recording(
        tuple(replace(each, label=label) for each, label in zip(channels, labels, strict=True)),
        hints=tuple(dict.fromkeys(hint for each in files if each.channels for hint in each.hints)),
        joins_s=files[0].joins_s,
        pauses=files[0].pauses,
        auxiliary=join_auxiliary.side_by_side(files),
    )


def _in_time(takes: Sequence[Recording]) -> Recording:
    edges_s = [0.0, *accumulate(take.duration_s for take in takes)]
    keyed = [_keyed(take.channels) for take in takes]
    keys = list(dict.fromkeys(key for take in keyed for key in take))
    limits.check_channels(len(keys))
    if len(takes) == 1:
        return takes[0]
    limits.check_duration(edges_s[-1])
    fastest_hz = max(channel.rate_hz for take in takes for channel in take.channels)
    limits.check_values(round(edges_s[-1] * fastest_hz) * len(keys))
    placed = list(zip(takes, edges_s, strict=False))
    inner_joins_s = [start_s + join_s for take, start_s in placed for join_s in take.joins_s]
    return Recording(
        tuple(_joined([take.get(key) for take in keyed], edges_s) for key in keys),
        hints=tuple(_shifted(hint, start_s) for take, start_s in placed for hint in take.hints),
        joins_s=tuple(sorted([*edges_s[1:-1], *inner_joins_s])),
        pauses=tuple(
            Pause(start_s + at_s, length_s)
            for take, start_s in placed
            for at_s, length_s in take.pauses
        ),
        auxiliary=join_auxiliary.in_time(takes, edges_s),
    )


def _shifted(hint: Hint, by_s: float) -> Hint:
    end_s = None if hint.end_s is None else hint.end_s + by_s
    return replace(hint, start_s=hint.start_s + by_s, end_s=end_s)


def _joined(parts: Sequence[Channel | None], edges_s: Sequence[float]) -> Channel:
    present = [part for part in parts if part]
    first = present[0]
    if len({part.unit for part in present}) > 1:
        raise ReadError(
            f"The unit of “{first.label}” is known in some of the files and not in others, so "
            "they cannot be joined. Give the unit, or export all the files in the same way."
        )
    rate_hz = max(part.rate_hz for part in present)
    edges = [round(edge_s * rate_hz) for edge_s in edges_s]
    # Filler sits at the signal's own offset, so that it makes no step.
    samples = np.full(edges[-1], np.median(first.samples[:100_000]), np.float32)
    gaps = []
    for part, start, stop in zip(parts, edges, edges[1:], strict=False):
        filled = start
        if part:
            values = resample(part.samples, part.rate_hz, rate_hz)[: stop - start]
            filled += len(values)
            samples[start:filled] = values
            start_s = start / rate_hz
            gaps += [Span(start_s + gap.start_s, start_s + gap.end_s) for gap in part.gaps]
        if stop - filled > 1:  # one sample short is only rounding
            gaps.append(Span(filled / rate_hz, stop / rate_hz))
    return replace(first, rate_hz=rate_hz, samples=samples, gaps=tuple(gaps))
