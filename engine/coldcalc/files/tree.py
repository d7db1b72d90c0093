"""A document as text, lists and blocks that each know their place, with the accessors that report a wrong shape."""

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field

from coldcalc.errors import InputError, Place, quoted, suggest

DEEPEST = 40
MOST_VALUES = 200_000
UNPRINTABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


@dataclass
class Text:
    """Any scalar, as typed: 11.10 stays 11.10. An absent value is the empty text."""

    text: str
    place: Place


@dataclass
class Items:
    items: list["Node"]
    place: Place


@dataclass
class Block:
    entries: dict[str, "Node"] = field(default_factory=dict)
    place: Place = field(default_factory=Place)

    def __contains__(self, key: str) -> bool:
        return key in self.entries

    def __getitem__(self, key: str) -> "Node":
        if key not in self.entries:
            raise InputError(f"'{key}' is missing.", self.place)
        return self.entries[key]

    def only(self, known: Collection[str]) -> "Block":
        for key, node in self.entries.items():
            if key not in known:
                split = isinstance(node, Text) and not node.text
                hint = "A comma ends a value inside {...}: put the value in quotes." if split else ""
                raise InputError(f"unknown key {quoted(key)}. {hint or suggest(key, known)}", node.place)
        return self

    def text(self, key: str, default: str | None = None) -> str:
        if key not in self.entries and default is not None:
            return default
        found = as_text(self[key])
        if not found.text.strip() and default is None:
            raise InputError("has no value.", found.place)
        return found.text.strip()

    def prose(self, key: str, default: str | None = None) -> str:
        return " ".join(self.text(key, default).split())

    def choice(self, key: str, choices: Collection[str], default: str | None = None) -> str:
        word = self.text(key, default)
        if word != default and word not in choices:
            raise InputError(f"{quoted(word)} is not known here. {suggest(word, choices)}", self[key].place)
        return word

    def require_format(self, version: str, optional: bool = False) -> "Block":
        """Ask this first: a later format may have keys that are unknown here."""
        if self.text("format", version if optional else None) != version:
            cause = f"this version of coldcalc reads format {version}. Is there a newer one?"
            raise InputError(cause, self["format"].place)
        return self

    def flag(self, key: str) -> bool:
        return self.choice(key, ("true", "false"), "false") == "true"

    def block(self, key: str) -> "Block":
        return as_block(self.entries[key]) if key in self.entries else Block({}, self.place)

    def items(self, key: str) -> list["Node"]:
        """A list, where one value stands for a list of one."""
        node = self.entries.get(key)
        return [] if node is None else node.items if isinstance(node, Items) else [node]

    def texts(self, key: str) -> tuple[str, ...]:
        return tuple(" ".join(as_text(node).text.split()) for node in self.items(key))


Node = Text | Items | Block


def as_text(node: Node) -> Text:
    if not isinstance(node, Text):
        raise InputError("one value is expected here, not a list or a block of keys.", node.place)
    return node


def as_block(node: Node) -> Block:
    if isinstance(node, Text) and not node.text:
        return Block({}, node.place)
    if not isinstance(node, Block):
        raise InputError("a block of 'key: value' lines is expected here.", node.place)
    return node


def as_items(node: Node) -> list[Node]:
    if not isinstance(node, Items):
        raise InputError("a list is expected here.", node.place)
    return node.items


def plain(node: Node) -> object:
    """The same document as dicts, lists and strings."""
    if isinstance(node, Block):
        return {key: plain(value) for key, value in node.entries.items()}
    return [plain(item) for item in node.items] if isinstance(node, Items) else node.text


def printable(text: str, place: Place) -> str:
    if odd := UNPRINTABLE.search(text):
        raise InputError(f"holds the control character {quoted(odd[0])}.", place)
    return text


def from_python(value: object, place: Place) -> Node:
    """A document from dicts, lists, strings and numbers."""
    count = 0

    def convert(value: object, place: Place, depth: int) -> Node:
        nonlocal count
        count += 1
        if depth > DEEPEST or count > MOST_VALUES:
            raise InputError(f"is nested more than {DEEPEST} deep or holds more than {MOST_VALUES:,} values.", place)
        if isinstance(value, Mapping):
            keyed = ((printable(str(key), place), inner) for key, inner in value.items())
            return Block({key: convert(inner, place.under(key[:80]), depth + 1) for key, inner in keyed}, place)
        if isinstance(value, list | tuple):
            return Items([convert(item, place, depth + 1) for item in value], place)
        if isinstance(value, bool):
            return Text(str(value).lower(), place)
        if isinstance(value, int | float) and abs(value) > 1e300:
            raise InputError("this is not a finite number.", place)
        return Text("" if value is None else printable(str(value), place), place)

    return convert(value, place, 0)
