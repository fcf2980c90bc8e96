import csv
import io

import pytest

from sessions.models import DrillResult
from tests.clubapp.api.client import ask, do, get, rows
from tests.sessions.flags.stored import found, store


def table(person, name):
    response = person.api.get(f"/api/v1/tables/{name}.csv", headers={"Accept": "text/csv"})
    return list(csv.DictReader(io.StringIO(response.content.decode("utf-8-sig"))))


def test_a_row_holds_what_its_session_gives(lead, athlete):
    session = get(lead, f"sessions/{store(athlete, 1, soreness=0).pk}/")
    (row,) = rows(lead, "tables/drills/", drill="hamstring_claw")
    drill, risk = session["drills"][row["position"]], session["risk"]
    assert (drill["name"], row["soreness"], row["external_id"]) == ("hamstring_claw", 0, None)
    assert row["compensation_percent"] == drill["metrics"]["compensation"]
    assert row["explosiveness_left_mv_per_s"] == drill["metrics"]["explosiveness_left"]
    assert row["drill_score"] == risk["drills"][row["position"]]["score"]
    assert (row["session_level"], row["soleus_level"]) == (
        risk["level"],
        risk["groups"][2]["level"],
    )
    muscles = rows(lead, "tables/muscles/", drill="hamstring_claw")
    assert [(x["muscle"], x["side"], x["peak_mv"]) for x in muscles] == [
        (x["muscle"], x["side"], x["peak"]) for x in drill["metrics"]["channels"]
    ]


@pytest.mark.parametrize("name", ["drills", "muscles", "forces", "pain"])
def test_the_csv_is_the_json_and_missing_stays_missing(lead, athlete, name):
    store(athlete, 1)
    found(lead, athlete, 1, 310.5, symptoms=[{"region": "knee", "pain": 3}])
    as_json = sorted(rows(lead, f"tables/{name}/", limit=2), key=lambda x: x.get("position", 0))
    assert any(None in row.values() for row in as_json)
    for line, row in zip(table(lead, name), as_json, strict=True):
        assert list(line) == list(row)
        for column, value in row.items():
            if isinstance(value, float):
                assert float(line[column]) == pytest.approx(value, rel=1e-5)
            else:
                words = {"None": "", "True": "TRUE", "False": "FALSE"}
                assert line[column] == words.get(str(value), str(value))


def test_the_csv_is_not_cut_to_a_page(lead, athlete):
    drill = store(athlete, 1).result.drills.first()
    copy = {"result": drill.result, "position": 0, "drill_json": drill.drill_json}
    DrillResult.objects.bulk_create(DrillResult(**copy) for _ in range(1000))
    assert len(table(lead, "drills")) == 1003


def test_a_spreadsheet_runs_nobodys_text(lead, athlete):
    store(athlete, 1)
    do(lead, "patch", f"athletes/{athlete.pk}/", external_id="=1+1")
    assert table(lead, "drills")[0]["external_id"] == "'=1+1"
    assert get(lead, "tables/drills/")["results"][0]["external_id"] == "=1+1"


def test_counts_of_an_unknown_unit_stay_out_of_the_millivolt_columns(lead, athlete):
    for drill in store(athlete, 1).result.drills.all():
        for channel in drill.drill_json["metrics"]["channels"]:
            channel["unit"] = None
        drill.save()
    (row, *_) = rows(lead, "tables/muscles/")
    assert (row["signal_unit"], row["peak_mv"]) == (None, None)
    assert row["recruitment_percent"] > 0
    assert ask(lead, "tables/drills/").json()["results"][0]["explosiveness_left_mv_per_s"] is None
