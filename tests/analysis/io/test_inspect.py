import json

import pytest

from clubapp.commands import main
from tests.analysis.io.truth import EMG_MV, rows


@pytest.fixture
def file(tmp_path):
    path = tmp_path / "hip extension.csv"
    path.write_text("Left soleus,[bold]EMG 2\n" + rows(EMG_MV[0] * 1000, EMG_MV[0] * 0))
    return str(path)


def test_json_gives_channels_quality_and_what_is_left_to_map(file, capsys):
    assert main(["inspect", file, "--json", "--rate", "2000", "--unit", "uV"]) == 0

    report = json.loads(capsys.readouterr().out)
    soleus, dead = report["channels"]
    assert (soleus["muscle"], soleus["side"], soleus["unit"]) == ("soleus", "left", "mV")
    assert soleus["rms"] == pytest.approx(EMG_MV[0].std(), rel=1e-4)
    assert [finding["fault"] for finding in dead["quality"]] == ["flat"]
    assert len(report["unresolved"]) == 1


def test_the_table_shows_labels_as_they_are(file, capsys):
    main(["inspect", file, "--rate", "2000"])

    shown = capsys.readouterr().out
    assert all(each in shown for each in ("[bold]EMG 2", "flat", "Hip extension", "Warning"))


def test_a_missing_rate_names_the_option_that_gives_it(file, capsys):
    assert main(["inspect", file]) == 1
    assert "--rate" in capsys.readouterr().err
