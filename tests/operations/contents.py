"""What an installation holds, read through the models and not by the backup's code."""

import contextlib
import hashlib
import json
import uuid

import environ
from django.apps import apps
from django.db import connections
from django.db.utils import ConnectionHandler


@contextlib.contextmanager
def database_of(site):
    """An alias for `using`, good in this thread."""
    default = f"sqlite:///{site.folder}/data/touchline.sqlite3"
    config = environ.Env.db_url_config(site.environment["DATABASE_URL"] or default)
    alias = uuid.uuid4().hex
    handler = ConnectionHandler({"default": {}, alias: config})
    connections[alias] = handler[alias]
    try:
        yield alias
    finally:
        connections[alias].close()
        del connections[alias]


def rows_in(alias):
    """By model, primary key and column."""
    rows = {
        model._meta.label_lower: {
            str(row[model._meta.pk.attname]): row
            for row in model._base_manager.using(alias).order_by("pk").values()
        }
        for model in apps.get_models(include_auto_created=True)
    }
    for feed in rows["feed.feed"].values():
        del feed["is_complete"]  # cleared by design whenever the triggers are made anew
    return rows


def rows_of(site):
    with database_of(site) as alias:
        return rows_in(alias)


def files_in(data):
    folder = data / "files"
    return {
        path.relative_to(folder).as_posix(): path.read_bytes()
        for path in folder.rglob("*")
        if path.is_file()
    }


def brief(value):
    """A value as JSON can hold it, or its digest if it is long."""
    if isinstance(value, bytes):
        return f"sha256:{hashlib.sha256(value).hexdigest()[:16]}"
    text = json.dumps(value, default=str, sort_keys=True)
    return json.loads(text) if len(text) <= 80 else brief(text.encode())


def differences(kept, now, path=""):
    """Where `now` has lost or changed something. It may have gained keys."""
    if isinstance(kept, dict) and isinstance(now, dict):
        return [
            found
            for key, value in kept.items()
            for found in differences(value, now.get(key, "nothing"), f"{path}/{key}")
        ]
    if isinstance(kept, list) and isinstance(now, list) and len(kept) == len(now):
        return differences(dict(enumerate(kept)), dict(enumerate(now)), path)
    return [] if kept == now else [f"{path}: {kept!r} has become {now!r}"]


def described(rows):
    return {
        model: {pk: {name: brief(x) for name, x in row.items()} for pk, row in table.items()}
        for model, table in rows.items()
    }
