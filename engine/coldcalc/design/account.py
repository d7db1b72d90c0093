"""The working behind a calculation's results, with all that must be said beside it."""

from collections.abc import Iterator
from dataclasses import replace

from coldcalc.design.calculation import Calculation
from coldcalc.design.envelope import Envelope, as_beam
from coldcalc.formula.text import word_text
from coldcalc.frozen import frozen
from coldcalc.jobs.job import ACTIONS
from coldcalc.mechanics.shapes import Shape
from coldcalc.rules.facts import block_of
from coldcalc.rules.lines import FormulaLine, Kept, Line
from coldcalc.rules.plan import Part
from coldcalc.rules.status import Status
from coldcalc.rules.trace import Trace


@frozen
class Note:
    """`kind` is warning, incomplete, assumption, default, left (to the engineer), reading, borrowed, note or unused."""

    kind: str
    clause: str
    text: str


@frozen
class Account:
    lines: list[Line]
    notes: list[Note]
    effective_sections: list[Kept]


def account_of(calculation: Calculation, every_capacity: bool) -> Account:
    """The working of the checks, and of each capacity that has a value if asked for or if there is no check."""
    if not isinstance(calculation, Envelope):
        return _account(calculation, every_capacity)
    # What must be said of any combination is said, though only one has its working shown.
    own = _account(calculation.worked, every_capacity)
    notes = [*own.notes, *factor_notes(calculation)]
    beam = as_beam(calculation)
    unworked = () if beam else ("reading", "note")
    notes += [note for each in calculation.others for note in _account(each, False).notes if note.kind not in unworked]
    kept = [note for note in notes if note.kind != "unused"] + list(unused_notes(calculation))
    if beam:
        defaults = [*_defaults(beam, ["beam.supports"])]
        judged = _said_of(beam.survey.judgements.trace, beam.survey.judgements.roots)
        kept = [*(Note(kind, "", text) for kind, text in beam.remarks), *judged, *defaults, *kept]
        kept += [note for each in beam.warned for note in _account(each, False).notes if note.kind == "warning"]
    return replace(own, notes=list(dict.fromkeys(kept)))


def factor_notes(envelope: Envelope) -> list[Note]:
    """What must be said of the load factors."""
    factors = envelope.factors
    notes = _said_of(factors.trace, factors.roots)
    return list(dict.fromkeys([*notes, *_defaults(envelope, _settled(envelope, factors.inputs))]))


def _said_of(trace: Trace, roots: list[int]) -> list[Note]:
    lines = trace.lines(roots)
    return [*_warnings(trace, roots), *_remarks(_parts(lines)), *_readings(lines)]


def _account(calculation: Calculation, every_capacity: bool) -> Account:
    roots = [check.node for check in calculation.checks.values() if check.node is not None]
    if every_capacity or not calculation.checks:
        known = [c for c in calculation.capacities.values() if c.status != Status.NOT_CHECKED.word]
        roots += [capacity.node for capacity in known if capacity.node is not None]
    roots += [figure.node for figure in calculation.figures.values() if figure.node is not None]
    trace = calculation.trace
    lines = trace.lines(roots)
    parts, notes = _parts(lines), _warnings(trace, roots)
    notes += _defaults(calculation, [*trace.inputs(roots), *settled_defaults(calculation)])
    notes += [*_remarks(parts), *_readings(lines)]
    notes += [*unused_notes(calculation), *_of_the_section(calculation.job.shape)]
    return Account(lines, list(dict.fromkeys(notes)), [trace.kept(part) for part in parts if part.drawn])


def _parts(lines: list[Line]) -> list[Part]:
    return list(dict.fromkeys(part for line in lines for part in reversed(list(ancestry(line.label.part)))))


def _warnings(trace: Trace, roots: list[int]) -> list[Note]:
    kinds = {Status.OK: "warning", Status.INCOMPLETE: "incomplete"}
    return [Note(kinds[c.status], c.clause, c.text) for c in trace.causes(roots) if c.status in kinds]


def ancestry(part: Part | None) -> Iterator[Part]:
    """A part, then the one that applied it, and so on."""
    while part:
        yield part
        part = part.parent


def settled_defaults(calculation: Calculation) -> list[str]:
    """Inputs that chose among the rules and have no line. One with nothing to say of its default is left unsaid."""
    return _settled(calculation, calculation.plan.settled)


def _settled(calculation: Calculation, keys: frozenset[str]) -> list[str]:
    return [key for key, spec in calculation.code.inputs.items() if key in keys and spec.settled and spec.assumes]


def _defaults(calculation: Calculation, keys: list[str]) -> Iterator[Note]:
    for key in keys:
        entry = calculation.job.entries.get(key)
        if entry and entry.origin == "default":
            spec, value = calculation.code.inputs[key], entry.value
            shown = f"{value / spec.unit.scale:g} {spec.unit.name}" if isinstance(value, float) else word_text(value)
            if spec.assumes or not spec.key.startswith(ACTIONS):
                setting = f"{spec.key}: {shown.strip().strip(chr(34))}"
                yield Note("default", "", f"{spec.assumes} ({setting})" if spec.assumes else setting)


def _of_the_section(shape: Shape | None) -> Iterator[Note]:
    if shape and shape.mirrored:
        text = "The section is mirrored so that it faces +x, and so are moment_y and the side and angle of a load."
        yield Note("assumption", "", text)
    if shape and shape.form.per_metre:
        yield Note("assumption", "", "The working is for a strip of the sheeting 1 m wide.")
    if shape and shape.form.family == "boxed" and not shape.form.closed:
        yield Note("assumption", "", "The seams are not welded throughout, so the box does not act as a closed cell.")


def _remarks(parts: list[Part]) -> Iterator[Note]:
    for part in parts:
        remarks = part.remarks
        said = {
            "assumption": remarks.assumes,
            "left": remarks.leaves,
            "reading": remarks.readings,
            "note": remarks.notes,
        }
        yield from (Note(kind, part.clause, text) for kind, texts in said.items() for text in texts)
        if part.borrowed and part.parent and not part.parent.borrowed:
            yield Note("borrowed", part.clause, f"Borrowed from {part.borrowed}")


def _readings(lines: list[Line]) -> Iterator[Note]:
    for line in lines:
        cases = line.shown if isinstance(line, FormulaLine) else ()
        for text in filter(None, (line.label.reading, *(case.reading for case in cases))):
            yield Note("reading", line.label.clause, text)


def unused_notes(calculation: Calculation) -> Iterator[Note]:
    code = calculation.code
    for key in calculation.unread:
        if block_of(key) in calculation.checks:
            continue
        if key in code.no_effect or code.inputs[key].optional_rule:
            why = code.no_effect.get(key, f"{code.short} has no use for it")
            yield Note("unused", "", f"{key} was not used: {why}")
        elif key not in calculation.checks:
            yield Note("warning", "", f"{code.short} has no rule for {key}, so no capacity allows for it")
