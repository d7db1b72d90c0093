"""The document of a job file: one report, or a schedule and contents followed by the report of each member."""

from collections.abc import Iterator

from coldcalc.design.calculation import Calculation
from coldcalc.design.package import Package
from coldcalc.render.amendments import rules_banner
from coldcalc.render.document import (
    Badge,
    Block,
    Bullets,
    Chapter,
    Column,
    Contents,
    Heading,
    Link,
    Paragraph,
    Row,
    Table,
    TitleBlock,
    Verdict,
    Words,
    scoped,
    styled,
)
from coldcalc.render.guide import Guide, scoped_guide
from coldcalc.render.names import spaced
from coldcalc.render.page_one import bar, stopped
from coldcalc.render.prose import utilisation
from coldcalc.render.report import TITLE, Report
from coldcalc.render.terminal import tally_of

_MAIN_SIZES = ("depth", "diameter", "width", "lip", "base_thickness", "nominal_thickness")


class Binder:
    """The reports of a package's members, with the ids of each kept apart."""

    def __init__(self, package: Package, depth: str) -> None:
        self.package = package
        members = enumerate(package.members.items(), 1)
        self.reports = {f"m{n}-" if name else "": Report(member, depth, name) for n, (name, member) in members}

    def chapters(self) -> list[Chapter]:
        if self.package.sole:
            return [self.reports[""].chapter()]
        front = Chapter(list(self._front()), TitleBlock(**self.package.project))
        return [front, *(scoped(report.chapter(), prefix) for prefix, report in self.reports.items())]

    def guide(self) -> Guide:
        guides = (scoped_guide(report.guide(), prefix) for prefix, report in self.reports.items())
        return {name: entry for guide in guides for name, entry in guide.items()}

    def _front(self) -> Iterator[Block]:
        members = self.package.members
        codes = {member.code.digest: member.code for member in members.values()}.values()
        yield Heading(1, [title_of(self.package)])
        for code in codes:
            yield Paragraph([f"{code.title}, {code.edition}"])
            yield from rules_banner(code)
        yield Verdict(Badge(self.package.status), [tally_of(self.package)])
        yield from (Heading(2, ["Schedule of results"]), self._schedule(len(codes) > 1))
        yield from self._omitted() if self.package.omitted else ()
        yield Heading(2, ["Not checked"])
        yield Bullets(
            [
                *self._not_checked(),
                ["Each member's first page lists its warnings, what is assumed and what is left to you."],
            ]
        )
        yield Heading(2, ["Contents"])
        yield Contents([Link(prefix + TITLE, [report.title]) for prefix, report in self.reports.items()])

    def _schedule(self, with_codes: bool) -> Table:
        columns = [Column(["Member"], share=1), Column(["Section"], share=2.4), Column(["Code"] * with_codes)]
        columns += [Column(["Governing check"], share=2), Column(["Utilisation"], right=True), Column()]
        rows = []
        for prefix, report in self.reports.items():
            member = report.calculation
            worst = member.checks[member.governing] if member.governing else None
            outcome: list[Words] = [[worst.title], [utilisation(worst)], bar(worst)] if worst else [["–"], ["–"], ()]
            name, code = Link(prefix + TITLE, [report.name]), [member.code.short] * with_codes
            cells: list[Words] = [[name], [_section_words(member)], code, *outcome, [Badge(member.status)]]
            rows.append(Row(cells, strong=member.status == "fail"))
        return Table([*columns, Column(["Result"])], rows)

    def _omitted(self) -> Iterator[Block]:
        yield Heading(2, ["Other members that do not pass"])
        columns = [Column(["Member"], share=1), Column(["Row"], share=3), Column(["Governing check or cause"], share=3)]
        rows = [
            Row([*([text] for text in texts), [Badge(status)]], strong=status == "fail")
            for *texts, status in self.package.omitted
        ]
        yield Table([*columns, Column(["Utilisation"], right=True), Column(["Result"])], rows)
        more = f"The list leaves out {self.package.unlisted:,} more, none of them worse. " * bool(self.package.unlisted)
        yield Paragraph([f"{more}These are from the table's results, and their working is not in this report."])

    def _not_checked(self) -> Iterator[Words]:
        for name, member in self.package.members.items():
            idle: list[Words] = [["It has no actions, so nothing was judged."]] * (member.status == "no_actions")
            yield from ([styled("bold", f"{name}: "), *words] for words in (*idle, *stopped(member, failed=False)))


def title_of(package: Package) -> str:
    return package.title or ("Calculation" if package.sole else "Calculation package")


def _section_words(member: Calculation) -> str:
    """Its shape and its main sizes, as a catalogue gives them."""
    given = {key.removeprefix("section."): entry.value for key, entry in member.job.entered.items()}
    if "shape" not in given:
        return "–"
    shape, sizes = spaced(str(given["shape"])), [f"{given[key]:g}" for key in _MAIN_SIZES if key in given]
    return f"{shape}, {sizes[0]} mm thick" if len(sizes) == 1 else f"{shape} " + "\u00a0×\u00a0".join(sizes)
