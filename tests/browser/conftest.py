from contextlib import contextmanager
from pathlib import Path

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect, sync_playwright

from tests.browser.chromium import chromium_path
from tests.installation import EMAIL, PASSWORD

SCRIPTS = Path(__file__).parents[2] / "static" / "js"

expect.set_options(timeout=90_000)
# Every rule still runs. By default axe would also describe each element that passes one.
AXE = {"preload": False, "resultTypes": ["violations"]}


# Playwright runs an event loop, under which Django refuses the database: end it with the module.
@pytest.fixture(scope="module")
def chromium():
    path = chromium_path()
    if path is None:
        pytest.skip("Chromium is not on the PATH")
    with sync_playwright() as playwright:
        # With no graphics card, Chromium would emulate one.
        yield playwright.chromium.launch(executable_path=path, args=["--disable-gpu"])


@pytest.fixture(scope="module")
def blank(chromium):
    """A page for the scripts alone: every request is answered from the disk."""

    def answer(route):
        name = route.request.url.removeprefix("http://localhost/")
        route.fulfill(path=SCRIPTS / name) if name else route.fulfill(content_type="text/html")

    page = chromium.new_page()
    page.route("**/*", answer)
    page.goto("http://localhost/")
    return page


@pytest.fixture
def faults():
    return []


@pytest.fixture
def hanging(page, faults):
    """Within its block, the server does not answer htmx's requests to those addresses."""

    @contextmanager
    def hanging(addresses):
        page.route(addresses, lambda route: None)
        page.evaluate("htmx.config.timeout = 500")
        yield
        page.evaluate("htmx.config.timeout = 0")
        page.unroute_all(behavior="ignoreErrors")

    yield hanging
    # htmx logs these two for each request that it gives up on.
    faults[:] = [x for x in faults if not x.startswith(("htmx:timeout", "htmx:afterRequest"))]


@pytest.fixture
def page(chromium, installation, faults):
    """Signed in, and failing the test on any console error or request to another host."""
    context = chromium.new_context(
        base_url=installation.url, viewport={"width": 1280, "height": 900}
    )
    page = context.new_page()
    page.on("pageerror", lambda error: faults.append(error.message))
    page.on("console", lambda line: line.type == "error" and faults.append(line.text))
    page.on(
        "request", lambda sent: sent.url.startswith(installation.url) or faults.append(sent.url)
    )
    page.goto("/")
    page.get_by_label("Email").fill(EMAIL)
    page.get_by_label("Password").fill(PASSWORD)
    page.get_by_role("button", name="Sign in").click()
    expect(page.get_by_role("heading", name="Squad")).to_be_visible()
    yield page
    context.close()
    assert faults == []


@pytest.fixture
def upload(page, installation):
    def upload(content, name="screening.csv"):
        athlete = installation.new_athlete()
        page.goto("/sessions/new/")
        page.get_by_label("Athlete", exact=True).select_option(label=athlete["pseudonym"])
        page.get_by_label("Date").fill("2025-09-01")
        file = {"name": name, "mimeType": "text/csv", "buffer": content}
        page.get_by_label("Drop the recording here").set_input_files(file)
        page.get_by_role("button", name="Upload and analyse").click()
        expect(page.get_by_role("heading", name="Record", exact=True)).to_be_visible()
        return athlete

    return upload


@pytest.fixture
def assert_accessible(page):
    def check():
        page.wait_for_load_state()  # its scripts complete some of the markup
        for scheme in ("dark", "light"):
            page.emulate_media(color_scheme=scheme)
            found = Axe().run(page, options=AXE).response["violations"]
            serious = [each for each in found if each["impact"] in ("serious", "critical")]
            assert [(each["id"], each["nodes"][0]["html"]) for each in serious] == []

    return check
