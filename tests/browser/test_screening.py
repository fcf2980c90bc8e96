"""A physio's way from a file to a flag, in Chromium, under the real Content-Security-Policy."""

import re

from playwright.sync_api import expect

from analysis import Force
from analysis.io import clues_from_name
from analysis.io.names.muscles import identify
from analysis.simulate import simulate_screening
from tests.recordings import csv_of, left_hamstrings_halved, simulated, unlabelled


def metric(page, key):
    return float(page.locator(f"[data-metric={key}] .value").inner_text().rstrip("%"))


def test_a_real_hamstring_set_and_then_the_same_with_a_weak_left(
    page, upload, real_data, assert_accessible
):
    content = (real_data / "lower-limb" / "both-legs-hamstring.csv").read_bytes()
    upload(content)
    expect(page.locator("#verdict")).to_contain_text(re.compile("Unknown.*Baseline 0 of 5", re.S))
    expect(page.locator(".drill")).to_have_count(1)
    expect(page.locator(".drill header")).to_contain_text("4 repetitions a leg")
    expect(page.locator(".drill .scatterlayer .trace")).to_have_count(32)  # four a sensor
    balanced = metric(page, "compensation")
    assert balanced < 5
    assert metric(page, "bilateral_similarity") > 99

    athlete = upload(left_hamstrings_halved(content))
    expect(page.locator("#verdict")).to_contain_text(re.compile("Amber.*Provisional", re.S))
    assert metric(page, "compensation") > balanced + 3
    expect(page.locator("[data-metric=target_imbalance]")).to_contain_text("Left does less")
    assert_accessible()

    page.get_by_role("navigation").get_by_role("link", name="Squad").click()
    expect(page.get_by_role("row").filter(has_text=athlete["pseudonym"])).to_contain_text("Amber")
    assert_accessible()


def test_a_real_one_leg_screening_shows_what_is_missing_and_why(page, upload, real_data):
    upload((real_data / "lower-limb" / "screenings" / "1N.csv").read_bytes())
    expect(page.locator("#verdict")).to_be_visible()
    expect(page.locator(".drill")).to_have_count(2)
    for drill in page.locator(".drill").all():
        expect(drill.locator("[data-metric=compensation]")).to_contain_text(
            re.compile(r"Missing.*(leg|side)", re.S)
        )
        expect(drill.locator(".numbers tbody tr")).to_have_count(4)
        expect(drill.locator(".numbers tbody tr").first).to_contain_text("mV")


def test_dragging_across_a_trace_loads_that_stretch(page, upload):
    upload(simulated())
    figure = page.locator(".signals").first
    panel = figure.locator(".nsewdrag").first
    panel.scroll_into_view_if_needed(timeout=90_000)
    box = panel.bounding_box()
    y = box["y"] + box["height"] / 2
    page.mouse.move(box["x"] + 100, y)
    page.mouse.down()
    page.mouse.move(box["x"] + 140, y, steps=4)
    page.mouse.up()
    expect(figure.get_by_role("button", name="Zoom out")).to_be_enabled()
    step_s = "figure => figure.querySelector('.plot').data[0].dx"
    zoomed = figure.evaluate(step_s)
    figure.get_by_role("button", name="Zoom out").click()
    expect(figure.get_by_role("button", name="Zoom out")).to_be_disabled()
    assert zoomed < figure.evaluate(step_s) / 5


def test_unknown_channels_and_rate_are_asked_for_once(page, upload, assert_accessible):
    content, labels = unlabelled(simulated(), with_time=False)
    upload(content)
    page.get_by_role("link", name="Answer now").click(timeout=90_000)
    expect(page.locator(".mapping .activity")).to_have_count(8)
    assert_accessible()
    for number, label in enumerate(labels, 1):
        page.get_by_label(f"Muscle of EMG {number}").select_option(identify(label).muscle.value)
        page.get_by_label(f"Side of EMG {number}").select_option(identify(label).side.value)
    page.get_by_label("Sampling rate").fill("1000")
    page.get_by_role("button", name="Save and analyse").click()
    expect(page.locator(".drill")).to_have_count(2)

    upload(unlabelled(simulated(seed=2), with_time=False)[0])
    expect(page.locator("#record")).to_contain_text("Remembered from an earlier file, at 1000 Hz")


def test_a_file_leaves_the_browser_without_its_name(page, upload):
    page.add_init_script("""
        const send = XMLHttpRequest.prototype.send;
        XMLHttpRequest.prototype.send = function (body) {
            if (body?.get) sessionStorage.sent = body.getAll("file").map((file) => file.name);
            send.call(this, body);
        };
    """)
    upload(b"", name="Surname_Forename hamstring claw left.csv")
    assert page.evaluate("sessionStorage.sent") == "x hamstring claw left"
    expect(page.locator(".empty")).to_contain_text("empty")


def test_the_browser_keeps_just_the_clues_that_the_server_would_take(page, installation):
    names = [
        "Channel_Curves-BICEPS_FEM._LT.csv",
        "Surname Channel_Curves-RT_SOLEUS.csv",
        "2025-09-01_SurnameProneCurls_R.c3d",
        "surname sóleo izquierdo.txt",
        "Surname bent knee calf raise right 2.csv",
        "Surname_adductor_longus_L.csv",
        "Max Sol Ham Surname.csv",
        "L Surname.edf",
    ]
    installation.new_athlete()
    page.goto("/sessions/new/")
    sent = page.evaluate(
        """async (names) => {
            const { safeName } = await import("/static/js/uploads/file-names.js");
            const { words } = JSON.parse(document.getElementById("upload-rules").textContent);
            return names.map((name) => safeName(name, words));
        }""",
        names,
    )
    assert list(map(clues_from_name, sent)) == list(map(clues_from_name, names))
    assert "surname" not in " ".join(sent).lower()
    assert sent[-2:] == ["recording", "recording"]


def test_no_page_is_wider_than_a_phone(page, upload):
    page.set_viewport_size({"width": 375, "height": 740})
    athlete = upload(simulated())
    page.locator(".signals").first.wait_for()
    page.goto(page.url)  # the page has just reloaded itself, and may yet restore its scrolling
    page.locator(".signals").first.scroll_into_view_if_needed()  # plots load when seen
    expect(page.locator(".scatterlayer").first).to_be_attached()
    others = ["/", "/sessions/", "/sessions/new/", "/club/", f"/athletes/{athlete['id']}/"]
    for address in (page.url, f"{page.url}channels/", *others):
        page.goto(address)
        assert page.evaluate("document.documentElement.scrollWidth") == 375, address


def test_force_is_drawn_under_the_semg_once_its_channel_is_named(page, upload, assert_accessible):
    forces = [Force("adductor_squeeze", "adductor", 300, 400)]
    content = csv_of(simulate_screening(["adductor_squeeze"], 5, forces=forces).recording)
    upload(content.replace(b"Right force (N)", b"DNM"))
    page.get_by_role("link", name="Answer now").click()
    page.get_by_label("What DNM measures").select_option("N")
    page.get_by_label("Leg of DNM").select_option("right")
    page.get_by_label("Remember the force channels").uncheck()
    assert_accessible()
    page.get_by_role("button", name="Save and analyse").click()
    expect(page.locator("#findings")).to_contain_text("Left 25% weaker")
    page.locator(".signals").scroll_into_view_if_needed()
    expect(page.locator(".signals .annotation").last).to_have_text("DNM (N)")
