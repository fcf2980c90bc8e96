"""Sealed names from end to end, and a loaded key across tabs. No name leaves the browser."""

import base64
import hashlib
import json
import re

import pytest
from cryptography.hazmat.primitives.ciphers.aead import AESGCM
from playwright.sync_api import expect

from tests.installation import EMAIL, PASSWORD

FIRST, SECOND, THIRD = "otter lamp gravel plum", "café ladder north quilt", "brick moon salad kite"
SECRETS = re.compile("quillon|vexley|marchetti|oyelaran|gravel|ladder|salad", re.IGNORECASE)


def sign_in(page):
    page.goto("/")
    page.get_by_label("Email").fill(EMAIL)
    page.get_by_label("Password").fill(PASSWORD)
    press(page, "Sign in")
    expect(page.get_by_role("heading", name="Squad")).to_be_visible()
    page.wait_for_load_state()


def sign_out(page):
    press(page, "Test FC")
    press(page, "Sign out")
    expect(page.get_by_role("button", name="Sign in")).to_be_visible()


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def load_key(page, names):
    rows = "".join(f"{whose},{name}\n" for whose, name in names.items())
    file = {"name": "key.csv", "mimeType": "text/csv", "buffer": f"Pseudonym,Name\n{rows}".encode()}
    page.get_by_label("Load a name key").set_input_files(file)


def unlock(page, passphrase):
    if not page.get_by_label("The club's passphrase").is_visible():
        press(page, "Unlock names")
    page.get_by_label("The club's passphrase").fill(passphrase)
    press(page, "Unlock")


def seal(page, passphrase, button):
    page.get_by_label("Passphrase", exact=True).fill(passphrase)
    page.get_by_label("Passphrase again", exact=True).fill(passphrase)
    press(page, button)
    expect(page.get_by_text("The names are sealed.")).to_be_visible()
    page.wait_for_load_state()


def on_server(page):
    found = re.search(r'id="sealed-names"[^>]*>(.*?)<', page.request.get("/roster/").text())
    return found and json.loads(found[1])


def opened_by_hand(sealed, passphrase):
    """With another library, and only what docs/privacy.md says of the format."""
    wrapping = sealed["wrapping"]
    salt, wrapped = (base64.b64decode(wrapping[each]) for each in ("salt", "wrappedKey"))
    under = hashlib.pbkdf2_hmac("sha256", passphrase.encode(), salt, wrapping["iterations"])
    key = AESGCM(AESGCM(under).decrypt(wrapped[:12], wrapped[12:], None))
    texts = {whose: base64.b64decode(text) for whose, text in sealed["names"].items() if text}
    return {
        whose: key.decrypt(text[:12], text[12:], whose.encode()).rstrip(b"\0").decode()
        for whose, text in texts.items()
    }


@pytest.fixture
def tablet(chromium, installation, page):
    """A second device. Afterwards the club is left unsealed, as other tests expect it."""
    context = chromium.new_context(base_url=installation.url)
    yield (other := context.new_page())
    if sealed := on_server(other):
        token = next(each["value"] for each in context.cookies() if each["name"] == "csrftoken")
        body = {"seen": sealed["version"]}
        other.request.post("/names/unseal/", data=body, headers={"X-CSRFToken": token})
    context.close()


