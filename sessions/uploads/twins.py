"""Sessions, or assessments of one kind, that hold the same file or the same recording."""

from collections.abc import Sequence

from django.db.models import Q, QuerySet
from django.utils.dateformat import format as format_date

from analysis.risk.reasons import listed
from clubapp.accounts.models import Club
from sessions.models import Assessment, Session
from sessions.models.filing import RawFile

OTHER_ATHLETE = (
    "The same recording was also uploaded for another athlete. Check whose it is before relying "
    "on either result."
)
PARTLY_SEEN = "Some of these files are also in another of this athlete's {}s."
SAME_RECORDING = (
    "The same recording is in this athlete's {}. It counts once in the baseline, on its earliest "
    "date. Delete each session that should not have it."
)


def twins_of(filing: Session | Assessment) -> QuerySet[Session] | QuerySet[Assessment]:
    """In the whole club. A stray file, which every folder may hold, makes no twin."""
    digests = filing.uploads.filter(is_stray=False).values("sha256")
    sharing = filing.uploads.model.objects.filter(sha256__in=digests, is_stray=False)
    same = Q(pk__in=sharing.values(filing.noun))
    if isinstance(filing, Session) and filing.recording_key:
        same |= Q(recording_key=filing.recording_key)
    found = filing.of_same_sort().filter(same, athlete__club=filing.athlete.club_id)
    return found.exclude(pk=filing.pk).defer("survey_json").order_by("date", "created_at")


def warn_of_twins(filing: Session | Assessment) -> None:
    """After its files, its date or its athlete have changed. Hold the club's lock."""
    twins: list[Session | Assessment] = [*twins_of(filing)]
    had_any = type(filing).objects.filter(pk=filing.pk).exclude(upload_warnings=[]).exists()
    if had_any:
        renew_warnings(filing.athlete.club)
    for each in (filing, *twins):
        _renew(each)


def renew_warnings(club: Club) -> None:
    """After a deletion, which may have taken what a warning is about."""
    for model in (Session, Assessment):
        warned = model.objects.filter(athlete__club=club).exclude(upload_warnings=[])
        for each in warned.select_related("athlete").defer("survey_json"):
            _renew(each)


def note_strays(filing: Session | Assessment, strays: Sequence[RawFile]) -> None:
    """Records which of its files a worker passed over."""
    ids = [each.pk for each in strays]
    found = filing.uploads.filter(pk__in=ids, is_stray=False).update(is_stray=True)
    if found + filing.uploads.filter(is_stray=True).exclude(pk__in=ids).update(is_stray=False):
        warn_of_twins(filing)


def _renew(filing: Session | Assessment) -> None:
    twins: list[Session | Assessment] = [*twins_of(filing)]
    own = [each for each in twins if each.athlete_id == filing.athlete_id]
    copies = [each for each in own if _is_copy(filing, each)]
    warnings = []
    if copies:
        days = dict.fromkeys(format_date(each.date, "j F Y") for each in copies)
        noun = "sessions" if copies[1:] else "session"
        warnings.append(SAME_RECORDING.format(f"{noun} of {listed(days)}"))
    if len(own) > len(copies):
        warnings.append(PARTLY_SEEN.format(filing.noun))
    if len(twins) > len(own):
        warnings.append(OTHER_ATHLETE)
    filing.upload_warnings = warnings
    row = type(filing).objects.filter(pk=filing.pk)
    row.exclude(upload_warnings=warnings).update(upload_warnings=warnings)


def _is_copy(one: Session | Assessment, other: Session | Assessment) -> bool:
    if isinstance(one, Session) and isinstance(other, Session):
        return one.recording_key is not None and one.recording_key == other.recording_key
    return False
