"""Which measure each of a flag's reasons speaks of, and where that is drawn over time."""

from itertools import zip_longest
from urllib.parse import urlencode

from django.urls import reverse

from analysis.metrics.dictionary import CHANNEL_METRICS
from analysis.risk.reasons import UNNAMED, Reason
from analysis.risk.results import ALARMS, Flag, Risk
from sessions.models import Session

_MEASURES = {"muscle_changed": "peak", "legs_differ": "peak", "muscle_behind": "recruitment"}
_OF_FORCE = ("force_changed", "forces_differ")


def measure_of(reason: Reason) -> str | None:
    """The key of the sEMG's metric, if it names one."""
    key = reason.values.get("metric") or _MEASURES.get(reason.code)
    return str(key) if key else None


def flagged_tests(risk: Risk) -> set[str]:
    """The names of the forces that raised a group's flag."""
    alarms = (each for each in risk.groups if each.level in ALARMS)
    reasons = (x for each in alarms for x in each.reason_codes if x.code in _OF_FORCE)
    return {name for each in reasons for name in _names(each, "tests")}


def with_charts(flag: Flag, session: Session) -> list[tuple[str, str]]:
    """Each reason with its chart's address, or "". A flag of release 0.1.0 has only sentences."""
    pairs = zip_longest(flag.reasons, flag.reason_codes)
    return [(words, _chart_of(reason, session) if reason else "") for words, reason in pairs]


def _chart_of(reason: Reason, session: Session) -> str:
    if reason.code in (*_OF_FORCE, "pain"):
        return f"{reverse('athlete', args=[session.athlete_id])}#over-time"
    drill = next((x for x in _names(reason, "drills") if not x.startswith(UNNAMED)), None)
    key = measure_of(reason)
    if drill is None or not (key or reason.code == "unlike_usual"):
        return ""
    query = {"drill": drill} | ({"metric": key} if key in CHANNEL_METRICS else {})
    return f"{reverse('athlete-metrics', args=[session.athlete_id])}?{urlencode(query)}"


def _names(reason: Reason, key: str) -> tuple[str, ...]:
    names = reason.values.get(key)
    return names if isinstance(names, tuple) else ()
