"""How soon a live monitor's pages show a chunk of ECG. It needs Chromium.

python -m tests.benchmarks.speed.live ECG_FILE
"""

import sys
import time

import numpy as np
from playwright.sync_api import sync_playwright

from analysis.io.all_signals import read_signals
from analysis.live.playback import Playback
from tests.benchmarks.speed import scratch
from tests.browser.chromium import chromium_path

SECONDS = 60
# A page notes how many chunks it has once it has drawn them, and when it calls the feed stopped.
WATCH = """() => {
  const root = document.querySelector("[data-now]");
  window.seen = [];
  new MutationObserver(() => {
    seen.push([Date.now() / 1000, Number(root.dataset.version)]);
    if (/feed stopped/i.test(root.textContent)) window.stoppedAt ??= Date.now() / 1000;
  }).observe(root, { attributeFilter: ["data-version"] });
}"""


def start_monitor(site):
    """Its address, and the sign-in cookie of each person who watches it."""
    from clubapp.accounts.models import Role
    from tests.benchmarks.speed.seasons import new_club
    from tests.cast import Person, hire

    access = new_club(0)
    scratch.sign_in(site, Person(access.membership))
    site.serve()
    site.switch_on("cardiac")
    monitor = site.post("monitors/", json={"athlete": site.new_athlete()["id"], "shared": True})
    watchers = {x: hire(access.club, f"{x}@club.test", x) for x in (Role.COACH, Role.PHYSIO)}
    cookies = {role: person.browser.cookies["sessionid"].value for role, person in watchers.items()}
    return f"monitors/{monitor['id']}/", cookies


def open_page(browser, site, address, cookie):
    context = browser.new_context()
    context.add_cookies([{"name": "sessionid", "value": cookie, "url": site.url}])
    page = context.new_page()
    page.goto(f"{site.url}/{address}")
    page.evaluate(WATCH)
    return page


def play(site, address, playback):
    """For each chunk: when its post began, where it ends, and how far the figures then reached."""
    began, posts = time.monotonic(), []
    for chunk in playback.chunks():
        end_s = chunk.stop / chunk.rate_hz
        time.sleep(max(0, began + end_s - time.monotonic()))
        posted_at = time.time()
        reading = site.post(f"{address}chunks/", json=chunk.body())["monitor"]["reading"]
        has_rate = reading and reading["heart_rate_bpm"]
        posts.append((posted_at, end_s, reading["at_s"] if has_rate else 0))
    return np.array(posts).T


def report(role, page, posted_at, ends_s, read_to_s):
    page.wait_for_function("() => window.stoppedAt")
    seen_at, counts = np.array(page.evaluate("() => seen")).T
    drawn_at = seen_at[np.searchsorted(counts, 1 + np.arange(len(ends_s)))]
    # The first seconds have no figures, and the last chunk may not be followed by any.
    measured = np.flatnonzero((read_to_s > 0) & (ends_s <= read_to_s.max()))
    first_read = np.searchsorted(np.maximum.accumulate(read_to_s), ends_s[measured])
    print(f"\n{role.label}'s page: median, 95th percentile, worst, chunks")
    for name, delays_s in (
        ("Samples drawn", drawn_at - posted_at),
        ("Figures shown", drawn_at[first_read] - posted_at[measured]),
    ):
        spread = "".join(f"{each:6.2f} s" for each in np.percentile(delays_s, [50, 95, 100]))
        print(f"  {name}{spread}{len(delays_s):5}")
    print(f"  Feed stopped {page.evaluate('() => stoppedAt') - posted_at[-1]:6.2f} s")


def main(path):
    playback = Playback.of(read_signals([path])).cut(0, SECONDS)
    with scratch.installation() as site:
        address, cookies = start_monitor(site)
        with sync_playwright() as playwright:
            browser = playwright.chromium.launch(executable_path=chromium_path())
            pages = {role: open_page(browser, site, address, x) for role, x in cookies.items()}
            posts = play(site, address, playback)
            for role, page in pages.items():
                report(role, page, *posts)


if __name__ == "__main__":
    main(sys.argv[1])
