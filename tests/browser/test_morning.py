"""A physio's way from a list of names to the morning's flags, with no name leaving the browser."""

import datetime
import re

from playwright.sync_api import expect

from tests.recordings import brief

ROSTER = (
    "Squad list;;\r\n\r\nSurname;First name;Player ID\r\n"
    "Quillon;Zébulon;ZX901\r\nBridge;Yorath;ZX902\r\nVexley;Wystan;wvexley1\r\n"
)
NAMES = re.compile("quillon|bulon|yorath|bridge|vexley|wystan", re.IGNORECASE)
# Chromium does not show its driver a body with files in it, so the page reports the other parts.
REPORT_FORMS = """
    const send = XMLHttpRequest.prototype.send;
    XMLHttpRequest.prototype.send = function (body) {
        if (body instanceof FormData) report([...body.values()].map((v) => v.name ?? v).join());
        if (body instanceof FormData && window.cutOff) {
            window.cutOff = false;
            return this.dispatchEvent(new ProgressEvent("error"));
        }
        send.call(this, body);
    };
"""


def file(name, content):
    return {"name": name, "mimeType": "text/csv", "buffer": content}


def test_from_a_roster_to_the_mornings_flags(page, assert_accessible):
    sent = []
    page.on(
        "request", lambda each: sent.append(f"{each.url} {each.headers} {each.post_data_buffer}")
    )
    page.expose_function("report", lambda parts: sent.append(parts))
    page.add_init_script(REPORT_FORMS)
    navigation = page.get_by_role("navigation", name="Main")

    navigation.get_by_text("Club", exact=True).click()
    navigation.get_by_role("link", name="Set-up").click()
    page.get_by_role("link", name="Add the roster").click()
    page.wait_for_url("**/import/")  # and so for its scripts, which a dropped file needs
    page.get_by_label("Drop a CSV").set_input_files(file("list.csv", ROSTER.encode("cp1252")))
    expect(page.locator(".fault")).to_contain_text("may give a name away")
    assert_accessible()
    with page.expect_download() as download:
        page.get_by_role("button", name="Import 2 rows").click()
    key = download.value.path().read_bytes()
    assert re.search(r'"\w+-\d{3}","Zébulon Quillon"', key.decode())

    page.wait_for_load_state()
    page.get_by_role("button", name="2 names").click()
    page.get_by_role("button", name="Forget the names").click()
    page.get_by_label("Load a name key").set_input_files(file("key.csv", key))
    expect(page.get_by_role("button", name="2 names")).to_be_visible()

    page.goto("/matches/import/")
    yesterday = datetime.datetime.now(datetime.UTC) - datetime.timedelta(days=1)
    page.get_by_label("Or type").fill(
        f'Player,Date,Mins\n"Quillon, Zebulon",{yesterday:%d %b %Y},90+3\n'
        f"Bridge,{yesterday:%Y-%m-%d},75\nZX902,03/02/2025,20\nWystan Vexley,03/02/2025,90"
    )
    expect(page.get_by_role("button", name="Import", exact=True)).to_be_disabled()
    page.get_by_label("3 Feb 2025: the day comes first").check()
    page.get_by_role("button", name="Import 3 rows").click()
    expect(page.locator("#done")).to_contain_text("3 added")

    navigation.get_by_role("link", name="Today").click()
    expect(page.locator("#due")).to_contain_text(re.compile(r"Zébulon Quillon.*93 minutes", re.S))
    assert_accessible()

    navigation.get_by_role("link", name="Upload").click()
    page.wait_for_url("**/sessions/new/")
    drop = page.get_by_label("Drop the recording here")
    drop.set_input_files([file("QuillonZebulon.csv", brief(1)), file("take 2.csv", b"")])
    drop.set_input_files(file("Bridge_Yorath.csv", b" "))
    first, second = (page.locator(".sending").filter(has_text=each) for each in ("Zéb", "Yorath"))
    second.get_by_label("Note").fill("Yorath Bridge was late")
    assert not page.evaluate("document.getElementById('upload').checkValidity()")
    second.get_by_label("Note").fill("Late")
    whose = second.get_by_label("Whose is").input_value()
    page.get_by_label("Whose is take 2.csv").select_option(whose)
    expect(page.locator("#summary")).to_have_text("3 files in 2 sessions")
    page.evaluate("window.cutOff = true")
    page.get_by_role("button", name="Upload and analyse").click()
    expect(first).to_contain_text("cut off")
    first.get_by_role("button", name="Try again").click()
    expect(first.locator(".flag")).to_be_visible()
    expect(second).to_contain_text(re.compile("Failed.*empty", re.S))

    drop.set_input_files(file("zx901 again.csv", b"more"))
    page.get_by_role("button", name="Upload and analyse").click()
    expect(page.locator("#problem")).to_contain_text("held back")
    expect(page.get_by_role("checkbox", name="Add a second one")).to_be_visible()
    assert_accessible()

    navigation.get_by_role("link", name="Today").click()
    expect(page.locator("#done")).to_contain_text("Zébulon Quillon")
    expect(page.locator("#stuck")).to_contain_text("Yorath Bridge")
    page.get_by_role("button", name="Test FC").click()
    page.get_by_role("button", name="Sign out").click()
    expect(page.get_by_role("button", name="Sign in")).to_be_visible()
    page.wait_for_load_state()
    assert not NAMES.search(page.evaluate("JSON.stringify(sessionStorage)"))
    assert any("ZX901" in each for each in sent)
    assert any("Late" in each for each in sent)
    assert [each for each in sent if NAMES.search(each)] == []
