"""Running a reader in a process of its own, with bounded memory and time.

The libraries for EDF, MAT, Biopac and xlsx trust a header's lengths, and some are native code that
a damaged file can crash. Here the worst that such a file does is end a child process.
"""

import contextlib
import os
import subprocess
import sys
import tempfile
from pathlib import Path

import msgspec
import numpy as np

from analysis.errors import ReadError
from analysis.io import formats, limits, refusals
from analysis.io.export import Export
from analysis.io.source import Source

_CHILD = "import sys; from analysis.io.isolation import serve; serve(*sys.argv[1:])"


class _Answer(msgspec.Struct):
    exports: list[Export] = []
    refusal: str = ""
    nothing_to_read: bool = False


def read_isolated(reader: formats.Reader, source: Source) -> list[Export]:
    root = str(Path(__file__).parents[2])
    search_path = os.pathsep.join(filter(None, [root, os.environ.get("PYTHONPATH")]))
    threads = {"OPENBLAS_NUM_THREADS": "1", "POLARS_MAX_THREADS": "1"}  # each reserves memory
    # The scratch folder is ours, so that a child that is killed leaves none of the file behind.
    with tempfile.TemporaryDirectory(prefix="touchline-") as scratch:
        try:
            child = subprocess.run(
                [sys.executable, "-P", "-c", _CHILD, reader.NAME],
                input=os.fsencode(source.path),  # not as an argument, which other users can see
                stdout=subprocess.PIPE,
                stderr=subprocess.DEVNULL,
                env=os.environ | threads | {"PYTHONPATH": search_path, "TMPDIR": scratch},
                timeout=limits.reader_seconds(source.size),
                check=True,
            )
        except subprocess.SubprocessError:
            raise refusals.damaged(reader.NAME, "it is damaged, or unpacks to too much") from None
    answer = msgspec.msgpack.decode(
        child.stdout, type=_Answer, dec_hook=lambda _, raw: np.frombuffer(raw, np.float32).copy()
    )
    if answer.refusal:
        raise (refusals.NothingToReadError if answer.nothing_to_read else ReadError)(answer.refusal)
    return answer.exports


def serve(name: str) -> None:
    """The child's side: a path on standard input, an answer on standard output."""
    source = Source(Path(os.fsdecode(sys.stdin.buffer.read())))
    reader = next(each for each in formats.ISOLATED if name == each.NAME)
    _limit_memory(limits.reader_bytes(source.size))
    try:
        with contextlib.redirect_stdout(sys.stderr):
            answer = _Answer(reader.read(source))
    except MemoryError:
        answer = _Answer(refusal=str(refusals.too_big()))
    except ReadError as error:
        answer = _Answer([], str(error), isinstance(error, refusals.NothingToReadError))
    except Exception:
        answer = _Answer(refusal=str(refusals.damaged(name)))
    sys.stdout.buffer.write(msgspec.msgpack.encode(answer, enc_hook=_plain))


def _plain(value: np.ndarray | np.generic) -> object:
    return value.astype(np.float32).tobytes() if isinstance(value, np.ndarray) else value.item()


def _limit_memory(size_bytes: int) -> None:
    if sys.platform != "win32":
        import resource

        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        with contextlib.suppress(ValueError, OSError):  # a tighter limit is already in force
            resource.setrlimit(resource.RLIMIT_DATA, (size_bytes, size_bytes))
