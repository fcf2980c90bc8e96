"""The scripts that read tables, run in Chromium with no server behind them."""

import io
import zipfile

import pytest

from athletes.imports.kinds import INJURIES, LOAD, MATCHES, ROSTER
from sessions.common.spreadsheet import as_csv
from sessions.screenings.findings.imports import FORCES
from tests.browser.named_squad import ATHLETES, KEY

READ = """async ([bytes, rules, key, answers]) => {
    const { readSheets } = await import("/tables/read.js");
    const { layOut, likeliest } = await import("/tables/headings.js");
    const { dateOrder, placeBareList, readRows } = await import("/athletes/rows.js");
    const { Choices } = await import("/athletes/choices.js");
    const sheets = await readSheets(new Blob([new Uint8Array(bytes)])).catch((error) => error);
    if (sheets.message) return sheets.message;
    const table = likeliest(sheets.map((sheet) => layOut(sheet, rules.columns)));
    placeBareList(table, rules);
    const { order, doubtful } = dateOrder(table, rules);
    if (doubtful) return `asks about ${doubtful}`;
    const choices = Object.assign(new Choices(), { answers: new Map(Object.entries(answers)) });
    const rows = readRows(table, rules, new Map(Object.entries(key)), order, choices);
    const open = (row) => row.questions.find(({ label, answer }) => label && !answer);
    const asked = (row) => open(row) && `${open(row).label} | ${open(row).likely}`;
    return rows.filter((x) => x.isTicked).map((x) => asked(x) ?? x.errors[0] ?? x.values);
}"""
PLAYED = [{"athlete": "Kite-100", "date": "2025-08-31", "minutes": "90"}]


@pytest.fixture
def read(blank):
    """Gives the values of each ticked row, or else its open question or its first error."""

    def read(content, kind=MATCHES, key=KEY, answers=None):
        rules = kind.rules | {
            "athletes": ATHLETES,
            "squads": ["First team", "U21"],
            "club": "Northbridge United FC",
            "timeZone": "Europe/Madrid",
            "tests": [{"name": "Nordic", "use": "hamstring"}, {"name": "Neck", "use": "ignored"}],
        }
        raw = content.encode() if isinstance(content, str) else content
        return blank.evaluate(READ, [list(raw), rules, key, answers or {}])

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
        ("Tom Faro,,D1,", "another name for this id"),
        ("E. Faro,,,", "may be someone on the roster"),
        ("Émile Jean Faro,,,", "may be someone on the roster"),
        ("Ann Other,Skua-999,,", "No athlete has that pseudonym"),
        ("Other,Ann,,,U21", "more cells than headings"),
    ],
)
def test_a_roster_row_that_could_leak_or_mislead_is_held_back(read, row, message):
    assert message in read(f"Name,Pseudonym,ID,Squad\n{row}", ROSTER)[0]


def test_an_exported_injury_imports_again(read):
    row = {"group": "hamstring", "muscle": "biceps_femoris", "munich_type": "3a", "side": "left"}
    content = as_csv(
        [["pseudonym", "date", "contact", *row], ["Kite-100", "2025-08-31", True, *row.values()]]
    )
    assert read(content, INJURIES) == [
        row | {"athlete": "Kite-100", "date": "2025-08-31", "contact": "true"}
    ]


@pytest.mark.parametrize(
    ("name", "pseudonym"),
    [
        ("van der Meer", "Ibis-400"),
        ("VAN DER MEER Joost", "Ibis-400"),
        ("J. van der Meer", "Ibis-400"),
        ("Ashby-Cole", "Tern-500"),
        ("T Ashby Cole", "Tern-500"),
        ("E. Faro", "Kite-100"),
        ('"Faro, E."', "Kite-100"),
        ("9. Faro (c)", "Kite-100"),
        ("O’Dell", "Teal-300"),
        ("Soeren O'Dell", "Teal-300"),
        ("L. Preston", "Skua-600"),
    ],
)
def test_a_team_sheet_names_athletes_in_its_own_ways(read, name, pseudonym):
    assert read(f"Player,Date,Minutes\n{name},2025-08-31,90")[0]["athlete"] == pseudonym


