"""Whatever a release offered is still offered. Never remake a released version's files."""

import copy
import json

import pytest

from tests.operations.kept import VERSIONS
from tests.releases import narrowing, surface

each_version = pytest.mark.parametrize("kept", VERSIONS, ids=lambda kept: kept.folder.name)
SESSIONS = "/api/v1/sessions/"


def pinned(kept, name):
    return json.loads((kept.folder / f"{name}.json").read_text())


@each_version
def test_its_routes_commands_settings_tasks_and_library_are_still_there(kept):
    old = pinned(kept, "surface")
    assert list(narrowing.of_surface(old, surface.surface(old["library"]))) == []


@each_version
def test_its_api_is_still_there(kept):
    assert list(narrowing.of_openapi(pinned(kept, "openapi"), surface.openapi())) == []


def parameters(document):
    return document["library"]["analysis.assess"]["parameters"]


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (lambda x: x["routes"].remove("healthz healthz"), "healthz is gone"),
        (lambda x: x["settings"].remove("REDIS_URL"), "REDIS_URL is gone"),
        (lambda x: x["tasks"].clear(), "touchline.work is gone"),
        (lambda x: x["commands"]["touchline serve"].pop("--port"), "--port is gone"),
        (lambda x: x["commands"]["touchline serve"]["--port"].update(required=True), "required"),
        (lambda x: x["commands"]["touchline evaluate"]["--only"]["choices"].pop(), "is gone"),
        (lambda x: x["library"].pop("analysis.risk.trend.trend"), "trend is gone"),
        (lambda x: x["library"]["analysis.Risk"]["members"].pop("notes"), "notes is gone"),
        (lambda x: parameters(x).pop(), "dml is gone"),
        (lambda x: parameters(x)[2].update(kind="KEYWORD_ONLY"), "have moved"),
        (lambda x: parameters(x)[1].update(required=True), "history is now required"),
    ],
)
def test_a_narrower_surface_is_noticed(change, words):
    old = pinned(VERSIONS[0], "surface")
    change(new := copy.deepcopy(old))
    (found,) = narrowing.of_surface(old, new)
    assert words in found


def schema(document, name):
    return document["components"]["schemas"][name]


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (lambda x: x["paths"][SESSIONS].pop("post"), f"POST {SESSIONS} is gone"),
        (lambda x: x["paths"][SESSIONS]["get"]["parameters"].pop(0), "is gone"),
        (lambda x: schema(x, "Risk")["properties"].pop("notes"), "notes is gone"),
        (lambda x: schema(x, "Risk")["properties"]["model"].update(nullable=True), "now be null"),
        (lambda x: schema(x, "Risk")["properties"]["spread"].update(type="string"), "its type"),
        (lambda x: schema(x, "SessionKindEnum")["enum"].remove("rehab"), "rehab is gone"),
        (lambda x: schema(x, "DecisionRequest")["required"].append("note"), "note is now required"),
        (lambda x: schema(x, "DecisionRequest")["properties"]["note"].update(maxLength=5), "tight"),
    ],
)
def test_a_narrower_api_is_noticed(change, words):
    old = pinned(VERSIONS[0], "openapi")
    change(new := copy.deepcopy(old))
    found = list(narrowing.of_openapi(old, new))
    assert any(words in each for each in found)
