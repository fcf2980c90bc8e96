from typing import Any
from uuid import UUID

from django.core.management import BaseCommand

from analysis import InputError
from clubapp.accounts.models import Club
from clubapp.commands.reanalyse import add_arguments
from sessions.flags.issuing import queue_reflag
from sessions.models import Session
from sessions.upkeep.reanalysing import idle_sessions, queue_behind_uploads, stale_sessions


class Command(BaseCommand):
    help = "What `touchline reanalyse` runs."
    add_arguments = staticmethod(add_arguments)

    def handle(self, *args: Any, **options: Any) -> None:
        if options["session"]:
            chosen = {(one := _session(options["session"])).athlete.club: [one]}
        else:
            choose = idle_sessions if options["all"] else stale_sessions
            chosen = {club: list(choose(club)) for club in _clubs(options["club"])}
        for club, sessions in chosen.items():
            if options["dry_run"]:
                self.stdout.write(f"{club}: would queue {_count(len(sessions))}.")
                continue
            queued = sum(map(queue_behind_uploads, sessions))
            if not options["session"]:
                queue_reflag(club)  # the rules for flags may be new even where no model is
            self.stdout.write(f"{club}: queued {_count(queued)}.")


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
    if not idle_sessions(session.athlete.club).contains(session):
        raise InputError(
            "That session is queued already, waits for an answer about its channels, "
            "or is of an athlete who has withdrawn consent."
        )
    return session


def _count(sessions: int) -> str:
    return "1 session" if sessions == 1 else f"{sessions:,} sessions"
