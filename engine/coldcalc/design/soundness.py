"""Rules that are not the shipped ones are proved sound before they are used or cached."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace

from coldcalc.design.beams import judgements
from coldcalc.design.combinations import compile_lists
from coldcalc.design.coverage import numbers_in
from coldcalc.design.equivalence import verdict_on
from coldcalc.design.examples import audit_examples
from coldcalc.design.geometry import host_for, shape_named
from coldcalc.design.survey import compile_everything, steps_of, variants_of
from coldcalc.errors import InputError, Place
from coldcalc.jobs.job import LOADS
from coldcalc.rules.amending.amendment import Amendment, Source, read_amendment
from coldcalc.rules.amending.blame import blamed, is_within, lies_in, suspects
from coldcalc.rules.amending.changes import Change
from coldcalc.rules.code import Code, amended_trees, load_code
from coldcalc.rules.compiler import Compiler
from coldcalc.rules.every_step import StepName, steps_made
from coldcalc.rules.folders import Library

_MOST_TRIALS = 4


def load_sound(library: Library, name: str, sources: Sequence[Source]) -> tuple[Code, tuple[tuple[Place, str], ...]]:
    """The code, with a warning for each change that does less, or more, than it seems to."""
    amendments = [read_amendment(source) for source in sources]
    try:
        code = _compiled(library, name, amendments)
    except InputError as error:
        raise _traced(error, library, name, amendments) from None
    if not (code.amendments or code.lineage[1:]):
        return code, ()
    for fault in audit_examples(library, code, amendments_only=True).faults:
        raise fault
    return code, (*_idle(library, code), *_left_elsewhere(code), *_hiding(code))


def _compiled(library: Library, name: str, amendments: Sequence[Amendment]) -> Code:
    code = load_code(library, name, amendments)
    if not code.shipped:  # the tests compile every shipped step
        doubted = _not_as_shipped(library, code)
        compile_everything(code, doubted)
        if (judgements.RECORD, "") in doubted:
            judgements.compile_judgements(code, shape_named(None))
    return code


def _not_as_shipped(library: Library, code: Code) -> set[StepName]:
    """What a change names, and each record whose file differs from the shipped one."""
    folders = (library.common(list(code.lineage)), *(library.codes[name] for name in code.lineage))
    as_shipped = {folder.place(name).path for folder in folders for name in folder.shipped_files}
    found = steps_of(record for record in code.records.values() if record.place.path not in as_shipped)
    for change in (change for change in code.changes if change.record in code.records):
        steps = steps_of([code.records[change.record]])
        found |= steps if len(change.path) < 3 else steps & {(change.record, ""), (change.record, change.path[2])}
    return found


def _traced(error: InputError, library: Library, name: str, amendments: Sequence[Amendment]) -> InputError:
    """The error at the change that caused it, where it shows in a file that was sound without the change."""
    lineage = library.lineage(name)
    if any(is_within(error, amendment) for amendment in amendments) or not (amendments or lineage[1:]):
        return error
    load_sound(library, name if amendments else lineage[-2], [])
    changes, given = amended_trees(library, name, amendments)[0].changes, {each.name for each in amendments}
    found = suspects(error, [change for change in changes if change.amendment in given or not given])
    if len(found) > 1 and amendments:
        trials = (change for change in found[:_MOST_TRIALS] if _is_sound_without(change, library, name, amendments))
        found = [next(trials, found[0])]
    in_extension = not amendments and lies_in(error.file, [library.codes[name].path])
    return blamed(error, found[0]) if found and not in_extension else error


def _is_sound_without(change: Change, library: Library, name: str, amendments: Sequence[Amendment]) -> bool:
    others = [replace(a, changes=tuple(c for c in a.changes if c.place != change.place)) for a in amendments]
    with suppress(InputError):
        return bool(_compiled(library, name, others))
    return False


def _idle(library: Library, code: Code) -> Iterator[tuple[Place, str]]:
    """Each change, and each new record or step of an extension, that can make no difference to a job."""
    new: dict[tuple[Place, str], StepName] = {}
    for change in (change for change in code.changes if not change.superseded_by and change.action != "withdrawn"):
        if all(verdict_on(edit, change.path) == "rewritten" for edit in change.edits):
            yield change.place, f"this has no effect, since {change.part} gives the same without it."
        else:
            new[change.place, change.part] = change.record, change.path[2] if change.path[1:2] == ("steps",) else ""
    folders = [library.codes[name].path for name in code.lineage[1:]]
    files = {amendment.source.place.path for amendment in code.amendments}
    for record in code.records.values():
        if record.place.path in files or lies_in(record.place.path, folders):
            new |= {(step.place, f"step {name}"): (record.name, name) for name, step in record.steps.items()}
            if (record.name, "") not in new.values():
                new[record.place, f"record {record.name}"] = record.name, ""
    unused = _unused(code, {*new.values()})
    for (place, part), step in new.items():
        if step in unused:
            yield place, f"this has no effect on any job, since no capacity or check uses {part}."


def _left_elsewhere(code: Code) -> Iterator[tuple[Place, str]]:
    """A clause can restate another's equation, and whoever changes one may well mean both."""
    changed = {(change.clause, change.equation): change for change in code.changes if change.action != "added"}
    stated = dict.fromkeys(pair for record in code.records.values() for pair in numbers_in(record))
    for (_, equation), change in changed.items():
        others = [clause for clause, number in stated if number == equation and (clause, number) not in changed]
        if others and "." in equation and not equation.startswith("Table"):
            yield change.place, f"equation {equation} also stands in clause {', '.join(others)}, where it is unchanged."


def _hiding(code: Code) -> Iterator[tuple[Place, str]]:
    """A record's own names come first, so a new step can change formulas that no amendment names."""
    for change in code.changes:
        is_step = change.action == "added" and len(change.path) == 3 and change.path[1] == "steps"
        if is_step and (name := change.path[2]) in code.symbols:
            meaning = f"the code's own {name} in every formula of record {change.record}"
            yield change.place, f"this step takes the place of {meaning}. If that is not meant, rename it."


def _unused(code: Code, steps: set[StepName]) -> set[StepName]:
    """The load combinations and a beam's analysis count, though no result's formula names them."""
    for variant, shape in variants_of(code, sorted({name for name, _ in steps})):
        if not steps:
            break
        compiler = Compiler(variant, host_for(shape))
        compiler.results()
        if any(fact.startswith(LOADS) for fact, _ in variant.facts):
            compile_lists(compiler)
        if any(name == judgements.RECORD for name, _ in steps):
            for name in judgements.STEPS:
                compiler.standing(variant, judgements.RECORD, code.place).group.get(name)
        compiler.graph.settle()
        steps = steps - steps_made(compiler)
    return steps
