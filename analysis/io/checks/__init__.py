"""Signal quality: what is wrong with each channel of a recording."""

from analysis.quality import Fault, Finding, Quality, Use
from analysis.recording import Recording


def check_quality(recording: Recording) -> tuple[Quality, ...]:
    """The quality of each channel, in their order."""
    flat = Quality((Finding(Fault.FLAT, "The signal is flat. Check the sensor.", tuple(Use)),))
    return tuple(
        flat if channel.samples.min() == channel.samples.max() else Quality()
        for channel in recording.channels
    )
