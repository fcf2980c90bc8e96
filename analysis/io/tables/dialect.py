"""How a table parts its cells and writes its numbers, told from its rows of samples."""

import csv
import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass

SPACES = " "
COMMA_AND_SPACE = ", "  # as Delsys parts its cells, even where the decimal mark is a comma
_DELIMITERS = ("\t", ";", "|", ",", SPACES)
_NUMBER = re.compile(
    r"[-+−–]?(\d+([.,]\d*)?|[.,]\d+|\d{1,3}([.,'’\xa0\u202f ]\d{3})+([.,]\d+)?)"
    r"([eE][-+−]?\d+)?(?<!,)"
)
_DATE = r"\d{1,4}[-/.]\d{1,2}[-/.]\d{1,4}"
# Groups: hours, minutes, seconds, fraction. The date is not needed: no recording lasts a day.
CLOCK = (
    rf"^(?:{_DATE},?[ T_]+)?(?:(\d{{1,2}}):)?(\d{{1,3}}):(\d\d)(?:[.,:](\d+))?"
    r" ?(?:[AaPp][Mm])? ?(?:Z|UTC|[-+]\d\d:?\d\d)?$"
)
DATE_THEN_TIME = re.compile(rf"({_DATE}) +(?=\d\d?:\d\d)")
MISSING = r"(?i)^(|[-+]?nan|[-+]?inf(inity)?|n/?a|null|none|-+|\.|\?|#.+|-?1\.#.+)$"


@dataclass(frozen=True)
class Dialect:
    delimiter: str
    decimal: str = "."
    grouped: bool = False  # whether the other mark, alone, parts thousands

    def cells(self, line: str) -> list[str]:
        if self.delimiter == SPACES:
            line = DATE_THEN_TIME.sub(r"\1T", line).replace("\t", " ").strip()
        if self.delimiter == COMMA_AND_SPACE:
            return [cell.strip(" ,") for cell in line.split(COMMA_AND_SPACE)]
        if '"' not in line and self.delimiter != SPACES:
            return [cell.strip() for cell in line.split(self.delimiter)]
        try:
            row = next(csv.reader([line], delimiter=self.delimiter, skipinitialspace=True))
        except csv.Error:
            row = [line]
        return [cell.strip() for cell in row]


def is_number(cell: str) -> bool:
    return len(cell) < 400 and bool(_NUMBER.fullmatch(unicodedata.normalize("NFKC", cell)))


def is_clock(cell: str) -> bool:
    return ":" in cell and bool(re.match(CLOCK, cell))


def is_value(cell: str) -> bool:
    return is_number(cell) or is_clock(cell)


def is_text(cell: str) -> bool:
    return not is_value(cell) and not re.match(MISSING, cell)


def number_in(text: str) -> float | None:
    """The first number in a header's text, such as "1259,2593 Hz" or "2,000 Hz"."""
    found = re.search(r"-?\d+([.,]\d+)?([eE][-+]?\d+)?", text)
    if found is None:
        return None
    thousands = re.fullmatch(r"[1-9],\d00", found[0])
    return float(found[0].replace(",", "" if thousands else "."))


def sniff(lines: Sequence[str], body: Sequence[str]) -> Dialect:
    """The dialect under which most of the digits in `body`, the last of `lines`, make numbers."""
    scores = {each: _digits_read(Dialect(each), body) for each in _DELIMITERS}
    best = [each for each in _DELIMITERS if scores[each] == max(scores.values())]
    used = [each for each in best if any(each in line.strip(" ") for line in body)]
    delimiter = used[0] if used else ";"
    if delimiter == "," and ";" in best and _is_one_column(lines, body):
        delimiter = ";"
    elif delimiter == "," and all(", " in each and re.search(r"\d,\d", each) for each in body):
        delimiter = delimiter if any("." in each for each in body) else COMMA_AND_SPACE
    spread = lines[len(lines) // 2 :: max(1, len(lines) // 60)]
    cells = [cell for line in (*spread, *body) for cell in Dialect(delimiter).cells(line)]
    return Dialect(delimiter, *_marks([cell for cell in cells if is_number(cell)]))


def _digits_read(dialect: Dialect, body: Sequence[str]) -> int:
    values = "".join(cell for line in body for cell in dialect.cells(line) if is_value(cell))
    return sum(map(values.count, "0123456789"))


def _is_one_column(lines: Sequence[str], body: Sequence[str]) -> bool:
    """Whether "12,5" is one number or two."""
    if any("." in line or line.count(",") > 1 for line in body):
        return False
    if any(re.search(r"^-0,|,0\d", line) for line in lines):
        return True
    headings = [line for line in lines[:50] if re.search("[A-Za-z]{2}", line)]
    return bool(headings) and "," not in headings[-1]


def _marks(numbers: Sequence[str]) -> tuple[str, bool]:
    """The decimal mark, and whether thousands are grouped."""
    for group, decimal in (",", "."), (".", ","):
        marked = [each for each in numbers if group in each]
        pattern = rf"[-+−]?[1-9]\d{{0,2}}([{group}]\d{{3}})+([{decimal}]\d+)?"
        hundreds = rf"[-+−]?\d{{2,3}}([{decimal}]\d+)?"
        if (
            marked
            and all(re.fullmatch(pattern, each) for each in marked)
            and any(decimal in each or re.fullmatch(hundreds, each) for each in numbers)
            and not any(re.fullmatch(rf"[-+−]?\d{{4,}}([{decimal}]\d+)?", each) for each in numbers)
        ):
            return decimal, True
    return ("," if any("," in each for each in numbers) else "."), False
