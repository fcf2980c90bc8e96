"""Finding the channels whose muscle or force is unknown, and applying a person's mapping."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, replace

from analysis.anatomy import Muscle, Side
from analysis.errors import InputError
from analysis.findings import FORCE_UNITS
from analysis.recording import Auxiliary, Channel, Recording


@dataclass(frozen=True)
class ForceUse:
    """A person's word that a channel is a force."""

    side: Side | None = None
    unit: str | None = None  # N, kg, lb or Nm; used only where the file gives none of them
    scale: float | None = None  # how many of that unit a stored 1 is; volts need it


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


def unresolved_forces(recording: Recording, answered: Collection[str] = ()) -> tuple[str, ...]:
    """What a person could still say of the force. None of it keeps the sEMG from being judged."""
    reasons = []
    if unsure := [x for x in recording.auxiliary if not x.is_force]:
        reasons.append(
            f"Not taken as force, because the file does not mark it as a leg's: {_listed(unsure)}. "
            "Say whether it is."
        )
    if unscaled := [x for x in recording.forces if x.unit not in FORCE_UNITS]:
        reasons.append(
            f"The force on {_listed(unscaled)} is not in N, kg, lb or Nm, so it is shown and not "
            "judged. Give its unit."
        )
    sideless = [x for x in recording.forces if not x.side and x.label not in answered]
    if len(sideless) > len({x.unit for x in sideless}):
        reasons.append(f"The file does not say which leg's force is on {_listed(sideless)}.")
    return tuple(reasons)


def remap_forces(recording: Recording, mapping: Mapping[str, ForceUse | None]) -> Recording:
    """Say, by label, which channels are forces; None leaves one out. The rest stay as they are.

    A channel that was read as EMG stops being one.
    """
    emg = tuple(each for each in recording.channels if not mapping.get(each.label))
    if not emg:
        raise InputError("Every channel is left out or called a force. Keep at least one as EMG.")
    auxiliary = []
    for each in (
        *recording.auxiliary,
        *(as_auxiliary(x) for x in recording.channels if x not in emg),
    ):
        if each.label not in mapping:
            auxiliary.append(each)
        elif use := mapping[each.label]:
            auxiliary.append(_used(each, use))
    return replace(recording, channels=emg, auxiliary=tuple(auxiliary))


def as_auxiliary(channel: Channel) -> Auxiliary:
    return Auxiliary(channel.label, None, channel.rate_hz, channel.unit, channel.samples, False)


def _used(channel: Auxiliary, use: ForceUse) -> Auxiliary:
    channel = replace(channel, side=use.side, is_force=True)
    if channel.unit in FORCE_UNITS or use.unit is None or (channel.unit and not use.scale):
        return channel
    if use.unit not in FORCE_UNITS:
        raise InputError(f"A force is in {', '.join(FORCE_UNITS)}, not in {use.unit!r}.")
    unit, size = FORCE_UNITS[use.unit]
    return replace(channel, unit=unit, samples=channel.samples * (size * (use.scale or 1)))


def _listed(channels: Iterable[Channel | Auxiliary]) -> str:
    *others, last = (f"“{channel.label}”" for channel in channels)
    return f"{', '.join(others)} and {last}" if others else last
