"""A log formatter that leaves out medical data and secrets, whoever writes the line.

An exception's text can quote a file or a row, and a path can hold an invitation's secret. So the
log says what kind of thing went wrong and where in the code, and never with which values.
"""

import copy
import logging
import os
import re
import traceback
from collections.abc import Iterator, Mapping

from django.http import HttpRequest

from clubapp.storage.outages import causes, database_code

_OURS = ("analysis", "athletes", "clubapp", "sessions")
_LEFT_OUT = "[…]"
# Messages that arrive with their values already in them, and the part of each that has none.
_READY_MADE = {
    "py.warnings": re.compile(r".*?:\d+: \w+"),
    "waitress": re.compile(r"uncaptured python exception|.*? while serving"),
}


class Discreet(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        bare = copy.copy(record)
        bare.msg, bare.args = _message(record), None
        bare.exc_info = bare.exc_text = None
        error = record.exc_info[1] if record.exc_info else None
        return "\n".join([super().format(bare), *_trace(error)])


def _message(record: logging.LogRecord) -> str:
    if isinstance(request := getattr(record, "request", None), HttpRequest):
        route = f"/{request.resolver_match.route}" if request.resolver_match else _LEFT_OUT
        return f"{request.method} {route} was answered {getattr(record, 'status_code', '')}"
    if not isinstance(record.msg, str):
        return str(_value(record.msg, trusted=False))
    harmless = _READY_MADE.get(record.name)
    if harmless and (found := harmless.match(record.getMessage())):
        return found[0]
    trusted = record.name.partition(".")[0] in _OURS
    if isinstance(record.args, Mapping):
        return record.msg % {name: _value(each, trusted) for name, each in record.args.items()}
    values = tuple(_value(each, trusted) for each in record.args or ())
    return record.msg % values if values else record.msg


def _value(value: object, trusted: bool) -> object:
    if isinstance(value, BaseException):
        return _kind(value)
    return value if trusted or isinstance(value, int | float) else _LEFT_OUT


def _trace(error: BaseException | None) -> Iterator[str]:
    for depth, each in enumerate(causes(error)):
        yield f"{'It came from ' if depth else ''}{_kind(each)}, raised at:"
        yield "".join(traceback.format_tb(each.__traceback__)).rstrip()


def _kind(error: BaseException) -> str:
    number = error.errno if isinstance(error, OSError) else None
    code = os.strerror(number) if isinstance(number, int) else database_code(error)
    name = f"{type(error).__module__}.{type(error).__qualname__}".removeprefix("builtins.")
    return f"{name} ({code})" if code else name
