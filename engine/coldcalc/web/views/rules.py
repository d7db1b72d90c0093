"""A code's records: the list to search, and each one typeset, with the parts that can be amended."""

from collections.abc import Iterator
from typing import Any

from coldcalc.design.coverage import numbers_in
from coldcalc.design.ruleset import open_rules
from coldcalc.errors import InputError, quoted
from coldcalc.files.tree import Block, Items, Node, Text, as_block
from coldcalc.render.document import Chapter, Document
from coldcalc.render.html import document_page
from coldcalc.render.rulebook import trials_of
from coldcalc.render.rulebook.records import record_blocks
from coldcalc.render.rulebook.references import Index, in_order
from coldcalc.render.rulebook.steps import StepWriter
from coldcalc.rules.amending.editing import SETTABLE, what_it_says
from coldcalc.rules.amending.targets import Target, every_part
from coldcalc.rules.code import Code, amended_trees
from coldcalc.rules.records import Record
from coldcalc.rules.status import CONSEQUENCES
from coldcalc.web.desk import Desk
from coldcalc.web.views.form import OfCode

Json = dict[str, Any]
_LEFT_TO_A_FILE = ("means", "unit")


class OfRecord(OfCode):
    record: str


def clauses(sent: OfCode, desk: Desk) -> list[Json]:
    rules = open_rules(sent.code, desk.clauses)
    trees = amended_trees(rules.library, rules.code.id, [])[0].records
    return [
        _named(rules.code, record)
        | {"numbers": list(dict.fromkeys(n for pair in numbers_in(record) for n in pair if n))}
        | {"words": " ".join(dict.fromkeys(_words(trees[record.name])))}
        for record in in_order(list(rules.code.records.values()))
    ]


def _words(node: Node) -> Iterator[str]:
    if isinstance(node, Block):
        for key, inner in node.entries.items():
            yield from () if key == "examples" else (key, *_words(inner))
    else:
        yield from (word for item in node.items for word in _words(item)) if isinstance(node, Items) else [node.text]


def clause(sent: OfRecord, desk: Desk) -> Json:
    rules = open_rules(sent.code, desk.clauses)
    code, index = rules.code, Index(rules.code)
    if sent.record not in code.records:
        raise InputError(f"the rules for {code.id} have no record {quoted(sent.record)}.")
    record = code.records[sent.record]
    blocks = list(record_blocks(index, record, trials_of(code, [record], [])[record.name]))
    tree = amended_trees(rules.library, code.id, [])[0].records[record.name]
    return {
        **_named(code, record),
        "page": document_page(Document(record.title, [Chapter(blocks)])),
        "uses": [found for name in index.needed_by(record) if (found := _used(code, name))],
        "usedBy": [_named(code, reader) for reader in index.readers.get(record.name, [])],
        "lenders": {alias: lender.lineage[-1] for alias, lender in code.lenders.items()},
        "parts": parts_of(index, record, tree),
    }


def _named(code: Code, record: Record) -> Json:
    return {"code": code.id, "record": record.name, "clause": record.clause, "title": record.title}


def _used(code: Code, name: str) -> Json | None:
    alias, _, bare = name.rpartition(".")
    owner = code.lenders[alias].code if alias in code.lenders else code
    return _named(owner, owner.records[bare]) if bare in owner.records else None


def parts_of(index: Index, record: Record, tree: Node) -> list[Json]:
    writer = StepWriter(index, record)
    list(writer.blocks())
    targets = [target for part in every_part(Block({record.name: tree})) for target in (part, *_rows(part))]
    return [
        {"line": writer.ids[(target.step or target.node).place], "label": str(target), "address": _address(target)}
        | {"values": values}
        for target in targets
        if (values := _values(target))
    ]


def _rows(part: Target) -> Iterator[Target]:
    rows = as_block(part.node).block("rows") if part.kind == "step" else Block()
    return (Target("row", name, rows, part.record, (*part.path, name), part.clause, part.step) for name in rows.entries)


def _address(target: Target) -> dict[str, str]:
    """The keys with which a change names this part."""
    address = {"clause": target.clause, "record": target.path[0]}
    if target.kind in ("case", "row"):
        address["step"] = ".".join(target.path[2:-1])
    return address | {target.kind: ".".join(target.path[2:]) if target.kind == "step" else target.name}


def _values(target: Target) -> list[Json]:
    """Each thing that the part says and that a change can set. One that is passed to a record is named `with x`."""
    keys = [key for key in SETTABLE[target.kind] if key not in _LEFT_TO_A_FILE]
    if target.kind != "row":
        own = as_block(target.node)
        keys = [key for key in keys if isinstance(own.entries.get(key), Text)]
        keys += [f"with {name}" for name in own.block("with").entries if "with" in SETTABLE[target.kind]]
    return [
        {"key": key, "text": said.text, "isFormula": said.kind == "formula"}
        | ({"choices": list(CONSEQUENCES)} if key == "otherwise" else {})
        for key, said in what_it_says(target).items()
        if target.kind == "row" or key in keys
    ]
