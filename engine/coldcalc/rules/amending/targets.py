"""Finds the part of a record that a change names."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from coldcalc.errors import InputError, quoted, suggest
from coldcalc.files.tree import Block, Items, Node, Text, as_block, plain
from coldcalc.rules.amending.changes import columns_of
from coldcalc.rules.reader import CHOICES

ADDRESS_KEYS = ("clause", "record", "equation", "step", "case", "limit", "check", "table", "row")
_HOMES = {"step": "steps", "limit": "limits", "check": "checks"}


@dataclass(frozen=True, eq=False)
class Target:
    """A step, case, limit, check, row or record. It stands, or is to stand, under `name` in `home`."""

    kind: str
    name: str
    home: Block
    record: Block
    path: tuple[str, ...]
    clause: str
    step: Block | None = None

    @property
    def node(self) -> Node:
        return self.home[self.name]

    @property
    def equation(self) -> str:
        return self.node.text("equation", "") if self.name in self.home and isinstance(self.node, Block) else ""

    @property
    def columns(self) -> list[str]:
        """The names of a row's cells."""
        assert self.step is not None
        return columns_of(self.step)

    def __str__(self) -> str:
        within = f" of {self.path[-2]}" if self.kind in ("case", "row") else ""
        return f"{self.kind} {self.name}{within}"


def find_targets(change: Block, records: Block) -> list[Target]:
    """The part named; or several, where an equation stands word for word in more than one place."""
    if not any(key in change for key in ("equation", "table", *_HOMES)):
        return [_whole_record(change, records)]
    parts = _of_clause(change, records)
    if "add" in change and "case" not in change and "row" not in change:
        return [_new_part(change, parts)]
    found = _named(change, parts, records)
    if "case" in change or "row" in change:
        found = [_inner(change, target) for target in found]
    if len({repr(_substance(target)) for target in found}) > 1 or (len(found) > 1 and "equation" not in change):
        places = "".join(f"\n    record {target.path[0]}, {target} ({'.'.join(target.path[2:])})" for target in found)
        raise InputError(
            f"this names more than one part. Add 'record', 'step' or 'case' to say which.{places}", change.place
        )
    return found


def _whole_record(change: Block, records: Block) -> Target:
    whole = "record" in change and any(action in change for action in ("add", "replace", "withdraw"))
    if not whole or "case" in change or "row" in change:
        raise InputError("name the part to change: an equation, step, limit, check or table.", change.place)
    name = change.text("record")
    if "add" not in change:
        _of_clause(change, records)
    return Target("record", name, records, records.block(name), (name,), change.text("clause"))


def _substance(target: Target) -> object:
    node = target.home.entries.get(target.name)
    if not isinstance(node, Block):
        return node and plain(node)
    return [plain(node[key]) for key in ("formula", "require", "apply", "with", "rows", *CHOICES) if key in node]


def _parts(name: str, record: Block) -> Iterator[Target]:
    clause = record.text("clause")
    yield Target("record", name, Block({name: record}), record, (name,), clause)
    for kind in ("limit", "check"):
        home = record.block(_HOMES[kind])
        for part, node in home.entries.items():
            yield Target(kind, part, home, record, (name, _HOMES[kind], part), as_block(node).text("clause", clause))
    yield from _steps(record.block("steps"), record, (name, "steps"), clause)


def _steps(home: Block, record: Block, path: tuple[str, ...], clause: str) -> Iterator[Target]:
    for name, node in home.entries.items():
        step, here = as_block(node), (*path, name)
        own = step.text("clause", clause)
        yield Target("step", name, home, record, here, own, step)
        for nested in (step.block("steps"), step.block("iterate").block("repeat")):
            yield from _steps(nested, record, here, own)
        cases = _cases(step)
        for case, body in cases.entries.items():
            yield Target("case", case, cases, record, (*here, case), own, step)
            yield from _steps(as_block(body).block("steps"), record, (*here, case), own)


def _cases(step: Block) -> Block:
    return next((step.block(mode) for mode in CHOICES if mode in step), Block())


def every_part(records: Block) -> list[Target]:
    return [part for name, record in records.entries.items() for part in _parts(name, as_block(record))]


