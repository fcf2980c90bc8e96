"""Two physios at the morning grid, one of them on a poor connection."""

import re

from playwright.sync_api import expect

DAY = "2025-03-31"


def test_typing_a_morning(page, installation, assert_accessible):
    athlete = installation.new_athlete()

    def send(date, left, right):
        force = {"test": "Bridge", "group": "hamstring", "left_n": left, "right_n": right}
        body = {"athlete": athlete["id"], "date": date, "forces": [force]}
        installation.post("sessions/", json=body)

    def cell(words):
        return page.get_by_label(f"{words}, {athlete['pseudonym']}")

    for at, (left, right) in enumerate(
        [(392, 405), (410, 398), (401, 412), (395, 390), (402, 401)]
    ):
        send(f"2025-03-{1 + 6 * at:02}", left, right)
    page.goto("/force-tests/")
    page.get_by_label("Change Bridge").click()
    page.get_by_label("Column in the morning grid").select_option("N")
    page.get_by_role("button", name="Save test").click()
    page.goto(f"/morning/?date={DAY}&athlete={athlete['id']}")
    row, saving = page.locator(f"#row-{athlete['id']}"), page.locator("#saving")
    expect(cell("Bridge, left, N")).to_be_focused()
    expect(row).to_contain_text("usual 400")

    page.keyboard.type("300")
    expect(row).to_contain_text("▼ −25%")
    page.keyboard.press("Enter")
    page.keyboard.type("4000\n")
    expect(row.get_by_role("alert")).to_contain_text("10 times the usual")
    expect(saving).to_have_text("1 number not saved.")
    assert_accessible()
    row.get_by_role("button", name="Undo").click()

    cell("Bridge, right, N").fill("398")
    send(DAY, 305, 402)  # a colleague, while that cell is being typed in
    expect(cell("Bridge, left, N")).to_have_value("305")
    page.keyboard.press("Enter")
    expect(row.get_by_role("alert")).to_contain_text("Someone else has entered 402")
    row.get_by_role("button", name="Put 398 in its place").click()
    expect(saving).to_have_text("All saved")
    expect(row.get_by_role("link", name="Red")).to_be_visible()

    def lose_the_answer(route):
        route.fetch()
        route.fulfill(body="")

    page.route(re.compile("/findings/$"), lose_the_answer)
    for value in ("2", "5"):
        cell("Left hamstring on testing").fill(value)
        page.keyboard.press("ArrowRight")
    expect(saving).to_contain_text("it keeps trying")
    page.unroute_all(behavior="wait")
    row.get_by_role("button", name="Add other pain").click()
    page.get_by_label("Region").select_option("Knee")
    page.get_by_label("Pain, 0 to 10").fill("3")
    page.keyboard.press("Enter")
    expect(saving).to_have_text("All saved")

    (session,) = installation.get(f"sessions/?athlete={athlete['id']}&date_from={DAY}")["results"]
    assert [(x["left_n"], x["right_n"]) for x in session["forces"]] == [(305, 398)]
    assert [(x["region"], x["pain"]) for x in session["symptoms"]] == [
        ("hamstring", 5),
        ("knee", 3),
    ]
