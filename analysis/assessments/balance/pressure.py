"""The centre of pressure, from whichever signals a recording has."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from analysis.arrays import Floats
from analysis.assessments import units
from analysis.assessments.balance.roles import CELLS
from analysis.assessments.balance.settings import Axis, Settings
from analysis.assessments.inputs import MissingSignalError, Part, Trace
from analysis.assessments.settings import SettingError
from analysis.errors import InputError

# From cells A to D to the three sums that the paper's matrix multiplies.
_SUMS = np.array([[1, 1, 1, 1], [-1, 1, 1, -1], [-1, -1, 1, 1]])
_LEAST_SHARE = 0.15  # of the most loaded plate's load, for another to count as stood on


@dataclass(frozen=True, eq=False)
class Pressure:
    points: Floats  # samples x (x, y)
    rate_hz: float
    source: str
    in_cm: bool  # False when nothing gives the length unit
    load: Floats | None = None  # positive downwards
    in_newtons: bool = False
    forward: Axis | None = None


def pressure_in(part: Part, settings: Settings) -> Pressure:
    """The file's own columns come first, unless another way knows its unit and they do not."""
    unitless: list[Pressure] = []
    for way in (_from_columns, _from_moments, _from_cells):
        if unitless and way is _from_cells:
            break
        if plates := way(part, settings):
            pressure = _combined(plates, settings)
            if pressure.in_cm:
                return pressure
            unitless.append(pressure)
    if unitless:
        return unitless[0]
    found = ", ".join(f"“{trace.label}”" for trace in part.traces[:8]) or "nothing"
    raise MissingSignalError(
        "The centre of pressure needs its two columns, or the vertical force with the moments "
        f"about x and y, or four load cells. Only this was recognised: {found}. Say which signal "
        "is which, or export the missing ones, in newtons and not volts."
    )


def _from_columns(part: Part, settings: Settings) -> list[Pressure]:
    forward: Axis | None = Axis.Y
    if not (pairs := _sets(part, "cop_sideways", "cop_forward")):
        pairs, forward = _sets(part, "cop_x", "cop_y"), settings.forward
    forces = part.all("force_z")
    if len(pairs) > 1 and len(forces) != len(pairs):
        raise MissingSignalError(
            f"There are {len(pairs)} centres of pressure, and not a vertical force for each to "
            "combine them by. Say which pair of columns to use, by leaving the others out."
        )
    plates = []
    for at, pair in enumerate(pairs):
        sizes = [1.0 if trace.unit else _given_cm(settings) for trace in pair]
        points = _stacked(pair) * [size or 1.0 for size in sizes]
        plate = Pressure(points, pair[0].known_rate_hz, "its columns", all(sizes), forward=forward)
        if len(forces) == len(pairs):
            load = _stacked([pair[0], forces[at]])[:, 1]
            plate = replace(plate, load=_downwards(load), in_newtons=bool(forces[at].unit))
        plates.append(plate)
    return plates


def _from_moments(part: Part, settings: Settings) -> list[Pressure]:
    plates = []
    sets = _sets(part, "force_z", "moment_x", "moment_y")
    shears = _sets(part, "force_x", "force_y") if settings.surface_height_cm else []
    for at, (force, *moments) in enumerate(sets):
        fz, mx, my = _stacked([force, *moments]).T
        sizes = [100.0 if trace.unit else _given_cm(settings) for trace in moments]
        known = all(sizes) and bool(force.unit or settings.length_unit)
        points = _over(np.column_stack([-my * (sizes[1] or 1), mx * (sizes[0] or 1)]), fz)
        if known and len(shears) == len(sets):
            # Makers' z axes point down into the plate, so the surface is at minus its height.
            points -= settings.surface_height_cm * _over(_stacked([force, *shears[at]])[:, 1:], fz)
        rate_hz, source = force.known_rate_hz, "forces and moments"
        load, in_newtons = _downwards(fz), bool(force.unit)
        plates.append(Pressure(points, rate_hz, source, known, load, in_newtons, settings.forward))
    return plates


