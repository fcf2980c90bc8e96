from dataclasses import asdict, dataclass
from typing import Annotated

import msgspec
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render

from athletes.imports import columns
from athletes.imports import save as saving
from athletes.roster import for_matching
from clubapp.accounts.access import Access, Right
from clubapp.accounts.pages import requires

MAX_ROWS = 2000
_Rows = Annotated[list[saving.Row], msgspec.Meta(max_length=MAX_ROWS)]


@dataclass(frozen=True)
class Kind:
    title: str
    advice: str
    example: str
    columns: tuple[columns.Column, ...]
    save: saving.Saver


KINDS = {
    "roster": Kind(
        "Import the roster",
        "A row for each athlete, with a name or the club's own id, and any squad and consent date.",
        "One name on each line",
        columns.ROSTER,
        saving.save_athlete,
    ),
    "matches": Kind(
        "Import matches",
        "A row for each athlete in each match, with its date and the minutes played.",
        "Athlete, Date, Opponent, Minutes",
        columns.MATCHES,
        saving.save_appearance,
    ),
    "injuries": Kind(
        "Import injuries",
        "A row for each injury, with its date and muscle. One with no return date counts as open.",
        "Athlete, Date, Muscle, Side, Returned on",
        columns.INJURIES,
        saving.save_injury,
    ),
}


@requires(Right.RECORD)
def import_table(request: HttpRequest, access: Access, name: str) -> HttpResponse:
    kind = KINDS[name]
    if request.method == "POST":
        return _save(request, access, kind)
    rules = {
        "enrols": name == "roster",
        "columns": [asdict(column) for column in kind.columns],
        "athletes": for_matching(access),
        "timeZone": access.club.time_zone,
        "maxRows": MAX_ROWS,
    }
    return render(request, "athletes/import.html", {"name": name, "kind": kind, "rules": rules})


def _save(request: HttpRequest, access: Access, kind: Kind) -> HttpResponse:
    if request.content_type != "application/json":
        return HttpResponse(status=400)
    try:
        rows = msgspec.json.decode(request.body, type=_Rows)
    except (msgspec.DecodeError, UnicodeDecodeError):
        return HttpResponse(status=400)
    try:
        saved = saving.save_rows(access, kind.save, rows)
    except saving.RowsError as error:
        return JsonResponse({"errors": error.messages})
    return JsonResponse({"saved": [asdict(each) for each in saved]})
