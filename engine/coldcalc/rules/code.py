"""A design code: its records, with the inputs and the names of results that it shares with the others."""

import hashlib
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

from coldcalc.errors import InputError, Place, quoted, suggest
from coldcalc.files.cache import Packed
from coldcalc.files.tree import Block, as_block, as_items, as_text
from coldcalc.formula.text import to_text
from coldcalc.formula.tree import Expr, Name, rewrite
from coldcalc.formula.units import NUMBER
from coldcalc.frozen import frozen
from coldcalc.rules.amending.amendment import Amendment, Source, is_amendment, read_amendment
from coldcalc.rules.amending.apply import Amender
from coldcalc.rules.amending.changes import Change
from coldcalc.rules.facts import Facts, block_of, facts_in, with_rows
from coldcalc.rules.folders import HEAD, Folder, Library, same_id, stem_of
from coldcalc.rules.options import check_options
from coldcalc.rules.reader import named, read_name, read_record
from coldcalc.rules.records import Formula, Option, Record
from coldcalc.rules.vocabulary import InputSpec, Named, read_inputs, read_named

FORMAT = 1
# Each of these is one file, or a folder of files that are read as one.
INPUTS, RESULTS, COVERAGE, COMPARISON = "inputs", "results", "coverage", "comparison"
_KINDS_OF_RESULT = ("capacities", "figures", "checks")
_HEAD_KEYS = ("format", "extends", "title", "short", "edition", "borrows", "symbols", "no_effect")


@frozen
class Body:
    """The bulk of a code, which a job whose plan is in the cache never reads.

    `owners` gives the records that state each "capacity", "figure" and "check", by name: one serves a given job.
    """

    records: dict[str, Record]
    owners: dict[tuple[str, str], list[Record]]
    checks: dict[str, Named]
    lenders: dict[str, "Lender"]
    coverage: tuple[Block, ...]
    comparison: tuple[Block, ...]

    @cached_property
    def describing(self) -> list[str]:
        """The records that take one element and nothing else."""
        return [each.name for each in self.records.values() if [s.kind for s in each.takes.values()] == ["element"]]


@dataclass(frozen=True, eq=False)
class Code:
    """`lineage` is the id of the code that extends no other, then of each extension down to this one. `amendments` and
    `changes` are in the order applied, the extensions' own first. `withdrawn` says why a check has no rule any more.
    The rules are `edited` if a folder of theirs is not a shipped one. `chosen` are the options in force, and
    `facts` what else the job settles.
    """

    id: str
    lineage: tuple[str, ...]
    place: Place
    title: str
    short: str
    edition: str
    symbols: dict[str, Formula]
    no_effect: dict[str, str]
    inputs: dict[str, InputSpec]
    capacities: dict[str, Named]
    figures: dict[str, Named]
    body: Packed[Body]
    amendments: tuple[Amendment, ...]
    changes: tuple[Change, ...]
    withdrawn: dict[str, str]
    folders: tuple[Path, ...]
    digest: str
    edited: bool
    options: tuple[Option, ...]  # those that switch a record on
    extended_lenders: tuple[str, ...]  # the aliases of the lenders that extend another code
    chosen: tuple[Option, ...] = ()
    facts: Facts = ()

    @property
    def records(self) -> dict[str, Record]:
        return self.body.value.records

    @property
    def owners(self) -> dict[tuple[str, str], list[Record]]:
        return self.body.value.owners

    @property
    def checks(self) -> dict[str, Named]:
        return self.body.value.checks

    @property
    def lenders(self) -> dict[str, "Lender"]:
        return self.body.value.lenders

    @property
    def coverage(self) -> tuple[Block, ...]:
        return self.body.value.coverage

    @property
    def comparison(self) -> tuple[Block, ...]:
        return self.body.value.comparison

    def with_records(self, added: Mapping[str, Record]) -> "Code":
        """Each takes the place of any record of its name."""
        records = self.records | dict(added)
        owners = {stated: [records[each.name] for each in stating] for stated, stating in self.owners.items()}
        return replace(self, body=Packed(replace(self.body.value, records=records, owners=owners)))

    @property
    def variant(self) -> str:
        """Jobs that agree in this, and in the form of their sections, share a plan."""
        return f"{self.chosen} {self.facts}"

    def choosing(self, values: Mapping[str, object]) -> "Code":
        """The code for a job with these values."""
        chosen = tuple((key, word) for key, word in self.options if values.get(key) == word)
        facts = facts_in(values, self.inputs)
        if (chosen, facts) == (self.chosen, self.facts):
            return self
        return replace(self, chosen=chosen, facts=facts, inputs=with_rows(self.inputs, values))

    @property
    def given(self) -> list[Amendment]:
        """The amendments that were given on their own, and not within an extension's folder."""
        return [amendment for amendment in self.amendments if not amendment.within]

    @property
    def shipped(self) -> bool:
        return not (self.edited or self.amendments)


