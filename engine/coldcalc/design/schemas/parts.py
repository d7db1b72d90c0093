"""What the schemas are built from.

coldcalc reads every value as text, and an editor reads `11.2` as a number and a key with no value as null. So text may
be of any simple type, and a block may be null.
"""

from collections.abc import Collection, Iterator, Mapping
from typing import Any

Schema = dict[str, Any]
_DEFINITIONS = "#/$defs/"
TEXT: Schema = {"type": ["string", "number", "boolean", "null"]}
FLAG: Schema = {"anyOf": [{"type": "boolean"}, {"type": "string", "pattern": "^(true|false)$"}]}


def ref(name: str) -> Schema:
    return {"$ref": _DEFINITIONS + name}


def said(description: str, schema: Schema = TEXT) -> Schema:
    return {"description": description, **schema}


def either(*schemas: Schema) -> Schema:
    distinct = [schema for at, schema in enumerate(schemas) if schema not in schemas[:at]]
    return {"anyOf": distinct} if len(distinct) > 1 else distinct[0]


def block(keys: Mapping[str, Schema], required: Collection[str] = ()) -> Schema:
    """With these keys and no others."""
    shape = {"type": "object", "required": list(required)} if required else {"type": ["object", "null"]}
    return {**shape, "properties": dict(keys), "additionalProperties": False}


def keys_of(known: Collection[str], explained: Mapping[str, Schema]) -> dict[str, Schema]:
    """A reader's own keys. One that is not yet explained takes any value, and a test then fails."""
    return {key: explained.get(key, {}) for key in known}


def by_name(value: Schema) -> Schema:
    return {"type": ["object", "null"], "additionalProperties": value}


def list_of(item: Schema, **limits: int) -> Schema:
    return {"type": "array", "items": item, **limits}


def by_type(kind: str, schema: Schema, otherwise: Schema) -> Schema:
    """With `either`, an editor may report a slip inside a block as a value that is no list."""
    return {"if": {"type": kind}, "then": schema, "else": otherwise}


def one_or_more(item: Schema, **limits: int) -> Schema:
    return by_type("array", list_of(item, **limits), item)


def one_of(words: Collection[str]) -> Schema:
    return {"enum": list(words)}


def format_key(version: object) -> Schema:
    text = {"type": "string", "pattern": f"^{version}$"}
    return said("The version of this kind of file.", either({"const": int(str(version))}, text))


def reached_from(root: Schema, definitions: Mapping[str, Schema]) -> dict[str, Schema]:
    found: set[str] = set()
    waiting = [root]
    while waiting:
        names = set(_references(waiting.pop())) - found
        found |= names
        waiting += [definitions[name] for name in names]
    return {name: schema for name, schema in definitions.items() if name in found}


def _references(part: object) -> Iterator[str]:
    if isinstance(part, dict) and isinstance(part.get("$ref"), str):
        yield part["$ref"].removeprefix(_DEFINITIONS)
    for inner in part.values() if isinstance(part, dict) else part if isinstance(part, list) else ():
        yield from _references(inner)
