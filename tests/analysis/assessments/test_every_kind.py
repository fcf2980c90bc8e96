"""One contract for all kinds, through `touchline assess`."""

import json

import numpy as np
import pytest

from analysis.assessments import KINDS, kind_of
from analysis.assessments.settings import declared
from clubapp.commands import main

pytestmark = pytest.mark.parametrize("key", KINDS)


def arguments_of(key, folder):
    kind = kind_of(key)
    example = kind.example(1)
    paths = [folder / str(at) for at in range(len(example.files))]
    for path, content in zip(paths, example.files, strict=True):
        path.write_bytes(content)
    options = [
        f"--{each.key.replace('_', '-')}={each.text(example.settings[each.key])}"
        for each in declared(kind.settings)
        if each.key in example.settings
    ]
    return ["assess", key, *map(str, paths), *options]


def test_its_example_gives_a_whole_result(key, tmp_path, capsys):
    arguments = arguments_of(key, tmp_path)
    assert main([*arguments, "--json"]) == 0
    result = json.loads(capsys.readouterr().out)
    assert len(json.dumps(result)) < 400_000
    lacking = {name for name, value in result["metrics"].items() if value is None}
    assert lacking == set(result["missing"]) != set(result["metrics"])
    for group in ("tables", "plots"):
        keys = [each["key"] for each in result[group]]
        assert len(set(keys)) == len(keys) > 0
    for table in result["tables"]:
        assert {len(row) for row in table["rows"]} <= {len(table["columns"])}
    for plot in result["plots"]:
        assert all(len(each["x"]) == len(each["y"]) for each in plot["series"])
    assert main(arguments) == 0
    assert kind_of(key).title in capsys.readouterr().out


@pytest.mark.parametrize("harm", ["flat", "three rows"])
def test_a_spoilt_recording_gets_a_message_and_no_traceback(key, harm, tmp_path, capsys):
    arguments = arguments_of(key, tmp_path)
    for path in tmp_path.iterdir():
        heading, *rows = path.read_text().splitlines()
        if harm == "flat":
            rows = [row.partition(",")[0] + ",0" * row.count(",") for row in rows[:5000]]
        path.write_text("\n".join([heading, *(rows if harm == "flat" else rows[:3])]))
    with np.errstate(all="raise"):
        assert main([*arguments, "--json"]) == 1
    assert capsys.readouterr().err.startswith("touchline: ")
