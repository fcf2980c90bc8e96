"""One upload from file to flag in a warm worker, against the floor; a correction; plots' sizes.

python -m tests.benchmarks.speed.analysing
"""

import multiprocessing
import os
import statistics
import tempfile
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import polars as pl
from scipy import signal

from tests.benchmarks.speed import scratch
from tests.benchmarks.speed.recordings import DRILLS, write_long

ROUNDS = 5


def floor(path):
    samples = pl.read_csv(path).to_numpy()[:, 1:].T
    signal.sosfiltfilt(signal.butter(4, (20, 450), "bandpass", fs=1000, output="sos"), samples)


def prepare(folder):
    scratch.start_django(folder)
    from tests.benchmarks.speed import seasons

    write_long(folder / "20.csv")
    write_long(folder / "200.csv", times=10)
    seasons.fill(seasons.new_club(0), seasons.analysed_examples(folder, DRILLS), 25, weeks=12)


def to_flag(folder, name, rounds, players):
    """The seconds of each round and the floor's beside it, and the peak memory before any floor."""
    scratch.start_django(folder)
    from clubapp.accounts.access import Access
    from clubapp.accounts.models import Membership
    from sessions.models import Session
    from tests.benchmarks.speed.seasons import upload
    from tests.cast import work

    access = Access.of_member(Membership.objects.get(club__name="Club 0"))
    athletes = iter(access.club.athletes.all()[players])

    def once(path):
        session = upload(access, next(athletes), path)
        work()
        assert Session.objects.get(pk=session.pk).flag

    once(folder / "routine.csv")
    once(folder / "20.csv")
    times, floors = [scratch.seconds(once, folder / name)], []
    peak_mb = scratch.peak_memory_mb()
    for _ in range(rounds):
        floors.append(scratch.seconds(floor, folder / name))
        times.append(scratch.seconds(once, folder / name))
    return statistics.median(times), statistics.median(floors), peak_mb


def after_the_flag(folder):
    scratch.start_django(folder)
    from clubapp.accounts.models import Membership
    from sessions.models import Session
    from sessions.models.review import Mark
    from sessions.screenings.review.edit import save
    from tests.cast import Person, fresh, work

    lead = Person(Membership.objects.get(club__name="Club 0"))
    sessions = Session.objects.filter(athlete__club=lead.access.club, uploads__isnull=False)
    by_minutes = {round(each.result.outline.duration_s / 60): each for each in sessions}

    def correct(session, revision):
        drills = fresh(session).result.screening().drills
        save(lead.access, session, revision, [Mark(x.name, x.start_s, x.end_s) for x in drills[1:]])
        work()
        assert fresh(session).result.revision == revision + 1

    for minutes, session in sorted(by_minutes.items()):
        if minutes <= 20:
            _, *times = [scratch.seconds(correct, session, at) for at in range(1 + ROUNDS)]
            print(f"A correction, {minutes} minutes: {statistics.median(times):.2f} s")
        address = f"{session.get_absolute_url()}signals/"
        sizes = [
            len(lead.browser.get(address, {"start_s": 20, "end_s": 20 + 1.3**step}).content)
            for step in range(-5, 37)
        ]
        print(f"A plot's data, {minutes} minutes: {max(sizes) / 1000:.0f} kB at most")


def apart(work, *arguments):
    """In a new process, so that one step's memory is not counted against the next."""
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        return pool.submit(work, *arguments).result()


def main():
    os.environ |= scratch.WORKER
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        apart(prepare, folder)
        short = apart(to_flag, folder, "20.csv", ROUNDS, slice(0, 12))
        long = apart(to_flag, folder, "200.csv", 1, slice(12, 25))
        for minutes, (time_s, floor_s, peak_mb) in ((20, short), (200, long)):
            print(
                f"{minutes} minutes: {time_s:.2f} s, {time_s / floor_s:.1f} times the floor of "
                f"{floor_s:.2f} s; {peak_mb:.0f} MB"
            )
        print(f"Ten times the length takes {long[0] / short[0]:.1f} times as long")
        apart(after_the_flag, folder)


if __name__ == "__main__":
    main()
