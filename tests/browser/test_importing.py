"""The import pages, used as a physio would use them."""

import re
import uuid

import pytest
from playwright.sync_api import expect

# Fetch fails, as when a connection drops. A blocked request would be a console error.
LOSE = """(isSaved) => {
    const real = fetch;
    window.fetch = async (address, options) => {
        if (!address.endsWith("/import/")) return real(address, options);
        window.fetch = real;
        if (isSaved) await real(address, options);
        throw new TypeError("Failed to fetch");
    };
}"""


def paste(page, table, text):
    page.goto(f"/{table}/import/")
    page.get_by_label("Or type").fill(text)


def import_roster(page, text):
    """Gives the downloaded key's file."""
    paste(page, "roster", text)
    with page.expect_download() as download:
        page.locator("#import").click()
    return download.value.path()


def pseudonyms_in(key):
    return re.findall(r"\w+-\d{3}", key.read_text(encoding="utf-8"))


@pytest.mark.parametrize(
    ("is_saved", "then"), [(True, "retry"), (True, "reload"), (True, "new tab"), (False, "reload")]
)
def test_a_lost_answer_loses_no_name_and_doubles_nobody(page, installation, is_saved, then):
    squad = f"Squad {uuid.uuid4().int % 10**6}"
    roster = f"Name,Squad\nIlse Varga,{squad}\nOtto Brandt,{squad}"
    paste(page, "roster", roster)
    page.evaluate(LOSE, is_saved)
    with page.expect_download() as download:
        page.get_by_role("button", name="Import 2 rows").click()
    expect(page.locator("#problem")).to_contain_text("nothing is added twice")
    key = download.value.path()

    if then == "new tab":
        page.goto("about:blank")  # or it would hand the key to the new tab
        page = page.context.new_page()
    if then != "retry":
        paste(page, "roster", roster)
    if then == "new tab":
        expect(page.locator("#caution")).to_contain_text("Load your name key first")
        page.get_by_label("Load a name key").set_input_files(key)
        expect(page.get_by_role("button", name="2 names")).to_be_visible()
    page.get_by_role("button", name="Import 2 rows").click()
    expect(page.locator("#done")).to_be_visible()

    [made] = installation.get(f"squads/?name={squad}")["results"]
    enrolled = installation.get(f"athletes/?squad={made['id']}")["results"]
    assert sorted(each["pseudonym"] for each in enrolled) == sorted(pseudonyms_in(key))
    expect(page.get_by_role("button", name="2 names")).to_be_visible()


def test_a_team_sheet_and_an_injury_log_are_mended_on_the_page(
    page, installation, assert_accessible
):
    key = import_roster(page, "First team squad\nGoalkeepers\nIda Marsh\nUna Marsh\nEdda de Wit")
    expect(page.locator("#done")).to_contain_text("3 added")
    _, una, edda = (
        installation.get(f"athletes/?pseudonym={each}")["results"][0]["id"]
        for each in pseudonyms_in(key)
    )

    sheet = (
        "v Albion, 14 July 2024\nPlayer,Team,Mins\nMarsh,Test FC,90\nde Wit,Test FC,80\nI. Marsh,,5"
    )
    paste(page, "matches", sheet)
    expect(page.locator(".fault")).to_contain_text("more than one athlete")
    assert_accessible()
    page.get_by_label("Athlete of row 3").select_option(una)
    page.get_by_label("Include row 5").uncheck()
    expect(page.get_by_label("Include row 5")).to_be_focused()
    page.get_by_label("Opponent for every row").fill("Albion")
    page.get_by_role("button", name="Import 2 rows").click()
    expect(page.locator("#done")).to_contain_text("Rows left out: 5.")
    [match] = [x for x in installation.get("matches/")["results"] if x["date"] == "2024-07-14"]
    assert (match["opponent"], match["squad"]) == ("Albion", None)
    played = installation.get(f"appearances/?match={match['id']}")["results"]
    assert {each["athlete"]: each["minutes"] for each in played} == {una: 90, edda: 80}

    log = (
        "Name,Date,Injury,Return\n"
        "de Wit,2024-07-14,Calf strain,2024-08-01\nde Wit,2024-09-01,R ACL,ongoing"
    )
    paste(page, "injuries", log)
    page.get_by_label("Injury: “Calf strain”").select_option(label="Soleus")
    assert_accessible()
    page.get_by_role("button", name="Import 2 rows").click()
    page.get_by_role("link", name="See the injuries").click()
    expect(page.get_by_role("row", name="Right ACL")).to_contain_text("Still out")
    groups = {x["group"] for x in installation.get(f"injuries/?athlete={edda}")["results"]}
    assert groups == {"soleus", "other"}


def test_part_of_a_name_stops_a_note_until_it_is_said_to_be_a_word(page):
    import_roster(page, "Ida Long")
    expect(page.locator("#done")).to_be_visible()
    page.goto("/sessions/new/")
    file = {"name": "Ida Long.csv", "mimeType": "text/csv", "buffer": b"0"}
    page.get_by_label("Drop the recording here").set_input_files(file)
    note = page.locator(".sending").get_by_label("Note")
    note.fill("Long run yesterday")
    assert not note.evaluate("(field) => field.checkValidity()")
    page.get_by_role("button", name="Not a name here").click()
    assert note.evaluate("(field) => field.checkValidity()")
    note.fill("Long, Ida ran")
    assert not note.evaluate("(field) => field.checkValidity()")
    expect(page.get_by_role("button", name="Not a name here")).to_be_hidden()