@frozen
class Lender:
    """A code that is borrowed from. It is read only when asked for, since most jobs borrow nothing."""

    library: Library
    lineage: list[str]

    @property
    def folders(self) -> list[Folder]:
        return [self.library.common(self.lineage), *(self.library.codes[each] for each in self.lineage)]

    @cached_property
    def code(self) -> Code:
        return load_code(self.library, self.lineage[-1], lending=True)


def load_code(library: Library, code: str, amendments: Sequence[Amendment] = (), lending: bool = False) -> Code:
    lineage = library.lineage(code)
    folders = [library.common(lineage), *(library.codes[each] for each in lineage)]
    heads = [_head(folder) for folder in folders[1:]]
    inputs = read_inputs(_blocks(folders, INPUTS))
    results = [block.only(_KINDS_OF_RESULT) for block in _blocks(folders, RESULTS)]
    capacities, figures, checks = (
        {name: found for block in results for name, found in read_named(block, kind).items()}
        for kind in _KINDS_OF_RESULT
    )
    borrows = {alias: as_text(node) for head in heads for alias, node in named(head, "borrows").items()}
    lenders = {
        alias: Lender(library, library.lineage(library.find(name.text, name.place)))
        for alias, name in ({} if lending else borrows).items()
    }
    amender, stated = amended_trees(library, code, amendments)
    records = {name: read_record(node) for name, node in amender.records.entries.items()}
    usual = {name: record for name, record in records.items() if not record.option}
    lost = {name: record for name, record in stated.items() if name not in _stated(usual)}
    check_options(records, inputs)
    every = [*folders, *(folder for lender in lenders.values() for folder in lender.folders)]
    digests = [folder.digest for folder in every]
    digests += [amendment.source.text for amendment in amender.amendments if not amendment.within]
    body = Body(
        records=records,
        checks=_with_own_checks(checks | _still_called_for(lost, checks), records),
        owners=_owners(records, {"capacity": capacities, "figure": figures}),
        lenders=lenders,
        coverage=tuple(_blocks(folders, COVERAGE)),
        comparison=tuple(_blocks(folders, COMPARISON)),
    )
    return Code(
        id=code,
        lineage=tuple(lineage),
        place=heads[-1].place,
        title=heads[-1].prose("title"),
        short=heads[-1].prose("short"),
        edition=heads[-1].prose("edition"),
        symbols=_symbols(heads),
        no_effect={key: why for head in heads for key, why in _no_effect(head.block("no_effect"), inputs).items()},
        inputs=inputs,
        capacities=capacities,
        figures=figures,
        body=Packed(body),
        amendments=tuple(amender.amendments),
        changes=amender.changes,
        withdrawn={name: _why_withdrawn(name, record, amender.changes) for name, record in lost.items()},
        folders=tuple(folder.path for folder in every),
        digest=hashlib.sha256("".join(digests).encode()).hexdigest(),
        edited=not all(folder.is_shipped for folder in every),
        options=tuple(dict.fromkeys(record.option for record in records.values() if record.option)),
        extended_lenders=tuple(alias for alias, lender in lenders.items() if lender.lineage[1:]),
    )


def amended_trees(library: Library, code: str, amendments: Sequence[Amendment]) -> tuple[Amender, dict[str, Record]]:
    """The records before they are read, and the record of each check that stood before an amendment was applied."""
    lineage = library.lineage(code)
    amender = Amender(lineage)
    stated: dict[str, Record] = {}
    for folder in [library.common(lineage), *(library.codes[each] for each in lineage)]:
        stated |= _add_folder(amender, folder)
    if amendments:
        borrows = [_head(library.codes[each]).block("borrows") for each in lineage]
        _check_meant_for(lineage, amendments, [block.text(alias) for block in borrows for alias in block.entries])
        stated |= _checks_in(amender)
        amender.apply(amendments)
    return amender, stated


def _head(folder: Folder) -> Block:
    return as_block(folder.document(HEAD)).require_format(str(FORMAT)).only(_HEAD_KEYS)


def _blocks(folders: list[Folder], kind: str) -> list[Block]:
    return [as_block(folder.document(name)) for folder in folders for name in folder.named(kind)]


def _symbols(heads: list[Block]) -> dict[str, Formula]:
    symbols: dict[str, Formula] = {}
    for name, node in (entry for head in heads for entry in named(head, "symbols").items()):
        if name in symbols:
            hint = f"To change it, amend the step {symbols[name].text}, so that reports show the change."
            raise InputError(f"is a symbol already, at {symbols[name].place.source}. {hint}", node.place)
        symbols[name] = read_name(node)
    return symbols


