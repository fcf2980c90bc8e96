"""Force and load, imported into an empty club as a physio would do it."""

import datetime

import pytest
from playwright.sync_api import expect

from tests.browser.test_importing import LOSE, import_roster
from tests.installation import Installation, given_services
from tests.processes import wait_until

IDS = [f"P0{number}" for number in range(1, 7)]


@pytest.fixture
def installation(tmp_path):
    with given_services() as environment, Installation(tmp_path, **environment) as site:
        site.found_club()
        site.serve()
        yield site


@pytest.fixture
def roster(page, installation):
    """Each athlete's id in the API, by the club's own."""
    import_roster(page, "Name,ID\n" + "\n".join(f"Athlete {each},{each}" for each in IDS))
    expect(page.locator("#done")).to_be_visible()
    return {each["external_id"]: each["id"] for each in installation.get("athletes/")["results"]}


def choose(page, table, text):
    page.goto(f"/{table}/import/")
    file = {"name": "table.csv", "mimeType": "text/csv", "buffer": text.encode()}
    page.get_by_label("Drop a CSV").set_input_files(file)


def import_file(page, table, path):
    choose(page, table, path.read_bytes().decode())
    page.get_by_role("button", name="Take the likely answers").click()
    page.locator("#import").click()
    return page.locator("#done h2")


@pytest.mark.parametrize("files", [("nordbord", "forceframe"), ("forceframe", "nordbord")])
def test_the_devices_exports_end_with_the_two_weak_legs_flagged(
    real_data, page, installation, roster, files
):
    for name in files:
        done = import_file(page, "forces", real_data / "strength" / f"{name}.csv")
        expect(done).to_have_text(f"{60 if name == 'nordbord' else 96} added, 0 updated")
    wait_until(lambda: "brought up to date" not in page.request.get("/").text())

    last_day = installation.get("sessions/?date_from=2026-10-25")["results"]
    whose = {pk: name for name, pk in roster.items()}
    flagged = {
        (whose[session["athlete"]], group["side"], group["group"]): group["level"]
        for session in last_day
        for group in session["risk"]["groups"]
        if group["level"] in ("amber", "red")
    }
    assert len(last_day) == len(IDS)
    assert set(flagged) == {("P03", "left", "hamstring"), ("P05", "right", "adductor")}


def test_both_trackers_exports_agree_and_double_nothing(real_data, page, installation, roster):
    folder = real_data / "strength"
    expect(import_file(page, "load", folder / "statsports.csv")).to_contain_text("96 added")
    expect(import_file(page, "load", folder / "catapult.csv")).to_contain_text("24 there already")
    [match] = installation.get(
        f"loads/?athlete={roster['P01']}&date_from=2026-10-17&date_to=2026-10-17"
    )["results"]
    assert (match["minutes"], match["distance_m"], match["top_speed_m_s"]) == (95, 10528, 9.24)


def test_a_long_table_survives_a_doubt_and_a_lost_answer(
    page, installation, roster, assert_accessible
):
    days = [datetime.date(2024, 1, 1) + datetime.timedelta(weeks=at) for at in range(9)]
    rows = [f"Athlete {x},{day},Grip,{300 + n}" for day in days for x in IDS for n in range(20)]
    rows += [f"Athlete P01,{days[0]},Grip,3190", f"Athlete P01,{days[0]},Neck,200"]
    table = "\n".join(["Name,Date,Test,Left (N)", *rows])
    bodies = []
    page.on("request", lambda sent: bodies.append(sent.post_data or ""))
    choose(page, "forces", table)
    expect(page.locator("#tally")).to_contain_text("0 with errors, 1082 waiting for an answer")
    page.get_by_label("New test: Neck").select_option(label="Ignore it")
    page.get_by_role("button", name="Take the likely answers").click()
    page.get_by_role("button", name="Import 1081 rows").click()
    expect(page.locator(".fault")).to_contain_text("3190 N in the Grip is 10 times the usual")
    assert_accessible()
    page.get_by_label("Grip: values far from the usual").select_option(label="Leave these rows out")
    page.evaluate(LOSE, True)
    page.get_by_role("button", name="Import 1080 rows").click()
    expect(page.locator("#problem")).to_contain_text("nothing is added twice")
    page.get_by_role("button", name="Import 1080 rows").click()
    expect(page.locator("#done")).to_contain_text("Rows left out: 1082.")

    sessions = installation.get("sessions/?limit=100")["results"]
    assert [[each["left"] for each in x["forces"]] for x in sessions] == [[319]] * 54
    assert "Athlete" not in "".join(bodies)
    choose(page, "forces", table)
    expect(page.locator("#tally")).to_have_text("1081 ready, 0 with errors, 1 unticked")

    choose(page, "forces", "Name,Date,Test,Left (N)" + "\nP01,2024-01-01,Grip,300" * 20_001)
    expect(page.locator("#problem")).to_contain_text("over 20,000 rows")
