"""The wording of a flag in the squad's and the athlete's PDFs."""

import datetime
from collections.abc import Sequence

from django.db.models import QuerySet

from analysis.risk.reasons import listed
from analysis.risk.results import Flag
from sessions.common.pdf import day
from sessions.flags.display import baseline
from sessions.models import Decision, IssuedFlag, Session
from sessions.models.verdict import Verdict


def flags_of(sessions: QuerySet[Session]) -> QuerySet[IssuedFlag]:
    """The flags in force, the oldest screening's first."""
    return (
        IssuedFlag.objects.filter(session__in=sessions, superseded_at=None)
        .select_related("session__athlete")
        .defer("session__survey_json")
        .order_by("session__date", "session__created_at")
    )


def describe(
    flag: IssuedFlag, decisions: Sequence[Decision], today: datetime.date
) -> dict[str, object]:
    risk, session = flag.risk, flag.session
    age = (today - session.date).days
    decision = decisions[0] if decisions and decisions[0].covers(flag.risk) else None
    return {
        "level": risk.standing,
        "words": risk.standing.words,
        "baseline": _baseline(risk),
        "screened": f"{session.get_kind_display()}, {day(session.date)}",
        "age": {0: "Same day", 1: "1 day old"}.get(age, f"{age} days old"),
        "groups": [
            {"title": each.group.capitalize(), "level": each.level, "side": each.side}
            for each in risk.groups
        ],
        "reasons": risk.reasons,
        "cautions": [*_cautions(risk), *session.upload_warnings],
        "decision": f"{decision} ({day(decision.date)})" if decision else None,
        "undecided": risk.is_alarm and not decision,
    }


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
