"""Sorting a file's signals into a kind's roles, and running the kind on them."""

import datetime
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from analysis.assessments import units
from analysis.assessments.inputs import Earlier, Inputs, MissingSignalError, Part, Trace
from analysis.assessments.kind import Kind
from analysis.assessments.outcome import Outcome
from analysis.assessments.roles import Choices, Role, Use, uses_in
from analysis.assessments.settings import parsed
from analysis.io.export import Export, Signal


@dataclass(frozen=True)
class Found:
    """A signal of the files, and what it was taken as."""

    label: str
    unit: str | None  # as the file spells it
    rate_hz: float | None
    use: Use | None


@dataclass(frozen=True, eq=False)
class Sorted:
    """The files' signals, sorted into a kind's roles."""

    kind: Kind[Any]
    parts: tuple[Part, ...]  # those that have something for the kind
    found: tuple[Found, ...]  # one for each label
    warnings: tuple[str, ...]
    passed_over: int

    def assess(
        self,
        settings: Mapping[str, Any],
        date: datetime.date | None = None,
        earlier: Sequence[Earlier] = (),
        model: bytes | None = None,
    ) -> Outcome:
        """Raises `InputError` if nothing at all can be computed."""
        checked = self.kind.settings(**parsed(self.kind.settings, settings))
        if not self.parts:
            raise MissingSignalError(
                f"None of the file's signals was recognised for {self.kind.title.lower()}. "
                f"{self.kind.files}"
            )
        inputs = Inputs(self.parts, date, tuple(earlier), model, self.passed_over)
        outcome = self.kind.assess(inputs, checked)
        return replace(outcome, warnings=tuple(dict.fromkeys(self.warnings + outcome.warnings)))


def sort_signals(
    kind: Kind[Any], exports: Sequence[Export], choices: Choices | None = None
) -> Sorted:
    roles = {role.key: role for role in kind.roles}
    parts, found, warnings = [], dict[str, Found](), list[str]()
    for position, export in enumerate(exports, start=1):
        uses = uses_in(export, kind.roles, choices or {})
        traces = []
        for signal in (each for each in export.signals if len(each.samples)):
            use = uses.get(signal.label)
            if use or signal.label not in found:
                found[signal.label] = Found(signal.label, signal.unit, signal.rate_hz, use)
            if use:
                traces.append(_trace(signal, roles[use.role], use))
        if traces or (export.markers and not export.signals):
            parts.append(
                Part(tuple(traces), export.markers, export.format, export.start_s, position)
            )
            warnings += export.warnings
        elif not export.format:  # a stray file, which its own warning names
            warnings += export.warnings
        else:
            warnings.append(f"Recording {position} has no signal for this, and was passed over.")
    return Sorted(
        kind, tuple(parts), tuple(found.values()), tuple(warnings), len(exports) - len(parts)
    )


def _trace(signal: Signal, role: Role, use: Use) -> Trace:
    stated = use.unit or signal.unit or units.at_end_of(signal.label)
    factor = units.factor(stated, role.unit) if role.unit else None
    samples = np.where(np.isfinite(signal.samples), signal.samples, np.nan).astype(np.float64)
    if factor:
        samples *= factor
    unit = role.unit if factor else None
    return Trace(role.key, signal.label, samples, signal.rate_hz, unit, use.side, use.muscle)
