"""Force, pain, soreness and load in the PDFs, the tables, the export and the audit log."""

import io
import zipfile

import pytest

from analysis import Force
from clubapp.audit.models import Entry
from tests.analysis.risk.squad import CLAW
from tests.cast import DAY
from tests.clubapp.api.client import get, rows
from tests.sessions.flags.stored import day, found, measured, settle_force, store
from tests.sessions.reports.test_reports import MARKUP, rows_of, text_of

PAIN = {"region": "groin", "side": "right", "pain": 3, "when": "rest"}
EVIDENCE = "Raised by force. Not measured: sEMG; adductor and soleus force."


def test_both_pdfs_give_the_evidence_and_the_findings(physio, athlete):
    settle_force(physio, athlete)
    jump = {"test": MARKUP, "group": None, "unit": "cm", "both": 41.5}
    found(physio, athlete, 0, 280, 400, symptoms=[PAIN], soreness=8)
    found(physio, athlete, 0, forces=[jump])
    athlete.loads.create(date=day(-1), distance_m=10400)
    squad, own = (
        text_of(physio.browser.get(address, {"date": DAY}))
        for address in ("/reports/squad.pdf", f"/athletes/{athlete.pk}/report.pdf")
    )
    for words in (
        EVIDENCE,
        "Soreness 8 of 10",
        "Right adductor 3 of 10 at rest",
        "41.5 cm",
        MARKUP,
    ):
        assert words in squad
        assert words in own
    assert "Prone squeeze: 280 / 400 N" in squad
    for words in ("Left: 280 N (-30%)", "Usual 401 N (", "10.4 km", "1 of 7, no usual yet"):
        assert words in own
    (line,) = get(physio, f"reports/squad/?date={DAY}")["athletes"]
    assert (line["soreness"], line["evidence"]) == (8, EVIDENCE)
    assert rows_of(physio.browser.get("/reports/sessions.csv").content)[-1]["evidence"] == EVIDENCE


def test_tables_and_the_export_hold_typed_and_recorded_findings(lead, athlete, teammate):
    store(teammate, 0)
    torque = Force(CLAW, "hamstring", 90, 120, "Nm", recorded=True)
    store(athlete, 0, measured().with_findings([torque]))
    typed = {"test": "=Nordic", "group": "hamstring", "unit": "kg", "left": 40}
    found(lead, athlete, 7, forces=[typed], symptoms=[PAIN])
    typed, recorded = rows(lead, "tables/forces/", limit=1)
    assert (typed["unit"], typed["left"], typed["right"]) == ("N", pytest.approx(392.266), None)
    assert (recorded["unit"], recorded["imbalance_percent"], recorded["recorded"]) == (
        "Nm",
        -25,
        True,
    )
    assert list(rows(lead, "tables/forces/", athlete=teammate.pk)) == []

    export = lead.browser.get(f"/athletes/{athlete.pk}/record.zip")
    archive = zipfile.ZipFile(io.BytesIO(b"".join(export.streaming_content)))
    for name, column, values in (
        ("forces", "test", [CLAW, "'=Nordic"]),
        ("pain", "when", ["rest"]),
    ):
        sheets = (
            archive.read(f"csv/{name}-by-day.csv"),
            lead.browser.get(f"/reports/{name}.csv").content,
        )
        for sheet in map(rows_of, sheets):
            assert [row[column] for row in sheet] == values
            assert sheet[-1]["date"] == str(day(7))


def test_the_audit_log_names_findings_and_never_their_values(physio, athlete):
    found(physio, athlete, 0, 317, 400, symptoms=[PAIN])
    found(physio, athlete, 0, 319, 400)
    physio.browser.get("/reports/forces.csv")
    physio.browser.get("/force-and-semg/")
    entries = set(Entry.objects.values_list("action", "what", "detail", "athlete"))
    assert entries >= {
        ("added", "Force test", "", None),
        ("added", "Force reading", "", athlete.pk),
        ("added", "Pain report", "", athlete.pk),
        ("changed", "Force reading", "left", athlete.pk),
        ("exported", "Table of forces (CSV)", "", None),
        ("viewed", "Squad's force and sEMG", "", None),
    }
