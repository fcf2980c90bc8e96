"""The list of every table that holds something about an athlete. A test keeps it whole."""

from dataclasses import dataclass
from typing import Any

from django.db.models import Model, QuerySet

from athletes.models import Appearance, Athlete, Injury, Load, Match, SealedName, Squad
from clubapp.accounts.models import User
from clubapp.audit.models import Entry
from sessions import models

Row = dict[str, Any]
_NAMED_BY: dict[object, str] = {User: "email", models.ForceTest: "name"}


@dataclass(frozen=True)
class Holding:
    name: str
    model: type[Model]
    athlete: str  # lookup from the model to the athlete
    only: tuple[str, ...] = ()  # these columns; else all

    def of(self, athlete: Athlete) -> QuerySet[Any]:
        found = self.model._default_manager.filter(**{self.athlete: athlete.pk})
        # A flag from before its session was moved here quotes someone else's baseline.
        return found.filter(misfiling=None) if self.model is models.IssuedFlag else found

    def rows(self, athlete: Athlete) -> list[Row]:
        """Every column, with staff and tests by name in place of an id that says nothing."""
        columns = {
            field.name.removesuffix("_json"): (
                f"{field.name}__{_NAMED_BY[field.related_model]}"
                if field.related_model in _NAMED_BY
                else field.attname
            )
            for field in self.model._meta.concrete_fields
            if not self.only or field.name in self.only
        }
        found = self.of(athlete).values_list(*columns.values())
        return [dict(zip(columns, values, strict=True)) for values in found]


HOLDINGS = (
    Holding("athlete", Athlete, "pk"),
    Holding("sealed-name", SealedName, "athlete"),
    Holding("squad", Squad, "athletes"),
    Holding("squad-changes", models.Transfer, "athlete"),
    Holding("matches", Match, "appearances__athlete"),
    Holding("appearances", Appearance, "athlete"),
    Holding("load", Load, "athlete"),
    Holding("injuries", Injury, "athlete"),
    Holding("rehab-ticks", models.RehabTick, "injury__athlete"),
    Holding("rehab-notes", models.RehabNote, "injury__athlete"),
    Holding("rehab-sign-offs", models.SignOff, "athlete"),
    Holding("sessions", models.Session, "athlete"),
    Holding("uploads", models.Upload, "session__athlete"),
    Holding("forces", models.ForceReading, "session__athlete"),
    Holding("pain", models.PainReport, "session__athlete"),
    Holding("jobs", models.Job, "session__athlete"),
    Holding("results", models.Result, "session__athlete"),
    Holding("drills", models.DrillResult, "result__session__athlete"),
    Holding("reviews", models.Review, "session__athlete"),
    Holding("drill-book-examples", models.BookExample, "drill__result__session__athlete"),
    Holding("flags", models.IssuedFlag, "session__athlete"),
    Holding("misfiled-flags", models.MisfiledFlag, "athlete"),
    Holding("decisions", models.Decision, "athlete"),
    Holding("statuses", models.AthleteStatus, "athlete"),
    Holding("baseline-exclusions", models.Exclusion, "session__athlete"),
    Holding("baseline-restarts", models.Restart, "athlete"),
    Holding("assessments", models.Assessment, "athlete"),
    Holding("assessment-uploads", models.AssessmentUpload, "assessment__athlete"),
    Holding("assessment-jobs", models.Job, "assessment__athlete"),
    Holding("assessment-results", models.AssessmentResult, "assessment__athlete"),
    Holding("monitors", models.Monitor, "athlete"),
    Holding("monitor-alarms", models.MonitorAlarm, "monitor__athlete"),
    Holding("monitor-chunks", models.MonitorChunk, "monitor__athlete"),
    Holding(
        "access-log",
        Entry,
        "athlete",
        only=("at", "person", "action", "what", "object_id", "detail"),
    ),
)
