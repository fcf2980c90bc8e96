"""Typesetting. A report's content reaches its template as JSON, so no text is ever run as code."""

import datetime
import functools
from pathlib import Path

import msgspec
import typst
from django.utils import timezone
from django.utils.dateformat import format as format_date

from clubapp.accounts.models import Club

_TEMPLATES = Path(__file__).with_name("typst")


def typeset(template: str, club: Club, content: dict[str, object]) -> bytes:
    frame = {"club": club.name, "simulated": club.is_simulated, "made": day(timezone.localdate())}
    return typst.compile(
        _TEMPLATES / f"{template}.typ",
        font_paths=_fonts(),
        sys_inputs={"report": msgspec.json.encode(frame | content).decode()},
    )


def day(date: datetime.date) -> str:
    return format_date(date, "j M Y")


@functools.cache
def _fonts() -> typst.Fonts:
    return typst.Fonts()
