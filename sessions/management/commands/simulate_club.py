from typing import Any

from django.core.management import BaseCommand, CommandError, CommandParser

from clubapp.accounts.access import Access
from clubapp.accounts.models import Membership, Role
from sessions.demo.assessments import play_assessments, switch_all_on
from sessions.demo.season import play_season


class Command(BaseCommand):
    help = "Uploads a simulated season to the club that `touchline demo` made."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--assessments", action="store_true", help="add companion assessments")

    def handle(self, *args: Any, **options: Any) -> None:
        physio = Membership.objects.filter(club__is_simulated=True, role=Role.PHYSIO).first()
        if physio is None:
            raise CommandError("There is no simulated club here. Run `touchline demo`.")
        access = Access.of_member(physio)
        if options["assessments"]:
            switch_all_on(access)
        play_season(access)
        if options["assessments"]:  # last, so that no flag waits for them
            play_assessments(access, access.club.created_at.date())
