"""The one recording that every format's writer saves, and the check that it came back."""

import numpy as np
import pytest

RATE_HZ = 2000
LABELS = ("Left biceps femoris", "Right biceps femoris", "Left soleus")
SITES = [("biceps_femoris", "left"), ("biceps_femoris", "right"), ("soleus", "left")]
PERSON = "Surname"  # written wherever a format has room for the athlete's name
DRILL_AT_S = 0.25

_random = np.random.default_rng(3)
TIMES_S = np.arange(RATE_HZ) / RATE_HZ
EMG_MV = (_random.normal(size=(3, RATE_HZ)) * [[0.05], [0.1], [0.2]]).round(4)
FORCE_N = (400 + 300 * np.sin(2 * np.pi * TIMES_S)).round(2)


def rows(*columns, delimiter=",", end="\r\n"):
    """Lines of text from columns, of which the shorter end in empty cells."""
    return "".join(
        delimiter.join(_cell(column[at]) if at < len(column) else "" for column in columns) + end
        for at in range(max(map(len, columns)))
    )


def _cell(value):
    return value if isinstance(value, str) else f"{value:.9g}"


def assert_is_the_truth(recording, per_mv=None, rate_hz=RATE_HZ):
    """`per_mv` is the number of stored units to a millivolt, for a file with no unit."""
    assert [(each.muscle, each.side) for each in recording.channels] == SITES
    for channel, expected in zip(recording.channels, EMG_MV, strict=True):
        assert channel.rate_hz == pytest.approx(rate_hz, rel=1e-4)
        assert channel.unit == (None if per_mv else "mV")
        assert channel.gaps == ()
        np.testing.assert_allclose(channel.samples / (per_mv or 1), expected, atol=1e-4)
