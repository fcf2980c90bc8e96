from typing import Any

from django.core.management import BaseCommand, CommandError

from clubapp.accounts.access import Access
from clubapp.accounts.models import Membership, Role
from sessions.demo.season import demo_season, play_season


class Command(BaseCommand):
    help = "Uploads a simulated season to the club that `touchline demo` made."

    def handle(self, *args: Any, **options: Any) -> None:
        physio = Membership.objects.filter(club__is_simulated=True, role=Role.PHYSIO).first()
        if physio is None:
            raise CommandError("There is no simulated club here. Run `touchline demo`.")
        play_season(Access.of_member(physio), demo_season(physio.club))
