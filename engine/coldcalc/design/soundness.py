"""Rules that are not the shipped ones are proved sound before they are used or cached."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace

from coldcalc.design.examples import audit_examples
from coldcalc.design.geometry import host_for
from coldcalc.design.ruleset import compile_everything
from coldcalc.errors import InputError, Place
from coldcalc.mechanics.shapes import SHAPES
from coldcalc.rules.amending.amendment import Amendment, Source, read_amendment
from coldcalc.rules.amending.blame import blamed, is_within, suspects
from coldcalc.rules.amending.changes import Change
from coldcalc.rules.code import Code, amended_trees, load_code
from coldcalc.rules.compiler import Compiler
from coldcalc.rules.folders import Library

_MOST_TRIALS = 4


def load_sound(library: Library, name: str, sources: Sequence[Source]) -> tuple[Code, tuple[tuple[Place, str], ...]]:
    """The code, with a warning for each change that has no effect."""
    amendments = [read_amendment(source) for source in sources]
    try:
        code = _compiled(library, name, amendments)
    except InputError as error:
        raise _traced(error, library, name, amendments) from None
    if not code.amendments:
        return code, ()
    for fault in audit_examples(library, code, amendments_only=True).faults:
        raise fault
    return code, tuple(_idle(code))


def _compiled(library: Library, name: str, amendments: Sequence[Amendment]) -> Code:
    code = load_code(library, name, amendments)
    if not code.shipped:  # the shipped rules have been through lint
        compile_everything(code)
    return code


def _traced(error: InputError, library: Library, name: str, amendments: Sequence[Amendment]) -> InputError:
    """The error at the change that caused it, where it shows in a file that was sound without the change."""
    lineage = library.lineage(name)
    if any(is_within(error, amendment) for amendment in amendments) or not (amendments or lineage[1:]):
        return error
    load_sound(library, name if amendments else lineage[-2], [])
    found = suspects(error, amended_trees(library, name, amendments)[0].changes)
    if len(found) > 1 and amendments:
        trials = (change for change in found[:_MOST_TRIALS] if _is_sound_without(change, library, name, amendments))
        found = [next(trials, found[0])]
    in_extension = not amendments and (error.file or "").startswith(str(library.codes[name].path))
    return blamed(error, found[0]) if found and not in_extension else error


def _is_sound_without(change: Change, library: Library, name: str, amendments: Sequence[Amendment]) -> bool:
    others = [replace(a, changes=tuple(c for c in a.changes if c.place != change.place)) for a in amendments]
    with suppress(InputError):
        return bool(_compiled(library, name, others))
    return False


def _idle(code: Code) -> Iterator[tuple[Place, str]]:
    standing = [change for change in code.changes if not change.superseded_by]
    unreached = [change for change in standing if change.edits and change.action != "withdrawn"]
    for shape in SHAPES.values():
        if unreached:
            compiler = Compiler(code, host_for(shape))
            compiler.plan()
            used = {(i.record.name, name) for i in compiler.instances for name in (*i.scope.names.made, "")}
            unreached = [change for change in unreached if _step_of(change) not in used]
    for change in standing:
        if not change.edits:
            yield change.place, f"this has no effect: {change.part} says the same already."
        elif change in unreached:
            yield change.place, f"this has no effect on any job: no capacity or check uses {change.part}."


def _step_of(change: Change) -> tuple[str, str]:
    return change.record, change.path[2] if change.path[1:2] == ("steps",) else ""
