"""A job's file to the form's values, and back with its comments and layout kept."""

import io
import json
import re
from contextlib import suppress
from typing import Any

from ruamel.yaml import YAML
from ruamel.yaml.comments import CommentedSeq
from ruamel.yaml.error import YAMLError

from coldcalc.errors import InputError, Place
from coldcalc.files.disk import read_text
from coldcalc.files.tree import as_block, from_python, plain
from coldcalc.files.yaml_reader import parse_yaml
from coldcalc.web.desk import JOB, Desk
from coldcalc.web.sent import Sent


class ReadRequest(Sent):
    name: str | None = None  # of one of the files, which may be in any encoding
    text: str = ""


class WriteRequest(Sent):
    tree: dict[str, Any]
    text: str  # of the file that the values came from


def read(sent: ReadRequest, desk: Desk) -> dict[str, Any]:
    """A file that is not sound YAML has no tree, and is mended as text."""
    text = read_text(desk.file(sent.name)) if sent.name else sent.text
    try:
        return {"text": text, "tree": _tree(text)}
    except InputError:
        return {"text": text, "tree": None}


def write(sent: WriteRequest, desk: Desk) -> dict[str, Any]:
    old, new = _tree(sent.text), plain(from_python(sent.tree, Place()))
    if old == new:
        return {"text": sent.text}
    if sent.text.lstrip().startswith("{"):
        return {"text": json.dumps(new, indent=2, ensure_ascii=False) + "\n"}
    with suppress(YAMLError, InputError, ValueError, TypeError):
        text = _dumped(_merged(_yaml().load(sent.text), old, new))
        if _tree(text) == new:  # an alias, for one, would carry a change to other places
            return {"text": text}
    comments = [found.strip() for found in re.findall(r"(?:^|\s)#.*", sent.text, re.MULTILINE)]
    return {"text": "\n".join([*comments, yaml_text(new)])}


def yaml_text(tree: object) -> str:
    return _dumped(_fresh(tree))


def _tree(text: str) -> Any:
    return plain(as_block(parse_yaml(text, Place(JOB))))


def _yaml() -> YAML:
    yaml = YAML()
    yaml.preserve_quotes, yaml.width = True, 4096
    yaml.indent(mapping=2, sequence=4, offset=2)
    return yaml


def _dumped(document: object) -> str:
    _yaml().dump(document, text := io.StringIO())
    return text.getvalue()


def _merged(node: Any, old: Any, new: Any) -> Any:
    """The library's document `node`, which reads as `old`, changed only where `new` differs."""
    if old == new:
        return node
    if isinstance(old, dict) and isinstance(new, dict):
        for typed, key in zip(list(node), old, strict=True):  # the library may hold a key as a number
            if key in new:
                node[typed] = _merged(node[typed], old[key], new[key])
            else:
                _remove(node, typed)
        node.update({key: _fresh(value) for key, value in new.items() if key not in old})
        return node
    if isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        for at, (before, after) in enumerate(zip(old, new, strict=True)):
            node[at] = _merged(node[at], before, after)
        return node
    return _fresh(new)


def _remove(node: Any, key: object) -> None:
    """The library holds the comments above a key with the key before it, so those lines are passed on."""
    at, own = list(node).index(key), node.ca.items.pop(key, None)
    del node[key]
    below = own[2].value.partition("\n")[2] if own and own[2] else ""
    if below and at and not isinstance(node[before := list(node)[at - 1]], dict | list):
        kept = node.ca.items.setdefault(before, [None] * 4)
        own[2].value = (kept[2].value if kept[2] else "\n") + below
        kept[2] = kept[2] or own[2]
        kept[2].value = own[2].value


def _fresh(value: Any) -> Any:
    """A number is written without quotes, if it is then read back as it was typed."""
    if isinstance(value, dict):
        return {key: _fresh(inner) for key, inner in value.items()}
    if isinstance(value, list):
        items = CommentedSeq(map(_fresh, value))
        if not any(isinstance(item, dict) for item in value):
            items.fa.set_flow_style()
        return items
    with suppress(ValueError, RecursionError):
        if isinstance(typed := json.loads(value), int | float) and str(typed).lower() == value:
            return typed
    return value
