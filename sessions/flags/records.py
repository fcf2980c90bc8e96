"""Stored screenings, each with its athlete's injuries, restarts, exclusion and rest."""

import datetime
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from uuid import UUID

from django.db.models import OuterRef, Q, QuerySet, Subquery

from analysis import Force, Group, Screening, Symptom
from athletes.models import Injury
from sessions.flags.decisions import alarms_met_with
from sessions.flags.measured import Measured, measured_in
from sessions.models import Decision, Exclusion, ForceReading, PainReport, Restart, Session

# An injury this soon after a screening, by the end of the next match, shows it was not safe.
RISK_WINDOW = datetime.timedelta(days=8)
_NO_RECORDING = Measured(Screening.from_findings())


@dataclass(frozen=True)
class Record:
    session: Session
    measured: Measured
    injuries: Sequence[Injury]  # all of the athlete's
    restarts: Sequence[Restart]  # the same, the newest first
    exclusion: Exclusion | None
    rested: bool  # on an amber or red flag
    repeats: datetime.date | None = None  # the day of an earlier session with the same recording
    forces: tuple[Force, ...] = ()  # typed or imported; a recording's own are in `measured`
    symptoms: tuple[Symptom, ...] = ()

    @property
    def date(self) -> datetime.date:
        return self.session.date

    @cached_property
    def screening(self) -> Screening:
        return self.measured.screening.with_findings(self.forces, self.symptoms)

    @cached_property
    def fingerprint(self) -> str:
        """What was measured. It orders the screenings of one day, as upload times must not."""
        return f"{self.measured.fingerprint}{self.screening.forces or ''}"

    @property
    def baseline_start(self) -> datetime.date:
        """The day of the last restart up to this screening, if there was one."""
        return next((x.date for x in self.restarts if x.date <= self.date), datetime.date.min)

    def restart_by(self, today: datetime.date) -> Restart | None:
        return next((each for each in self.restarts if self.date < each.date <= today), None)


def records_of(sessions: QuerySet[Session]) -> list[Record]:
    """Those of the sessions that have drills or findings, the oldest first."""
    athletes = sessions.values("athlete")
    injuries = injuries_by_athlete(Injury.objects.filter(athlete__in=athletes))
    restarts = defaultdict(list)
    for restart in Restart.objects.filter(athlete__in=athletes):
        restarts[restart.athlete_id].append(restart)
    rested = alarms_met_with(
        Decision.objects.filter(flag__session__in=sessions), Decision.Action.REST
    )
    originals = Session.objects.filter(
        Q(date__lt=OuterRef("date"))
        | Q(date=OuterRef("date"), created_at__lt=OuterRef("created_at")),
        athlete=OuterRef("athlete"),
        recording_key=OuterRef("recording_key"),
        result__drills__isnull=False,
    )
    forces, symptoms = _findings_in(sessions)
    found = (
        sessions.select_related("result", "exclusion")
        .annotate(repeats=Subquery(originals.order_by("date").values("date")[:1]))
        .defer("survey_json", "fingerprint", "result__layout_json", "result__outline_json")
    )
    results = {each.pk: each.result.pk for each in found if hasattr(each, "result")}
    by_result = measured_in(results.values())
    measured = {pk: by_result[result] for pk, result in results.items() if result in by_result}
    records = [
        Record(
            session=each,
            measured=measured.get(each.pk, _NO_RECORDING),
            injuries=injuries[each.athlete_id],
            restarts=restarts[each.athlete_id],
            exclusion=getattr(each, "exclusion", None),
            rested=each.pk in rested,
            repeats=each.repeats if each.pk in measured else None,
            forces=tuple(forces.get(each.pk, ())),
            symptoms=tuple(symptoms.get(each.pk, ())),
        )
        for each in found
        if each.pk in measured or each.pk in forces or each.pk in symptoms or each.is_sore
    ]
    return sorted(records, key=lambda record: (record.date, record.fingerprint))


def _findings_in(
    sessions: QuerySet[Session],
) -> tuple[dict[UUID, list[Force]], dict[UUID, list[Symptom]]]:
    forces, symptoms = defaultdict(list), defaultdict(list)
    for reading in ForceReading.objects.filter(session__in=sessions).prefetch_related("test"):
        if force := reading.force:
            forces[reading.session_id].append(force)
    for report in PainReport.objects.filter(session__in=sessions):
        symptoms[report.session_id].append(report.symptom)
    return forces, symptoms


def injuries_by_athlete(injuries: Iterable[Injury]) -> dict[UUID, list[Injury]]:
    found = defaultdict(list)
    for injury in injuries:
        found[injury.athlete_id].append(injury)
    return found


def is_hasi(injury: Injury) -> bool:
    """Whether it is what the flag looks for. No screening can foresee a kick."""
    return not injury.contact and injury.group in list(Group)


def injuries_after(date: datetime.date, injuries: Iterable[Injury]) -> list[Injury]:
    """Those that make a screening of that day a risky one."""
    return [each for each in injuries if is_hasi(each) and date <= each.date <= date + RISK_WINDOW]


def injuries_during(date: datetime.date, injuries: Iterable[Injury]) -> list[Injury]:
    """Those that kept the athlete out. A screening is taken to come before that day's injury."""
    return [each for each in injuries if each.date < date < (each.returned_on or datetime.date.max)]