def _add_folder(amender: Amender, folder: Folder) -> dict[str, Record]:
    """Adds the folder's records and applies its amendments. Gives the checks that stood before those."""
    code, amendments = folder.path.name, []
    for name, text in folder.files.items():
        if name == HEAD or stem_of(name) in (INPUTS, RESULTS, COVERAGE, COMPARISON):
            continue
        document = folder.document(name)
        if not is_amendment(document):
            for node in as_items(document):
                amender.add_record(as_block(node))
        elif code in amender.lineage[1:]:
            amendments.append(read_amendment(Source(text, folder.place(name)), within=code))
        else:
            hint = "Move it out, and give it with --amend."
            raise InputError(f"only a folder that extends another code can hold an amendment. {hint}", document.place)
    if not amendments:
        return {}
    stated = _checks_in(amender)
    _check_meant_for(amender.lineage[: amender.lineage.index(code) + 1], amendments, ())
    amender.apply(amendments)
    return stated


def _check_meant_for(lineage: list[str], amendments: Iterable[Amendment], lenders: Sequence[str]) -> None:
    code = lineage[-1]
    for amendment in amendments:
        if not any(same_id(amendment.amends, each) for each in lineage):
            cause = f"this amends {quoted(amendment.amends)}, but the code is {code}."
            if any(same_id(amendment.amends, lender) for lender in lenders):
                cause += f" What {code} borrows stays as it is; to change that, amend the step of {code} that borrows."
            raise InputError(cause, amendment.document["amends"].place)


def _checks_in(amender: Amender) -> dict[str, Record]:
    """The record that states each check, as things stand."""
    records = [read_record(node) for node in amender.records.entries.values() if "checks" in as_block(node)]
    return {name: record for record in records if not record.option for name in record.checks}


def _still_called_for(lost: dict[str, Record], shared: dict[str, Named]) -> dict[str, Named]:
    """A check that is withdrawn keeps its `when`, so that a job which needs it has no rule and does not pass."""
    called = {}
    for name, record in lost.items():
        check = record.checks[name]
        if check.when:
            title = check.title or (shared[name].title if name in shared else name)
            called[name] = Named(title, NUMBER, _from_outside(check.when, record))
    return called


def _from_outside(formula: Formula, record: Record) -> Formula:
    def qualified(part: Expr) -> Expr | None:
        if not isinstance(part, Name):
            return None
        first, dot, rest = part.name.partition(".")
        if first in record.uses and (target := record.uses[first].text).partition(".")[0] not in record.steps:
            return Name(target + dot + rest)
        return Name(f"{record.name}.{part.name}") if first in record.steps or first in record.uses else None

    tree = rewrite(formula.tree, qualified)
    return Formula(to_text(tree), tree, formula.place)


def _why_withdrawn(name: str, record: Record, changes: Sequence[Change]) -> str:
    last = next(c for c in reversed(changes) if c.path in ((record.name,), (record.name, "checks", name)))
    return f"{last.amendment} withdraws the rule for this check, and nothing takes its place"


def _no_effect(block: Block, inputs: dict[str, InputSpec]) -> dict[str, str]:
    """The name of a feature stands for all of its keys."""
    block.only([*inputs, *(block_of(key) for key, spec in inputs.items() if spec.feature)])
    return {key: block.prose(name) for key in inputs for name in (block_of(key), key) if name in block}


def _with_own_checks(shared: dict[str, Named], records: dict[str, Record]) -> dict[str, Named]:
    checks = dict(shared)
    for check in (check for record in records.values() for check in record.checks.values()):
        if check.name in shared and (shared[check.name].when or check.when):
            checks[check.name] = replace(shared[check.name], title=check.title or shared[check.name].title)
        elif check.title and check.when:
            checks[check.name] = Named(check.title, NUMBER, check.when)
        else:
            hint = suggest(check.name, shared)
            raise InputError(f"a check that results.yaml does not list needs 'title' and 'when'. {hint}", check.place)
    return {name: check for name, check in checks.items() if check.when or name in _stated(records)}


def _stated(records: dict[str, Record]) -> set[str]:
    return {name for record in records.values() for name in record.checks}


def _owners(records: dict[str, Record], listed: dict[str, dict[str, Named]]) -> dict[tuple[str, str], list[Record]]:
    owners: dict[tuple[str, str], list[Record]] = {}
    for record in records.values():
        stated = [("capacity", name, target.place) for name, target in record.capacities.items()]
        stated += [("figure", name, target.place) for name, target in record.figures.items()]
        for what, name, place in stated + [("check", name, check.place) for name, check in record.checks.items()]:
            if what in listed and name not in listed[what]:
                raise InputError(f"results.yaml lists no {what} {quoted(name)}. {suggest(name, listed[what])}", place)
            others = [other for other in owners.setdefault((what, name), []) if other.option == record.option]
            if others and not (others[0].serves and record.serves):
                raise InputError(f"the {what} '{name}' is also stated at {others[0].place.source}.", place)
            owners[what, name].append(record)
    return owners
