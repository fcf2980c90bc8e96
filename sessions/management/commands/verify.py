from typing import Any

from django.core.management import BaseCommand

from analysis import InputError
from clubapp.accounts.models import Club
from sessions.status.verify import verify

REMEDIES = {
    "raw/": "A raw file comes back when it is uploaded again, or from a backup, where it is "
    "`files/` and the same name.",
    "traces/": "`touchline reanalyse --session ID` remakes a traces file.",
    "cleaned/": "A damaged cleaned copy is never used. Analysing its session again remakes it.",
}


class Command(BaseCommand):
    help = "What `touchline verify` runs."

    def handle(self, *args: Any, **options: Any) -> None:
        if not Club.objects.exists():  # or a mistyped folder would pass every night
            raise InputError("There is no club here. Check TOUCHLINE_DATA and DATABASE_URL.")
        found = verify()
        for each in (*found.damage, *found.strays):
            owner = f"  ({each.owner})" if each.owner else ""
            self.stdout.write(f"{each.fault:<11}{each.name}{owner}")
        self.stdout.write(
            f"Raw files checked: {found.raw_files:,}. "
            f"Damaged files: {len(found.damage):,}. Stray files: {len(found.strays):,}."
        )
        if found.damage:
            remedies = (
                remedy
                for folder, remedy in REMEDIES.items()
                if any(each.name.startswith(folder) for each in found.damage)
            )
            raise InputError(" ".join(("Some files are damaged.", *remedies)))
