from typing import Any
from uuid import UUID

from django.core.management import BaseCommand
from django.template.defaultfilters import pluralize

from analysis import InputError
from clubapp.accounts.models import Club
from clubapp.commands.reanalyse import add_arguments
from sessions.flags.issue import queue_reflag
from sessions.models import Assessment, Session
from sessions.status.reanalyse import idle, queue_behind_uploads, stale_assessments, stale_sessions


class Command(BaseCommand):
    help = "What `touchline reanalyse` runs."
    add_arguments = staticmethod(add_arguments)

    def handle(self, *args: Any, **options: Any) -> None:
        chosen: dict[Club, tuple[list[Session], list[Assessment]]]
        if options["session"]:
            chosen = {(one := _session(options["session"])).athlete.club: ([one], [])}
        else:
            choose = _all if options["all"] else _stale
            chosen = {club: choose(club) for club in _clubs(options["club"])}
        for club, (sessions, assessments) in chosen.items():
            if options["dry_run"]:
                self.stdout.write(f"{club}: would queue {_count(len(sessions), len(assessments))}.")
                continue
            queued = (
                sum(queue_behind_uploads(each) for each in sessions),
                sum(queue_behind_uploads(each) for each in assessments),
            )
            if not options["session"]:
                queue_reflag(club)  # the rules for flags may be new even where no model is
            self.stdout.write(f"{club}: queued {_count(*queued)}.")


def _all(club: Club) -> tuple[list[Session], list[Assessment]]:
    return list(idle(Session, club)), list(idle(Assessment, club))


def _stale(club: Club) -> tuple[list[Session], list[Assessment]]:
    return stale_sessions(club), stale_assessments(club)


def _clubs(name: str | None) -> list[Club]:
    clubs = list(Club.objects.order_by("name"))
    if chosen := [club for club in clubs if name in (None, club.name)]:
        return chosen
    if not clubs:
        raise InputError("There is no club here. Check TOUCHLINE_DATA and DATABASE_URL.")
    raise InputError(f"There is no club {name}. Choose from {', '.join(map(str, clubs))}.")


def _session(pk: UUID) -> Session:
    session = Session.objects.filter(pk=pk).first()
    if session is None:
        raise InputError(f"There is no session {pk}.")
    if not idle(Session, session.athlete.club).contains(session):
        raise InputError(
            "That session is queued already, waits for an answer about its channels, "
            "or is of an athlete who has withdrawn consent."
        )
    return session


def _count(sessions: int, assessments: int) -> str:
    others = f" and {assessments:,} assessment{pluralize(assessments)}" if assessments else ""
    return f"{sessions:,} session{pluralize(sessions)}{others}"
