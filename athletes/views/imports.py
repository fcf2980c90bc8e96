from dataclasses import asdict

import msgspec
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render

from athletes.imports import save as saving
from athletes.imports.kinds import Kind
from athletes.models import Squad
from athletes.roster import for_matching
from clubapp.accounts.access import Access, Right
from clubapp.accounts.pages import requires


@requires(Right.RECORD)
def import_table(request: HttpRequest, access: Access, kind: Kind) -> HttpResponse:
    if request.method == "POST":
        return _save(request, access, kind)
    rules = kind.rules | {
        "athletes": for_matching(access),
        "squads": [squad.name for squad in Squad.objects.visible_to(access)],
        "club": access.club.name,
        "timeZone": access.club.time_zone,
    }
    return render(request, "athletes/import.html", {"kind": kind, "rules": rules})


def _save(request: HttpRequest, access: Access, kind: Kind) -> HttpResponse:
    if request.content_type != "application/json":
        return HttpResponse(status=400)
    try:
        rows = msgspec.json.decode(request.body, type=list[saving.Row])
    except (msgspec.DecodeError, UnicodeDecodeError):
        return HttpResponse(status=400)
    if len(rows) > kind.max_rows:
        return HttpResponse(status=400)
    try:
        saved = saving.save_rows(access, kind.save, rows, trial="trial" in request.GET)
    except saving.RowsError as error:
        return JsonResponse({"errors": error.messages})
    return JsonResponse({"saved": [asdict(each) for each in saved]})
