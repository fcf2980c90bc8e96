"""The scripts that read tables and match files, run in Chromium with no server behind them."""

import io
import zipfile
from dataclasses import asdict
from pathlib import Path

import pytest

from athletes.imports import columns
from sessions.common.spreadsheet import as_csv

SCRIPTS = Path(__file__).parents[2] / "static" / "js"
KEY = {"Kite-100": "Émile Faro", "Wren-200": "Faro Long", "Teal-300": "Søren O'Dell"}
ATHLETES = [
    {"id": pseudonym, "pseudonym": pseudonym, "externalId": external_id}
    for pseudonym, external_id in zip(KEY, ("D1", "7", "P-12"), strict=True)
]
READ = """async ([bytes, rules, key]) => {
    const { readSheets } = await import("/tables/read.js");
    const { layOut, likeliest } = await import("/tables/headings.js");
    const { dateOrder, readRows } = await import("/athletes/rows.js");
    const sheets = await readSheets(new Blob([new Uint8Array(bytes)])).catch((error) => error);
    if (sheets.message) return sheets.message;
    const table = likeliest(sheets.map((sheet) => layOut(sheet, rules.columns)));
    const { order, doubtful } = dateOrder(table, rules);
    if (doubtful) return `asks about ${doubtful}`;
    const rows = readRows(table, rules, new Map(Object.entries(key)), order);
    return rows.map(({ values, errors }) => errors[0] ?? values);
}"""
MATCH = """async ([path, athletes, key]) => {
    const { matchFile } = await import("/uploads/matching.js");
    return matchFile(path, athletes, new Map(Object.entries(key))).athlete?.pseudonym;
}"""
PLAYED = [{"athlete": "Kite-100", "date": "2025-08-31", "minutes": "90"}]


@pytest.fixture(scope="module")
def blank(chromium):
    """Every request is answered from the disk."""

    def answer(route):
        name = route.request.url.removeprefix("http://localhost/")
        route.fulfill(path=SCRIPTS / name) if name else route.fulfill(content_type="text/html")

    page = chromium.new_page()
    page.route("**/*", answer)
    page.goto("http://localhost/")
    return page


@pytest.fixture
def read(blank):
    def read(content, kind=columns.MATCHES):
        rules = {
            "enrols": kind is columns.ROSTER,
            "columns": [asdict(column) for column in kind],
            "athletes": ATHLETES,
            "timeZone": "Europe/Madrid",
        }
        raw = content.encode() if isinstance(content, str) else content
        return blank.evaluate(READ, [list(raw), rules, KEY])

    return read


def workbook(sheet, properties=""):
    parts = {
        "xl/workbook.xml": f'<workbook xmlns:r="r">{properties}<sheet r:id="a"/></workbook>',
        "xl/_rels/workbook.xml.rels": '<all><Relationship Id="a" Target="sheet.xml"/></all>',
        "xl/sharedStrings.xml": "<sst><si><r><t>Émile </t></r><r><t>Faro</t></r></si></sst>",
        "xl/sheet.xml": f"<worksheet>{sheet}</worksheet>",
    }
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in parts.items():
            archive.writestr(name, text)
    return content.getvalue()


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("separator", [",", ";", "\t"])
def test_a_table_reads_the_same_however_it_was_saved(read, encoding, separator):
    text = 'August\r\n\r\nMINS|Player|Date (local)\r\n90 |"Faro, Émile"|31.08.25\r\n||\r\n'
    assert read(text.replace("|", separator).encode(encoding)) == PLAYED


@pytest.mark.parametrize(
    "date", ["8/31/2025", "Sun 31st Aug 2025", "31 ago 25", "45900", "2025-08-30T22:30:00Z"]
)
def test_dates_are_read_as_people_write_them(read, date):
    assert read(f"Player,Date,Minutes\nD1,{date},90") == PLAYED


def test_a_date_is_asked_about_unless_another_settles_it(read):
    table = "Player,Date,Minutes\nD1,01/02/2025,90\n"
    assert read(table) == "asks about 01/02/2025"
    assert read(f"{table}D1,1/13/2025,90")[0]["date"] == "2025-01-02"
    assert read(f"{table}D1,1/13/2025,90\nD1,13/1/2025,90") == "asks about 01/02/2025"


@pytest.mark.parametrize(
    ("days", "properties"), [(45900, ""), (44438, '<workbookPr date1904="1"/>')]
)
def test_a_workbook_is_read_with_its_own_calendar_and_merged_cells(read, days, properties):
    def text(value):
        return f'<c t="inlineStr"><is><t>{value}</t></is></c>'

    sheet = (
        f"<row>{text('Player')}{text('Date')}{text('Minutes')}</row>"
        f'<row><c t="s"><v>0</v></c><c><v>{days}</v></c><c><v>90</v></c></row>'
        f'<row>{text("P-12")}<c r="C3"><v>90</v></c></row><mergeCell ref="B2:B3"/>'
    )
    assert read(workbook(sheet, properties)) == [*PLAYED, PLAYED[0] | {"athlete": "Teal-300"}]


def test_a_file_that_is_no_table_is_refused(read):
    for content in (b"\xd0\xcf\x11\xe0\0\0\1", workbook("")[:-9], workbook(" " * 2**25)):
        assert "Save the table as" in read(content)


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("Ann Other,,ann7,", "may give a name away"),
        ("Ann Other,,,Ann Other's group", "holds an athlete's name"),
        ("Ann Other,,D1,", "another name for this id"),
        ("Ann Other,Skua-999,,", "No athlete has that pseudonym"),
        ("Other,Ann,,,U21", "more cells than headings"),
    ],
)
def test_a_roster_row_that_could_leak_or_mislead_is_held_back(read, row, message):
    assert message in read(f"Name,Pseudonym,ID,Squad\n{row}", columns.ROSTER)[0]


def test_an_exported_injury_imports_again(read):
    row = {"group": "hamstring", "muscle": "biceps_femoris", "munich_type": "3a", "side": "left"}
    content = as_csv(
        [["pseudonym", "date", "contact", *row], ["Kite-100", "2025-08-31", True, *row.values()]]
    )
    assert read(content, columns.INJURIES) == [
        row | {"athlete": "Kite-100", "date": "2025-08-31", "contact": "true"}
    ]


@pytest.mark.parametrize(
    ("path", "pseudonym"),
    [
        ("kite100_claw.csv", "Kite-100"),
        ("FARO_EMILE/take 7.csv", "Kite-100"),
        ("sorenodell.c3d", "Teal-300"),
        ("ODell 2025-09-01.csv", "Teal-300"),
        ("p12.csv", "Teal-300"),
        ("player 7.csv", "Wren-200"),
        ("Faro.csv", None),
        ("Emile.csv", None),
        ("MD1 take 7 adductor longus.csv", None),
        ("Kite-100 P-12.csv", None),
    ],
)
def test_a_file_is_matched_only_when_there_is_no_doubt(blank, path, pseudonym):
    assert blank.evaluate(MATCH, [path, ATHLETES, KEY]) == pseudonym
