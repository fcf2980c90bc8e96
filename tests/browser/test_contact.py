"""Pages that update by themselves, when the server stops answering."""

import re

from playwright.sync_api import expect


def test_the_status_page_stops_saying_that_all_is_well(page, assert_accessible):
    page.goto("/status/")
    checks, banner = page.get_by_text("Checked at"), page.get_by_text("No contact with the server")
    expect(checks).to_be_visible()
    page.route(re.compile("/status/$"), lambda route: None)  # a server that hangs
    page.evaluate("htmx.config.timeout = 200")
    expect(banner).to_be_visible()
    expect(checks).to_be_hidden()
    expect(page.get_by_text("The checks cannot be read")).to_be_visible()
    assert_accessible()
    page.evaluate("htmx.config.timeout = 0")
    page.unroute_all(behavior="ignoreErrors")
    expect(banner).to_be_hidden()
    expect(checks).to_be_visible()
