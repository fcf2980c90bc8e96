"""Play a recorded ECG to a live monitor, as a device would.

It feeds the athlete's monitor if one is waiting for a device, and otherwise starts one. The API
token is read from TOUCHLINE_TOKEN. When the file ends, or on Ctrl-C, the monitor is ended
and its ECG is filed in the athlete's record, so use an athlete made for trying things out.
"""

import argparse
import os
import time
from pathlib import Path
from typing import TYPE_CHECKING, Any

from analysis.errors import InputError

if TYPE_CHECKING:
    from analysis.live.playback import Playback

TRIES = 5


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("files", metavar="FILE", type=Path, nargs="+", help="WFDB, EDF or a table")
    parser.add_argument("--url", required=True, help="the server, such as http://127.0.0.1:8000")
    parser.add_argument("--athlete", required=True, help="their pseudonym or id")
    parser.add_argument("--rate", type=float, metavar="HZ", help="if the file gives no rate")
    parser.add_argument("--from", dest="from_s", type=float, default=0, metavar="SECONDS")
    parser.add_argument("--seconds", type=float, help="how much to play (default: the rest)")
    parser.add_argument("--speed", type=float, default=1, help="2 is twice as fast as life")
    parser.add_argument("--share", action="store_true", help="let the athlete's coaches watch")
    parser.add_argument("--highest", type=int, metavar="BPM", help="the heart rate's upper limit")


def run(arguments: argparse.Namespace) -> None:
    from analysis.io.all_signals import read_signals
    from analysis.live.playback import Playback

    if not arguments.speed > 0:
        raise InputError("--speed must be above 0.")
    server = _Server(arguments.url, os.environ.get("TOUCHLINE_TOKEN", "").strip())
    playback = Playback.of(read_signals(arguments.files, arguments.rate))
    playback = playback.cut(arguments.from_s, arguments.seconds)
    asked: dict[str, object] = {"shared": True} if arguments.share else {}
    if arguments.highest is not None:
        asked["heart_rate_high_bpm"] = arguments.highest
    address = _monitor(server, server.athlete(arguments.athlete), asked)
    print(f"Watch it at {server.url}/{address}", flush=True)
    try:
        _play(server, address, playback, arguments.speed)
    finally:
        if filed := server.call("POST", f"{address}end/")["assessment"]:
            print(f"Filed at {server.url}/assessments/{filed}/")


def _monitor(server: "_Server", athlete: str, asked: dict[str, object]) -> str:
    """The address of the athlete's monitor that is waiting for a device, or else of a new one."""
    running = server.call("GET", f"monitors/?athlete={athlete}&running=true")["results"]
    if not running:
        started = server.call("POST", "monitors/", asked | {"athlete": athlete}, tries=1)
        return f"monitors/{started['id']}/"
    if running[0]["state"] != "waiting":
        raise InputError("That athlete's monitor has another ECG in it already. End it first.")
    address = f"monitors/{running[0]['id']}/"
    if asked:
        server.call("PATCH", address, asked)
    print("Feeding the monitor that was waiting for a device.")
    return address


def _play(server: "_Server", address: str, playback: "Playback", speed: float) -> None:
    began, told = time.monotonic(), set()
    for chunk in playback.chunks():
        time.sleep(max(0, began + chunk.stop / chunk.rate_hz / speed - time.monotonic()))
        for alarm in server.call("POST", f"{address}chunks/", chunk.body())["monitor"]["alarms"]:
            if alarm["id"] not in told:
                told.add(alarm["id"])
                print(f"Alarm at {alarm['at_s']:.0f} s: {alarm['cause']}", flush=True)


class _Server:
    def __init__(self, url: str, token: str) -> None:
        import requests

        if not (token and token.isascii() and token.isprintable()):
            raise InputError("Set TOUCHLINE_TOKEN to an API token that may record.")
        if not url.startswith(("http://", "https://")):
            raise InputError("--url must start with http:// or https://.")
        self.url, self._http = url.rstrip("/"), requests.Session()
        self._http.headers["Authorization"] = f"Bearer {token}"

    def athlete(self, wanted: str) -> str:
        path = "athletes/?limit=500"
        while path:
            page = self.call("GET", path)
            for athlete in page["results"]:
                if wanted.lower() in (athlete["id"], athlete["pseudonym"].lower()):
                    return str(athlete["id"])
            path = (page["next"] or "").partition("/api/v1/")[2]
        raise InputError("The token sees no such athlete. Give a pseudonym from the roster.")

    def call(self, method: str, path: str, body: Any = None, tries: int = TRIES) -> Any:
        import requests

        fault = f"No Touchline server answered at {self.url}. Check --url."
        for attempt in range(tries):
            time.sleep(0.5 * attempt)
            try:
                response = self._http.request(
                    method, f"{self.url}/api/v1/{path}", json=body, timeout=30
                )
                if response.ok:
                    return response.json()
                fault = response.json()["error"]["message"]
            except (requests.RequestException, KeyError, TypeError):
                continue
            if response.status_code not in (429, 503):
                break
        raise InputError(fault)
