"""Writing CSV for spreadsheets: in UTF-8, and with no user's text run as a formula."""

import codecs
import csv
import io
import re
from collections.abc import Iterable, Sequence

_FORMULA = re.compile(r"\s*[=+\-@＝＋－＠]|[\t\r\n]")
# Where the list separator is not a comma, a spreadsheet may start a new cell inside our quotes.
_FORMULA_WITHIN = re.compile(r"""([;\t\r\n][ "]*)(?=[=+\-@])""")


def as_csv(rows: Iterable[Sequence[object]]) -> bytes:
    text = io.StringIO()
    csv.writer(text).writerows([_cell(value) for value in row] for row in rows)
    return codecs.BOM_UTF8 + text.getvalue().encode()


def _cell(value: object) -> object:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, float):
        return f"{value:z.6g}"
    if not isinstance(value, str):
        return value
    text = _FORMULA_WITHIN.sub(r"\1'", value)
    return f"'{text}" if _FORMULA.match(text) else text
