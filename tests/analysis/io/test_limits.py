"""Files past the limits, or with false lengths, are refused by a process that has little memory."""

import json
import struct
import subprocess
import sys
import zlib

import pytest

from analysis.io import limits
from tests.analysis.io.formats import binary_writers as binary
from tests.analysis.io.truth import EMG_MV, TIMES_S, rows

CAPPED = """
import json, os, resource, sys
os.environ.update(POLARS_MAX_THREADS="1", OPENBLAS_NUM_THREADS="1")
resource.setrlimit(resource.RLIMIT_DATA, (2**30, 2**30))
from analysis import ReadError
from analysis.io import read
said = {}
for path in os.scandir(sys.argv[1]):
    try:
        said[path.name] = "read " + " ".join(read(path).warnings)
    except ReadError as error:
        said[path.name] = str(error)
print(json.dumps(said))
"""


def patched(content, at, value):
    return content[:at] + value + content[at + len(value) :]


def claiming_4_gb(archive):
    return patched(archive, archive.rindex(b"PK\1\2") + 24, struct.pack("<I", 2**32 - 2))


def mat_bomb():
    packed = zlib.compress(struct.pack("<II", 14, 2**32 - 8) + bytes(10_000))
    return binary.mat({})[:128] + struct.pack("<II", 15, len(packed)) + packed


CORNERS = (
    '<row r="1"><c r="A1"><v>1</v></c></row><row r="1048576"><c r="XFD1048576"><v>1</v></c></row>'
)
FILES = {
    "huge": (lambda: "time,emg\n", "limit is 2 GB"),
    "slow": (lambda: "Rate,1\nemg\n" + rows(EMG_MV[0]) * 8, "limit is 4 hours"),
    "paused": (lambda: "t,emg\n" + rows(TIMES_S + 1e5 * (TIMES_S > 0.5), EMG_MV[0]), "a pause"),
    "65 channels": (lambda: rows(TIMES_S, *[EMG_MV[0]] * 65), "limit is 64"),
    "wide": (lambda: ("1," * 5000 + "\n") * 9, "limit is 4,096"),
    "wide then blank": (lambda: ("1," * 4000 + "\n") * 9 + "\n" * 10**6, "samples in all"),
    "one line": (lambda: "1" * 2**25, "not a recording"),
    "zip bomb": (lambda: claiming_4_gb(binary.zipped({"a": "0"})), "unpacks to more"),
    "many files": (lambda: binary.zipped(dict.fromkeys(map(str, range(300)), "")), "256 files"),
    "workbook bomb": (lambda: claiming_4_gb(binary.xlsx()), "unpacks to more"),
    "far corners": (lambda: binary.xlsx({"a": CORNERS}), "too much"),
    "mat bomb": (mat_bomb, "unpacks to more"),
    "false mat": (
        lambda: patched(binary.mat({"a": {"b": 1}}), 160, struct.pack("<ii", 60_000, 60_000)),
        "too much",
    ),
    "false edf": (lambda: patched(binary.edf(), 236, b"99999999"), "ends before"),
    "false c3d": (lambda: patched(binary.c3d(), 8, b"\xff\xff"), "ends before"),
    "false acq": (lambda: patched(binary.biopac(), 2976 + 88, b"\xff\xff\xff\x7f"), "ends before"),
}


@pytest.fixture(scope="module")
def said(tmp_path_factory):
    folder = tmp_path_factory.mktemp("limits")
    for name, (write, _) in FILES.items():
        content = write()
        (folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
    with (folder / "huge").open("ab") as file:
        file.truncate(limits.MAX_FILE_BYTES + 1)  # sparse: it takes no room
    return json.loads(subprocess.check_output([sys.executable, "-c", CAPPED, folder]))


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux enforces the memory cap")
@pytest.mark.parametrize("name", FILES)
def test_a_file_past_a_limit_gets_a_clear_answer_under_a_memory_cap(name, said):
    assert FILES[name][1] in said[name]
