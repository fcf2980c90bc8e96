"""From switching a kind on to its plots, under the real Content-Security-Policy."""

from playwright.sync_api import expect

from tests.sessions.assessments.test_pages import sway

RECORD_SENT_NAMES = """() => {
    const append = FormData.prototype.append;
    FormData.prototype.append = function (...given) {
        if (given[1] instanceof File) sessionStorage.sent = [sessionStorage.sent ?? "", given[2]];
        append.apply(this, given);
    };
}"""


def test_two_unlabelled_trials_are_ordered_mapped_and_drawn(page, installation, assert_accessible):
    pseudonym = installation.new_athlete()["pseudonym"]
    page.goto("/club/assessments/")
    page.get_by_role("checkbox", name="Balance").check()
    page.get_by_role("button", name="Save").click()
    page.get_by_role("navigation", name="Main").get_by_text("Records").click()
    page.get_by_role("navigation", name="Main").get_by_role("link", name="Assessments").click()
    page.get_by_role("link", name="Upload assessment").click()
    page.get_by_role("link", name="Upload: Balance").click()

    trials = [sway(["Wire 1", "Wire 2"], seed) for seed in (1, 2)]
    files = [
        {"name": f"Ada Okafor {pseudonym} {at}.csv", "mimeType": "text/csv", "buffer": each}
        for at, each in enumerate(trials)
    ]
    page.get_by_label("Drop one athlete's recording").set_input_files(files)
    rows = page.locator("#chosen li")
    rows.first.get_by_label("Eyes").select_option("closed")
    rows.first.get_by_label("Second task").fill("<b>sums</b>")
    rows.last.get_by_label("Eyes").select_option("open")
    rows.last.get_by_role("button", name="Up").click()
    expect(rows.first).to_contain_text(f"{pseudonym} 1.csv")
    assert_accessible()
    page.evaluate(RECORD_SENT_NAMES)
    page.get_by_role("button", name="Upload and analyse").click()

    page.get_by_role("link", name="Answer now").click()
    assert page.evaluate("sessionStorage.sent") == ",recording,recording"
    for label, role in ("Wire 1", "cop_x"), ("Wire 2", "cop_y"):
        page.get_by_label(f"Use of {label}").select_option(role)
        page.get_by_label(f"The unit of {label}").select_option("cm")
    page.get_by_role("button", name="Save and analyse").click()

    expect(page.locator("#record")).to_contain_text("Eyes: open, closed")
    expect(page.locator(".plot .scatterlayer .trace").first).to_be_attached()
    expect(page.locator(".xtick text", has_text="<b>sums</b>").first).to_be_attached()
    assert_accessible()
