"""One change, made to the part that it names."""

from collections.abc import Iterator

from coldcalc.errors import InputError, Place
from coldcalc.files.tree import Block, Items, Node, Text, as_block, as_items, as_text
from coldcalc.formula.kinds import Flag
from coldcalc.formula.quantity import split_quantity
from coldcalc.formula.units import NUMBER
from coldcalc.rules.amending.changes import Said, said_by
from coldcalc.rules.amending.targets import ADDRESS_KEYS, Target, copied
from coldcalc.rules.reader import BODIES
from coldcalc.rules.vocabulary import read_scalar

_ACTIONS = ("add", "replace", "withdraw")
# The keys of each kind of part that a change can set one by one.
SETTABLE = {
    "step": ("formula", "with", "where", "means", "unit"),
    "case": ("formula", "when", "with"),
    "limit": ("require", "when", "otherwise", "because"),
    "check": ("require", "when"),
    "row": ("cells",),
    "record": (),
}
_ALL_SETTABLE = tuple(dict.fromkeys(key for keys in SETTABLE.values() for key in keys))
CHANGE_KEYS = (*ADDRESS_KEYS, *_ACTIONS, *_ALL_SETTABLE, "was", "reason")
# What a part that is replaced whole keeps, unless the new one says otherwise.
_KEPT = {
    "step": ("equation", "means", "unit"),
    "case": ("equation", "when"),
    "limit": ("equation",),
    "check": ("equation", "title", "when"),
    "record": ("title",),
}
_BODY_KEYS = {*BODIES, *(key for keys in BODIES.values() for key in keys), "use", "stop", "because"}


def action_of(change: Block, target: Target) -> str:
    """add, replace, withdraw or set."""
    keys = [key for key in _ALL_SETTABLE if key in change]
    actions = [action for action in _ACTIONS if action in change] + (["set"] if keys else [])
    allowed = ", ".join(SETTABLE[target.kind])
    if len(actions) != 1:
        ways = f"set {allowed}; or add, replace or withdraw it" if allowed else "add, replace or withdraw it"
        raise InputError(f"do one thing to {target}: {ways}.", change.place)
    if actions == ["withdraw"] and not read_scalar(as_text(change["withdraw"]), Flag(), NUMBER):
        raise InputError("write 'withdraw: true', or remove this change.", change["withdraw"].place)
    for key in keys:
        if key not in SETTABLE[target.kind]:
            more = {"when": " For a case, name it with 'case'.", "cells": " Name the row with 'row'."}.get(key, "")
            raise InputError(f"{target} has no '{key}' to set. It has: {allowed}.{more}", change[key].place)
    return actions[0]


def values_of(change: Block, target: Target) -> dict[str, Node]:
    """The keys or cells that the change sets."""
    if target.kind == "row":
        values = dict(change.block("cells").only(target.columns).entries)
    else:
        values = {key: change[key] for key in SETTABLE[target.kind] if key in change and key != "with"}
        values |= {f"with {name}": node for name, node in change.block("with").entries.items()}
    if not values:
        raise InputError("gives no new value.", change.place)
    if target.kind == "step" and "formula" in values and "means" not in {*values, *as_block(target.node).entries}:
        cause = f"{target} has had no formula of its own. Give its 'means' too, and its 'unit' if it has one."
        raise InputError(cause, change.place)
    return values


def what_it_says(target: Target) -> dict[str, Said]:
    if target.kind == "row":
        cells = zip(target.columns, as_items(target.node), strict=False)
        return {name: Said(as_text(cell).text, "cell") for name, cell in cells}
    left_out = ("reading", "readings", "clause", "name", "examples")
    return {key: said for key, said in said_by(target.node).items() if key.rpartition(" ")[2] not in left_out}


def edit(action: str, change: Block, target: Target, values: dict[str, Node]) -> frozenset[Place]:
    """Makes the change, and gives the places of the lines that it marks."""
    whole_step = [target.step.place] if target.step and target.kind in ("case", "row") else []
    if target.kind == "case":  # a case that applies a record has a line for its condition alone
        cases = [as_block(case) for case in target.home.entries.values()]
        whole_step += [node.place for case in cases for node in (case, case.entries.get("when", case))]
    if action == "withdraw":
        del target.home.entries[target.name]
        return frozenset(whole_step)
    if action != "set":
        _put(target, copied(change[action]), change)
        return frozenset([*whole_step, *_places(target.node)])
    for key, value in values.items():
        _set(target, key, copied(value))
    own_lines = [place for value in values.values() for place in _places(value)]
    only_its_value = _only_plain_cells(target, values) if target.kind == "row" else values.keys() == {"formula"}
    return frozenset(own_lines if only_its_value else [*own_lines, *whole_step, target.node.place])


def _only_plain_cells(target: Target, values: dict[str, Node]) -> bool:
    """A cell that picks the row, or that is interpolated from, bears on other rows too."""
    assert target.step is not None
    return not target.step.flag("interpolate") and not values.keys() & target.step.texts("by")


def _set(target: Target, key: str, value: Node) -> None:
    if target.kind == "row":
        as_items(target.node)[target.columns.index(key)] = value
        return
    part = as_block(target.node)
    if key.startswith("with "):
        part.entries["with"] = Block({**part.block("with").entries, key.removeprefix("with "): value}, value.place)
        return
    if key == "formula":  # it takes the place of any cases
        part.entries = {k: v for k, v in part.entries.items() if k not in _BODY_KEYS}
    if key in ("formula", "require"):  # a reading of the old words no longer holds
        part.entries.pop("reading", None)
    part.entries[key] = value


def _put(target: Target, new: Node, change: Block) -> None:
    entries = target.home.entries
    if target.kind != "row":
        new, old = as_block(new), target.home.block(target.name)
        if target.kind in ("step", "limit", "record"):
            new.entries.setdefault("clause", Text(target.clause, change["clause"].place))
        if target.kind == "record" and new.text("name", target.name) != target.name:
            raise InputError(f"differs from 'record: {target.name}'. Remove it.", new["name"].place)
        if target.kind == "record":
            new.entries["name"] = change["record"]
        new.entries |= {key: old[key] for key in _KEPT[target.kind] if key in old and key not in new}
    entries[target.name] = new
    if target.kind == "case":
        for name in [name for name, case in entries.items() if as_block(case).text("when", "") == "otherwise"]:
            entries[name] = entries.pop(name)
    elif target.kind == "row" and target.step and target.step.flag("interpolate") and as_items(new):
        target.home.entries = dict(sorted(entries.items(), key=lambda row: _first_figure(row[1])))


def _first_figure(row: Node) -> float:
    cell = as_text(as_items(row)[0])
    figure, unit = split_quantity(cell.text, cell.place)
    return figure * (unit.scale if unit else 1)


def _places(node: Node) -> Iterator[Place]:
    yield node.place
    for inner in node.entries.values() if isinstance(node, Block) else node.items if isinstance(node, Items) else ():
        yield from _places(inner)