def _from_cells(part: Part, settings: Settings) -> list[Pressure]:
    plates = []
    for cells in _sets(part, *(role.key for role in CELLS)):
        if len(settings.cell_zeros) not in (0, 4):
            raise SettingError("cell_zeros", "Give four readings with no load, for cells A to D.")
        readings = _stacked(cells) - (settings.cell_zeros or 0.0)
        _check_alive(cells, readings)
        fz, mx, my = _matrix(settings) @ readings.T
        points = 100 * _over(np.column_stack([my, -mx]), fz)
        rate_hz, load, in_newtons = (
            cells[0].known_rate_hz,
            _downwards(fz),
            bool(settings.calibration),
        )
        plates.append(
            Pressure(points, rate_hz, "load cells", True, load, in_newtons, settings.forward)
        )
    return plates


def _check_alive(cells: Sequence[Trace], readings: Floats) -> None:
    """Three cells give a path that looks right, and is not."""
    dead = [len(np.unique(each[np.isfinite(each)])) < 2 for each in readings.T]
    if any(dead) and not all(dead):
        raise InputError(
            f"The load cell “{cells[dead.index(True)].label}” never changes. Check its lead, and "
            "record again."
        )


def _matrix(settings: Settings) -> Floats:
    """From cells A to D to Fz, Mx and My."""
    if settings.calibration:
        given = np.array(settings.calibration)
        if given.shape not in ((3, 3), (3, 4)) or np.linalg.matrix_rank(given) < 3:
            raise SettingError(
                "calibration",
                "The calibration matrix needs three independent rows, for Fz, Mx and My, of three "
                "or four numbers each.",
            )
        return given if given.shape == (3, 4) else given @ _SUMS
    if len(settings.cell_spacing_cm) != 2:
        raise SettingError(
            "calibration",
            "Load cells need their calibration matrix, or else their spacing from A to D and from "
            "A to B. Give one of them in the club's balance settings.",
        )
    along_x, along_y = settings.cell_spacing_cm
    matrix: Floats = np.diag([1, along_y / 200, along_x / 200]) @ _SUMS
    return matrix


def _combined(plates: Sequence[Pressure], settings: Settings) -> Pressure:
    """The plate that was stood on, or the two that had a foot each."""
    if len(plates) == 1:
        return plates[0]
    loads = [np.nan_to_num(np.asarray(plate.load, float)) for plate in plates]
    usual = np.array([np.median(np.abs(load)) for load in loads])
    used = [at for at, load in enumerate(usual) if load > _LEAST_SHARE * usual.max()]
    if len(used) < 2:
        return plates[usual.argmax().item()]
    first, second = plates[used[0]], plates[used[1]]
    if len(used) > 2 or first.points.shape != second.points.shape:
        raise InputError(
            f"{len(used)} plates carry a load, and they cannot be combined. Zero the empty ones "
            "before recording, or leave their signals out."
        )
    if len(settings.second_plate_cm) != 2:
        raise SettingError(
            "second_plate_cm",
            "Two plates carry a load. If the athlete had a foot on each, give the second plate's "
            "place (x and y) in the club's balance settings. If not, leave one's signals out.",
        )
    if not (first.in_cm and second.in_cm):
        raise SettingError("length_unit", "Two plates cannot be combined without the length unit.")
    one, other = loads[used[0]], loads[used[1]]
    moved = second.points + settings.second_plate_cm
    points = _over(first.points * one[:, None] + moved * other[:, None], one + other)
    return replace(first, points=points, load=one + other, source=f"{first.source}, on two plates")


def _sets(part: Part, *roles: str) -> list[tuple[Trace, ...]]:
    """A trace of each role for each plate, paired in the file's order."""
    traces = [part.all(role) for role in roles]
    if all(traces) and len(set(map(len, traces))) > 1:
        labels = ", ".join(f"“{x.label}”" for each in traces for x in each[:3])
        raise MissingSignalError(
            f"These signals do not make whole plates: {labels}. Leave out those that are not of "
            "the plate that was used."
        )
    return list(zip(*traces, strict=False))


def _stacked(traces: Sequence[Trace]) -> Floats:
    """Samples x traces, on the first one's clock."""
    times = [np.arange(len(x.samples)) / x.known_rate_hz for x in traces]
    pairs = zip(times, traces, strict=True)
    return np.column_stack([np.interp(times[0], at, x.samples, right=np.nan) for at, x in pairs])


def _over(pairs: Floats, force: Floats) -> Floats:
    return pairs / np.where(force == 0, np.nan, force)[:, None]


def _downwards(force: Floats) -> Floats:
    return -force if np.nansum(force) < 0 else force


def _given_cm(settings: Settings) -> float | None:
    return units.factor(settings.length_unit, "cm")
