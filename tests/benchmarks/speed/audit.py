"""What the audit log costs a request, and how long a search of it takes, at 100,000 entries.

python -m tests.benchmarks.speed.audit
"""

import datetime
import statistics
import uuid
from functools import partial

from tests.benchmarks.speed import scratch

ENTRIES, STAFF, ATHLETES = 100_000, 10, 40
APART = datetime.timedelta(minutes=5)  # so the log goes back about a year


def fill(access, athletes):
    from django.utils import timezone

    from clubapp.audit.models import Action, Entry

    now = timezone.now()
    Entry.objects.bulk_create(
        Entry(
            at=now - at * APART,
            club=access.club,
            person=f"physio{at % STAFF}@club.test",
            action=Action.VIEWED if at % 7 else Action.CHANGED,
            what="Session" if at % 3 else "Injury",
            object_id=uuid.uuid4(),
            athlete=athletes[at % ATHLETES],
        )
        for at in range(ENTRIES)
    )


def report(name, work, runs):
    median_s = statistics.median(scratch.seconds(work) for _ in range(runs))
    print(f"{name:<24}{1000 * median_s:7.1f} ms")


def main():
    with scratch.installation() as site:
        from athletes.roster import enrol
        from clubapp.audit.log import entry_by, is_repeat
        from clubapp.audit.models import Action
        from tests.benchmarks.speed.seasons import new_club
        from tests.cast import Person

        access = new_club(0)
        athletes = [enrol(access) for _ in range(ATHLETES)]
        fill(access, athletes)
        entry = partial(entry_by, access, Action.VIEWED, "Session")
        report("Looking for a repeat", lambda: is_repeat(entry()), 200)
        report("A new entry", lambda: entry().save(), 200)
        scratch.sign_in(site, Person(access.membership))
        site.serve(workers=0)
        for name, query in {
            "nothing": {},
            "person": {"person": "physio3@club.test"},
            "athlete": {"athlete": athletes[0].pk},
            "words": {"text": "injury physio3"},
            "id": {"text": athletes[0].pk},
        }.items():
            search = partial(site.http.get, f"{site.url}/audit/", params=query)
            assert "physio" in search().text
            report(f"A search by {name}", search, 20)


if __name__ == "__main__":
    main()
