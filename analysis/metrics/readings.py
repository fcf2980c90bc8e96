"""A metric's value, or the reason that it has none."""

from collections.abc import Mapping
from typing import Any

Reading = float | str  # a string is the reason that the metric cannot be computed


def as_fields(readings: Mapping[str, Reading]) -> dict[str, Any]:
    """Keyword arguments for `Metrics` or `ChannelMetrics`."""
    missing = {key: reason for key, reason in readings.items() if isinstance(reason, str)}
    values = {key: float(value) for key, value in readings.items() if key not in missing}
    return {**values, "missing": missing}
