"""The live page, fed through the API of a real server."""

import re

from playwright.sync_api import expect

from analysis.assessments.cardiac import simulate
from analysis.live.feed import write_table
from clubapp.commands import main
from tests.sessions.live.device import chunks_of


def test_the_page_follows_a_feed_and_never_leaves_old_figures_up(
    page, installation, assert_accessible
):
    installation.switch_on("cardiac")
    athlete = installation.new_athlete()
    page.goto("/monitors/new/")
    page.get_by_label("Athlete", exact=True).select_option(label=athlete["pseudonym"])
    page.get_by_label("Highest heart rate").fill("140")
    page.get_by_role("button", name="Start").click()
    expect(page.get_by_text("Waiting for the device")).to_be_visible()
    page.get_by_label("Sound").check()
    address = re.search(r"monitors/.*", page.url)[0]

    chunks = iter(chunks_of(240, 150))
    shown = page.locator(".rate, .alarm strong")
    while not {"150", "Alarm: heart rate high"} <= set(shown.all_inner_texts()):
        installation.post(f"{address}chunks/", json=next(chunks))
        page.wait_for_timeout(200)
    expect(page.get_by_role("img", name="each ECG lead")).to_be_visible()
    page.get_by_role("button", name="Quiet for a minute").click()

    page.route("**/now/*", lambda route: route.fulfill(body="a captive portal's page"))
    expect(page.get_by_text("No contact with the server")).to_be_visible()
    expect(page.locator(".rate")).to_have_count(0)
    page.unroute("**/now/*")

    expect(page.get_by_text("Alarm: feed stopped")).to_be_visible()
    expect(page.locator(".rate")).to_have_text("–")
    assert_accessible()
    page.get_by_role("button", name="Acknowledge all").click()
    expect(page.get_by_role("button", name="Acknowledge")).to_have_count(0)
    expect(page.get_by_text("Acknowledged by").first).to_be_visible()

    page.get_by_role("button", name="End", exact=True).click()
    page.get_by_role("button", name="End and file the ECG").click()
    expect(page.get_by_role("link", name="Open its assessment")).to_be_visible()


def test_replay_plays_a_file_as_a_device_would(installation, tmp_path, monkeypatch, capsys):
    installation.switch_on("cardiac")
    file, athlete = tmp_path / "ecg.csv", installation.new_athlete()
    with file.open("wb") as table:
        beats = simulate.beat_times([0, 9], [150, 150])
        write_table(simulate.ecg(beats, 8, 250), 250, ("ES", "AS", "AI"), table)
    command = ["replay", str(file), "--url", installation.url, "--athlete", athlete["pseudonym"]]
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    monkeypatch.setenv("TOUCHLINE_TOKEN", "wrong")
    assert main(command) == 1
    assert "token is unknown" in capsys.readouterr().err
    monkeypatch.setenv("TOUCHLINE_TOKEN", installation.http.headers["Authorization"].split()[1])
    assert main([*command, "--speed", "100", "--highest", "140"]) == 0
    assert "heart_rate_high" in capsys.readouterr().out
    (monitor,) = installation.get(f"monitors/?athlete={athlete['id']}")["results"]
    assert (monitor["next_sample"], bool(monitor["assessment"])) == (2000, True)

    waiting = installation.post("monitors/", json={"athlete": athlete["id"], "shared": True})
    assert main([*command, "--speed", "100", "--from", "2"]) == 0
    fed = installation.get(f"monitors/{waiting['id']}/")
    assert (fed["next_sample"], fed["shared"]) == (1500, True)
