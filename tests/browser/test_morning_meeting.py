"""A medical lead's five minutes, in Chromium, under the real Content-Security-Policy."""

import re
import subprocess
import sys
from pathlib import Path

from playwright.sync_api import expect


def test_from_a_red_flag_to_the_coachs_page(page, installation, hanging, assert_accessible):
    pseudonym = subprocess.check_output(
        [sys.executable, "-m", "tests.browser.flagged_squad"],
        cwd=Path(__file__).parents[2],
        env=installation.environment,
        text=True,
    ).strip()

    def go(name):
        page.get_by_role("main").get_by_role("link", name=name, exact=True).first.click()

    page.goto("/")
    page.get_by_label("Show").select_option("Awaiting a decision")
    page.wait_for_url(re.compile("show=undecided"))
    row = page.get_by_role("row").filter(has_text=pseudonym)
    expect(row).to_contain_text(re.compile("Red.*under the usual.*Raised by sEMG", re.S))
    expect(row.get_by_role("img", name="Hamstring: red, left")).to_be_visible()
    expect(page.get_by_label("Show")).to_be_focused()
    expect(page.locator("#md3")).to_contain_text(pseudonym)
    with hanging("**/decision/*"):
        row.get_by_role("link", name="Decide").click()
        expect(page.get_by_text("no decision can be recorded")).to_be_visible()
    page.reload()
    row.get_by_role("link", name="Decide").click()
    expect(page.get_by_label("Note on the decision")).to_be_focused()
    assert_accessible()
    page.keyboard.type("Tender on palpation.")
    page.get_by_role("button", name="Rest").click()
    expect(page.get_by_text(f"Recorded for {pseudonym}: rest.")).to_be_visible()
    expect(row).to_have_count(0)

    go("Availability")
    expect(row).to_contain_text("Resting")
    go("Model check")
    expect(page.get_by_text("too few injuries to tell")).to_be_visible()
    go("Season")
    expect(row.get_by_role("link", name="Red", exact=True)).to_have_count(1)
    assert_accessible()

    go(pseudonym)
    expect(page.get_by_role("img", name=re.compile("Left hamstring: red"))).to_be_visible()
    assert_accessible()
    go("Metrics")
    expect(page.locator(".over-time .band").first).to_be_visible()
    go("Baseline")
    expect(page.get_by_text("Flagged and then rested")).to_be_visible()
