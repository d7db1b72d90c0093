"""What amendments changed, and what they did to the results."""

from collections.abc import Iterator

from coldcalc.design.amended import Amended, Effect
from coldcalc.design.calculation import Capacity, Check
from coldcalc.formula.parser import parse
from coldcalc.render import maths
from coldcalc.render.changes import result_title
from coldcalc.render.document import Badge, Block, Column, Heading, Paragraph, Row, Span, Table, Words, styled
from coldcalc.render.names import spaced
from coldcalc.render.prose import capitalised, measure, utilisation
from coldcalc.rules.amending.changes import Change
from coldcalc.rules.code import Code


def rules_banner(code: Code, label: str = "These") -> Iterator[Paragraph]:
    if code.shipped:
        return
    words: list[Span] = [styled("bold", f"{label} are not the shipped rules.")]
    if code.lineage[1:]:
        words.append(f" They extend {' and '.join(code.lineage[:-1])}.")
    elif code.edited:
        words.append(" They come from a folder of clause files that differs from the program's own.")
    if code.amendments:
        words.append(f" They are amended by {'; '.join(each.name for each in code.amendments)}.")
    yield Paragraph(words, "banner")


def mark_of(change: Change) -> Paragraph:
    """What stands beside a line that was changed."""
    tag = styled("tag", "added" if change.action == "added" else "amended")
    return Paragraph([tag, " ", styled("bold", f"{change.amendment}:"), " ", change.reason, *_edits(change)], "amended")


def amendment_blocks(code: Code, amended: Amended, marked: list[Change]) -> Iterator[Block]:
    """`marked` holds the changes that the working shows. Any other has its old and new text here."""
    yield Heading(2, ["Amendments"])
    for amendment in code.amendments:
        own = [change for change in code.changes if change.amendment == amendment.name]
        listed = styled("soft", "; ".join(map(_listed, own)) + ".")
        yield Paragraph([styled("bold", f"{amendment.name}."), f" {amendment.reason} ", listed])
        for change in (change for change in own if change not in marked and not change.superseded_by):
            why = "." if change.reason == amendment.reason else f": {change.reason}"
            yield Paragraph([f"{change.clause}, {change.part}{why}", *_edits(change)], "amended")
    yield from (Paragraph([Badge("warning"), " ", warning]) for warning in amended.warnings)
    if amended.effect:
        yield effect_table(amended.effect, f"Without {amended.without}", "With, as in this report")


def _listed(change: Change) -> str:
    superseded = f", then superseded by {change.superseded_by}" if change.superseded_by else ""
    return f"{change.clause}, {change.part} {change.action}{superseded}"


def _edits(change: Change) -> Iterator[Span]:
    for edit in (edit for edit in change.edits if edit.is_formula or change.action == "replaced"):
        yield f"\n{capitalised(spaced(edit.key))}"
        for words, text in ((" was ", edit.old), (" is now " if edit.old is None else " and is now ", edit.new)):
            if text is not None:
                yield from (words, maths.formula(parse(text)) if edit.is_formula and text != "otherwise" else text)


def effect_table(effect: Effect, before: str, after: str) -> Table:
    def check_cell(check: Check | None) -> Words:
        return [f"{utilisation(check)} ", Badge(check.status)] if check else ["not made"]

    def capacity_cell(capacity: Capacity | None) -> Words:
        flag: Words = [" ", Badge(capacity.status)] if capacity and capacity.status != "ok" else []
        return [*measure(capacity.value, capacity.unit), *flag] if capacity else []

    rows = [Row([["Verdict"], [Badge(effect.before.status)], [Badge(effect.after.status)]])]
    for checks in effect.changed_checks.values():
        rows.append(Row([[f"{result_title(*checks)}: utilisation"], *map(check_cell, checks)]))
    for capacities in effect.changed_capacities.values():
        rows.append(Row([[f"{result_title(*capacities)}: capacity"], *map(capacity_cell, capacities)]))
    columns = [Column([head], share=1) for head in ("What changes", before, after)]
    return Table(columns, rows, notes=[Paragraph(["Every other result is the same with and without."], "small")])
