"""A file as the readers see it: its first bytes, and its text whatever the encoding."""

import codecs
import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from analysis.io import refusals

_HEAD_BYTES = 2**16
_BLOCK_BYTES = 2**23
_BOMS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_CONTROL = re.compile("[\x00-\x08\x0e-\x19\x1b-\x1f]")


@dataclass
class Source:
    path: Path
    emg_only: bool = False  # lets a reader pass over markers and joint angles

    @cached_property
    def size(self) -> int:
        return self.path.stat().st_size

    @cached_property
    def head(self) -> bytes:
        with self.path.open("rb") as file:
            return file.read(_HEAD_BYTES)

    @cached_property
    def encoding(self) -> str:
        for bom, encoding in _BOMS.items():
            if self.head.startswith(bom):
                return encoding
        for encoding, high_bytes in (("utf-16-le", self.head[1::2]), ("utf-16-be", self.head[::2])):
            if high_bytes.count(0) > 0.8 * len(high_bytes):
                return encoding
        if self._decoded("utf-8") is not None or self.head.startswith(codecs.BOM_UTF8):
            return "utf-8"
        # Of what East Asian code pages can spell, the sides are all that the readers use.
        for encoding in ("gb18030", "cp932", "big5"):
            if re.search("[左右]", self._decoded(encoding) or ""):
                return encoding
        return "cp1252"

    @cached_property
    def opening(self) -> str:
        """The start of the text from its first word, or "" if the file is not text."""
        text = self.head.decode(self.encoding, errors="replace").rstrip("\0")
        if len(_CONTROL.findall(text)) > len(text) / 100:
            return ""
        return re.sub(r'^[\s\ufeff",;]*(sep=.[\s",;]*)?', "", re.sub("\r\n?", "\n", text))

    def blocks(self) -> Iterator[bytes]:
        """The text as UTF-8 in blocks of whole lines, so that no file is held in memory at once."""
        decoder = codecs.getincrementaldecoder(self.encoding)(errors="replace")
        rest = b""
        with self.path.open("rb") as file:
            while block := file.read(_BLOCK_BYTES):
                if self.encoding != "utf-8":
                    block = decoder.decode(block).encode()
                block = (rest + block).removeprefix(codecs.BOM_UTF8)
                if b"\r" in block:
                    block = block.replace(b"\r\n", b"\n").replace(b"\r", b"\n")
                end = block.rfind(b"\n") + 1
                rest = block[end:].rstrip(b"\0\x1a")
                if len(rest) > _BLOCK_BYTES:
                    raise refusals.not_a_recording()
                if end:
                    yield block[:end]
        if rest:
            yield rest

    def _decoded(self, encoding: str) -> str | None:
        try:
            return codecs.getincrementaldecoder(encoding)().decode(self.head)
        except UnicodeDecodeError:
            return None


def decode_field(raw: bytes) -> str:
    """Text from a binary header, which never says its encoding."""
    raw = raw.partition(b"\0")[0]
    try:
        return raw.decode().strip()
    except UnicodeDecodeError:
        chinese = raw.decode("gb18030", errors="replace")
        return (
            chinese if re.search("[左右]", chinese) else raw.decode("cp1252", "replace")
        ).strip()
