"""Where the shipped weights are, and what their versions are called. Needs no torch."""

import hashlib
from functools import cache
from pathlib import Path

SHIPPED = Path(__file__).with_name("weights")


def weights_path(name: str, folder: Path = SHIPPED) -> Path:
    return folder / f"{name}.safetensors"


def version_of(weights: bytes) -> str:
    return hashlib.sha256(weights).hexdigest()[:12]


@cache
def shipped_version(name: str) -> str:
    return version_of(weights_path(name).read_bytes())
