"""One row of a table laid over the base job, as the document that its own job file would be."""

import re
from dataclasses import replace

import numpy as np

from coldcalc.errors import InputError, Place, quoted
from coldcalc.files.tree import Block, Node, Text, as_block, printable
from coldcalc.formula.quantity import split_list
from coldcalc.jobs.beam import BEAM, BRIDGING
from coldcalc.jobs.consistency import EXCLUSIVE
from coldcalc.jobs.members import NAMED, members_of
from coldcalc.jobs.tables.table import NAMING, Cells, Chunk, Column, Table, text_of
from coldcalc.rules.vocabulary import spelling

_BARE = re.compile(r"[^\w°℃]*\d([^\w°℃]|\d)*([eE]\W?\d+)?")  # however its signs and spaces are typed
_OF_ANY_SHAPE = ("base_thickness", "nominal_thickness", "coating", "inside_radius")
_NAMING = ("name", "member", "story", "label", "case", "station", "node", "basis")
_PARTS = ("top", "bottom")


def cell_text(cell: object, column: Column, table: Table, place: Place) -> str:
    """As it would be typed in a job, with the heading's unit if it has none of its own."""
    text = text_of(cell).strip()
    text = with_point(text, place) if table.has_commas_in(column) else text
    if column.key.startswith(BEAM) and (len(split_list(text)) > 1 or (column.key == BRIDGING and "," in text)):
        raise InputError(f"{quoted(text)} is a list, and a cell holds one value. Give the list in the job.", place)
    return f"{text} {column.unit}" if column.unit and _BARE.fullmatch(text) else printable(text, place)


def with_point(text: str, place: Place) -> str:
    """A cell of a file that has decimal commas."""
    if re.match(r"[+−–-]?[1-9]\d{0,2}\.\d{3}(?![\d.,])", text):
        raise InputError(f"{quoted(text)} is ambiguous among decimal commas. Write it without the point.", place)
    return re.sub(r"^([+−–-]?\d+),(?=\d)", r"\1.", text)


def row_name(table: Table, chunk: Chunk, row: int) -> str:
    """Such as: T3, case ULS1, station 1.5 m."""
    names = []
    for column, cells in zip(table.columns, chunk.cells, strict=True):
        if column.label in _NAMING and (cell := cells[row]) == cell and (text := text_of(cell).strip()):
            text = f"{cell:g}" if isinstance(cell, float) else text
            names.append(
                text if column.label in ("name", "member", "basis") else f"{column.label} {text} {column.unit}".strip()
            )
    return ", ".join(names)


def row_document(base: Block, table: Table, chunk: Chunk, row: int) -> Block:
    """A blank cell leaves the base job's value."""
    if row in chunk.faults:
        raise chunk.faults[row]
    place = table.place_of(chunk, row)
    given: dict[str, Text] = {}
    for column, cells in zip(table.columns, chunk.cells, strict=True):
        at = Place(column.source, chunk.listed[row], column.key) if column.source else replace(place, key=column.key)
        if column.key and (text := cell_text(cells[row], column, table, at)):
            given[column.key] = Text(text, at)
    whole = {key: text for key, text in given.items() if "." not in key}
    named = {key: node for key, node in base.entries.items() if spelling(key) not in whole} | whole
    if name := row_name(table, chunk, row):
        title = ": ".join(filter(None, (base.prose("title", ""), name)))
        named["title"] = Text("".join(filter(str.isprintable, title)), place)
    document = members_of(Block(named, place))[""] if NAMED.keys() & map(spelling, named) else Block(named, place)
    for key in (key for key in given if key not in whole):
        document = with_key(_without_rivals(document, key, given), key.split("."), given[key])
    return document


def _without_rivals(document: Block, key: str, given: dict[str, Text]) -> Block:
    """The base job gives way where it says the same thing otherwise, or gives the sizes of another shape."""
    rivals = [other for pair in EXCLUSIVE if key in pair for other in pair if other != key]
    section = node_at(document, "section")
    if key == "section.shape" and isinstance(section, Block):
        shape = node_at(section, "shape")
        if isinstance(shape, Text) and spelling(shape.text) != spelling(given[key].text):
            rivals += [f"section.{spelling(name)}" for name in section.entries if spelling(name) not in _OF_ANY_SHAPE]
    for rival in (rival for rival in rivals if rival not in given):
        document = with_key(document, rival.split("."), None)
    return document


def telling_blanks(base: Block, table: Table, chunk: Chunk) -> dict[str, np.ndarray]:
    """A warning for each column in which a blank cell means more than nothing, with the mask of its rows."""
    said = {
        at: f"{column.key} is blank, so it is as in the base job."
        for at, column in enumerate(table.columns)
        if column.key and _gives(base, column.key)
    }
    if (naming := table.labelled(*NAMING)) is not None and not table.program:
        said[naming] = "A row that names no member is summed up as one of its own, and not with the row above."
    return {text: blank for at, text in said.items() if (blank := _blanks(chunk.cells[at])).any()}


def _gives(base: Block, key: str) -> bool:
    node: Node | None = base
    for name in key.split("."):  # a block that is called by name, or one length for both flanges, is text
        node = node_at(node, name) if isinstance(node, Block) else node
    return node is not None


def _blanks(cells: Cells) -> np.ndarray:
    if isinstance(cells, np.ndarray):
        return np.asarray(np.isnan(cells))
    return np.array([] if all(map(str.strip, cells)) else [not cell.strip() for cell in cells], dtype=bool)


def node_at(block: Block, name: str) -> Node | None:
    return next((node for key, node in block.entries.items() if spelling(key) == spelling(name)), None)


def with_key(block: Block, path: list[str], value: Node | None) -> Block:
    name, *rest = path
    if rest:
        inner = node_at(block, name) or Block({}, block.place.under(name))
        if isinstance(inner, Text) and inner.text and rest[0] in _PARTS:  # one length that spoke for both flanges
            inner = Block(dict.fromkeys(_PARTS, inner), inner.place)
        value = with_key(as_block(inner), rest, value)
    others = {key: node for key, node in block.entries.items() if spelling(key) != spelling(name)}
    return Block(others | ({name: value} if value else {}), block.place)
