"""A second club on the server takes on a physio, who has to use a second factor."""

from playwright.sync_api import expect

from tests.clubapp.signing_in import NEW_PASSWORD, code, path_in
from tests.installation import PASSWORD

FOUNDER, PHYSIO = "founder@second.test", "physio@second.test"


def test_a_physio_is_invited_sets_up_a_second_factor_and_signs_in(
    page, installation, assert_accessible
):
    def press(name):
        page.get_by_role("button", name=name, exact=True).click()

    def sign_out():
        page.locator("[popovertarget=account-menu]").click()
        press("Sign out")
        expect(page.get_by_role("heading", name="Sign in")).to_be_visible()

    def sign_in(email, password):
        page.get_by_label("Email").fill(email)
        page.get_by_label("Password").fill(password)
        press("Sign in")

    assert installation.touchline("init", "--club", "Second FC", "--email", FOUNDER).returncode == 0
    sign_out()
    sign_in(FOUNDER, PASSWORD)
    page.get_by_role("navigation", name="Main").get_by_text("Club", exact=True).click()
    page.get_by_role("link", name="Admin", exact=True).click()
    page.get_by_role("link", name="Invite someone").click()
    page.get_by_label("Email").fill(PHYSIO)
    page.get_by_label("Physio:").check()
    press("Make a link")
    link = page.get_by_label("Invitation link").input_value()
    page.get_by_role("link", name="Done").click()
    expect(page.get_by_text(PHYSIO)).to_be_visible()
    assert_accessible()
    page.get_by_role("link", name="Sign-in rules").click()
    page.get_by_label("Require a second factor").check()
    press("Save rules")
    expect(page.get_by_text("Second FC requires a second factor")).to_be_visible()
    sign_out()

    page.goto(link)
    page.get_by_label("Password", exact=True).fill(PASSWORD)
    page.get_by_label("Password again").fill(PASSWORD)
    press("Make my account")
    expect(page.get_by_role("img", name="QR code").locator("path")).to_be_visible()
    assert_accessible()
    key = page.locator("#key").inner_text()
    page.get_by_label("Code", exact=True).fill(code(key))
    press("Turn on")
    expect(page.locator(".recovery-codes li")).to_have_count(10)
    page.get_by_role("link", name="I have kept them").click()
    expect(page.get_by_role("heading", name="Squad")).to_be_visible()
    sign_out()

    # The password is forgotten, and the server has no mail.
    page.goto(path_in(installation.touchline("recover", "--email", PHYSIO).stdout))
    page.get_by_label("New password", exact=True).fill(NEW_PASSWORD)
    page.get_by_label("New password again").fill(NEW_PASSWORD)
    press("Save password")
    sign_in(PHYSIO, NEW_PASSWORD)
    page.get_by_label("Code", exact=True).fill(code(key))
    page.clock.install()
    press("Sign in")
    expect(page.get_by_role("heading", name="Squad")).to_be_visible()

    # A page left open clears itself, and the name key, once its sign-in has ended.
    page.goto("/tokens/")
    page.evaluate("sessionStorage.setItem('name-key', '{}')")
    page.context.clear_cookies(name="sessionid")
    page.clock.fast_forward("01:01")
    expect(page.get_by_role("heading", name="Sign in")).to_be_visible()
    page.wait_for_load_state()
    assert page.evaluate("sessionStorage.length") == 0
