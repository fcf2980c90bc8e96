"""Finding the channels whose muscle is unknown, and applying a person's mapping."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

from analysis.anatomy import Muscle, Side
from analysis.errors import InputError
from analysis.recording import Channel, Recording


def unresolved_channels(recording: Recording) -> tuple[str, ...]:
    """Why a person must map the channels, in words for a physio. Empty when all is well."""
    by_muscle: dict[Muscle | None, list[Channel]] = {}
    for channel in recording.channels:
        by_muscle.setdefault(channel.muscle, []).append(channel)
    reasons = []
    for muscle, channels in by_muscle.items():
        if muscle is None:
            is_every = len(channels) == len(recording.channels) > 2
            which = f"any of its {len(channels)} channels" if is_every else _listed(channels)
            reasons.append(f"The file does not say which muscle is on {which}.")
        elif len(channels) > 1 and any(channel.side is None for channel in channels):
            reasons.append(
                f"The {muscle.words} is on {_listed(channels)}, and the file does not say "
                "which side each is."
            )
        else:
            for side in Side:
                same = [channel for channel in channels if channel.side is side]
                if len(same) > 1:
                    reasons.append(
                        f"The {side} {muscle.words} is on more than one channel: {_listed(same)}."
                    )
    return tuple(reasons)


def remap(
    recording: Recording, mapping: Mapping[str, tuple[Muscle | None, Side | None] | None]
) -> Recording:
    """Give channels, by label, a muscle and side; None leaves a channel out.

    A channel that the mapping does not name stays as it is, and a label that the recording
    lacks is passed over, so that one set-up serves a day when a sensor was not used.
    """
    channels = []
    for channel in recording.channels:
        site = mapping.get(channel.label, (channel.muscle, channel.side))
        if site is not None:
            channels.append(replace(channel, muscle=site[0], side=site[1]))
    if not channels:
        raise InputError("Every channel is left out. Keep at least one.")
    return replace(recording, channels=tuple(channels))


def _listed(channels: Iterable[Channel]) -> str:
    *others, last = (f"“{channel.label}”" for channel in channels)
    return f"{', '.join(others)} and {last}" if others else last
