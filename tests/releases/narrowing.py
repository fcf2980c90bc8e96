"""What an older version offered and a newer one does not, in words."""

from functools import reduce
from operator import getitem

_POSITIONAL = ("POSITIONAL_ONLY", "POSITIONAL_OR_KEYWORD")
_UPPER_LIMITS, _LOWER_LIMITS = ("maximum", "maxLength", "maxItems"), ("minimum", "minLength")


def of_surface(old, new):
    for part in ("routes", "settings", "models", "commands", "tasks", "library"):
        yield from (f"{part}: {name} is gone" for name in old[part] if name not in new[part])
    for name, before, after in _both(old["commands"], new["commands"]):
        yield from (f"{name}: {each}" for each in _of_options(before, after))
    for name, before, after in _both(old["tasks"], new["tasks"]):
        yield from (f"{name}: {each}" for each in _of_parameters(before, after))
    for name, before, after in _both(old["library"], new["library"]):
        yield from _of_object(name, before, after)


def of_openapi(old, new):
    for path, operations in old["paths"].items():
        for method, before in operations.items():
            where = f"{method.upper()} {path}"
            if after := new["paths"].get(path, {}).get(method):
                yield from _of_operation(where, _inlined(before, old), _inlined(after, new))
            else:
                yield f"{where} is gone"


def _both(old, new):
    return ((name, old[name], new[name]) for name in old if name in new)


def _gone(where, old, new):
    return (f"{where}: {each} is gone" for each in old or () if each not in (new or ()))


def _of_options(old, new):
    yield from (f"{name} is gone" for name in old if name not in new)
    for name, option in new.items():
        if option["required"] and not old.get(name, {}).get("required"):
            yield f"{name} is now required"
    for name, before, after in _both(old, new):
        if before["takes"] != after["takes"] and after["takes"] not in ("*", "+"):
            yield f"{name} takes another number of values"
        if after["choices"]:
            yield from _gone(name, before["choices"] or ["any value"], after["choices"])


def _of_object(name, old, new):
    found = (
        _of_parameters(old["parameters"], new.get("parameters", [])) if "parameters" in old else ()
    )
    yield from (f"{name}: {each}" for each in found)
    for part in ("members", "values"):
        yield from _gone(name, old.get(part), new.get(part))
    for member, before, after in _both(old.get("members", {}), new.get("members", {})):
        yield from _of_object(f"{name}.{member}", before, after)


def _of_parameters(old, new):
    before, after = ({each["name"]: each for each in own} for own in (old, new))
    yield from (f"{name} is gone" for name in before if name not in after)
    order, now = ([x["name"] for x in own if x["kind"] in _POSITIONAL] for own in (old, new))
    if now[: len(order)] != order:
        yield "the positional parameters have moved"
    for name, each in after.items():
        variadic = each["kind"].startswith("VAR_")
        if each["required"] and not variadic and not before.get(name, {}).get("required"):
            yield f"{name} is now required"


def _inlined(node, document):
    """With each reference replaced by what it names, so that renaming a schema breaks nothing."""
    if isinstance(node, list):
        return [_inlined(each, document) for each in node]
    if not isinstance(node, dict):
        return node
    if "$ref" in node:
        return _inlined(reduce(getitem, node["$ref"].split("/")[1:], document), document)
    node = {key: _inlined(value, document) for key, value in node.items()}
    for part in node.pop("allOf", ()):
        node = part | node
    return node


def _of_operation(where, old, new):
    def as_object(operation):
        own = operation.get("parameters", ())
        required = [each["name"] for each in own if each.get("required")]
        return {"properties": {each["name"]: each["schema"] for each in own}, "required": required}

    yield from _of_schema(where, as_object(old), as_object(new), sent=True)
    bodies = ({"request": x.get("requestBody", {})} | x["responses"] for x in (old, new))
    before, after = ({key: x.get("content", {}) for key, x in own.items()} for own in bodies)
    yield from _gone(where, before, after)
    for part, old_types, new_types in _both(before, after):
        yield from _gone(f"{where} {part}", old_types, new_types)
        for _, was, now in _both(old_types, new_types):
            sent = part == "request"
            yield from _of_schema(f"{where} {part}", was["schema"], now["schema"], sent=sent)


def _of_schema(where, old, new, *, sent):
    """A request must take all that it took, and a response must give all that it gave."""
    if old.get("type") != new.get("type") and "type" in old:
        yield f"{where}: its type has changed"
    yield from _gone(where, old.get("properties"), new.get("properties"))
    if "enum" in new and (sent or "enum" in old):
        yield from _gone(where, old.get("enum", ["any value"]), new["enum"])
    loose, strict = (old, new) if sent else (new, old)
    for name in set(strict.get("required", ())) - set(loose.get("required", ())):
        yield f"{where}: {name} is now {'required' if sent else 'optional'}"
    if loose.get("nullable") and not strict.get("nullable"):
        yield f"{where}: it {'no longer takes' if sent else 'can now be'} null"
    for limits, sign in ((_UPPER_LIMITS, 1), (_LOWER_LIMITS, -1)):
        for limit in (each for each in limits if sent and each in new):
            if limit not in old or sign * new[limit] < sign * old[limit]:
                yield f"{where}: its {limit} is tighter"
    for name, before, after in _both(old.get("properties", {}), new.get("properties", {})):
        yield from _of_schema(f"{where}.{name}", before, after, sent=sent)
    if "items" in old:
        yield from _of_schema(f"{where}[]", old["items"], new.get("items", {}), sent=sent)
    if "oneOf" in old:
        for before in old["oneOf"]:
            options = new.get("oneOf", [new])
            if all(any(_of_schema(where, before, each, sent=sent)) for each in options):
                yield f"{where}: one of its forms is narrower or gone"
