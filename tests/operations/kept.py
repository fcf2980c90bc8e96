"""The data folders and backups that released versions made, by `scripts/keep-data`."""

import json
import shutil
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from tests.installation import Installation

FOLDER = Path(__file__).with_name("versions")


@dataclass(frozen=True)
class Kept:
    folder: Path

    @property
    def backup(self):
        return self.folder / "backup.zip"

    @property
    def key(self):
        return (self.folder / "data" / "secret-key").read_text()

    @cached_property
    def expected(self):
        return json.loads((self.folder / "expected.json").read_text())

    def copy_to(self, folder):
        shutil.copytree(self.folder / "data", folder / "data")
        return Installation(folder)


VERSIONS = [
    Kept(folder)
    for folder in sorted(FOLDER.glob("*"), key=lambda x: [*map(int, x.name.split("."))])
]


def succeeds(outcome):
    assert outcome.returncode == 0, outcome.stdout + outcome.stderr
    return outcome.stdout