@pytest.mark.parametrize("name", ["Tom Faro", "T. Faro", "Émile", "Reyes", "Sam Reyes", "S. Reyes"])
def test_a_name_in_doubt_is_left_for_a_person_to_choose(read, name):
    assert "Choose who it is" in read(f"Player,Date,Minutes\n{name},2025-08-31,90")[0]


def test_an_opponent_may_share_an_athletes_surname(read):
    [row] = read("Player,Date,Minutes,Opponent\nPreston,2025-08-31,90,Preston")
    assert (row["athlete"], row["opponent"]) == ("Skua-600", "Preston")


@pytest.mark.parametrize(
    "title",
    [
        "Northbridge v Albion - Sunday 31st August 2025 15:00",
        '"U21 match, August 31, 2025"',
        "Date:,31/08/2025",
        "Attendance,45000\nMatch date,45900",
    ],
)
def test_a_date_in_the_title_serves_every_row(read, title):
    assert read(f"{title}\nPlayer,Minutes\nFaro,90\nSubstitutes,\nTotal,90") == PLAYED


def test_each_title_dates_the_rows_under_it(read):
    match = "v Albion {}\nPlayer,Minutes\nFaro,90\n"
    rows = read(match.format("31 Aug 2025") + match.format("7 Sep 2025"))
    assert [row["date"] for row in rows] == ["2025-08-31", "2025-09-07"]
    assert read(match.format("31 Aug 2025") + match.format("7 Sep"))[-1] == "Date is missing."
    assert read(match.format("01/02/2025")) == "asks about 01/02/2025"
    assert "more than one date" in read(match.format("31 Aug 2025 (printed 2 Sep 2025)"))[0]


@pytest.mark.parametrize(
    ("team", "squad"),
    [
        ("Northbridge Utd", ""),
        ("NORTHBRIDGE", ""),
        ("Northbridge United U21", "U21"),
        ("u21", "U21"),
    ],
)
def test_the_clubs_own_name_makes_no_squad(read, team, squad):
    assert read(f"Name,Team\nAnn Other,{team}", ROSTER) == [{"squad": squad}]
    assert read(f"Player,Date,Minutes,Team\nFaro,2025-08-31,90,{team}")[0]["squad"] == squad


def test_an_unknown_team_on_a_team_sheet_is_asked_about(read):
    table = "Player,Date,Minutes,Team\nFaro,2025-08-31,90,NUFC"
    assert "Say what it means" in read(table)[0]
    assert read(table, answers={"squad-nufc": ""}) == [PLAYED[0] | {"squad": ""}]
    assert read(table, answers={"squad-nufc": "leave-out"}) == []


@pytest.mark.parametrize(
    "heading",
    [
        *("Goalkeepers", "CENTRE-BACKS", "Left backs", "Attacking midfielders", "Squad"),
        *("Players", "Long-term injured", "Northbridge United", "Season 25/26, men"),
    ],
)
def test_a_title_or_a_heading_is_no_athlete(read, heading):
    assert read(f"{heading}\nAnn Other\nForwards:\nBo Back", ROSTER) == [{}, {}]
    assert read(f"Ann Other\n{heading}\nBo Back", ROSTER) == [{}, {}]


def test_namesakes_are_told_apart_by_their_squads(read):
    rows = read("Name,Squad\nAnn Other,U21\nAnn Other,U18\nAnn Other,U18", ROSTER)
    assert rows == [{"squad": "U21"}, {"squad": "U18"}, "This repeats row 3."]
    rows = read("Name,Squad\nSam Reyes,U21\nSam Reyes,U18\nSam Reyes,First team", ROSTER)
    assert [row.get("athlete") for row in rows] == ["Swift-800", None, "Crane-700"]


def test_a_name_that_an_earlier_try_put_in_the_key_keeps_its_pseudonym(read):
    key = KEY | {"Heron-111": "Ann Other", "Egret-222": "Ann Other"}
    rows = read("Name,Squad\nAnn Other,U21\nAnn Other,U18\nBo Back,U18", ROSTER, key)
    assert [row.get("new_pseudonym") for row in rows] == ["Heron-111", "Egret-222", None]


def other(kind):
    return {"group": "other", "other_kind": kind}


