"""The rows of the drill and muscle tables, for both the reports page and the API."""

from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import Any

import msgspec
from django.db.models import Prefetch, QuerySet

from analysis import Drill, Group
from analysis.metrics.dictionary import CHANNEL_METRICS, DRILL_METRICS, Metric
from clubapp.accounts.scope import ClubQuerySet
from sessions.models import DrillResult, IssuedFlag, Result, Session
from sessions.models.fields import as_text
from sessions.models.verdict import Verdict
from sessions.screenings.findings.rows import Row, who_and_when

_SUFFIXES = {"%": "_percent", "mV": "_mv", "mV/s": "_mv_per_s"}  # other units are in the key


def _by_column(metrics: dict[str, Metric]) -> dict[str, Metric]:
    return {
        key.removesuffix("_per_s" if each.has_amplitude else "")
        + _SUFFIXES.get(each.unit, ""): each
        for key, each in metrics.items()
    }


DRILL_COLUMNS, MUSCLE_COLUMNS = _by_column(DRILL_METRICS), _by_column(CHANNEL_METRICS)


def drills_to_tabulate() -> ClubQuerySet[DrillResult]:
    """Prefetched and not joined, so that a session's rows are made once and not once a drill."""
    results = Result.objects.select_related("session__athlete__squad").defer(
        "outline_json", "layout_json", "session__survey_json"
    )
    in_force = IssuedFlag.objects.filter(superseded_at=None)
    return (
        DrillResult.objects.defer("drill_json")
        .annotate(text=as_text("drill_json"))
        .prefetch_related(Prefetch("result", results), Prefetch("result__session__flags", in_force))
    )


def oldest_first(drills: QuerySet[DrillResult]) -> Iterator[DrillResult]:
    return drills.order_by("result__session__date", "result__session", "position").iterator(1000)


def drill_rows(
    results: Iterable[DrillResult], columns: dict[str, Metric] = DRILL_COLUMNS
) -> Iterator[Row]:
    risk_of = lru_cache(maxsize=8)(_risk_of)  # a session's drills come together
    for each in results:
        drill, session = _drill_of(each), each.result.session
        risk = risk_of(session)
        own = risk.drills[each.position] if risk else None
        yield {
            **_whose(each, drill),
            "signal_unit": (unit := drill.metrics.unit_of(drill.targets)),
            "confirmed": each.confirmed,
            "confidence": drill.confidence,
            "start_s": drill.start_s,
            "end_s": drill.end_s,
            "repetitions": drill.repetitions,
            "soreness": session.soreness,
            "drill_level": own and own.level,
            "drill_score": own and own.score,
            "session_level": risk and risk.level,
            "session_score": risk and risk.score,
            "session_provisional": risk and risk.provisional,
            **{f"{group}_level": risk and risk.of_group(group).level for group in Group},
            **_values(columns, drill.metrics, unit),
        }


def muscle_rows(
    results: Iterable[DrillResult], columns: dict[str, Metric] = MUSCLE_COLUMNS
) -> Iterator[Row]:
    for each in results:
        drill = _drill_of(each)
        whose = _whose(each, drill)
        for channel in drill.metrics.channels:
            yield {
                **whose,
                "signal_unit": channel.unit,
                "muscle": channel.muscle,
                "side": channel.side,
                "is_target": channel.muscle in drill.targets,
                **_values(columns, channel, channel.unit),
            }


def _drill_of(row: Any) -> Drill:
    return msgspec.json.decode(row.text, type=Drill)


def _risk_of(session: Session) -> Verdict | None:
    return flag.risk if (flag := session.flag) else None


def _whose(result: DrillResult, drill: Drill) -> Row:
    return {
        "drill_id": str(result.pk),
        **who_and_when(result.result.session),
        "position": result.position,
        "drill": drill.name,
    }


def _values(columns: dict[str, Metric], measured: object, unit: str | None) -> Row:
    """A file's own counts must not be averaged with millivolts in a column that says mV."""
    return {
        column: None if "_mv" in column and unit != "mV" else getattr(measured, metric.key)
        for column, metric in columns.items()
    }
