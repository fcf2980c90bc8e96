"""Pages and lists with 40 players and 3 seasons, in one such club and then among 20.

python -m tests.benchmarks.speed.pages [CLUBS]
"""

import sys
import time

import numpy as np

from clubapp.commands.demo import PROTOCOL
from tests.benchmarks.speed import scratch

PLAYERS, SEASONS, CLUBS = 40, 3, 20
REQUESTS = 100


def addresses(athletes):
    return {
        "Squad board": ["/"],
        "Athlete page": [each.get_absolute_url() for each in athletes],
        "Today": ["/today/"],
        "Sessions": ["/sessions/"],
        "API: sessions": ["/api/v1/sessions/"],
        "API: athletes": ["/api/v1/athletes/"],
        "API: flags": ["/api/v1/flags/"],
        "API: drill table": ["/api/v1/tables/drills/"],
    }


def queries(person, address):
    from django.db import connection
    from django.test.utils import CaptureQueriesContext

    client = person.api if address.startswith("/api/") else person.browser
    client.get(address)
    with CaptureQueriesContext(connection) as made:
        assert client.get(address).status_code == 200
    return len(made)


def vacuum():
    """As autovacuum would have long since, in a database that took three seasons to fill."""
    from django.db import connection

    if connection.vendor == "postgresql":
        with connection.cursor() as cursor:
            cursor.execute("VACUUM ANALYZE")


def report(title, site, person, athletes):
    vacuum()
    print(f"\n{title}: median, 95th percentile, queries")
    for name, choices in addresses(athletes).items():
        times_ms = []
        for at in range(-3, REQUESTS):
            started = time.perf_counter()
            site.http.get(site.url + choices[at % len(choices)]).raise_for_status()
            times_ms.append(1000 * (time.perf_counter() - started))
        median, p95 = np.percentile(times_ms[3:], [50, 95])
        print(
            f"  {name:<18}{median:5.0f} ms{p95:5.0f} ms{queries(person, choices[0]):4}", flush=True
        )


def main(clubs):
    with scratch.installation() as site:
        from tests.benchmarks.speed import seasons
        from tests.cast import Person

        examples = seasons.analysed_examples(site.folder, PROTOCOL)
        weeks = SEASONS * seasons.WEEKS_A_SEASON
        site.serve()
        for title, number, players, history in (
            ("4 players, 8 weeks", "small", 4, 8),
            ("One club", 0, PLAYERS, weeks),
        ):
            access = seasons.new_club(number)
            athletes = seasons.fill(access, examples, players, history)
            lead = Person(access.membership)
            scratch.sign_in(site, lead)
            report(title, site, lead, athletes)
        for number in range(1, clubs):
            seasons.fill(seasons.new_club(number), examples, PLAYERS, weeks)
        if clubs > 1:
            report(f"Among {clubs} clubs", site, lead, athletes)


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else CLUBS)
