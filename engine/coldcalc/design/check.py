"""From a job's file or mapping to its calculation."""

from collections.abc import Sequence
from pathlib import Path

from coldcalc.design.calculation import Calculation
from coldcalc.design.ruleset import RuleSet, open_rules
from coldcalc.errors import InputError, Place
from coldcalc.files.tree import Block
from coldcalc.jobs.job import Job
from coldcalc.jobs.reader import amendments_of, read_job
from coldcalc.rules.amending.blame import blamed, is_within, suspects
from coldcalc.rules.folders import Library


def calculate(
    document: Block, code: str | None = None, clauses: Path | None = None, amendments: Sequence[Path] = ()
) -> Calculation:
    """`code` takes the place of the job's own, and `amendments` are added to those that it lists."""
    name, place = (code, None) if code is not None else code_named(document, clauses)
    rules = open_rules(name, clauses, place, [*amendments_of(document), *amendments])
    return calculated(read_job(document, rules.code.inputs), rules)


def code_named(document: Block, clauses: Path | None) -> tuple[str, Place]:
    if "code" not in document:
        known = ", ".join(Library(clauses).codes)
        raise InputError(f"is missing. Choose from: {known}.", document.place.under("code"))
    return document.text("code"), document["code"].place


def calculated(job: Job, rules: RuleSet) -> Calculation:
    """Some gaps between cases show only when a job falls into them."""
    try:
        return Calculation(job, rules)
    except InputError as error:
        code = rules.code
        in_the_rules = any((error.file or "").startswith(str(folder)) for folder in code.folders)
        if not code.changes or not in_the_rules or any(is_within(error, each) for each in code.amendments):
            raise
        raise blamed(error, suspects(error, code.changes)[0]) from None
