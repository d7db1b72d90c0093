"""What a checker must find on the first page: the verdict, each utilisation, and what was not checked."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import replace

from coldcalc.design.account import Note
from coldcalc.design.amended import amended
from coldcalc.design.calculation import Calculation, Capacity, Check
from coldcalc.design.envelope import Envelope, as_beam
from coldcalc.frozen import frozen
from coldcalc.jobs.beam import BEAM
from coldcalc.render.amendments import amendment_blocks, rules_banner
from coldcalc.render.combinations import check_title, shown_text
from coldcalc.render.document import (
    Badge,
    Bar,
    Block,
    Bullets,
    Column,
    Heading,
    Link,
    Paragraph,
    Row,
    Span,
    Table,
    Verdict,
    Words,
    joined,
    styled,
)
from coldcalc.render.inputs import InputRow
from coldcalc.render.names import spaced
from coldcalc.render.prose import capitalised, measure, prose, sentence, utilisation
from coldcalc.render.unfactored import unfactored_text
from coldcalc.rules.amending.changes import Change
from coldcalc.rules.folders import natural_order
from coldcalc.rules.lines import Line
from coldcalc.version import __version__

HASH_DIGITS = 16
_OF_RESTRAINT = ("member.", "restraint.", "torsion.")  # any other length, such as that between holes, holds nothing


@frozen
class PageOne:
    """`numbers` are those of the lines of working, and are empty if none follows. `marked` are the changes it shows."""

    calculation: Calculation
    notes: list[Note]
    inputs: list[InputRow]
    numbers: Mapping[str, int]
    marked: list[Change]

    def blocks(self, with_capacities: bool) -> Iterator[Block]:
        calculation, code = self.calculation, self.calculation.code
        yield Paragraph([f"{code.title}, {code.edition}"])
        yield Paragraph(self._described())
        if beam := as_beam(calculation):
            from coldcalc.render.beam import described

            yield Paragraph([styled("bold", "Beam:"), " ", described(beam)])
        elif loads := unfactored_text(calculation):
            yield Paragraph([styled("bold", "Unfactored loads:"), f" {loads}."])
        yield from rules_banner(code)
        yield Verdict(Badge(calculation.status), verdict_words(calculation))
        if calculation.checks:
            yield self._checks()
        else:
            yield from self._capacities()
        if isinstance(calculation, Envelope) and calculation.combinations:
            yield Paragraph([shown_text(calculation)])
        yield from map(Paragraph, stopped(calculation, failed=True))
        if calculation.figures:
            figures = self._values("figure", "Value", calculation.figures)
            yield from (Heading(2, ["Other figures, which are not checks"]), figures)
        zero = ["Any action that the job does not state is taken as zero."]
        yield Heading(2, ["Not checked"])
        yield Bullets([*stopped(calculation, failed=False), *self._said("left", "unused"), zero])
        if warnings := self._said("warning"):
            yield from (Heading(2, ["Warnings"]), Bullets(warnings))
        # These two can be long, and must not push what was not checked off the page.
        if changed := amended(calculation):
            yield from amendment_blocks(code, changed, self.marked)
        if with_capacities and calculation.checks:
            yield from self._capacities()
        yield Heading(2, ["Assumed"])
        yield Bullets([*self._restraint(), *self._said("assumption", "default", "borrowed"), *self._readings()])
        yield self._provenance()

    def _described(self) -> Words:
        """What is being checked, by block of the job. The lengths between restraints stand with the assumptions."""
        blocks, specs = defaultdict(list), self.calculation.code.inputs
        for row in self.inputs:
            block, _, name = row.key.partition(".")
            listed = specs.get(".".join(row.key.split(".")[:2]))
            if listed and listed.columns and (listed.holds or listed.key != row.key):
                continue  # a list is told by its length, and its rows stand among the inputs
            if row.origin == "entered" and not row.key.startswith(BEAM) and not self._is_restraint(row):
                named: Words = [spaced(name.replace(".", " "))] if name.islower() else prose(name)
                blocks[block].append([*named, f" {row.value}" + " in all" * bool(specs[row.key].columns)])
        said = (
            [styled("bold", f"{capitalised(spaced(block))}:"), " ", *joined(own, ", "), "."]
            for block, own in blocks.items()
        )
        return joined(list(said), " ")

    def _is_restraint(self, row: InputRow) -> bool:
        return row.key.startswith(_OF_RESTRAINT) and self.calculation.code.inputs[row.key].along_member

    def _line(self, line: Line | None) -> Words:
        shown = line and line.label.id in self.numbers
        return [Link(line.label.id, [str(self.numbers[line.label.id])])] if line and shown else []

    def _checks(self) -> Table:
        columns = [
            *(Column(["Check"], share=1), Column(["Clause"])),
            *(Column([head], right=True) for head in ("Demand", "Capacity", "Utilisation")),
            *(Column(), Column(["Result"]), Column(["Line"] * bool(self.numbers), right=True)),
        ]
        rows = []
        for name, check in self.calculation.checks.items():
            figures = measure(check.demand, check.unit), measure(check.capacity, check.unit), [utilisation(check)]
            outcome: list[Words] = [bar(check), [Badge(check.status)], self._line(check.line)]
            title, governs = check_title(self.calculation, name), name == self.calculation.governing
            rows.append(Row([[title], [check.clause], *figures, *outcome], f"check:{name}", governs))
        return Table(columns, rows)

    def _capacities(self) -> list[Block]:
        calculation = self.calculation
        # A check that needs one says what it lacks.
        spared = "not_checked" if calculation.checks or calculation.figures else None
        shown = {name: each for name, each in calculation.capacities.items() if each.status != spared}
        unworked = [each.title for name, each in calculation.capacities.items() if name not in shown]
        notes = [Paragraph([f"Not worked, for want of inputs: {'; '.join(unworked)}."], "small")] * bool(unworked)
        table = replace(self._values("capacity", "Design value", shown), notes=notes)
        return [Heading(2, ["Capacities"]), *([table] if shown else notes)]

    def _values(self, what: str, heading: str, values: Mapping[str, Capacity]) -> Table:
        columns = [Column([capitalised(what)], share=3), Column(["Clause"]), Column([heading], right=True)]
        columns += [Column(["Status"]), Column(share=4), Column(["Line"] * bool(self.numbers), right=True)]
        rows = []
        for name, each in values.items():
            outcome: list[Words] = [[Badge(each.status)], sentence(each.reason), self._line(each.line)]
            rows.append(Row([[each.title], [each.clause], measure(each.value, each.unit), *outcome], f"{what}:{name}"))
        return Table(columns, rows)

    def _said(self, *kinds: str) -> list[Words]:
        notes = (note for kind in kinds for note in self.notes if note.kind == kind)
        return [[*sentence(note.text), *[styled("soft", f" [{note.clause}]")] * bool(note.clause)] for note in notes]

    def _restraint(self) -> list[Words]:
        lengths: dict[str, list[Words]] = defaultdict(list)
        for row in (row for row in self.inputs if row.origin != "derived" and self._is_restraint(row)):
            part = row.key.split(".")[2:]  # such as the top flange, whose meaning ends in the same word
            means = row.means.removesuffix(f", {''.join(part)}")
            lengths[means].append([*(f"{each} " for each in part), styled("bold", row.value)])
        said = joined([[f"{means}: ", *joined(values, ", ")] for means, values in lengths.items()], "; ")
        return [["Restraint, as entered: ", *said, "."]] if lengths else []

    def _readings(self) -> list[Words]:
        clauses = ", ".join(sorted({note.clause for note in self.notes if note.kind == "reading"}, key=natural_order))
        where = "Each such reading is marked in the working." if self.numbers else "The full report gives each reason."
        return [[f"The rules interpret or depart from the printed code at {clauses}. {where}"]] if clauses else []

    def _provenance(self) -> Paragraph:
        job, rules = (each.digest[:HASH_DIGITS] for each in (self.calculation.job, self.calculation.code))
        words: list[Span] = [f"Worked by coldcalc {__version__}. Job hash ", styled("code", job), ", rules hash "]
        words += [styled("code", rules), ". No authority has approved this program; the engineer who signs is "]
        return Paragraph([*words, "responsible for the design."], "small")


def verdict_words(calculation: Calculation) -> Words:
    status = calculation.status
    if status == "no_actions":
        return ["There is nothing to judge, so this report gives capacities only."]
    words: list[Span] = ["This is not a pass: see what was not checked, below. "] * (status == "incomplete")
    if calculation.governing:
        worst = calculation.checks[calculation.governing]
        words += ["Highest of the checks made: " if status == "incomplete" else "Governing check: "]
        share: Words = [] if worst.utilisation is None else [", utilisation ", styled("bold", utilisation(worst))]
        words += [styled("bold", worst.title), *share, "."]
    return words


def bar(check: Check) -> Words:
    return [] if check.utilisation is None else [Bar(min(check.utilisation, 1.0), check.status == "fail")]


def stopped(calculation: Calculation, failed: bool) -> list[Words]:
    """Checks that share one status and one reason, either the failures or the rest."""
    titles = defaultdict(list)
    for check in calculation.checks.values():
        if check.reason and (check.status == "fail") == failed:
            titles[check.status, check.reason].append(check.title)
    return [
        [Badge(status), " ", styled("bold", "; ".join(names) + "."), " ", *sentence(reason), "."]
        for (status, reason), names in titles.items()
    ]
