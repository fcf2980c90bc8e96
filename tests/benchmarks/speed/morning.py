"""25 uploads of 20 minutes at once, with a worker a core, while someone watches the board.

python -m tests.benchmarks.speed.morning
"""

import os
import time
from concurrent.futures import ThreadPoolExecutor

import numpy as np

from tests.benchmarks.speed import scratch
from tests.benchmarks.speed.recordings import DRILLS, write_long

PLAYERS = 25
AT_ONCE = 6  # as many connections as a browser opens


def main():
    with scratch.installation() as site:
        from django.utils import timezone

        from sessions.models import Session
        from tests.benchmarks.speed import seasons
        from tests.cast import Person

        access = seasons.new_club(0)
        athletes = seasons.fill(access, seasons.analysed_examples(site.folder, DRILLS), PLAYERS, 12)
        content = write_long(site.folder / "20.csv").read_bytes()
        site.serve(workers=os.cpu_count())
        scratch.sign_in(site, Person(access.membership))

        def upload(athlete):
            form = {"athlete": athlete.pk, "date": timezone.localdate()}
            site.post("sessions/", data=form, files={"file": ("screening.csv", content)})

        todays = Session.objects.visible_to(access).filter(date=timezone.localdate())
        started, board_ms = time.perf_counter(), []
        with ThreadPoolExecutor(AT_ONCE) as pool:
            sent = [pool.submit(upload, each) for each in athletes]
            while not all(x.done() for x in sent) or todays.filter(status__in=Session.PENDING):
                asked = time.perf_counter()
                site.http.get(site.url).raise_for_status()
                board_ms.append(1000 * (time.perf_counter() - asked))
                time.sleep(2)  # as often as the open board asks
        elapsed_s = time.perf_counter() - started
        assert sum(bool(each.flag) for each in todays) == PLAYERS
        median, p95 = np.percentile(board_ms, [50, 95])
        print(f"{PLAYERS} flags in {elapsed_s:.0f} s, from the first byte and with cold workers")
        print(f"The board meanwhile: median {median:.0f} ms, 95th percentile {p95:.0f} ms")


if __name__ == "__main__":
    main()
