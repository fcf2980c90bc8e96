"""The rows of the flat tables. Their serializers only describe them: plain dicts are faster."""

from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import Any

import msgspec
from django.db.models import Prefetch, QuerySet
from rest_framework import serializers as s

from analysis import Drill, Group
from analysis.metrics.dictionary import CHANNEL_METRICS, DRILL_METRICS, Metric
from athletes.models import SIDES
from sessions.flags.api.serializers import LEVELS
from sessions.models import DrillResult, IssuedFlag, Result, Session
from sessions.models.channels import MUSCLES
from sessions.models.fields import as_text
from sessions.models.verdict import Verdict

Row = dict[str, object]

_SUFFIXES = {"%": "_percent", "mV": "_mv", "mV/s": "_mv_per_s"}  # other units are in the key


def _by_column(metrics: dict[str, Metric]) -> dict[str, Metric]:
    return {
        key.removesuffix("_per_s" if each.has_amplitude else "")
        + _SUFFIXES.get(each.unit, ""): each
        for key, each in metrics.items()
    }


DRILL_COLUMNS, MUSCLE_COLUMNS = _by_column(DRILL_METRICS), _by_column(CHANNEL_METRICS)


class _RowSerializer(s.Serializer[Any]):
    metrics: dict[str, Metric]

    drill_id = s.UUIDField()
    session_id = s.UUIDField()
    athlete_id = s.UUIDField()
    pseudonym = s.CharField()
    external_id = s.CharField(allow_null=True)
    squad = s.CharField(allow_null=True, help_text="The athlete's squad today.")
    date = s.DateField()
    kind = s.ChoiceField(Session.Kind.choices)
    position = s.IntegerField(help_text="In the session, from 0.")
    drill = s.CharField(allow_null=True, help_text="Null when unsure.")
    signal_unit = s.CharField(allow_null=True, help_text="Unless mV, the mV columns are null.")

    def get_fields(self) -> dict[str, Any]:
        return super().get_fields() | {
            column: s.FloatField(allow_null=True, help_text=metric.meaning)
            for column, metric in self.metrics.items()
        }


class DrillRowSerializer(_RowSerializer):
    metrics = DRILL_COLUMNS

    confirmed = s.BooleanField(help_text="Whether a person gave the name.")
    confidence = s.FloatField()
    start_s = s.FloatField()
    end_s = s.FloatField()
    repetitions = s.IntegerField(help_text="For each leg.")
    soreness = s.IntegerField(allow_null=True)
    drill_level = s.ChoiceField(LEVELS, allow_null=True)
    drill_score = s.FloatField(allow_null=True)
    session_level = s.ChoiceField(LEVELS, allow_null=True)
    session_score = s.FloatField(allow_null=True)
    session_provisional = s.BooleanField(allow_null=True)
    hamstring_level = s.ChoiceField(LEVELS, allow_null=True)
    adductor_level = s.ChoiceField(LEVELS, allow_null=True)
    soleus_level = s.ChoiceField(LEVELS, allow_null=True)


class MuscleRowSerializer(_RowSerializer):
    metrics = MUSCLE_COLUMNS

    muscle = s.ChoiceField(MUSCLES, allow_null=True)
    side = s.ChoiceField(SIDES, allow_null=True)
    is_target = s.BooleanField(help_text="Whether the drill is meant to load this muscle.")


def drills_to_tabulate() -> QuerySet[DrillResult]:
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


def drill_rows(results: Iterable[DrillResult]) -> Iterator[Row]:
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
            **_values(DRILL_COLUMNS, drill.metrics, unit),
        }


def muscle_rows(results: Iterable[DrillResult]) -> Iterator[Row]:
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
                **_values(MUSCLE_COLUMNS, channel, channel.unit),
            }


def _drill_of(row: Any) -> Drill:
    return msgspec.json.decode(row.text, type=Drill)


def _risk_of(session: Session) -> Verdict | None:
    return flag.risk if (flag := session.flag) else None


def _whose(result: DrillResult, drill: Drill) -> Row:
    session = result.result.session
    athlete = session.athlete
    return {
        "drill_id": str(result.pk),
        "session_id": str(session.pk),
        "athlete_id": str(athlete.pk),
        "pseudonym": athlete.pseudonym,
        "external_id": athlete.external_id or None,
        "squad": athlete.squad and athlete.squad.name,
        "date": session.date.isoformat(),
        "kind": session.kind,
        "position": result.position,
        "drill": drill.name,
    }


def _values(columns: dict[str, Metric], measured: object, unit: str | None) -> Row:
    """A file's own counts must not be averaged with millivolts in a column that says mV."""
    return {
        column: None if metric.has_amplitude and unit != "mV" else getattr(measured, metric.key)
        for column, metric in columns.items()
    }
