"""What the columns of one program's export mean. Four layouts are shipped, and a user can write another."""

import re
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from coldcalc.errors import InputError, quoted
from coldcalc.files.tree import as_block, as_text
from coldcalc.files.yaml_reader import read_yaml
from coldcalc.jobs.exports.units import EXAMPLES, SCALES, scale_of
from coldcalc.jobs.reader import respelt

AXIAL = "tension"
FORCES = {
    AXIAL: "force",
    "shear": "force",
    "shear_x": "force",
    "torsion": "moment",
    "moment_x": "moment",
    "moment_y": "moment",
}
QUANTITIES = FORCES | {"station": "length"}
_ROLES = ("member", "story", "label", "case", "case_type", "step", "node", "compression", *QUANTITIES)
_KEYS = ("format", "program", "columns", "units", "blank_repeats", "reversed_at_end")


@dataclass(frozen=True)
class Layout:
    """`columns` gives each role the headings that it may have, each with its sign. A force with none is zero."""

    program: str
    columns: dict[str, dict[str, float]]
    scales: dict[str, float]  # of each quantity, where the export states no unit
    blank_repeats: bool
    reversed_at_end: bool


def plain_heading(heading: str) -> str:
    return re.sub(r"[\s_\-]", "", heading.casefold())


@cache
def shipped_layout(name: str) -> Layout:
    return read_layout(Path(__file__).parent / "layouts" / f"{name}.yaml")


def read_layout(path: Path) -> Layout:
    document = respelt(as_block(read_yaml(path)), _KEYS).require_format("1", optional=True).only(_KEYS)
    block = respelt(as_block(document["columns"]), _ROLES).only(_ROLES)
    if "compression" in block and AXIAL in block:
        raise InputError(
            "cannot be given as well as tension. Keep the one that is positive.", block["compression"].place
        )
    columns: dict[str, dict[str, float]] = {}
    for key in block.entries:
        role, sign = (AXIAL, -1.0) if key == "compression" else (key, 1.0)
        names = [name for name in block.texts(key) if name.casefold() != "none"]
        if not block.texts(key) or not all(map(plain_heading, names)):
            raise InputError("has no value. Give a column's heading.", block[key].place)
        columns[role] = {name.removeprefix("-").strip(): -sign if name[0] == "-" else sign for name in names}
    for role in (role for role in FORCES if role not in columns):
        name = "'tension' or 'compression'" if role == AXIAL else repr(role)
        raise InputError(f"{name} is missing. Give its column's heading, or 'none' if there is none.", block.place)
    if not columns.get("member") or not any(columns[role] for role in FORCES):
        raise InputError("must give the heading of 'member', and of at least one force.", block.place)
    if document.flag("reversed_at_end") and not columns.get("node"):
        raise InputError("needs the column 'node', to tell the ends apart.", document["reversed_at_end"].place)
    scales = {}
    for quantity, node in document.block("units").only(SCALES).entries.items():
        if (scale := scale_of(as_text(node).text, quantity)) is None:
            cause = f"{quoted(as_text(node).text)} is no unit of {quantity}, such as {EXAMPLES[quantity]}."
            raise InputError(cause, node.place)
        scales[quantity] = scale
    flags = map(document.flag, ("blank_repeats", "reversed_at_end"))
    return Layout(document.prose("program", "") or path.name, columns, scales, *flags)
