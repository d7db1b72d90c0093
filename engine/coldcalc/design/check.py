"""From a job's file or mapping to its calculation."""

from pathlib import Path

from coldcalc.design.calculation import Calculation
from coldcalc.design.ruleset import open_rules
from coldcalc.errors import InputError
from coldcalc.files.tree import Block
from coldcalc.jobs.reader import read_job
from coldcalc.rules.folders import Library


def calculate(document: Block, code: str | None = None, clauses: Path | None = None) -> Calculation:
    if code is None and "code" not in document:
        known = ", ".join(Library(clauses).codes)
        raise InputError(f"is missing. Choose from: {known}.", document.place.under("code"))
    rules = (
        open_rules(code, clauses)
        if code is not None
        else open_rules(document.text("code"), clauses, document["code"].place)
    )
    return Calculation(read_job(document, rules.code.inputs), rules)