def _of_clause(change: Block, records: Block) -> list[Target]:
    clause, every = change.text("clause"), every_part(records)
    parts = [part for part in every if clause in (part.clause, part.record.text("clause"))]
    if not parts:
        hint = suggest(clause, (part.clause for part in every))
        raise InputError(f"the rules have no clause {quoted(clause)}. {hint}", change["clause"].place)
    if "record" in change:
        name = change.choice("record", list(dict.fromkeys(part.path[0] for part in parts)))
        return [part for part in parts if part.path[0] == name]
    return parts


def _table_names(part: Target) -> tuple[str, ...]:
    title = part.step.text("table", "") if part.kind == "step" and part.step else ""
    return (title, title.removeprefix("Table "), part.name) if title else ()


def _names(part: Target, key: str) -> tuple[str, ...]:
    if key == "equation":
        return (part.equation,) if part.equation else ()
    if key == "table":
        return _table_names(part)
    if key == "step" and part.kind in ("step", "case"):
        inside = part.path[2 : -1 if part.kind == "case" else None]
        return inside[-1], ".".join(inside)
    return (part.name,) if part.kind == key else ()


def _named(change: Block, parts: list[Target], records: Block) -> list[Target]:
    found = parts if "equation" in change and "case" not in change else [p for p in parts if p.kind != "case"]
    for key in ("equation", "table", *_HOMES):
        if key in change:
            word, before = re.sub(r"^\((.*)\)$", r"\1", change.text(key)), found
            found = [part for part in before if word in _names(part, key)]
            if not found:
                here = {part.path for part in parts}
                elsewhere = [p for p in every_part(records) if word in _names(p, key) and p.path not in here]
                known = [name for part in before for name in _names(part, key)]
                hint = f"Clause {elsewhere[0].clause} has one." if elsewhere else suggest(word, known)
                look = "`coldcalc clause` shows each part's name."
                cause = f"clause {change.text('clause')} has no {key} {quoted(word)}. {hint} {look}"
                raise InputError(" ".join(cause.split()), change[key].place)
    if "step" in change:  # a step of the record itself, before one of the same name inside another
        exact = [part for part in found if _names(part, "step")[1] == change.text("step")]
        found = [part for part in found if part in exact or part.path[0] not in {each.path[0] for each in exact}]
    steps = {part.path for part in found if part.kind == "step"}
    return [part for part in found if part.kind != "case" or part.path[:-1] not in steps]


def _inner(change: Block, target: Target) -> Target:
    kind = "case" if "case" in change else "row"
    step, name = target.step or Block(), change.text(kind)
    home = _cases(step) if kind == "case" else step.block("rows")
    if not home.entries:
        raise InputError(f"{target} has no {kind}s.", change[kind].place)
    if name not in home and "add" not in change:
        raise InputError(f"{target} has no {kind} {quoted(name)}. {suggest(name, home.entries)}", change[kind].place)
    return Target(kind, name, home, target.record, (*target.path, name), target.clause, step)


def _new_part(change: Block, parts: list[Target]) -> Target:
    kinds = [kind for kind in _HOMES if kind in change]
    if len(kinds) != 1 or "equation" in change or "table" in change:
        raise InputError("say what is added, with one of 'step', 'limit' or 'check' and its new name.", change.place)
    kind, clause = kinds[0], change.text("clause")
    owners = {part.path[0]: part.record for part in parts if part.record.text("clause") == clause}
    owners = owners or {part.path[0]: part.record for part in parts}
    if kind == "check":
        owners = {name: record for name, record in owners.items() if "takes" not in record} or owners
    if len(owners) > 1:
        raise InputError(
            f"clause {clause} has several records. Add 'record' with one of: {', '.join(owners)}.", change.place
        )
    name, record = owners.popitem()
    home = record.entries[_HOMES[kind]] = record.block(_HOMES[kind])
    return Target(kind, change.text(kind), home, record, (name, _HOMES[kind], change.text(kind)), clause)


def copied(node: Node) -> Node:
    """A tree that shares no part, as YAML aliases may."""
    if isinstance(node, Block):
        return Block({key: copied(value) for key, value in node.entries.items()}, node.place)
    return (
        Items([copied(item) for item in node.items], node.place)
        if isinstance(node, Items)
        else Text(node.text, node.place)
    )
