"""The ending that a raw file's name should have, told from its first bytes."""

import codecs
import re

HEAD_BYTES = 2**16
_BY_START = {
    b"\x1f\x8b": "gz",
    b"MATLAB": "mat",
    b"0       ": "edf",
    b"\xffBIOSEMI": "bdf",
    b"%PDF": "pdf",
    b"\x89PNG": "png",
    b"\xff\xd8\xff": "jpg",
}
_BY_OPENING = {
    "hea": r"(#.*\n)*\S+ +\d+\b.*\n(#.*\n)*\S+\.\w+ +\d+",
    "trc": r"PathFileType",
    "emt": r"BTS ASCII",
    "anc": r"File_Type:\s*Analog",
    "mot": r"(.*\n){0,50}?endheader",
}


def suffix_of(head: bytes, formats: str, *, is_small: bool = False) -> str:
    """`formats` are those that a worker found among the files; some have no mark of their own."""
    if head.startswith(b"PK\3\4"):
        is_workbook = b"xl/" in head and b"[Content_Types].xml" in head
        return "xlsx" if is_workbook or (formats == "xlsx" and b".xlsx" not in head) else "zip"
    if known := next((x for start, x in _BY_START.items() if head.startswith(start)), None):
        return known
    if text := _text(head):
        return _of_text(text)
    if head[1:2] == b"P" and ("C3D" in formats or not formats):
        return "c3d"
    if "WFDB" in formats:
        return "atr" if is_small else "dat"
    named = re.search(r"\b(acq|mat)\b", formats.lower())
    return named[1] if named else "bin"


def _text(head: bytes) -> str:
    """Empty if it is no text."""
    is_wide = head.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    text = head.decode("utf-16" if is_wide else "utf-8-sig", errors="replace")
    is_binary = len(re.findall("[\0-\x08\x0e-\x1f]", text)) > len(text) / 100
    return "" if is_binary else re.sub("\r\n?", "\n", text)


def _of_text(text: str) -> str:
    opening = text[:4000]
    if known := next((x for x, start in _BY_OPENING.items() if re.match(start, opening)), None):
        return known
    rows = text.splitlines()[-20:]  # well below any header
    split = sum(bool(re.search("[,;]", row)) and "\t" not in row for row in rows)
    return "csv" if 2 * split > len(rows) else "txt"
