"""How long a killed `touchline serve` takes to resume: `python -m tests.faults.resuming`."""

import tempfile
import time
from pathlib import Path

from tests.faults.site import Site
from tests.processes import children_of, kill, wait_until


def measure(site):
    with site.gate("begun") as gate:
        session = site.upload()
        gate.catch()
        parent = site.processes[-1].pid
        kill(parent, *children_of(parent))
    started = time.monotonic()
    site.serve()
    wait_until(lambda: site.attempts(session)[0] == 2)
    resumed = time.monotonic() - started
    wait_until(lambda: site.of_session(session, "id", "result"))
    print(f"Running again after {resumed:.1f} s, done after {time.monotonic() - started:.1f} s")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder, Site(Path(folder)) as site:
        site.found_club()
        site.serve()
        for _ in range(3):
            measure(site)
