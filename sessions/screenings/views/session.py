from uuid import UUID

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST
from django_htmx.http import HttpResponseClientRefresh
from rest_framework.exceptions import ValidationError

from analysis import InputError, Screening
from analysis.metrics.dictionary import METRICS
from analysis.pipeline import Stage
from analysis.risk.usual import usual_ranges
from analysis.screening import History
from clubapp.accounts.access import Access, Right
from clubapp.accounts.pages import requires
from sessions.flags.baseline import Baselines
from sessions.jobs.queue import queue_analysis
from sessions.models import IssuedFlag, Result, Session
from sessions.models.verdict import Verdict
from sessions.screenings.api.serializers.review import SheetSerializer
from sessions.screenings.api.serializers.signals import signals_of
from sessions.screenings.reasons import flagged_tests
from sessions.screenings.review.edit import SHORTEST_S
from sessions.screenings.review.sheet import Sheet, sheet_of
from sessions.screenings.traces.file import TracesLostError
from sessions.screenings.views.drill_card import DrillCard
from sessions.screenings.views.findings_card import force_rows, parts_of

STEPS = {
    "": "Waiting in the queue",
    "reading": "Reading the files",
    Stage.CLEANING: "Removing artefacts",
    Stage.LABELLING: "Finding the drills",
    Stage.CLASSIFYING: "Naming them",
    Stage.MEASURING: "Measuring and flagging",
}


def visible_session(access: Access, pk: UUID) -> Session:
    sessions = Session.objects.visible_to(access).select_related("athlete__club", "result")
    return get_object_or_404(sessions.prefetch_related("flags", "result__drills"), pk=pk)


@requires(Right.SEE_MEDICAL)
def session(request: HttpRequest, access: Access, pk: UUID) -> HttpResponse:
    session = visible_session(access, pk)
    context: dict[str, object] = {
        "session": session,
        "survey": session.survey,
        "steps": STEPS,
        "review": session.reviews.first(),
        "earlier_flags": _changes(list(session.flags.filter(misfiling=None))),
    }
    screening = None
    risk = session.flag.risk if session.flag else None
    if hasattr(session, "result"):
        sheet = sheet_of(session)
        # Drills that the models are finding afresh cannot be edited until they have been found.
        if sheet.measured or not sheet.automatic:
            context["editor"] = _editor(session, sheet)
        if sheet.measured:
            screening = session.result.screening()
        else:
            risk = None  # it is about to be replaced
    history = Baselines(session.athlete, session.date, session.date).history(session.date)
    forces = force_rows(session, screening, history, risk.squad_spread if risk else 1.0)
    context |= {"risk": risk, "forces": forces}
    if risk:
        context["parts"] = list(parts_of(session, risk, forces))
    if screening:
        context |= _measures(session, screening, risk, history)
    return render(request, "screenings/session.html", context)


def _editor(session: Session, sheet: Sheet) -> dict[str, object]:
    club = session.athlete.club
    protocol = club.protocol
    return {
        "sheet": SheetSerializer(sheet).data,
        "shortest_s": SHORTEST_S,
        "types": [
            {"name": name, "title": drill.title, "in_protocol": drill in protocol}
            for name, drill in club.drill_types.items()
        ],
    }


def _measures(
    session: Session, screening: Screening, risk: Verdict | None, history: History
) -> dict[str, object]:
    result, athlete = session.result, session.athlete
    flags = risk.drills if risk else [None] * len(screening.drills)
    usual = usual_ranges(screening, history, spread=risk.spread if risk else 1.0)
    forces = [x for x in screening.forces if risk and x.name in flagged_tests(risk)]
    cards = [
        DrillCard(row, flag, ranges, athlete.club, forces)
        for row, flag, ranges in zip(result.drills.all(), flags, usual, strict=True)
    ]
    leading = [each for each in cards if each.leads]
    return {
        "screening": screening,
        "cards": cards,
        "leading": sorted(leading, key=lambda each: -((each.flag and each.flag.score) or 0)),
        "sensors": list(zip(screening.sensors, result.layout.artefacts, strict=True)),
        "faulty": sum(any(x.spoils for x in each.quality.findings) for each in screening.sensors),
        "metrics": METRICS,
    }


def _changes(newest_first: list[IssuedFlag]) -> list[IssuedFlag]:
    """The superseded flags, less those that were followed by another of the same level."""
    next_levels = [None, *(flag.level for flag in newest_first)]
    return [
        flag
        for flag, next_level in zip(newest_first, next_levels, strict=False)
        if flag.superseded_at and flag.level != next_level
    ]


@requires(Right.SEE_MEDICAL)
def progress(request: HttpRequest, access: Access, pk: UUID) -> HttpResponse:
    session = visible_session(access, pk)
    if not session.is_pending:
        return HttpResponseClientRefresh()
    return render(request, "screenings/parts/progress.html", {"session": session, "steps": STEPS})


@requires(Right.SEE_MEDICAL)
def signals(request: HttpRequest, access: Access, pk: UUID) -> HttpResponse:
    result = get_object_or_404(Result.objects.visible_to(access), session=pk)
    try:
        body = signals_of(result, request.GET)
    except (InputError, ValidationError):
        return HttpResponse(status=400)
    except TracesLostError as error:
        return JsonResponse({"problem": str(error)}, status=404)
    return JsonResponse(body, json_dumps_params={"separators": (",", ":")})


@require_POST
@requires(Right.RECORD)
def analyse_again(request: HttpRequest, access: Access, pk: UUID) -> HttpResponse:
    session = visible_session(access, pk)
    queue_analysis(session)
    return redirect(session)
