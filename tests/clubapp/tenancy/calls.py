"""Each route and method in the URL configuration, as its rightful user would call it."""

import functools
import json
import re
from dataclasses import dataclass, replace
from urllib.parse import urlencode

from django.core.files.uploadedfile import SimpleUploadedFile
from django.test.client import BOUNDARY, MULTIPART_CONTENT, encode_multipart
from django.urls import URLResolver, get_resolver
from django.utils import timezone
from drf_spectacular.generators import SchemaGenerator

from athletes.names.sealing import sealed_for
from sessions.models.rehab import DEFAULT_STAGES
from sessions.rehab.progress import progress_of
from tests.sealed import ciphertext, wrapping

READING = ("GET", "HEAD", "OPTIONS")
METHODS = (*READING, "POST", "PUT", "PATCH", "DELETE")
DAY = "2025-09-20"
# The record that a filter of this name asks for. Pages are tried with each, the API with its own.
FILTERS = {"athlete": "athletes", "squad": "squads", "session": "sessions", "match": "matches"}
FILTERS |= {"flag": "flags", "monitor": "monitors"}


@dataclass(frozen=True)
class Call:
    name: str
    method: str
    address: str
    body: bytes = b""
    content_type: str = "application/json"
    is_write: bool = False  # it is in `_writes`, and so must change something

    def __str__(self):
        return f"{self.method} {self.address} ({self.name})"

    @property
    def is_api(self):
        return self.address.startswith("/api/")

    def mentions(self, text):
        return text in self.address or text.encode() in self.body

    def swapping(self, old, new):
        body = self.body.replace(old.encode(), new.encode())
        return replace(self, address=self.address.replace(old, new), body=body)


def routes(resolver=None, prefix="/"):
    for entry in (resolver or get_resolver()).url_patterns:
        if isinstance(entry, URLResolver):
            yield from routes(entry, prefix + str(entry.pattern))
        else:
            yield entry.name, prefix + str(entry.pattern), _methods(entry.callback)


def _methods(view):
    """The API's views say which they take. A page is a function, which is called for any."""
    if not hasattr(view, "cls"):
        return METHODS
    handled = {each.upper() for each in getattr(view, "actions", None) or dir(view.cls)}
    handled |= {"HEAD"} if "GET" in handled else set()
    handled |= {"OPTIONS"} if "options" in view.cls.http_method_names else set()
    return [
        each for each in METHODS if each in handled and each.lower() in view.cls.http_method_names
    ]


def calls_in(world):
    writes = _writes(world)
    assert {name for name, _ in writes} <= {name for name, *_ in routes()}
    # For a method that a route is not known to take: it names all that there is to name.
    anything = {name: world[word].pk for name, word in FILTERS.items()}
    anything |= {"club": world["clubs"].pk, "date": DAY}
    for name, route, methods in routes():
        address = _address(route, world)
        for method in methods:
            for body in writes.get((name, method), [{} if method in READING else anything]):
                yield _call(name, method, address, body, is_write=(name, method) in writes)
        for query in _queries(name, route, world) if "GET" in methods else ():
            yield Call(name, "GET", f"{address}?{urlencode(query)}")


def _address(route, world):
    route = re.sub(r"([\w-]+)/<uuid:pk>", lambda found: f"{found[1]}/{world[found[1]].pk}", route)
    route = route.replace("<slug:kind>", "grip")
    route = re.sub(r"<str:\w+>|\(\?P<\w+>[^)]*\)", "1", route).replace("^", "").rstrip("$")
    assert "<" not in route, f"Say what belongs in {route}"
    return route


class Json(dict):
    """The body of a page that takes JSON and not a form."""


def _call(name, method, address, body, is_write):
    if isinstance(body, str):
        return Call(name, method, f"{address}?{body}", is_write=is_write)
    is_json = address.startswith("/api/") or isinstance(body, Json | list)
    if method in READING:
        return Call(name, method, address)
    if is_json and "file" not in body:
        return Call(
            name, method, address, json.dumps(body, default=str).encode(), is_write=is_write
        )
    return Call(
        name, method, address, encode_multipart(BOUNDARY, body), MULTIPART_CONTENT, is_write
    )


def _queries(name, route, world):
    route = route.replace("<slug:kind>", "{kind}")
    if route.startswith("/api/"):
        for parameter in _id_parameters(route.replace("<uuid:pk>", "{id}")):
            yield {parameter: world[FILTERS[parameter]].pk}
    elif name == "athlete-compare":
        yield {"first": world["sessions"].pk, "second": world["sessions"].pk}
    elif "<" not in route and not route.startswith("/accounts/"):
        yield from ({key: world[FILTERS[key]].pk} for key in ("athlete", "squad"))
    if name in ("audit", "audit-csv"):
        yield from ({"text": text} for text in (world["sessions"].pk, world["athletes"]))
    if name in ("squad-pdf", "api-squad-pdf", "api-squad-report", "today", "upload-day"):
        yield {"date": world["sessions"].date}


