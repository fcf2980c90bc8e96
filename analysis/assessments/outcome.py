"""What an assessment gives back. Pages, the PDF, the API and the command all draw from this."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, field
from enum import StrEnum
from typing import Any, Self

import numpy as np
from numpy.typing import ArrayLike

from analysis.anatomy import Side

Cell = bool | int | float | str | None

MOST_POINTS = 1500  # of one series


@dataclass(frozen=True)
class Metric:
    """One figure. What could not be computed has no value, and says why."""

    key: str  # ends in its unit, as in "jt_ms"
    words: str
    value: Cell
    unit: str = ""
    decimals: int = 1
    missing: str = ""  # the reason, which is dropped if there is a value
    meaning: str = ""  # a sentence for a physio who has not met this figure
    headline: bool = False  # shown first, and followed in the athlete's history

    def __post_init__(self) -> None:
        object.__setattr__(self, "value", _plain(self.value))
        reason = self.missing or "The recording does not give it."
        object.__setattr__(self, "missing", reason if self.value is None else "")

    @property
    def shown(self) -> str:
        return shown(self.value, self.decimals)


@dataclass(frozen=True)
class Column:
    key: str
    words: str
    unit: str = ""
    decimals: int = 1


@dataclass(frozen=True)
class Table:
    key: str
    title: str
    columns: tuple[Column, ...]
    rows: tuple[tuple[Cell, ...], ...]
    note: str = ""

    @classmethod
    def of(
        cls,
        key: str,
        title: str,
        columns: Iterable[Column],
        rows: Iterable[Iterable[Any]],
        note: str = "",
    ) -> Self:
        """From rows that may hold numpy's numbers, enums and NaN."""
        cells = tuple(tuple(map(_plain, row)) for row in rows)
        return cls(key, title, tuple(columns), cells, note)

    def records(self) -> list[dict[str, Cell]]:
        keys = [column.key for column in self.columns]
        return [dict(zip(keys, row, strict=True)) for row in self.rows]


class Style(StrEnum):
    LINE = "line"
    DASHED = "dashed"  # a target, a limit or an estimate
    POINTS = "points"
    BARS = "bars"
    AREA = "area"  # a closed outline, filled faintly: a spread, an ellipse or a phase


@dataclass(frozen=True)
class Series:
    """Series of one name share a colour and a place in the key. None breaks a line."""

    name: str
    x: tuple[float | None, ...]
    y: tuple[float | None, ...]
    style: Style = Style.LINE
    side: Side | None = None  # left and right have the same colours everywhere

    @classmethod
    def of(
        cls,
        name: str,
        x: ArrayLike,
        y: ArrayLike,
        style: Style = Style.LINE,
        side: Side | None = None,
    ) -> Self:
        """Past `MOST_POINTS`, each stretch is reduced to its lowest and its highest point."""
        across, up = np.asarray(x, float), np.asarray(y, float)
        if len(up) > MOST_POINTS:
            stretches = np.array_split(np.arange(len(up)), MOST_POINTS // 2)
            kept = np.unique([at[[up[at].argmin(), up[at].argmax()]] for at in stretches])
            across, up = across[kept], up[kept]
        return cls(name, _rounded(across, 7), _rounded(up, 5), style, side)

    @classmethod
    def between(
        cls, name: str, x: ArrayLike, low: ArrayLike, high: ArrayLike, side: Side | None = None
    ) -> Self:
        """The area between two curves."""
        outline = np.concatenate([x, np.flip(x)]), np.concatenate([low, np.flip(high)])
        return cls(name, _rounded(outline[0], 7), _rounded(outline[1], 5), Style.AREA, side)


@dataclass(frozen=True)
class Plot:
    key: str
    title: str
    x_label: str  # with its unit, as in "Time (s)"
    y_label: str
    series: tuple[Series, ...]
    note: str = ""
    small: bool = False  # one of several that stand side by side
    equal_axes: bool = False  # a unit is as long across as it is up
    x_names: tuple[str, ...] = ()  # stand in for the places 0, 1, 2 … on that axis
    y_names: tuple[str, ...] = ()


@dataclass(frozen=True)
class Outcome:
    metrics: tuple[Metric, ...]
    tables: tuple[Table, ...] = ()
    plots: tuple[Plot, ...] = ()
    warnings: tuple[str, ...] = ()
    # Such as "80 kg" or "standing, eyes closed". A history compares only results that share it.
    condition: str = ""
    # Plain JSON that the athlete's later assessments may build on, such as a calibration.
    kept: dict[str, Any] = field(default_factory=dict)

    @property
    def values(self) -> dict[str, Cell]:
        return {metric.key: metric.value for metric in self.metrics}

    def table(self, key: str) -> Table:
        return {table.key: table for table in self.tables}[key]


def shown(value: Cell, decimals: int) -> str:
    if isinstance(value, bool):
        return "Yes" if value else "No"
    if isinstance(value, float):
        return f"{value:z.{decimals}f}"
    return "–" if value is None else str(value)


def _plain(value: Any) -> Cell:
    cell: Cell = value.item() if isinstance(value, np.generic) else value
    if isinstance(cell, float) and not math.isfinite(cell):
        return None
    return str(cell) if isinstance(cell, str) else cell


def _rounded(values: ArrayLike, digits: int) -> tuple[float | None, ...]:
    numbers = np.asarray(values, float).tolist()
    return tuple(float(f"{x:.{digits}g}") if math.isfinite(x) else None for x in numbers)
