"""All that this version offers, as plain data. `scripts/keep-data` stores it for each release.

It finds things by asking Django, Celery and the docs, so it does not depend on where they live.
"""

import argparse
import dataclasses
import enum
import importlib
import inspect
import json
import pkgutil
import re
import typing
from pathlib import Path

from django.core.management import get_commands, load_command_class
from django.urls import URLResolver, get_resolver
from drf_spectacular.generators import SchemaGenerator

import analysis
from clubapp import commands
from clubapp.celery import app

ROOT = Path(analysis.__file__).parents[1]
ENTRY_POINTS = ("clubapp.wsgi.application", "clubapp.celery.app", "clubapp.commands.main")

_BY_NAME_ALONE = {"analysis.risk.dml.club.check_enough"}
_SETTING = re.compile(r'\b(?:env(?:\.\w+)?|environ\.get)\(\s*"([A-Z][A-Z0-9_]+)"')
_CODE = re.compile(r"```python.*?```|`[^`\n]+`", re.DOTALL)
_IMPORT = re.compile(r"from (analysis[\w.]*) import ([\w, ]+)")


def keep(folder):
    folder.mkdir(parents=True, exist_ok=True)
    for name, content in (("surface", surface(documented_names())), ("openapi", openapi())):
        (folder / f"{name}.json").write_text(json.dumps(content, indent=1, sort_keys=True) + "\n")


def openapi():
    return json.loads(json.dumps(SchemaGenerator().get_schema(public=True), default=str))


def surface(names):
    """`names` are the library's to describe. One that is gone is left out."""
    app.loader.import_default_modules()
    models = importlib.import_module("sessions.models").__all__
    names = {*names, *ENTRY_POINTS}
    return {
        "routes": sorted(set(_routes(get_resolver().url_patterns))),
        "commands": dict(_commands()),
        "settings": sorted(set(_settings())),
        "tasks": {
            name: _parameters(task.run)
            for name, task in app.tasks.items()
            if not name.startswith("celery.")
        },
        "models": sorted(models),
        "library": {x: _described(found) for x in names if (found := _resolved(x)) is not None},
    }


def documented_names():
    """What the docs show from `analysis`, and the classes that those take or give."""
    pages = [ROOT / "README.md", *ROOT.glob("docs/**/*.md")]
    code = "\n".join(x for page in pages for x in _CODE.findall(page.read_text(encoding="utf-8")))
    names = {f"analysis.{name}" for name in analysis.__all__}
    names |= {f"{home}.{x.strip()}" for home, own in _IMPORT.findall(code) for x in own.split(",")}
    homes = ("", "analysis.", "analysis.risk.", "analysis.assessments.")
    names |= {home + x for x in re.findall(r"\b[a-z_]+(?:\.\w+)+", code) for home in homes}
    found = {name: _resolved(name) for name in names if name.startswith("analysis.")}
    names = {name for name, x in found.items() if x is not None and not inspect.ismodule(x)}
    names |= {f"{name}.{each}" for name, x in found.items() for each in getattr(x, "__all__", ())}
    names |= _BY_NAME_ALONE
    waiting = list(names)
    while waiting:
        new = set(_classes_of(_resolved(waiting.pop()))) - names
        names |= new
        waiting += new
    return names


def _routes(patterns, prefix=""):
    for each in patterns:
        if isinstance(each, URLResolver):
            yield from _routes(each.url_patterns, prefix + str(each.pattern))
        else:
            yield f"{prefix}{each.pattern} {each.name or ''}".strip()


def _settings():
    """The environment variables that are read, by name or by a prefix and a helper."""
    for path in ROOT.glob("clubapp/**/*.py"):
        source = path.read_text(encoding="utf-8")
        yield from _SETTING.findall(source)
        for prefix in re.findall(r'env\.\w+\(f"([A-Z_]+)\{', source):
            yield from (prefix + name for name in re.findall(r'_setting\("([A-Z_]+)"', source))


def _commands():
    for found in pkgutil.iter_modules(commands.__path__):
        if not found.name.startswith("_"):
            parser = argparse.ArgumentParser()
            importlib.import_module(f"clubapp.commands.{found.name}").add_arguments(parser)
            yield f"touchline {found.name}", _options(parser)
    for name, home in get_commands().items():
        if home.startswith(("athletes", "clubapp", "sessions")):
            parser = argparse.ArgumentParser()
            load_command_class(home, name).add_arguments(parser)
            yield f"manage.py {name}", _options(parser)


def _options(parser):
    return {
        name: {
            "required": action.required,
            "takes": action.nargs,
            "choices": action.choices and sorted(map(str, action.choices)),
        }
        for action in parser._actions
        for name in action.option_strings or [action.dest]
    }


def _resolved(name):
    try:
        return pkgutil.resolve_name(name)
    except (AttributeError, ImportError, ValueError):
        return None


def _described(found):
    if inspect.isclass(found):
        own = [each for each in found.__mro__ if each.__module__.startswith("analysis")]
        members = {name for each in own for name in (*vars(each), *inspect.get_annotations(each))}
        described = {
            name: _described(getattr(found, name)) if _is_method(found, name) else {}
            for name in members
            if not name.startswith("_")
        }
        if issubclass(found, enum.Enum):
            return {"members": described, "values": sorted(str(each.value) for each in found)}
        built = dataclasses.is_dataclass(found) or issubclass(found, tuple)
        return {"members": described} | ({"parameters": _parameters(found)} if built else {})
    return {"parameters": _parameters(found)} if inspect.isroutine(found) else {}


def _is_method(kind, name):
    field = name in getattr(kind, "__dataclass_fields__", ())
    return (
        not field and inspect.isroutine(getattr(kind, name, None)) and callable(getattr(kind, name))
    )


def _parameters(function):
    return [
        {"name": each.name, "kind": each.kind.name, "required": each.default is each.empty}
        for each in inspect.signature(function).parameters.values()
    ]


def _classes_of(found):
    if not (inspect.isfunction(found) or inspect.isclass(found)):
        return
    hints = list(inspect.get_annotations(found).values())
    while hints:
        hint = hints.pop()
        hints += hint if isinstance(hint, list) else typing.get_args(hint)
        if inspect.isclass(hint) and hint.__module__.startswith("analysis"):
            yield f"{hint.__module__}.{hint.__qualname__}"
