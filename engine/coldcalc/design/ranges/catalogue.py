"""A catalogue's rows, each laid over the job, with a name and a mass."""

import math
import re
from dataclasses import dataclass, replace
from pathlib import Path

from coldcalc.design.batch.run import Batch
from coldcalc.design.ruleset import RuleSet
from coldcalc.errors import InputError, Place, quoted, suggest
from coldcalc.files.tree import Block
from coldcalc.formula.quantity import split_quantity
from coldcalc.jobs.job import Job
from coldcalc.jobs.tables.opening import open_table
from coldcalc.jobs.tables.rows import cell_text, row_document
from coldcalc.jobs.tables.table import Chunk, Column, Table, table_from, text_of
from coldcalc.mechanics.properties import gross_properties

MOST_SECTIONS = 5000
_STEEL = 7850e-6  # kg in a metre of each mm². It ranks the sections, and enters no check.
_NAMING = ("name", "mark", "id", "title", "description")
_MASS = "mass"
_OWN_NAME = "Given"
_WITH_UNIT = re.compile(r"(.*?)\s*(kg.*)?", re.IGNORECASE | re.DOTALL)


@dataclass(frozen=True)
class Offer:
    """A sound row. `at` is its place in the table, and `mass` is in kg for a metre, or a square metre of sheeting."""

    at: int
    line: int
    name: str
    document: Block
    job: Job
    rules: RuleSet
    mass: float
    stated: bool

    @property
    def mass_unit(self) -> str:
        return _mass_unit(self.job)


@dataclass(frozen=True)
class BadRow:
    line: int
    name: str
    message: str


@dataclass(frozen=True)
class Catalogue:
    batch: Batch
    table: Table
    rows: Chunk
    offers: list[Offer]
    bad: list[BadRow]


def read_catalogue(path: Path, batch: Batch, sheet: str | None = None) -> Catalogue:
    """A bad row is kept apart, and stops no other. If every row is bad, the first one's fault is raised."""
    return _catalogue_in(open_table(path, batch.specs, sheet), batch)


def own_section(batch: Batch) -> Catalogue:
    """A catalogue of the job's section alone."""
    if "section" not in batch.base:
        raise InputError("is missing. Give it, or a --catalogue of sections.", batch.base.place.under("section"))
    table = table_from({"name": [_OWN_NAME]}, batch.specs)
    return _catalogue_in(replace(table, place=batch.base.place), batch)


def _catalogue_in(table: Table, batch: Batch) -> Catalogue:
    rows = next(table.chunks())
    if len(rows.lines) > MOST_SECTIONS:
        raise InputError(f"a catalogue may have at most {MOST_SECTIONS} rows.", table.place)
    offers: dict[str, Offer] = {}
    bad, faults = [], []
    for at, line in enumerate(rows.lines):
        name = _name(table, rows, at)
        try:
            offer = _offer(batch, table, rows, at, name)
            _check_against(offers, offer, Place(table.place.file, line))
            offers[name.casefold()] = offer
        except InputError as error:
            faults.append(error)
            bad.append(bad_row(table, line, name, error))
    if not offers:
        raise faults[0]
    return Catalogue(batch, table, rows, list(offers.values()), bad)


def only(catalogue: Catalogue, name: str) -> Catalogue:
    """With the one section of that name."""
    wanted = " ".join(name.split()).casefold()
    if offers := [offer for offer in catalogue.offers if offer.name.casefold() == wanted]:
        return replace(catalogue, offers=offers, bad=[])
    for row in (row for row in catalogue.bad if row.name.casefold() == wanted):
        raise InputError(row.message)
    hint = suggest(name, [offer.name for offer in catalogue.offers])
    raise InputError(f"has no section {quoted(name)}. {hint}", catalogue.table.place)


def bad_row(table: Table, line: int, name: str, error: InputError) -> BadRow:
    own = error.file == table.place.path and error.line == line
    return BadRow(line, name, str(error) if own else f"{table.place.path}:{line}: {error}")


def _name(table: Table, rows: Chunk, at: int) -> str:
    labels = {column.label: text_of(cells[at]) for column, cells in zip(table.columns, rows.cells, strict=True)}
    names = ("".join(filter(str.isprintable, " ".join(labels.get(label, "").split()))) for label in _NAMING)
    return next(filter(None, names), f"line {rows.lines[at]}")


def _offer(batch: Batch, table: Table, rows: Chunk, at: int, name: str) -> Offer:
    document, place = row_document(batch.base, table, rows, at), Place(table.place.file, rows.lines[at], _MASS)
    job, rules = batch.job_and_rules(document)
    stated = [
        _stated_mass(cell_text(cells[at], column, table, place), column, job, place)
        for column, cells in zip(table.columns, rows.cells, strict=True)
        if column.label == _MASS and text_of(cells[at]).strip()
    ]
    if len(stated) > 1:
        raise InputError("is given twice. Keep one column.", place)
    if stated:
        return Offer(at, rows.lines[at], name, document, job, rules, stated[0], True)
    if job.section is None:
        raise InputError("is missing, and there is no section to work it from.", place)
    area = float(gross_properties(job.section, rounded=True).area)
    return Offer(at, rows.lines[at], name, document, job, rules, area * _STEEL, False)


def _mass_unit(job: Job) -> str:
    return "kg/m^2" if job.is_sheeting else "kg/m"


def _stated_mass(text: str, column: Column, job: Job, place: Place) -> float:
    found, wanted = _WITH_UNIT.fullmatch(text), _mass_unit(job)
    assert found
    unit = found[2] or re.sub(r"^[^(\[]*|[()\[\]]", "", column.heading) or wanted
    figure, other = split_quantity(found[1], place)
    if other or re.sub(r"[\s^]", "", unit).replace("²", "2").casefold() != wanted.replace("^", ""):
        raise InputError(f"must be in {wanted}{', since this is sheeting' * job.is_sheeting}.", place)
    if not 0 < figure < math.inf:
        raise InputError(f"{quoted(text)} must be more than zero.", place)
    return figure


def _check_against(others: dict[str, Offer], offer: Offer, place: Place) -> None:
    if twin := others.get(offer.name.casefold()):
        raise InputError(
            f"{quoted(offer.name)} is the name of the row on line {twin.line}.", replace(place, key="name")
        )
    first = next(iter(others.values()), offer)
    if first.mass_unit != offer.mass_unit:
        raise InputError(f"only one of this and line {first.line} is sheeting. Put them in two catalogues.", place)
