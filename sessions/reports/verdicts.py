"""The wording of a flag in the squad's and the athlete's PDFs."""

from collections.abc import Iterator, Sequence

from django.db.models import QuerySet

from analysis.risk.reasons import listed
from analysis.risk.results import Flag
from sessions.common.pdf import day
from sessions.flags.availability import Status
from sessions.flags.day import AthleteDay
from sessions.flags.display import baseline, evidence
from sessions.models import IssuedFlag, Session
from sessions.models.verdict import Verdict


def flags_of(sessions: QuerySet[Session]) -> QuerySet[IssuedFlag]:
    """The flags in force, the oldest screening's first."""
    return (
        IssuedFlag.objects.filter(session__in=sessions, superseded_at=None)
        .select_related("session__athlete")
        .defer("session__survey_json")
        .order_by("session__date", "session__created_at")
    )


def describe(state: AthleteDay) -> dict[str, object]:
    """For an athlete who has a flag."""
    risk, session = state.risk, state.session
    assert risk
    assert session
    age = (state.date - session.date).days
    warnings = (each for one in state.shown for each in one.flag.session.upload_warnings)
    return {
        "level": risk.standing,
        "words": risk.standing.words,
        "baseline": _baseline(risk),
        "screened": f"{session.get_kind_display()}, {day(session.date)}",
        "age": {-1: "Next day", 0: "Same day", 1: "1 day old"}.get(age, f"{age} days old"),
        "groups": [
            {"title": each.group.capitalize(), "level": each.level, "side": each.side}
            for each in risk.groups
        ],
        "reasons": risk.reasons,
        "evidence": evidence(state),
        "cautions": [*_cautions(risk), *warnings],
    }


def describe_status(state: AthleteDay) -> dict[str, object]:
    return {
        "availability": str(state.status).capitalize(),
        "advice": " ".join(_advice(state.status)),
        "decisions": [f"{each} ({day(each.date)})" for each in state.decisions],
        "undecided": state.needs_decision,
        "remarks": state.remarks,
    }


def _advice(status: Status) -> Iterator[str]:
    if status.for_coach:
        yield f"For the coach: “{status.for_coach.rstrip('.')}”."
    if status.expected_return:
        verb = "Was expected" if status.is_overdue else "Expected"
        yield f"{verb} back on {day(status.expected_return)}."
    if status.review_on and not status.needs_review:  # one that is due is among the remarks
        yield f"Review on {day(status.review_on)}."


def models_behind(flags: Sequence[IssuedFlag]) -> str:
    return listed(flag.risk.model for flag in flags) if flags else ""


def second_opinion(risk: Verdict) -> str | None:
    if (opinion := risk.second_opinion) is None:
        return None
    origin = ", trained on simulated seasons" if opinion.simulated else ""
    return f"Second opinion ({opinion.model}{origin}): {opinion.level}. It does not set the flag."


def _baseline(flag: Flag) -> str:
    return f"Provisional, {baseline(flag)}" if flag.provisional else baseline(flag).capitalize()


def _cautions(risk: Verdict) -> list[str]:
    unknown = [f"Not cleared: {listed(risk.unknown_groups)}."] if risk.unknown_groups else []
    return [*unknown, *risk.notes]
