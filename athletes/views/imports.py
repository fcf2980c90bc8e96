import msgspec
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from athletes.imports import save as saving
from athletes.imports.kinds import Kind
from athletes.models import Squad
from athletes.roster import for_matching
from clubapp.accounts.access import Access, Right
from clubapp.accounts.pages import requires

ROW_BYTES = 600  # well over the longest row, with its test and answers


@requires(Right.RECORD)
def import_table(request: HttpRequest, access: Access, kind: Kind) -> HttpResponse:
    if request.method == "POST":
        return _save(request, access, kind)
    rules = kind.rules | {
        "athletes": for_matching(access),
        "squads": [squad.name for squad in Squad.objects.visible_to(access)],
        "club": access.club.name,
        "timeZone": access.club.time_zone,
        **kind.club_terms(access),
    }
    return render(request, "athletes/import.html", {"kind": kind, "rules": rules})


def _save(request: HttpRequest, access: Access, kind: Kind) -> HttpResponse:
    if request.content_type != "application/json":
        return HttpResponse(status=400)
    try:
        # A long table is past Django's limit for `body`. What is cut off here is not JSON.
        rows = msgspec.json.decode(request.read(kind.max_rows * ROW_BYTES), type=list[saving.Row])
    except (msgspec.DecodeError, UnicodeDecodeError):
        return HttpResponse(status=400)
    if len(rows) > kind.max_rows:
        return HttpResponse(status=400)
    try:
        answer: object = {"saved": kind.save(access, rows, _step(request))}
    except saving.RowsError as error:
        answer = {"errors": error.messages, "doubts": error.doubts}
    return HttpResponse(msgspec.json.encode(answer), content_type="application/json")


def _step(request: HttpRequest) -> saving.Step:
    if "trial" in request.GET:
        return saving.Step.TRIAL
    return saving.Step.PART if "part" in request.GET else saving.Step.LAST
