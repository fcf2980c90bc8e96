"""The outer work: mean force times mean speed, a recorded power, or the stages as typed."""

from dataclasses import dataclass

import numpy as np

from analysis.arrays import Floats
from analysis.assessments.cardiac.settings import Rows
from analysis.assessments.inputs import Inputs, Trace
from analysis.assessments.settings import SettingError

_MOST_W = 3000


@dataclass(frozen=True, eq=False)
class Load:
    factors: tuple[Trace, ...] = ()  # the product of their means is the power
    missing: str = ""
    warnings: tuple[str, ...] = ()

    def mean_w(self, start_s: float, end_s: float) -> float:
        """NaN unless half of that time was recorded."""
        means = [_mean(trace, max(0, start_s), end_s) for trace in self.factors]
        return float(np.prod(means)) if means else np.nan

    def about(self, times_s: Floats, span_s: float) -> Floats:
        return np.array([self.mean_w(x - span_s / 2, x + span_s / 2) for x in times_s])


def load_in(inputs: Inputs, stages: Rows, duration_s: float) -> Load:
    """Signals may be in a file of their own, which is taken to start with the ECG."""
    found = {
        role: traces
        for role in ("force", "speed", "power")
        if (traces := [x for part in inputs.parts for x in part.all(role)])
    }
    faults = {role: fault for role, traces in found.items() if (fault := _fault(traces[0]))}
    warnings = list(faults.values())
    if stages:
        return Load((_stepped(stages, duration_s),))
    for roles in (("force", "speed"), ("power",)):
        if all(role in found and role not in faults for role in roles):
            several = [role for role in roles if len(found[role]) > 1]
            warnings += [f"There are several {x} signals, and the first was used." for x in several]
            return Load(
                tuple(found[role][0] for role in roles),
                "The load was recorded for less than half of the ECG.",
                tuple(warnings),
            )
    lacking = [role for role in ("force", "speed") if role not in found or role in faults]
    return Load(
        missing=f"There is no load: no power signal, and no {' or '.join(lacking)} to work it out "
        "from. Add those signals, or type the stages under Load.",
        warnings=tuple(warnings),
    )


def _fault(trace: Trace) -> str:
    if trace.unit is None:
        return f"The {trace.role} signal was not used, since its unit is not known. Say what it is."
    if trace.rate_hz is None:
        return f"The {trace.role} signal was not used, since it has no times or sampling rate."
    if not np.nan_to_num(trace.samples).any():
        return f"The {trace.role} signal was not used, since it is empty or always 0."
    return ""


def _stepped(stages: Rows, duration_s: float) -> Trace:
    table = np.array(stages)
    if table.shape[1] != 2 or (np.diff(table[:, 0]) <= 0).any() or table[:, 1].max() > _MOST_W:
        raise SettingError(
            "load",
            f"Load: each row takes the second at which a stage starts and its watts (up to "
            f"{_MOST_W}), in order of time. A steady 150 W is: 0 150",
        )
    stage = np.searchsorted(table[:, 0], np.arange(np.ceil(duration_s)), side="right")
    return Trace("power", "", np.append(0, table[:, 1])[stage], 1, "W")


def _mean(trace: Trace, start_s: float, end_s: float) -> float:
    first, last = (round(each * trace.known_rate_hz) for each in (start_s, end_s))
    values = trace.samples[first : max(last, first + 1)]
    known = np.flatnonzero(np.isfinite(values))
    # A slow signal in a fast table has a value in only some rows, so its reach is what counts.
    if not len(known) or known[-1] - known[0] + 1 < (last - first) / 2:
        return np.nan
    return float(values[known].mean())
