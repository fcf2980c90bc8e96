"""Pages that update by themselves, when the server stops answering."""

import re

from playwright.sync_api import expect


def test_the_status_page_stops_saying_that_all_is_well(page, hanging, assert_accessible):
    page.goto("/status/")
    checks, banner = page.get_by_text("Checked at"), page.get_by_text("No contact with the server")
    expect(checks).to_be_visible()
    with hanging(re.compile("/status/$")):
        expect(banner).to_be_visible()
        expect(checks).to_be_hidden()
        expect(page.get_by_text("The checks cannot be read")).to_be_visible()
        assert_accessible()
    expect(banner).to_be_hidden()
    expect(checks).to_be_visible()


def test_an_upload_that_is_being_followed_says_when_contact_is_lost(page, installation):
    athletes = [installation.new_athlete()["pseudonym"] for _ in range(2)]
    page.goto("/sessions/new/")
    page.evaluate("() => { window.real = fetch; fetch = () => Promise.reject(new TypeError()); }")
    files = [{"name": f"{x}.csv", "mimeType": "text/csv", "buffer": x.encode()} for x in athletes]
    page.get_by_label("Drop the recording here").set_input_files(files)
    page.get_by_role("button", name="Upload and analyse").click()
    expect(banner := page.get_by_text("No contact with the server")).to_be_visible()
    page.evaluate("() => { fetch = real; }")
    expect(banner).to_be_hidden()
