"""20,000 rows of force, and of load, from choosing the file in Chromium; and then the first flags.

python -m tests.benchmarks.speed.importing
"""

import datetime
import os
import random
import time
from itertools import product
from pathlib import Path

from playwright.sync_api import sync_playwright

from tests.benchmarks.speed import scratch
from tests.browser.chromium import chromium_path

ATHLETES, WEEKS = 40, 125
TESTS = ("Nordic", "ISO Prone", "Squeeze", "Seated calf")
FLAGS = 2 * WEEKS  # two athletes', as the rest cost the same
WRITE_EVERY_S = 0.5


def tables():
    draw = random.Random(0).gauss
    today = datetime.date.today()
    forces = ["Player ID,Date,Test,Left (N),Right (N)"]
    load = ["Player ID,Date,Minutes,Distance (m),HSR (m),Sprint (m),Top speed (m/s)"]
    for week, athlete, at in product(range(WEEKS), range(ATHLETES), range(len(TESTS))):
        day = today - datetime.timedelta(weeks=week)
        forces.append(f"P{athlete},{day},{TESTS[at]},{draw(400, 20):.1f},{draw(400, 20):.1f}")
        day -= datetime.timedelta(days=at)
        load.append(f"P{athlete},{day},75,{draw(7000, 900):.0f},500,120,{draw(8, 0.4):.2f}")
    return {"load": "\n".join(load), "forces": "\n".join(forces)}


def processor_s():
    """Used so far by this process and all under it: the browser, the server and its worker."""
    stats = {}
    for path in Path("/proc").glob("[0-9]*/stat"):
        try:
            stats[path.parent.name] = path.read_text().rpartition(")")[2].split()
        except OSError:  # it has just ended
            continue

    def ticks(pid):
        children = (each for each, fields in stats.items() if fields[1] == pid)
        return sum(map(int, stats[pid][11:15])) + sum(map(ticks, children))

    return ticks(str(os.getpid())) / os.sysconf("SC_CLK_TCK")


def report(name, work, *arguments):
    before = processor_s()
    elapsed_s = scratch.seconds(work, *arguments)
    print(f"{name:<8}{elapsed_s:6.1f} s, {processor_s() - before:6.1f} s of processor", flush=True)


def bring(page, content):
    file = {"name": "table.csv", "mimeType": "text/csv", "buffer": content.encode()}
    page.get_by_label("Drop a CSV").set_input_files(file)
    page.locator("#preview").wait_for()
    if page.locator("#take-likely").is_visible():
        page.locator("#take-likely").click()
    page.locator("#import").click()
    page.get_by_text("20000 added").wait_for()


def flag(access):
    """Meanwhile it asks for the club's lock, as a physio's save would."""
    from django.db import transaction

    from sessions.models import IssuedFlag

    waits_s = [0.0]
    while IssuedFlag.objects.count() < FLAGS:
        waits_s.append(scratch.seconds(transaction.atomic(access.club.lock)))
        time.sleep(WRITE_EVERY_S)
    print(f"The longest wait for the lock was {max(waits_s):.1f} s")


def main():
    with scratch.installation() as site:
        from athletes.roster import enrol
        from tests.benchmarks.speed.seasons import new_club
        from tests.cast import Person

        access = new_club(0)
        for number in range(ATHLETES):
            enrol(access, external_id=f"P{number}")
        site.serve(workers=0)
        cookies = Person(access.membership).browser.cookies.items()
        with sync_playwright() as playwright:
            browser = playwright.chromium.launch(
                executable_path=chromium_path(), args=["--disable-gpu"]
            )
            page = browser.new_page(base_url=site.url)
            page.set_default_timeout(600_000)
            page.context.add_cookies(
                [{"name": name, "value": each.value, "url": site.url} for name, each in cookies]
            )
            for name, content in tables().items():
                page.goto(f"/{name}/import/")
                report(name, bring, page, content)
        site.kill()
        site.serve()
        report("flags", flag, access)


if __name__ == "__main__":
    main()
