"""A physio corrects a session by mouse and by keyboard, in Chromium."""

import re

import pytest
from playwright.sync_api import expect

from tests.recordings import brief, simulated


@pytest.fixture
def session(installation):
    """Its review is taken back afterwards, since the other tests share the club's drill book."""
    pk = installation.upload(simulated(seed=3))
    installation.outcome(pk)
    yield pk
    revision = installation.get(f"sessions/{pk}/review/")["revision"]
    address = f"{installation.url}/api/v1/sessions/{pk}/review/"
    installation.http.put(address, json={"revision": revision, "drills": None})
    installation.outcome(pk)


def drag(page, handle, by_px):
    handle.hover()
    box = handle.bounding_box()
    page.mouse.down()
    page.mouse.move(box["x"] + box["width"] / 2 + by_px, box["y"] + 10, steps=3)
    page.mouse.up()


def test_from_an_unsure_drill_to_a_confirmed_session(
    page, installation, session, assert_accessible
):
    def saved():
        return installation.get(f"sessions/{session}/review/")

    def press(name):
        page.get_by_role("button", name=name, exact=True).click()

    found = saved()["drills"]
    page.goto(f"/sessions/{session}/")
    lines, state = page.locator(".line-item"), page.locator("[data-part=state]")
    expect(state).to_have_text("0 of 2 confirmed, 1 unsure")
    expect(lines.first).to_contain_text(re.compile(r"2.*Unsure.*\d+%", re.S))
    page.get_by_text("More: each muscle's measures").first.click()
    page.locator(".spectrum").first.scroll_into_view_if_needed()
    expect(page.locator(".spectra polyline").first).to_be_attached()
    assert_accessible()

    # By keyboard: split, merge, delete and add, each taken back; then an edge, and a name.
    page.locator(".chosen-mark .body").focus()
    for key, count in (("s", 3), ("m", 2), ("Delete", 1), ("a", 2)):
        page.keyboard.press(key)
        expect(lines).to_have_count(count)
    for _ in range(4):
        page.keyboard.press("Control+z")
    expect(state).to_have_text("0 of 2 confirmed, 1 unsure")
    page.get_by_role("slider", name="End of drill 2").press("ArrowLeft")
    page.get_by_label("Name of drill 2").select_option(label="Hamstring claw")

    # By mouse, zoomed in.
    press("Zoom the timeline in")
    px_a_second = page.locator(".track").bounding_box()["width"] / saved()["duration_s"]
    assert px_a_second * saved()["duration_s"] > 2000
    drag(page, page.get_by_role("slider", name="End of drill 1"), px_a_second)
    press("Confirm all")
    expect(state).to_have_text("2 of 2 confirmed")
    expect(page.locator("#drill-2 header")).to_contain_text(re.compile("claw.*by staff", re.S))
    expect(page.locator("#drill-1 .scatterlayer").first).to_be_attached()
    assert [(x["name"], x["end_s"]) for x in saved()["drills"]] == [
        ("adductor_squeeze", pytest.approx(found[0]["end_s"] + 1, abs=0.1)),
        ("hamstring_claw", pytest.approx(found[1]["end_s"] - 0.5)),
    ]

    # Someone else undoes that, while this physio renames a drill.
    installation.post(f"sessions/{session}/review/undo/", json={"revision": 1})
    page.get_by_label("Name of drill 2").select_option(label="Prone curls")
    press("Save")
    expect(page.get_by_role("alert")).to_contain_text("changed these drills")
    assert saved()["automatic"]
    press("Save mine over theirs")
    expect(page.locator("#drill-2 h2")).to_contain_text("Prone curls")

    page.get_by_role("link", name="drill book").click()
    expect(page.get_by_role("row", name="Prone curls")).to_contain_text("1")
    assert_accessible()

    page.goto(f"/sessions/{session}/channels/")
    press("Swap left and right")
    expect(page.get_by_label("Side of Left soleus")).to_have_value("right")
    for label in ("Left soleus", "Right biceps femoris"):
        press(f"Swap {label} with another")
    expect(page.get_by_label("Muscle of Left soleus")).to_have_value("biceps_femoris")

    other = installation.new_athlete()["pseudonym"]
    page.goto(f"/sessions/{session}/move/")
    page.get_by_label("Whose recording is it?").select_option(label=other)
    press("Move session")
    expect(page.get_by_role("heading", level=1)).to_contain_text(other)
    expect(state).to_have_text("2 of 2 confirmed")


def test_a_physio_says_which_leg_each_set_is(page, installation, session, assert_accessible):
    def saved():
        return [x["side"] for x in installation.get(f"sessions/{session}/review/")["drills"]]

    page.goto(f"/sessions/{session}/")
    expect(page.get_by_label("Leg of drill 1")).to_contain_text("Both legs?")
    expect(page.get_by_label("Leg of drill 2")).to_contain_text("Each leg in turn?")
    page.get_by_label("Name of drill 2").select_option(label="Hamstring claw")
    page.locator(".mark .body").nth(1).focus()
    for key in "sl":
        page.keyboard.press(key)
    expect(page.get_by_label("Leg of drill 2")).to_have_value("left")
    page.get_by_label("Leg of drill 3").select_option(label="Right leg")
    page.get_by_role("button", name="Save", exact=True).click()
    expect(page.locator("#drill-2 header")).to_contain_text("by staff")
    assert saved() == [None, "left", "right"]
    assert_accessible()


def test_the_leg_in_a_files_name_reaches_the_editor(page, upload):
    upload(brief(), name="Surname hip flexion left.csv")
    expect(page.get_by_label("Leg of drill 1").locator(":checked")).to_have_text("Left leg?")
