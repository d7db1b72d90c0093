"""A design code: its records, with the inputs and the names of results that it shares with the others."""

import hashlib
from dataclasses import dataclass, replace
from pathlib import Path

from coldcalc.errors import InputError, Place, quoted, suggest
from coldcalc.files.tree import Block, as_block, as_items, as_text
from coldcalc.formula.units import NUMBER
from coldcalc.rules.folders import HEAD, Folder, Library
from coldcalc.rules.reader import named, read_name, read_record
from coldcalc.rules.records import Formula, Record
from coldcalc.rules.vocabulary import InputSpec, Named, read_inputs, read_named

FORMAT = 1
INPUTS_FILE, RESULTS_FILE, COVERAGE_FILE = "inputs.yaml", "results.yaml", "coverage.yaml"
COMPARISON_FILE = "comparison.yaml"
_HEAD_KEYS = ("format", "title", "short", "edition", "borrows", "symbols", "no_effect")


@dataclass(frozen=True, eq=False)
class Code:
    """`owners` gives the record that states each ("capacity", name) and ("check", name)."""

    id: str
    place: Place
    title: str
    short: str
    edition: str
    symbols: dict[str, Formula]
    no_effect: dict[str, str]
    inputs: dict[str, InputSpec]
    capacities: dict[str, Named]
    checks: dict[str, Named]
    records: dict[str, Record]
    owners: dict[tuple[str, str], Record]
    lenders: dict[str, "Code"]
    coverage: tuple[Block, ...]
    comparison: tuple[Block, ...]
    folders: tuple[Path, ...]
    digest: str
    shipped: bool


def load_code(library: Library, code: str, lending: bool = False) -> Code:
    folders = [library.common(code), library.codes[code]]
    head = as_block(folders[-1].document(HEAD)).only(_HEAD_KEYS)
    if head.text("format") != str(FORMAT):
        raise InputError(f"this version of coldcalc reads format {FORMAT}. Is there a newer one?", head["format"].place)
    inputs = {key: spec for block in _blocks(folders, INPUTS_FILE) for key, spec in read_inputs(block).items()}
    results = [block.only(("capacities", "checks")) for block in _blocks(folders, RESULTS_FILE)]
    capacities = {name: found for block in results for name, found in read_named(block, "capacities").items()}
    checks = {name: found for block in results for name, found in read_named(block, "checks").items()}
    records = _records(folders)
    borrows = {} if lending else named(head, "borrows")
    lenders = {
        alias: load_code(library, library.find(as_text(node).text, node.place), lending=True)
        for alias, node in borrows.items()
    }
    digests = [folder.digest for folder in folders] + [lender.digest for lender in lenders.values()]
    return Code(
        id=code,
        place=head.place,
        title=head.prose("title"),
        short=head.prose("short"),
        edition=head.prose("edition"),
        symbols={name: read_name(node) for name, node in named(head, "symbols").items()},
        no_effect=_no_effect(head.block("no_effect"), inputs),
        inputs=inputs,
        capacities=capacities,
        checks=_with_own_checks(checks, records),
        records=records,
        owners=_owners(records, capacities),
        lenders=lenders,
        coverage=tuple(_blocks(folders, COVERAGE_FILE)),
        comparison=tuple(_blocks(folders, COMPARISON_FILE)),
        folders=(
            *(folder.path for folder in folders),
            *(path for lender in lenders.values() for path in lender.folders),
        ),
        digest=hashlib.sha256("".join(digests).encode()).hexdigest(),
        shipped=all(folder.is_shipped for folder in folders) and all(lender.shipped for lender in lenders.values()),
    )


def _blocks(folders: list[Folder], name: str) -> list[Block]:
    return [as_block(folder.document(name)) for folder in folders if name in folder.files]


def _records(folders: list[Folder]) -> dict[str, Record]:
    records: dict[str, Record] = {}
    for folder in folders:
        for name in folder.files:
            if name not in (HEAD, INPUTS_FILE, RESULTS_FILE, COVERAGE_FILE, COMPARISON_FILE):
                for node in as_items(folder.document(name)):
                    record = read_record(node)
                    if first := records.get(record.name):
                        raise InputError(f"the name '{record.name}' is taken by {first.place.source}.", record.place)
                    records[record.name] = record
    return records


def _no_effect(block: Block, inputs: dict[str, InputSpec]) -> dict[str, str]:
    return {key: block.prose(key) for key in block.only(inputs).entries}


def _with_own_checks(shared: dict[str, Named], records: dict[str, Record]) -> dict[str, Named]:
    checks = dict(shared)
    for check in (check for record in records.values() for check in record.checks.values()):
        if check.name in shared and (shared[check.name].when or check.when):
            checks[check.name] = replace(shared[check.name], title=check.title or shared[check.name].title)
        elif check.title and check.when:
            checks[check.name] = Named(check.title, NUMBER, check.when)
        else:
            hint = suggest(check.name, shared)
            raise InputError(f"a check that {RESULTS_FILE} does not list needs 'title' and 'when'. {hint}", check.place)
    return {name: check for name, check in checks.items() if check.when or name in _stated(records)}


def _stated(records: dict[str, Record]) -> set[str]:
    return {name for record in records.values() for name in record.checks}


def _owners(records: dict[str, Record], capacities: dict[str, Named]) -> dict[tuple[str, str], Record]:
    owners: dict[tuple[str, str], Record] = {}
    for record in records.values():
        stated = [("capacity", name, target.place) for name, target in record.capacities.items()]
        for what, name, place in stated + [("check", name, check.place) for name, check in record.checks.items()]:
            if what == "capacity" and name not in capacities:
                raise InputError(f"{RESULTS_FILE} lists no capacity {quoted(name)}. {suggest(name, capacities)}", place)
            if first := owners.get((what, name)):
                raise InputError(f"the {what} '{name}' is also stated at {first.place.source}.", place)
            owners[what, name] = record
    return owners
