"""A kind's settings: declared once, and then read from a form, the API or the command line."""

import dataclasses
import math
import re
import typing
from collections.abc import Mapping
from dataclasses import dataclass
from enum import Enum
from types import NoneType, UnionType
from typing import Any, TypeVar

from analysis.errors import InputError

_T = TypeVar("_T")

LONGEST_TEXT = 60
MOST_VALUES = 64  # in a list, or in a matrix's row or column
_BLANK = "-"  # keeps a file's place in a list
_TRUTHS = {"true": True, "yes": True, "on": True, "1": True}
_TRUTHS |= {"false": False, "no": False, "off": False, "0": False}


class SettingError(InputError):
    def __init__(self, key: str, message: str) -> None:
        super().__init__(message)
        self.key = key


def setting(
    default: _T,
    words: str,
    meaning: str = "",
    *,
    unit: str = "",
    within: tuple[float, float] = (-math.inf, math.inf),
    per_part: bool = False,
    club: bool = False,
    advanced: bool = False,
) -> _T:
    """A field of a kind's settings.

    Its type is a float, int, bool, str or StrEnum, perhaps with None; or a tuple of one of those;
    or a tuple of tuples, which is a matrix. `per_part` marks a tuple with a value for each file,
    in which a blank is None: read it through `Inputs.for_each_part`.
    `club` marks what a club sets once, such as its own equipment's figures.
    """
    return dataclasses.field(
        default=default,
        metadata={
            "words": words,
            "meaning": meaning,
            "unit": unit,
            "within": within,
            "per_part": per_part,
            "club": club,
            "advanced": advanced,
        },
    )


@dataclass(frozen=True)
class Setting:
    key: str
    type: type  # of one value
    depth: int  # 0 for one value, 1 for a list, 2 for a matrix
    default: Any
    words: str
    meaning: str
    unit: str
    within: tuple[float, float]
    per_part: bool
    club: bool
    advanced: bool

    @property
    def choices(self) -> tuple[str, ...]:
        return tuple(each.value for each in self.type) if issubclass(self.type, Enum) else ()

    def parse(self, given: Any) -> Any:
        """From JSON's values or from typed text, in which a matrix has a line a row."""
        try:
            return self._parse(given, self.depth)
        except ValueError as error:
            raise SettingError(self.key, f"{self.words}: {error}") from None

    def text(self, value: Any) -> str:
        """The value as `parse` reads it back."""
        if isinstance(value, tuple | list):
            is_matrix = bool(value) and isinstance(value[0], tuple | list)
            return ("\n" if is_matrix else ", ").join(self.text(x) or _BLANK for x in value)
        if isinstance(value, bool):
            return "yes" if value else "no"
        return f"{value:.12g}" if isinstance(value, float) else "" if value is None else str(value)

    def _parse(self, given: Any, depth: int) -> Any:
        if depth == 0:
            is_blank = given is None or str(given).strip() in ("", _BLANK)
            return None if self.per_part and is_blank else self._one(given)
        if isinstance(given, str):
            given = self._split(given, depth)
        items = given if isinstance(given, list | tuple) else [given]
        if len(items) > MOST_VALUES:
            raise ValueError(f"it takes at most {MOST_VALUES} values, not {len(items)}.")
        values = tuple(self._parse(each, depth - 1) for each in items)
        if depth == 2 and len(set(map(len, values))) > 1:
            raise ValueError("its rows must all have the same number of values.")
        return values

    def _split(self, text: str, depth: int) -> list[str]:
        if depth == 2:
            return [
                row for row in re.split(r"[\n\r]+" if "\n" in text else ";", text) if row.strip()
            ]
        if self.type not in (int, float):
            return [each for each in re.split(r"[,;\n]", text) if each.strip()]
        values = [each for each in re.split(r",?\s+|;", text) if each]
        # "82,5" may be one number or two, and a wrong guess would look right.
        for each in values:
            if re.fullmatch(r"[+-]?\d+,\d+", each):
                raise ValueError(
                    f"“{each[:20]}” may be one number or two. Write decimals with a point, and put "
                    "a space between numbers."
                )
        return [number for each in values for number in each.split(",") if number]

    def _one(self, given: Any) -> Any:
        if isinstance(given, list | tuple | dict) or given is None:
            raise ValueError("a single value is needed here.")
        text = str(given).strip()
        if self.type is str:
            if len(text) > LONGEST_TEXT or not text.isprintable():
                raise ValueError(f"it takes one line of at most {LONGEST_TEXT} characters.")
            return text
        if self.type is bool:
            if text.lower() not in _TRUTHS:
                raise ValueError(f"“{text[:20]}” is neither yes nor no.")
            return _TRUTHS[text.lower()]
        if self.choices:
            choice = text.lower().replace(" ", "_")
            if choice not in self.choices:
                raise ValueError(f"“{text[:20]}” is not one of: {', '.join(self.choices)}.")
            return self.type(choice)
        return self._number(text)

    def _number(self, text: str) -> float:
        try:
            number = float(re.sub(r",(\d\d?)$", r".\1", text).replace("−", "-"))
        except ValueError:
            number = math.nan
        if not math.isfinite(number) or (self.type is int and not number.is_integer()):
            raise ValueError(f"“{text[:20]}” is not a{' whole' * (self.type is int)} number.")
        low, high = self.within
        if not low <= number <= high:
            raise ValueError(f"{number:g} is outside {low:g} to {high:g} {self.unit}".strip() + ".")
        return int(number) if self.type is int else number


def declared(settings: type) -> tuple[Setting, ...]:
    hints = typing.get_type_hints(settings)
    return tuple(
        Setting(each.name, *_unwrapped(hints[each.name]), each.default, **each.metadata)
        for each in dataclasses.fields(settings)
    )


def parsed(settings: type, given: Mapping[str, Any]) -> dict[str, Any]:
    """The values that were given, checked. A blank one counts as not given."""
    known = {each.key: each for each in declared(settings)}
    for key in given.keys() - known.keys():
        raise SettingError(
            key, f"There is no setting “{key[:40]}”. The settings are: {', '.join(known)}."
        )
    values = {key: known[key].parse(x) for key, x in given.items() if x not in (None, "")}
    return {key: x for key, x in values.items() if not isinstance(x, tuple) or set(x) - {None}}


def _unwrapped(hint: Any, depth: int = 0) -> tuple[type, int]:
    if isinstance(hint, UnionType):
        return _unwrapped(next(x for x in typing.get_args(hint) if x is not NoneType), depth)
    if typing.get_origin(hint) is tuple:
        return _unwrapped(typing.get_args(hint)[0], depth + 1)
    return hint, depth
