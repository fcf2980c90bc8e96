import itertools

import pytest

from analysis.assessments.curves import as_csv
from analysis.assessments.gait import KIND
from analysis.assessments.gait.simulation import columns_of, walk
from analysis.assessments.running import sort_signals
from analysis.io.all_signals import read_signals


@pytest.fixture(scope="session")
def legs():
    return walk(3, seconds=10, limp=0.04)


@pytest.fixture
def columns(legs):
    """The simulated walk's columns whose headings have one of these words."""
    every = columns_of(legs)
    return lambda *words: {x: every[x].copy() for x in every if any(y in x for y in words)}


@pytest.fixture
def assess(tmp_path):
    """Each file is a path, a text, or columns at 1 kHz."""
    names = itertools.count()

    def saved(file):
        if not isinstance(file, str | dict):
            return file
        path = tmp_path / f"{next(names)}.csv"
        path.write_bytes(file.encode() if isinstance(file, str) else as_csv(file, 1000))
        return path

    def run(*files, rate_hz=None, model=None, **settings):
        exports = read_signals(list(map(saved, files)), rate_hz)
        return sort_signals(KIND, exports).assess(settings, model=model)

    return run
