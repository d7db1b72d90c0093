"""A job's file to the form's values, and back with its comments and layout kept."""

import io
import json
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

import yaml as pyyaml
from ruamel.yaml import YAML
from ruamel.yaml.comments import CommentedMap, CommentedSeq
from ruamel.yaml.error import YAMLError

from coldcalc.errors import InputError, Place
from coldcalc.files.disk import read_text
from coldcalc.files.tree import Block, Node, as_block, from_python, plain
from coldcalc.files.yaml_reader import parse_yaml
from coldcalc.web.desk import JOB, Desk
from coldcalc.web.sent import Sent

_Move = tuple[list[str], list[str]]  # the keys that led to a block that was renamed or moved, and its new keys


class ReadRequest(Sent):
    name: str | None = None  # of one of the files, which may be in any encoding
    text: str = ""


class WriteRequest(Sent):
    tree: dict[str, Any]
    text: str  # of the file that the values came from
    moves: tuple[_Move, ...] = ()


def read(sent: ReadRequest, desk: Desk) -> dict[str, Any]:
    """A file that is not sound YAML has no tree, and is mended as text."""
    text = read_text(desk.file(sent.name)) if sent.name else sent.text
    try:
        return {"text": text, "tree": _tree(text)}
    except InputError:
        return {"text": text, "tree": None}


def write(sent: WriteRequest, desk: Desk) -> dict[str, Any]:
    new = plain(from_python(sent.tree, Place()))
    if _tree(sent.text) == new:
        return {"text": sent.text}
    if sent.text.lstrip().startswith("{"):
        return {"text": json.dumps(new, indent=2, ensure_ascii=False) + "\n"}
    text = _rewritten(sent.text.replace("\r\n", "\n"), sent.moves, new)
    return {"text": text.replace("\n", "\r\n") if "\r\n" in sent.text else text}


def _rewritten(original: str, moves: tuple[_Move, ...], new: object) -> str:
    """A comment goes only with the key beside it. One that the library cannot keep in its place is put at the end."""
    moved, gone, text = original, set(), yaml_text(new)
    with suppress(YAMLError, InputError, ValueError, TypeError):
        document = _yaml().load(original)
        for source, target in moves:
            _move(document, source, target)
        found = parse_yaml(after_moves := _dumped(document) if moves else original, Place(JOB))
        moved, gone = after_moves, set(_lines_gone(found, new))
        merged = _dumped(_merged(document, plain(found), new))
        text = merged if _tree(merged) == new else text  # an alias, for one, would carry a change to other places
    lost = Counter(_comments(original).values()) - Counter(_comments(text).values())
    lost -= Counter(words for line, words in _comments(moved).items() if line in gone)
    return text + "".join(f"{words}\n" for words in lost.elements())


def _comments(text: str) -> dict[int, str]:
    """By their lines. A # within a value starts none."""
    text = bare = text.replace("\xa0", " ")
    for token in pyyaml.scan(text, getattr(pyyaml, "CBaseLoader", pyyaml.BaseLoader)):
        if isinstance(token, pyyaml.ScalarToken) and "#" in token.value and token.start_mark and token.end_mark:
            start, end = token.start_mark.index, token.end_mark.index
            bare = bare[:start] + bare[start:end].replace("#", " ") + bare[end:]
    lines = enumerate(bare.split("\n"), 1)
    return {number: line[line.index("#") :].rstrip() for number, line in lines if "#" in line}


def _lines_gone(node: Node, new: object) -> Iterator[int | None]:
    """The lines of the keys that `new` no longer has."""
    if new is None:
        yield node.place.line
    for key, inner in node.entries.items() if isinstance(node, Block) else ():
        yield from _lines_gone(inner, new.get(key) if isinstance(new, dict) else None)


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
    if isinstance(old, list) and isinstance(new, list):
        old = list(old)
        while len(old) > len(new):
            at = next((at for at, after in enumerate(new) if old[at] != after), len(new))
            del node[at], old[at]
        for at, before in enumerate(old):
            node[at] = _merged(node[at], before, new[at])
        node.extend(map(_fresh, new[len(old) :]))
        return node
    return _fresh(new)


def _move(document: Any, source: list[str], target: list[str]) -> None:
    """A block that the file does not have yet is left for the merge to write."""
    home = new_home = document
    for name in source[:-1]:
        home = home.get(_key_in(home, name)) if isinstance(home, dict) else None
    if not (source and target and isinstance(home, CommentedMap) and (key := _key_in(home, source[-1])) in home):
        return
    for name in target[:-1]:
        if not isinstance(new_home.get(inner := _key_in(new_home, name)), dict):
            new_home[inner] = CommentedMap()
        new_home = new_home[inner]
    at = list(home).index(key) if new_home is home else len(new_home)
    comments = home.ca.items.pop(key, None)
    new_home.insert(at, target[-1], home.pop(key))
    if comments:
        new_home.ca.items[target[-1]] = comments


def _key_in(node: Any, name: str) -> object:
    return next((key for key in node if str(key) == name), name)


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
