"""What every format owes: the true samples, no names, and no error but ReadError."""

import contextlib
from collections.abc import Callable
from functools import partial
from typing import NamedTuple

import numpy as np
import pytest

from analysis import ReadError
from analysis.io import check_quality, formats
from analysis.io.source import Source
from tests.analysis.io.formats import binary_writers as binary
from tests.analysis.io.formats import text_writers as text
from tests.analysis.io.truth import DRILL_AT_S, PERSON, assert_is_the_truth


class Case(NamedTuple):
    write: Callable
    per_mv: float | None = None  # for a file with no unit
    marks_the_drill: bool = False
    damages: int = 30  # few where each read starts a process

    @property
    def content(self):
        content = self.write()
        return content.encode() if isinstance(content, str) else content


CASES = {
    "Discover 1.4": Case(text.discover_1_4, per_mv=1),
    "Discover 2": Case(text.discover_2, marks_the_drill=True),
    "Discover, European": Case(text.discover_european, marks_the_drill=True),
    "Discover, commas": Case(lambda: text.discover_2().replace(".", ","), marks_the_drill=True),
    "EMGworks": Case(text.emgworks),
    "Noraxon": Case(text.noraxon, marks_the_drill=True),
    "Noraxon, older": Case(text.noraxon_older),
    "Vicon": Case(text.vicon, marks_the_drill=True),
    "BTS": Case(text.bts),
    "BITalino": Case(text.bitalino, per_mv=10_000),
    "BITalino, early": Case(partial(text.bitalino, lists_columns=False), per_mv=10_000),
    "Biometrics": Case(text.biometrics),
    "Motion Analysis": Case(text.motion_analysis, per_mv=10_000),
    "OpenSim": Case(text.opensim, per_mv=1),
    "plain": Case(text.plain, marks_the_drill=True),
    "zip": Case(lambda: binary.zipped({f"{PERSON}.txt": text.bts()})),
    "C3D": Case(binary.c3d, marks_the_drill=True),
    "C3D, integer": Case(partial(binary.c3d, integers=True), marks_the_drill=True),
    "C3D, unsigned": Case(partial(binary.c3d, integers=True, unsigned=True), marks_the_drill=True),
    "C3D, DEC": Case(partial(binary.c3d, 85), marks_the_drill=True),
    "C3D, MIPS": Case(partial(binary.c3d, 86, integers=True), marks_the_drill=True),
    "EDF+": Case(binary.edf, marks_the_drill=True, damages=3),
    "BDF+": Case(binary.bdf, marks_the_drill=True, damages=3),
    "Biopac": Case(binary.biopac, marks_the_drill=True, damages=3),
    "Delsys MAT": Case(binary.delsys_mat, per_mv=0.001, damages=3),
    "Noraxon MAT": Case(binary.noraxon_mat, damages=3),
    "LabChart MAT": Case(binary.labchart_mat, marks_the_drill=True, damages=3),
    "MAT 7.3": Case(binary.mat_7_3, damages=3),
    "xlsx": Case(binary.xlsx, damages=3),
}
each_format = pytest.mark.parametrize("case", CASES.values(), ids=CASES)


def damaged(content, random, turn):
    """Cut short, with bytes changed, or with a piece missing; mostly near the header."""
    at = int(len(content) * random.random() ** 4)
    if turn % 3 == 0:
        return content[:at]
    if turn % 3 == 1:
        spoilt = np.frombuffer(content, np.uint8).copy()
        spoilt[(len(content) * random.random(8) ** 4).astype(int)] = random.integers(256, size=8)
        return spoilt.tobytes()
    return content[:at] + content[at + random.integers(1, 200) :]


@each_format
def test_a_format_gives_back_what_was_recorded_and_nothing_of_the_athlete(case, read_content):
    recording = read_content(case.content)

    assert_is_the_truth(recording, case.per_mv)
    hints = [(hint.drill, pytest.approx(hint.start_s, abs=1e-3)) for hint in recording.hints]
    assert hints == [("hamstring_claw", DRILL_AT_S)] * case.marks_the_drill
    assert any("unit" in warning for warning in recording.warnings) == bool(case.per_mv)
    assert PERSON not in repr(recording)


@each_format
def test_a_damaged_file_is_read_or_refused_without_naming_the_athlete(case, read_content):
    random, content = np.random.default_rng(7), case.content
    for turn in range(case.damages):
        try:
            recording = read_content(damaged(content, random, turn), name=PERSON)
        except ReadError as error:
            said = str(error)
        else:
            said = repr(recording)
            assert all(np.isfinite(channel.samples).all() for channel in recording.channels)
            assert len(check_quality(recording)) == len(recording.channels)
        assert PERSON not in said


def test_every_reader_is_held_to_the_contract(tmp_path):
    used = set()
    for case in CASES.values():
        (tmp_path / "file").write_bytes(case.content)
        with contextlib.suppress(ReadError):  # a zip has no reader of its own
            used.add(formats.reader_for(Source(tmp_path / "file")))
    assert used == set(formats.READERS) - set(formats.WITHOUT_EMG)
