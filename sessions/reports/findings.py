"""Force, pain and soreness in the squad's and the athlete's PDFs."""

from collections import defaultdict
from collections.abc import Sequence
from uuid import UUID

from django.utils.text import capfirst

from analysis import Side
from analysis.findings import WORST_PAIN
from athletes.models import Athlete
from sessions.common.pdf import day
from sessions.common.pdf_charts import Point, Timeline
from sessions.flags.baseline import Baselines
from sessions.flags.day import AthleteDay
from sessions.models import Session
from sessions.screenings.findings.history import ForceHistory, force_histories, pain_histories
from sessions.screenings.findings.readings import Reading, readings_in

MOST_PAINS = 10  # the latest


def latest_findings(days: Sequence[AthleteDay]) -> dict[UUID, dict[str, object]]:
    """Those of each athlete's last screening day."""
    counted = [each.session for state in days for each in state.latest if each.exclusion is None]
    forces = defaultdict(list)
    for each in readings_in(list(Session.objects.filter(pk__in=counted).only("athlete"))):
        forces[each.session.athlete_id].append(_in_brief(each))
    return {
        state.athlete.pk: {
            "soreness": (
                "Soreness not asked"
                if state.soreness is None
                else f"Soreness {state.soreness} of 10"
            ),
            "is_sore": state.is_sore,
            "pains": [str(each) for each in state.pains],
            # A drill that loads two groups gives each the same force.
            "forces": list(dict.fromkeys(forces[state.athlete.pk])),
        }
        for state in days
    }


def _in_brief(reading: Reading) -> str:
    if reading.imbalance is None:
        return str(reading)
    legs = " / ".join(reading.number(reading.values[side]) for side in Side)
    return f"{reading.title}: {legs} {reading.unit}"


def force_sections(
    athlete: Athlete, sessions: Sequence[Session], timeline: Timeline
) -> list[dict[str, object]]:
    histories = force_histories(sessions, Baselines(athlete, timeline.last, timeline.last))
    return [_test(each, timeline) for each in histories]


def _test(history: ForceHistory, timeline: Timeline) -> dict[str, object]:
    last = history.last
    facts = [
        f"{last.group.capitalize()} force" if last.group else "Raises no flag",
        f"Last done {day(last.session.date)}",
        last.imbalance_words.capitalize(),
    ]
    legs = [
        {
            "chart": timeline.chart(
                f"{leg.title}: {leg.summary}",
                [Point(session.date, number) for session, number in leg.values],
                usual=leg.band,
                covering=history.limits,
                decimals=last.decimals,
            ),
            "usual": capfirst(leg.usual_words),
        }
        for leg in history.legs
    ]
    return {"title": last.title, "facts": list(filter(None, facts)), "legs": legs}


def pain_section(sessions: Sequence[Session], timeline: Timeline) -> dict[str, object] | None:
    reports = [each for own in pain_histories(sessions).values() for each in own]
    reports.sort(key=lambda each: (each.session.date, each.pain), reverse=True)
    soreness = [Point(each.date, each.soreness) for each in sessions if each.soreness is not None]
    if not (reports or soreness):
        return None
    return {
        "rows": [(day(each.session.date), str(each)) for each in reports[:MOST_PAINS]],
        "earlier": len(reports[MOST_PAINS:]),
        "soreness": timeline.chart("Soreness, of 10", soreness, covering=(0, WORST_PAIN)),
    }