def test_from_sealing_the_names_to_turning_it_off(page, tablet, installation, assert_accessible):
    sent = []
    for each in (page, tablet):
        each.on("request", lambda x: sent.append(f"{x.url} {x.headers} {x.post_data_buffer}"))
    sign_in(tablet)
    athlete = installation.new_athlete()
    pseudonym, own_page = athlete["pseudonym"], f"/athletes/{athlete['id']}/"
    page.goto("/names/")
    load_key(page, {pseudonym: "Zébulon Quillon"})
    expect(page.locator("#known")).to_contain_text("names of 1 of")
    seal(page, FIRST, "Seal the names")
    assert opened_by_hand(on_server(page), FIRST) == {pseudonym: "Zébulon Quillon"}
    assert not SECRETS.search(page.evaluate("JSON.stringify([sessionStorage, localStorage])"))
    assert_accessible()

    tablet.goto(own_page)
    unlock(tablet, SECOND)
    expect(tablet.get_by_role("alert")).to_contain_text("That is not the club's passphrase")
    unlock(tablet, f"{FIRST} ")
    expect(tablet.locator("h1")).to_have_text(f"Zébulon Quillon {pseudonym}")

    page.goto(f"{own_page}change/")
    expect(page.locator("#name-typed")).to_have_value("Zébulon Quillon")
    page.locator("#name-typed").fill("Zeb Quillon")
    press(page, "Save athlete")
    expect(page.get_by_role("status")).to_contain_text("Saved Zeb Quillon")
    page.goto("/athletes/new/")
    page.locator("#name-typed").fill("Wystan Vexley")
    press(page, "Add athlete")
    expect(page.locator("h1")).to_contain_text("Wystan Vexley")
    page.goto("/roster/import/")
    expect(page.get_by_role("button", name="2 names")).to_be_visible()
    page.get_by_label("Or type").fill("Name\nIlario Marchetti")
    with page.expect_download() as download:
        press(page, "Import 1 row")
    expect(page.locator("#done")).to_be_visible()
    key = download.value.path().read_bytes()
    everyone = {"Zeb Quillon", "Wystan Vexley", "Ilario Marchetti"}
    assert all(each.encode() in key for each in everyone)

    # An old key file undoes no correction.
    load_key(page, {pseudonym: "Zébulon Quillon"})
    expect(page.locator("#names-seal")).to_have_text("Seal the loaded key's version of 1 name")
    page.goto("/names/")
    page.get_by_label("Current passphrase").fill(FIRST)
    page.get_by_label("New passphrase", exact=True).fill(SECOND)
    page.get_by_label("New passphrase again").fill(SECOND)
    press(page, "Change the passphrase")
    expect(page.get_by_text("The passphrase was changed.")).to_be_visible()
    assert set(opened_by_hand(on_server(page), SECOND).values()) == everyone

    # The tablet is still unlocked, with a form open, when a forgetful lead seals again.
    tablet.goto(f"{own_page}change/")
    tablet.locator("#name-typed").fill("Tunde Oyelaran")
    sign_out(page)
    sign_in(page)
    page.goto("/names/")
    expect(page.get_by_role("button", name="Unlock names")).to_be_visible()
    expect(page.locator("#seal")).to_contain_text("Lose 3 sealed names")
    page.get_by_label("Load a name key").set_input_files(download.value.path())
    expect(page.locator("#known")).to_contain_text("names of 3 of")
    seal(page, THIRD, "Seal again")
    press(tablet, "Save athlete")
    expect(tablet.locator("main")).to_contain_text("were sealed again")
    expect(tablet.get_by_role("button", name="Unlock names")).to_be_visible()
    assert set(opened_by_hand(on_server(page), THIRD).values()) == everyone

    expect(page.get_by_role("button", name="3 names")).to_be_visible()
    with page.expect_download() as download:
        press(page, "Turn sealing off")
    expect(page.get_by_text("Sealing is off")).to_be_visible()
    assert all(each.encode() in download.value.path().read_bytes() for each in everyone)
    assert on_server(page) is None
    assert [each for each in sent if SECRETS.search(each)] == []


def test_a_key_that_another_sign_in_left_behind_opens_nothing(page, tablet, installation):
    sign_in(tablet)
    pseudonym = installation.new_athlete()["pseudonym"]
    page.goto("/names/")
    load_key(page, {pseudonym: "Zébulon Quillon"})
    expect(page.locator("#known")).to_contain_text("names of 1 of")
    seal(page, FIRST, "Seal the names")
    tab = page.context.new_page()
    tab.goto("/roster/")
    expect(tab.locator("main")).to_contain_text("Zébulon Quillon")

    # As after single sign-on, which need not pass the form that clears the device.
    page.context.add_cookies(tablet.context.cookies())
    tab.reload()
    expect(tab.get_by_role("button", name="Unlock names")).to_be_visible()
    expect(tab.locator("main")).not_to_contain_text("Quillon")

    tablet.add_init_script("delete Crypto.prototype.subtle")  # as over plain HTTP
    tablet.goto("/names/")
    expect(tablet.locator("#insecure")).to_be_visible()
    expect(tablet.get_by_role("button", name="Seal again")).to_be_disabled()


def test_a_loaded_key_reaches_a_new_tab_and_leaves_it_at_sign_out(page, installation):
    pseudonym = installation.new_athlete()["pseudonym"]
    page.goto("/roster/")
    load_key(page, {pseudonym: "<b>Zébulon</b> $& Quillon"})
    tab = page.context.new_page()
    tab.goto("/roster/")
    expect(tab.locator("main")).to_contain_text(f"<b>Zébulon</b> $& Quillon {pseudonym}")
    sign_out(page)
    expect(tab.locator("main")).not_to_contain_text("Quillon")
    assert not SECRETS.search(tab.evaluate("JSON.stringify([sessionStorage, localStorage])"))


def test_a_sealed_name_opens_only_for_its_own_athlete_and_hides_its_length(blank):
    found = blank.evaluate("""async () => {
        const { newDataKey, openName, sealName, unwrap, wrap } = await import("/names/cipher.js");
        const key = await unwrap(await wrap(await newDataKey(), "caf\\u00e9", 1), "cafe\\u0301");
        const [short, long] = await Promise.all(
            ["Jô", "ש".repeat(64)].map((name) => sealName(key, "Kite-100", name)));
        return [
            key.extractable, short.length, long.length,
            await openName(key, "Kite-100", short), await openName(key, "Wren-200", short),
            await sealName(key, "Kite-100", "x".repeat(129)).catch(({ message }) => message),
        ];
    }""")
    assert found[:5] == [False, 208, 208, "Jô", ""]
    assert "too long to seal" in found[5]
