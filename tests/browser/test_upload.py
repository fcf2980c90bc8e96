"""The Upload page when an answer is lost or a file is stray, and the Files page."""

from playwright.sync_api import expect

from tests.recordings import brief

# The server gets the whole upload, and the page is told that the connection broke.
LOSE_ONE_ANSWER = """
    const send = XMLHttpRequest.prototype.send;
    XMLHttpRequest.prototype.send = function (body) {
        XMLHttpRequest.prototype.send = send;
        this.onload = () => {
            Object.defineProperties(this, { status: { value: 0 }, response: { value: null } });
            this.onerror();
        };
        send.call(this, body);
    };
"""


def file(name, content):
    return {"name": name, "mimeType": "application/octet-stream", "buffer": content}


def test_a_lost_answer_a_stray_file_and_a_forgotten_one(page, installation, assert_accessible):
    athlete = installation.new_athlete()
    page.goto(f"/sessions/new/?athlete={athlete['id']}")
    expect(page.get_by_text("name or date of birth")).to_be_visible()
    drop = page.get_by_label("Drop the recording here")
    drop.set_input_files([file("a.csv", brief(11)), file("notes.pdf", b"%PDF-1.7 notes")])
    page.evaluate(f"() => {{ {LOSE_ONE_ANSWER} }}")
    page.get_by_role("button", name="Upload and analyse").click()
    card = page.locator(".sending")
    expect(card).to_contain_text("cut off")
    card.get_by_role("button", name="Try again").click()
    expect(page.locator("#verdict")).to_be_visible()
    expect(page.get_by_text("File 2 of 2 was passed over")).to_be_visible()
    assert len(installation.get(f"sessions/?athlete={athlete['id']}")["results"]) == 1

    page.get_by_role("link", name="Files").click()
    assert_accessible()
    page.get_by_role("button", name="Remove file 2").click()
    page.get_by_role("button", name="Delete file 2").click()
    expect(page.get_by_text("The file was removed")).to_be_visible()
    page.wait_for_load_state()
    page.get_by_label("Files to add").set_input_files(file("b.csv", brief(12)))
    page.get_by_role("button", name="Add and analyse").click()
    expect(page.locator("#record")).to_contain_text("File 2")
    expect(page.locator("#verdict")).to_be_visible()
