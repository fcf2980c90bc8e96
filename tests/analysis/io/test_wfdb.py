import zipfile

import numpy as np
import pytest

from analysis.errors import ReadError
from analysis.io.all_signals import read_signals
from analysis.io.source import Source
from analysis.io.wfdb.annotations import annotations_in

wfdb = pytest.importorskip("wfdb")
pytestmark = pytest.mark.filterwarnings("ignore:The inplace keyword")  # the library's, to pandas


def write(folder, name="rec", storage="212", seed=0):
    """Written by the library, with an odd number of samples and one that is lost."""
    samples = np.random.default_rng(seed).normal(size=(1001, 3))
    samples[5, 1] = np.nan
    wfdb.wrsamp(
        name, 360, ["mV", "uV", "mV"], ["II", "V5", "chest lead"], samples, fmt=[storage] * 3,
        comments=["Jo Bloggs, 23"], write_dir=str(folder),
    )  # fmt: skip
    wfdb.wrann(name, "atr", np.array([9, 5000]), ["N", "V"], aux_note=["(N", ""], write_dir=folder)
    return wfdb.rdrecord(str(folder / name)).p_signal.T


def samples_of(export):
    return np.array([signal.samples for signal in export.signals])


def same(samples):
    return pytest.approx(samples, abs=1e-6, nan_ok=True)


def nameless(folder, *names):
    return [(folder / name).rename(folder / f"{at:064}") for at, name in enumerate(names)]


@pytest.mark.parametrize("storage", ["16", "24", "32", "80", "212"])
def test_it_reads_what_the_library_reads(tmp_path, storage):
    expected = write(tmp_path, storage=storage)
    (export,) = read_signals([tmp_path / "rec.hea"])
    assert samples_of(export) == same(expected)
    assert [(x.label, x.unit, x.rate_hz) for x in export.signals][1:] == [
        ("V5", "uV", 360),
        ("chest lead", "mV", 360),
    ]
    assert export.warnings == ()
    assert "Bloggs" not in repr(export)


@pytest.mark.parametrize(("storage", "dtype", "zero"), [(61, ">i2", 0), (160, "<u2", 2**15)])
def test_frames_offsets_and_a_missing_gain(tmp_path, storage, dtype, zero):
    (tmp_path / "r.dat").write_bytes(b"skip" + (np.arange(9) + zero).astype(dtype).tobytes())
    (tmp_path / "r.hea").write_text(
        f"r 2 100\r\nr.dat {storage}x2+4 10(1)\r\nr.dat {storage}+4\r\n"
    )
    fast, slow = read_signals([tmp_path / "r"])[0].signals
    assert (fast.samples, fast.rate_hz) == (pytest.approx([-0.1, 0, 0.2, 0.3, 0.5, 0.6]), 200)
    assert (slow.samples.tolist(), slow.unit, slow.labelled) == ([2, 5, 8], None, False)


@pytest.mark.parametrize("names", [["rec"], ["rec.dat"], ["rec.atr", "rec.dat", "rec.hea"]])
def test_any_of_its_names_gives_the_record_once(tmp_path, names):
    expected = write(tmp_path)
    (export,) = read_signals([tmp_path / name for name in names])
    assert samples_of(export) == same(expected)


@pytest.mark.parametrize("zipped", [False, True])
def test_nameless_files_of_one_size_are_paired_by_content(tmp_path, zipped):
    first, second = write(tmp_path, "a"), write(tmp_path, "b", seed=1)
    paths = nameless(tmp_path, "b.dat", "a.hea", "a.atr", "b.hea", "a.dat")
    if zipped:
        with zipfile.ZipFile(tmp_path / "all", "w") as archive:
            for path in paths:
                archive.write(path, path.name)
        paths = [tmp_path / "all"]
    assert [samples_of(each) for each in read_signals(paths)] == [same(first), same(second)]


@pytest.mark.parametrize("names", [["a.hea"], ["a.dat"], ["a.hea", "b.dat"], ["a.hea", "a.atr"]])
def test_half_a_record_asks_for_the_other_half(tmp_path, names):
    write(tmp_path, "a"), write(tmp_path, "b", seed=1)
    with pytest.raises(ReadError, match=r"\.dat file.*\.hea file"):
        read_signals(nameless(tmp_path, *names))


def test_a_header_reaches_no_file_outside_its_folder(tmp_path):
    write(tmp_path)
    (tmp_path / "inner").mkdir()
    header = (tmp_path / "rec.hea").read_text().replace("rec.dat", "../rec.dat")
    (tmp_path / "inner" / "rec.hea").write_text(header)
    with pytest.raises(ReadError, match="no file has the samples"):
        read_signals([tmp_path / "inner" / "rec.hea"])


@pytest.mark.parametrize(("end", "words"), [(b"", "ends before"), (bytes(3006), "checksum")])
def test_samples_that_were_cut_or_changed_are_read_with_a_warning(tmp_path, end, words):
    expected = write(tmp_path, storage="16")
    (tmp_path / "rec.dat").write_bytes((tmp_path / "rec.dat").read_bytes()[:3000] + end)
    (export,) = read_signals(nameless(tmp_path, "rec.hea", "rec.dat"))
    assert samples_of(export)[:, :500] == same(expected[:, :500])
    assert words in export.warnings[0]


@pytest.mark.parametrize(
    ("header", "words"),
    [
        ("rec 1 360\nrec.dat 516", "format 516"),
        ("rec 2 360\nrec.dat 16", "each of its signals"),
        ("rec 1 0\nrec.dat 16", "cannot be right"),
        ("rec/2 1 360 20\nrec_1 10\nrec_2 10", "segments"),
    ],
)
def test_a_header_that_cannot_be_used_says_why(tmp_path, header, words):
    (tmp_path / "rec.dat").write_bytes(bytes(100))
    (tmp_path / "rec.hea").write_text(header)
    with pytest.raises(ReadError, match=words):
        read_signals([tmp_path / "rec.hea"])


def test_annotations_are_read_as_the_library_wrote_them(tmp_path):
    write(tmp_path)
    assert annotations_in(Source(tmp_path / "rec.atr")) == [(9, 1), (5000, 5)]
    assert annotations_in(Source(tmp_path / "rec.dat")) is None


@pytest.mark.parametrize("name", ["ecg-qtdb/sel301", "ecg-ludb/7"])
def test_real_records_match_the_library(real_data, name):
    path = real_data / "assessments" / name
    (export,) = read_signals([path])
    np.testing.assert_allclose(samples_of(export), wfdb.rdrecord(str(path)).p_signal.T, atol=1e-6)
    assert export.warnings == ()