@pytest.mark.parametrize(
    ("words", "values"),
    [
        (",Left hamstring", {"group": "hamstring", "side": "left"}),
        ("Thigh,Grade 2b hamstring tear (R)", {"group": "hamstring", "side": "right"}),
        ("Calf,Soleus strain", {"group": "soleus"}),
        ("Groin,Adductor longus", {"group": "adductor", "muscle": "adductor_longus"}),
        ("Calf,Gastroc", {"group": "other", "muscle": "gastrocnemius"}),
        (",Calf strain", other("calf")),
        ("Thigh,", other("thigh")),
        ("Groin,", other("groin")),
        ("Knee,ACL rupture", other("acl")),
        (",Concussion", other("concussion")),
        ("other,ankle", other("ankle")),
    ],
)
def test_an_injury_is_read_as_what_it_is(read, words, values):
    table = f"Player,Date,Body part,Diagnosis,Return\nFaro,2025-08-31,{words},ongoing"
    assert read(table, INJURIES) == [
        {"athlete": "Kite-100", "date": "2025-08-31", "returned_on": ""} | values
    ]


@pytest.mark.parametrize(
    "words", ["ACL (hamstring graft)", "Hamstring cramp", "Not hamstring", "Hamstring?", "Knock"]
)
def test_an_unclear_injury_is_asked_about(read, words):
    assert "Say what it means" in read(f"Player,Date,Injury\nFaro,2025-08-31,{words}", INJURIES)[0]


def test_a_calf_is_a_soleus_only_if_someone_says_so(read):
    table = "Player,Date,Injury\nFaro,2025-08-31,Left calf"
    [row] = read(table, INJURIES, answers={"injury-leftcalf": "soleus"})
    assert (row["group"], row["side"], row.get("other_kind")) == ("soleus", "left", None)


def test_an_injury_with_two_sides_given_is_held_back(read):
    table = "Player,Date,Injury,Side\nFaro,2025-08-31,Left hamstring,R"
    assert "different sides" in read(table, INJURIES)[0]


def figures(rows, *names):
    return [tuple(row[name] for name in names) for row in rows]


@pytest.mark.parametrize(
    ("heading", "cell", "name", "value"),
    [
        ("Distance (km)", "9.173", "distance_m", "9173"),
        ("total_distance_yd", "1000", "distance_m", "914.4"),
        ("Distance \uff08m\uff09", '"9,173"', "distance_m", "9173"),
        ("Distance", "9.2 km", "distance_m", "9200"),
        ("HSR (>5.5 m/s) [m]", "1 015", "high_speed_m", "1015"),
        ("Max Speed km/h", "32.4", "top_speed_m_s", "9"),
        ("Top speed (mph)", "20", "top_speed_m_s", "8.941"),
        ("top_speed_m_s", "8.5", "top_speed_m_s", "8.5"),
        ("Duration (s)", "5700", "minutes", "95"),
        ("Total Time", "01:35:30", "minutes", "95.5"),
        ("Duration (mm:ss)", "95:30", "minutes", "95.5"),
        ("Duration (hh:mm)", "01:35", "minutes", "95"),
    ],
)
def test_load_takes_its_unit_from_the_table(read, heading, cell, name, value):
    [row] = read(f"Player,Date,{heading},Sprint (m)\nD1,2025-08-31,{cell},80.5", LOAD)
    assert row[name] == value


@pytest.mark.parametrize(
    ("heading", "cell", "question"),
    [
        ("Distance", "9173", "The unit of “Distance” | m"),
        ("Distance", "9.2", "The unit of “Distance” | km"),
        ("sprint_distance_set_2_16mph", "220", "The unit of “sprint_distance_set_2_16mph” | m"),
        ("max_vel", "31", "The unit of “max_vel” | km/h"),
        ("Duration", "5700", "The unit of “Duration” | s"),
        ("Minutes", "0.066", "The unit of “Minutes” | days"),
        ("Duration", "1:35", "What are the times under “Duration”? | hours"),
        ("Distance (m)", "9.173", "Which number is 9.173? | undefined"),
    ],
)
def test_what_the_table_does_not_settle_is_asked(read, heading, cell, question):
    assert read(f"Player,Date,{heading}\nD1,2025-08-31,{cell}", LOAD) == [question]


