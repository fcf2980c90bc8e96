"""Finding the athlete whom a URL or a record is about, for the log."""

import re
from contextlib import suppress
from operator import attrgetter
from uuid import UUID

from django.apps import apps
from django.http import QueryDict
from django.urls import ResolverMatch

from clubapp.accounts.models import Club
from clubapp.accounts.scope import ClubRecord
from clubapp.audit.models import ATHLETE

# Where a route's name would not do. What the session page fetches for itself is that page.
_TITLES = {
    "api-assessment-analyse": "New analysis",
    "api-assessment-pdf": "Assessment's report (PDF)",
    "api-monitor-chunks": "Live monitor",
    "api-monitor-detail": "Live monitor",
    "assessment-analyse": "New analysis",
    "assessment-csv": "Assessment's table (CSV)",
    "assessment-file": "Raw file",
    "assessment-pdf": "Assessment's report (PDF)",
    "assessment-progress": "Assessment",
    "athlete-assessments": "Athlete's assessments",
    "athlete-pdf": "Athlete's report (PDF)",
    "athlete-erase": "Form: erase athlete",
    "athlete-export": "Whole record",
    "athlete-record": "Consent and record",
    "audit": "Audit log",
    "audit-csv": "Audit log (CSV)",
    "book": "Drill book",
    "club": "Protocol and sensors",
    "force-and-semg": "Squad's force and sEMG",
    "monitor": "Live monitor",
    "monitor-now": "Live monitor",
    "monitors": "Live monitors",
    "session-analyse": "New analysis",
    "session-effort": "Session",
    "session-progress": "Session",
    "session-review": "Session",
    "session-signals": "Session",
    "session-spectrum": "Session",
    "squad": "Squad board",
    "squad-pdf": "Squad report (PDF)",
    "upload": "Upload page",
    "upload-day": "Upload page",
}
_FILTERS = {"athlete": ATHLETE, "session": "screenings.Session"}
_FORM = re.compile(
    r"(add|change|choose|import|invite|remove)\b|(session|assessment)-(decision|delete|mapping|move)"
)


def title_of(match: ResolverMatch) -> str:
    name = match.url_name or match.route
    words = re.sub(r"^api-|-detail$", "", name).replace("-", " ")
    if name in _TITLES:
        return _TITLES[name]
    if _FORM.match(name):  # "Viewed change athlete" would read as if it had been changed
        return f"Form: {words}"
    return re.sub(r"^Csv (.*)", r"Table of \1 (CSV)", words.capitalize())


def record_at(match: ResolverMatch, club: Club) -> ClubRecord | None:
    """The club's record whose id is in the address, of the kind that the word before it names."""
    kinds = [model for model in apps.get_models() if issubclass(model, ClubRecord)]
    route = match.route.replace("-", " ")
    named = [each for each in kinds if f"{each._meta.verbose_name_plural}/<uuid:pk>" in route]
    found = (_find(model, match.kwargs["pk"], club) for model in named or kinds)
    return next(filter(None, found), None)


def record_filtered_by(query: QueryDict, club: Club) -> ClubRecord | None:
    """The club's athlete or session to which a list has been narrowed."""
    for name, label in _FILTERS.items():
        with suppress(ValueError):
            if found := _find(apps.get_model(label), UUID(query.get(name, "")), club):
                return found
    return None


def _find(model: type[ClubRecord], pk: UUID, club: Club) -> ClubRecord | None:
    """With the rows that lead to its athlete, which a second query might find deleted."""
    found = model.objects.filter(pk=pk, **{model.scope.club: club})
    if between := "__".join(model.scope.club.split("__")[:-2]):
        found = found.select_related(between)
    return found.first()


def athlete_id_of(record: ClubRecord) -> UUID | None:
    if record._meta.label == ATHLETE:
        return record.pk
    *path, _ = record.scope.club.split("__")
    if path[-1:] != ["athlete"]:
        return None
    athlete_id: UUID = attrgetter(f"{'.'.join(path)}_id")(record)
    return athlete_id