def _id_parameters(path):
    parameters = _schema()["paths"].get(path, {}).get("get", {}).get("parameters", ())
    in_query = (each for each in parameters if each["in"] == "query")
    return [each["name"] for each in in_query if each["schema"].get("format") == "uuid"]


@functools.cache
def _schema():
    return SchemaGenerator().get_schema(public=True)


def _writes(world):
    """By route and method, each body that makes it change something."""
    athlete, teammate, squad, match = (
        world[word].pk for word in ("athletes", "teammates", "squads", "matches")
    )
    injury = {"date": DAY, "group": "hamstring"}
    rehab = progress_of(world["injuries"], timezone.localdate())
    marks = Json(revision=1, drills=[{"name": "hamstring_claw", "start_s": 1, "end_s": 12}])
    minutes = {"date": DAY, "squad": squad, str(athlete): 45}
    grant = {"role": "coach", "squads": [squad]}
    erasure = {"pseudonym": world["athletes"].pseudonym}
    channels = {}
    for at, channel in enumerate(world["sessions"].survey.channels):
        channels |= {f"muscle_{at}": channel.muscle if at else "-", f"side_{at}": channel.side}

    limits = {"heart_rate_low_bpm": 50, "heart_rate_high_bpm": 180}
    limits |= {"st_low_mv": -0.2, "st_high_mv": 0.2}
    signal = world["assessments"].survey.signals[0].label

    sealed = sealed_for(world.lead.access)
    named = {world["athletes"].pseudonym: ciphertext(9)}

    def upload(kind="md1"):
        file = SimpleUploadedFile("a.csv", b"another recording")
        return {"athlete": athlete, "date": DAY, "kind": kind, "file": file}

    pages = {
        "upload": [upload()],
        "session-analyse": [{}],
        "session-mapping": [channels],
        "session-change": [marks, Json(revision=1, undo=True)],
        "session-details": [{"date": DAY, "kind": "rehab"}],
        "session-files": [{"file": upload()["file"]}],
        "assessment-files": [{"file": upload()["file"]}],
        "session-move": [{"athlete": teammate, "seen": athlete}],
        "session-decision": [{"flag": world["flags"].pk, "action": "train"}],
        "athlete-status": [{"status": "modified"}],
        "session-delete": [{"delete": ""}],
        "enter-finding": [{"date": DAY, "cell": "soreness", "value": 4}],
        "add-force-test": [{"name": "Nordic", "use": "hamstring"}],
        "change-force-test": [{"name": "Bridge", "use": "shown", "typed_in": "kg"}],
        "add-drill": [{"title": "Lunge", "legs": "either", "usual": ["soleus"]}],
        "remove-drill": [{"name": "nordic_curl"}],
        "fine-tune": [{}],
        "roll-back": [{}],
        "club": [{"drills": ["hip_flexion"]}],
        "forget-setup": [{}],
        "flag-settings": [{"percent": 12}],
        "routine": [
            {"day": 2, "over_minutes": 45, "follow_up_day": 4, "rehab_every_days": 3}
            | {"baseline_week": "nobody"}
        ],
        "best-f1": [{}],
        "judge-again": [{}],
        "resume-reflagging": [{}],
        "own-risk-model": [{"train": ""}, {"take_back": world["trainings"].pk}],
        "athlete-baseline": [
            {"restart": "", "restart-date": DAY, "restart-reason": "Surgery"},
            {"undo": world["restarts"].pk},
        ],
        "privacy": [{"years": 2}],
        "athlete-erase": [erasure],
        "add-athlete": [{"squad": squad}],
        "change-athlete": [{"squad": squad, "consent_withdrawn_on": DAY}],
        "seal-names": [Json(seen=sealed.version, wrapping=wrapping(), names=named)],
        "change-passphrase": [Json(seen=sealed.version, wrapping=wrapping())],
        "unseal-names": [Json(seen=sealed.version)],
        "save-names": [Json(seal=sealed.id, names=named)],
        "add-squad": [{"name": "Reserves"}],
        "change-squad": [{"name": "Reserves"}],
        "add-match": [minutes],
        "change-match": [minutes, {"delete": ""}],
        "add-injury": [injury],
        "change-injury": [injury, {"delete": ""}],
        "rehab": [
            {"do": "expect", "expected_return": DAY},
            {"do": "note", "date": DAY, "text": "Jogged"},
            {"do": "remove-note", "note": world["rehab-notes"].pk},
            {"do": "tick", "key": DEFAULT_STAGES[0].criteria[1].key},
            {"do": "untick", "key": DEFAULT_STAGES[0].criteria[0].key},
            {"do": "sign", "seen": rehab.version, "reason": "A final"},
        ],
        "rehab-stages": [
            {"fresh_days": 5, "stage-TOTAL_FORMS": 1, "stage-INITIAL_FORMS": 0}
            | {"stage-0-name": "Run", "stage-0-TOTAL_FORMS": 1, "stage-0-INITIAL_FORMS": 0}
            | {"stage-0-0-kind": "verdict", "stage-0-0-applies_to": "injury"}
        ],
        "import-roster": [[{"athlete": athlete, "left_on": DAY}]],
        "import-matches": [[{"athlete": athlete, "date": DAY, "minutes": "45"}]],
        "import-fixtures": [[{"date": DAY, "opponent": "Albion"}]],
        "import-injuries": [[{"athlete": athlete} | injury]],
        "import-load": [[{"athlete": athlete, "date": DAY, "minutes": "95", "sprint_m": "80"}]],
        "import-forces": [
            [{"athlete": athlete, "date": DAY, "test": "Prone squeeze", "unit": "N", "left": "350"}]
        ],
        "member": [grant],
        "remove-member": [{}],
        "reset-second-factor": [{}],
        "invite": [{"email": "new@any.test"} | grant],
        "invite-again": [{"email": "new@any.test"} | grant],
        "withdraw-invitation": [{}],
        "sign-in-rules": [{"idle_minutes": 15}],
        "time-zone": [{"time_zone": "Europe/Lisbon"}],
        "tokens": [{"name": "Another", "role": "coach", "days": 30}],
        "revoke-token": [{}],
        "add-assessment": [upload("grip")],
        "change-assessment": [{"date": DAY, "setting-true_n": 50}],
        "assessment-mapping": [{"uses": json.dumps({signal: {"role": "force"}}), "remember": "on"}],
        "assessment-analyse": [{}],
        "assessment-move": [{"athlete": teammate, "seen": athlete}],
        "assessment-delete": [{"delete": ""}],
        "assessment-kinds": [{"on": ["balance"], "save": ""}],
        "assessment-kind": [{"setting-lever": 2, "save": ""}],
        "train-kind": [{}],
        "retire-training": [{}],
        "forget-assessment-setup": [{}],
        "add-monitor": [{"athlete": teammate} | limits],
        "change-monitor": [limits],
        "monitor-acknowledge": [{"alarms": world["monitor-alarms"].pk}],
        "monitor-end": [{}],
    }
    resources = {
        "squad": {"name": "Reserves"},
        "athlete": {"squad": squad, "left_on": DAY},
        "match": {"squad": squad, "date": DAY},
        "appearance": {"match": match, "athlete": teammate, "minutes": 45},
        "load": {"athlete": athlete, "date": DAY, "minutes": 45},
        "injury": {"athlete": athlete} | injury,
    }
    left_out = {"label": world["sessions"].survey.channels[0].label, "leave_out": True}
    api = {
        ("record-erase", "POST"): erasure,
        ("session-list", "POST"): upload(),
        ("session-detail", "PATCH"): {"kind": "rehab"},
        ("session-detail", "DELETE"): {},
        ("session-analyse", "POST"): {},
        ("upload-detail", "DELETE"): {},
        ("assessment-upload-detail", "DELETE"): {},
        ("session-files", "POST"): {"file": upload()["file"]},
        ("assessment-files", "POST"): {"file": upload()["file"]},
        ("session-mapping", "POST"): {"channels": [left_out | {"muscle": None, "side": None}]},
        ("session-decisions", "POST"): {"action": "train"},
        ("status-list", "POST"): {"athlete": athlete, "status": "resting"},
        ("review-review", "PUT"): marks,
        ("review-confirm", "POST"): {"revision": 1},
        ("review-undo", "POST"): {"revision": 1},
        ("review-move", "POST"): {"athlete": teammate},
        ("sensor-setup-detail", "DELETE"): {},
        ("fine-tune-list", "POST"): {},
        ("fine-tune-roll-back", "POST"): {},
        ("drills", "POST"): {"title": "Lunge", "targets": ["soleus"]},
        ("drills", "DELETE"): "name=nordic_curl",
        ("protocol", "PUT"): {"drills": ["hip_flexion"]},
        ("assessment-list", "POST"): upload("grip"),
        ("assessment-detail", "PATCH"): {"date": DAY},
        ("assessment-detail", "DELETE"): {},
        ("assessment-analyse", "POST"): {},
        ("assessment-mapping", "POST"): {"signals": [{"label": signal, "role": None}]},
        ("assessment-move", "POST"): {"athlete": teammate},
        ("assessment-kind-detail", "PATCH"): {"is_on": False},
        ("assessment-setup-detail", "DELETE"): {},
        ("assessment-training-list", "POST"): {"kind": "grip"},
        ("assessment-training-retire", "POST"): {},
        ("monitor-list", "POST"): {"athlete": teammate},
        ("monitor-detail", "PATCH"): {"shared": True},
        ("monitor-chunks", "POST"): {"start": 1, "rate_hz": 250, "leads": {"II": [0.1]}},
        ("monitor-end", "POST"): {},
        ("monitor-alarm-acknowledge", "POST"): {},
    }
    for kind, body in resources.items():
        api[f"{kind}-list", "POST"] = api[f"{kind}-detail", "PUT"] = body
        api[f"{kind}-detail", "PATCH"] = body
        if kind != "athlete":
            api[f"{kind}-detail", "DELETE"] = {}
    return {(name, "POST"): bodies for name, bodies in pages.items()} | {
        (f"api-{name}", method): [body] for (name, method), body in api.items()
    }