def test_a_rate_is_not_taken_for_a_distance_nor_a_blank_for_nought(read):
    table = "Player;Date;Distance (m/min);Distance (m);Sprint (m);Mins\nD1;31.8.25;96;9.173;;9,5"
    assert figures(read(table, LOAD), "distance_m", "sprint_m", "minutes") == [("9173", "", "9.5")]


@pytest.mark.parametrize("whole", ["Session", "Entire Session", "Match", "Ninety"])
def test_a_sessions_parts_do_not_double_its_whole(read, whole):
    rows = [("Match", "First half", 5000), ("Match", whole, 9800), ("Match", "Second half", 4800)]
    rows.append(("Top-up", "Session", 900))
    table = "".join(f"\nD1,2025-08-31,{title},{part},{metres}" for title, part, metres in rows)
    found = read(f"Player,Date,Activity,Period,Distance (m){table}", LOAD)
    assert figures(found, "distance_m") == [("9800",), ("900",)]


def test_nothing_of_a_name_in_a_sessions_title_is_sent(read):
    titles = ["Rehab AM", "Rehab Faro AM", "Rehab Quill AM", "Rehab PM"]
    table = "".join(f"\nD1,2025-08-31,{each},30" for each in titles)
    *mornings, evening = read(f"Player,Date,Session Title,Minutes{table}", LOAD)
    assert mornings == [mornings[0]] * 3
    assert evening == mornings[0] | {"fingerprint": evening["fingerprint"]} != mornings[0]


@pytest.mark.parametrize(
    ("headings", "cells", "date"),
    [
        ("Date UTC,Time UTC", "08/30/2025,10:10 PM", "2025-08-31"),
        ("Date UTC,Time UTC", "08/30/2025,12:10 AM", "2025-08-30"),
        ("Date UTC,Time UTC", "45899,0.95", "2025-08-31"),
        ("Date (UTC),Notes", "2025-08-30 22:10,", "2025-08-31"),
        ("Date,Time", "30/08/2025,22:10", "2025-08-30"),
    ],
)
def test_a_date_in_utc_becomes_the_clubs(read, headings, cells, date):
    [row] = read(f"Player,{headings},Test,Left (N)\nD1,{cells},Nordic,300", FORCES)
    assert row["date"] == date


@pytest.mark.parametrize(
    ("headings", "cells", "expected"),
    [
        ("L Max Torque (Nm),L Max Force (N),R Max Force (N)", "9,300,0", ("300", "", "N")),
        ("Position,left_kg,right_kg", "Defender,30,31.5", ("30", "31.5", "kg")),
        ("Left,Right,Unit", "70,72,lbs", ("70", "72", "lb")),
        ("Left (N/kg),Left [N·m],Right [N·m]", "4,120,125", ("120", "125", "Nm")),
    ],
)
def test_force_keeps_its_unit(read, headings, cells, expected):
    rows = read(f"Player,Date,Test,{headings}\nD1,2025-08-31,NORDIC.,{cells}", FORCES)
    assert figures(rows, "test", "left", "right", "unit") == [("Nordic", *expected)]


def test_a_new_test_and_a_missing_unit_are_asked_about_and_an_ignored_test_is_left_out(read):
    tests = [
        "Hip AD/AB,Squeeze,Hip AD/AB \u2013 60",
        "Hip AD/AB,Pull,Hip AD/AB - 60",
        "Prone squeeze,,",
        "Neck,,",
        "Nordic,,",
    ]
    table = "".join(f"\nD1,2025-08-31,{each},300,310" for each in tests)
    assert read(f"Player,Date,Test,Direction,Position,Left,Right{table}", FORCES) == [
        "New test: Hip AD/AB, Squeeze, 60 | adductor",
        "New test: Hip AD/AB, Pull, 60 | shown",
        "New test: Prone squeeze | hamstring",
        "The unit of “Left” and “Right” | undefined",
    ]


def test_a_jumps_height_is_sent_in_centimetres(read):
    table = "Name,Date,Test Type,Jump Height (Imp-Mom) [in]\nD1,2025-08-31,CMJ,15"
    rows = read(table, FORCES, answers={"test-cmj": "shown"})
    assert figures(rows, "both", "unit", "use") == [("38.1", "cm", "shown")]
