"""YAML or JSON to a tree of text, from the parser's events, so that limits bite before the whole file is read."""

import json
import re
from dataclasses import replace
from pathlib import Path

import yaml

from coldcalc.errors import InputError, Place, quoted
from coldcalc.files.disk import read_text
from coldcalc.files.tree import DEEPEST, MOST_VALUES, UNPRINTABLE, Block, Items, Node, Text, printable

_Loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_TOO_DEEP = f"is nested more than {DEEPEST} levels deep."
_SURROGATE_PAIR = re.compile(r"(?<!\\)\\u[dD][89abAB]\w\w\\u[dD][c-fC-F][0-9a-fA-F]{2}")


def read_yaml(path: Path) -> Node:
    return parse_yaml(read_text(path), Place(path.name, folder=str(path.parent)))


def parse_yaml(text: str, place: Place) -> Node:
    if odd := UNPRINTABLE.search(text):
        line = text.count("\n", 0, odd.start()) + 1
        raise InputError(f"holds the control character {quoted(odd[0])}.", replace(place, line=line))
    text = text.replace("\xa0", " ")  # as pasted from a web page or a word processor
    if text.lstrip().startswith("{"):  # JSON writes a rare character as two escapes, which YAML refuses
        text = _SURROGATE_PAIR.sub(_joined, text)
    try:
        return _Reader(text, place).document()
    except yaml.MarkedYAMLError as error:
        raise _syntax_error(error, text.split("\n"), place) from None


def _joined(pair: re.Match[str]) -> str:
    try:
        return str(json.loads(f'"{pair[0]}"'))
    except ValueError:
        return pair[0]


def _syntax_error(error: yaml.MarkedYAMLError, lines: list[str], place: Place) -> InputError:
    unclosed = any(word in (error.context or "") for word in ("flow", "quoted", "simple key"))
    mark = error.context_mark if unclosed else error.problem_mark
    number = min(mark.line if mark else 0, len(lines) - 1)
    line = lines[number]
    if "nesting depth" in (error.problem or ""):  # the library looks ahead, and can meet its own limit first
        return InputError(_TOO_DEEP, replace(place, line=number + 1))
    if stray := [n for n, each in enumerate(lines) if each.lstrip().startswith(("```", "//"))]:
        number, line, hint = stray[0], lines[stray[0]], "Remove this line. A comment starts with #."
    elif "\t" in line:
        hint = "Indent with spaces, not tabs."
    elif "：" in line:
        hint = "Write a plain colon and a space after a key, not a full-width colon."
    elif unclosed:
        hint = "Check that each key has a colon and a space after it, and that brackets and quotes are closed."
    else:
        hint = "Check the indentation, and put quotes round a value that holds ': ' or starts with a sign."
    cause = f"this is not valid YAML ({error.problem}). {hint}\n    {quoted(line.strip())}"
    return InputError(cause, replace(place, line=number + 1))


def _line(event: yaml.Event) -> int | None:
    return event.start_mark.line + 1 if event.start_mark else None


def _moved(node: Node, place: Place) -> Node:
    """What an alias stands for, under the alias's own key. What is inside it keeps the line on which it is written."""
    if isinstance(node, Block):
        entries = {key: _moved(inner, place.under(key[:80], inner.place.line)) for key, inner in node.entries.items()}
        return Block(entries, place)
    if isinstance(node, Items):
        return Items([_moved(item, replace(place, line=item.place.line)) for item in node.items], place)
    return Text(node.text, place)


class _Reader:
    def __init__(self, text: str, place: Place) -> None:
        self.events = yaml.parse(text, Loader=_Loader)
        self.place = place
        self.anchors: dict[str, tuple[Node, int, int]] = {}
        self.count = 0
        self.deepest = 0

    def document(self) -> Node:
        found: Node | None = None
        for event in self.events:
            if isinstance(event, yaml.NodeEvent):
                if found is not None:
                    raise InputError("a second document starts here. Remove the '---'.", self.at(event, self.place))
                found = self.node(event, self.at(event, self.place), 0)
        if found is None or (isinstance(found, Text) and not found.text):
            raise InputError("the file is empty.", self.place)
        return found

    def at(self, event: yaml.Event, place: Place) -> Place:
        return Place(place.file, _line(event), place.key, place.folder, place.enclosed)

    def spend(self, count: int, depth: int, place: Place) -> None:
        self.count += count
        self.deepest = max(self.deepest, depth)
        if depth > DEEPEST:
            raise InputError(_TOO_DEEP, replace(place, key=""))
        if self.count > MOST_VALUES:
            raise InputError(f"holds more than {MOST_VALUES:,} values, counting each use of an alias.", place)

    def node(self, event: yaml.Event, place: Place, depth: int) -> Node:
        assert isinstance(event, yaml.NodeEvent)
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise InputError(f"the alias *{event.anchor} has no complete &{event.anchor} above it.", place)
            node, size, height = self.anchors[event.anchor]
            self.spend(size, depth + height, place)
            return _moved(node, place)
        if getattr(event, "tag", None) not in (None, "!", "tag:yaml.org,2002:str"):
            raise InputError("YAML tags (a leading '!') are not read. Put the value in quotes.", place)
        before, outer_deepest, self.deepest = self.count, self.deepest, 0
        self.spend(1, depth, place)
        if isinstance(event, yaml.ScalarEvent):
            node = self.scalar(event, place)
        elif isinstance(event, yaml.SequenceStartEvent):
            node = self.sequence(place, depth)
        else:
            node = self.mapping(place, depth)
        if event.anchor:
            self.anchors[event.anchor] = (node, self.count - before, self.deepest - depth)
        self.deepest = max(self.deepest, outer_deepest)
        return node

    def scalar(self, event: yaml.ScalarEvent, place: Place) -> Text:
        self.spend(len(event.value) // 100, 0, place)  # or aliases could repeat a long text without limit
        absent = not event.style and event.value in ("~", "null", "Null", "NULL")
        return Text("" if absent else printable(event.value, place), place)

    def sequence(self, place: Place, depth: int) -> Items:
        items = []
        while not isinstance(event := next(self.events), yaml.SequenceEndEvent):
            items.append(self.node(event, self.at(event, place), depth + 1))
        return Items(items, place)

    def mapping(self, place: Place, depth: int) -> Block:
        entries: dict[str, Node] = {}
        while not isinstance(event := next(self.events), yaml.MappingEndEvent):
            if not isinstance(event, yaml.ScalarEvent):
                hint = "Put quotes round text that starts with '{' or '['."
                raise InputError(f"a key must be plain text. {hint}", self.at(event, place))
            name = event.value if event.value.isprintable() else printable(event.value, self.at(event, place))
            here = place.under(name[:80], _line(event))
            if event.value == "<<":
                raise InputError("YAML's merge key is not read. Write the keys out.", here)
            if event.value in entries:
                first = entries[event.value].place.line
                raise InputError(f"is given twice; the first is on line {first}. Keep one.", here)
            entries[event.value] = self.node(next(self.events), here, depth + 1)
        return Block(entries, place)
