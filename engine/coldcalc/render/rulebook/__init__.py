"""A code's rules as a manual: the program's method, every record with its examples worked afresh, and coverage."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from coldcalc.design.coverage import Coverage, coverage_of, numbers_in
from coldcalc.design.examples import audit_examples, example_outcomes
from coldcalc.design.ruleset import RuleSet
from coldcalc.errors import Place
from coldcalc.render import document as d
from coldcalc.render.amendments import rules_banner
from coldcalc.render.changes import tally
from coldcalc.render.prose import sentence
from coldcalc.render.rulebook import front
from coldcalc.render.rulebook.records import Trial, record_blocks
from coldcalc.render.rulebook.references import Index, in_order
from coldcalc.rules.code import Code
from coldcalc.rules.records import Record
from coldcalc.version import __version__


@dataclass(frozen=True)
class RuleBook:
    """`unmet` are the examples that the rules fail, other than those that an amendment sets aside."""

    document: d.Document
    unmet: list[Place]


def rule_book(rules: RuleSet) -> RuleBook:
    code, words = rules.code, front.wording()
    index, records, coverage = Index(code), in_order(list(code.records.values())), coverage_of(rules)
    set_aside = [] if code.shipped else audit_examples(rules.library, code).set_aside
    trials = trials_of(code, records, set_aside)
    parts: dict[str, Iterable[d.Block]] = {
        "Method": front.method(words),
        "Amendments": front.amendments(index),
        "Checks and capacities": front.results(index),
        "Assumptions and limits": front.assumptions(index, records),
        "Inputs and defaults": front.inputs(index),
        "The rules": _records(index, records, trials),
    }
    worked = [trial for own in trials.values() for trial in own]
    for lender, borrowed in index.borrowed():
        theirs = trials_of(lender.code, borrowed, [])
        parts[f"Rules borrowed from {lender.code.title}"] = _records(lender, borrowed, theirs)
        worked += [trial for own in theirs.values() for trial in own]
    parts["Coverage"] = _coverage(index, records, coverage)
    chapters = _chapters(parts)
    unmet = [trial.example.place for trial in worked if not (trial.met or trial.set_aside)]
    cover = [*_cover(code, words.texts("cover"), worked, unmet, coverage), *_contents(chapters)]
    footer = (
        f"coldcalc {__version__}, rules hash {code.digest[:16]}. No authority has approved or accepted this program."
    )
    title = f"Rule book: {code.title}" + " (not the shipped rules)" * (not code.shipped)
    return RuleBook(d.Document(title, [d.Chapter(cover), *chapters], footer), unmet)


def trials_of(code: Code, records: Sequence[Record], set_aside: Sequence[Place]) -> dict[str, list[Trial]]:
    trials = defaultdict(list)
    for record, example, outcomes in example_outcomes(code, records):
        trials[record.name].append(Trial(example, outcomes, example.place in set_aside))
    return trials


def _records(index: Index, records: Sequence[Record], trials: dict[str, list[Trial]]) -> Iterator[d.Block]:
    for record in records:
        yield from record_blocks(index, record, trials[record.name])


def _chapters(parts: dict[str, Iterable[d.Block]]) -> list[d.Chapter]:
    filled = [(title, blocks) for title, part in parts.items() if (blocks := list(part))]
    return [
        d.Chapter([d.Heading(2, [f"Part {number}\u2002{title}"], f"part.{number}"), *blocks])
        for number, (title, blocks) in enumerate(filled, 1)
    ]


def _contents(chapters: Sequence[d.Chapter]) -> Iterator[d.Block]:
    headings = [block for chapter in chapters for block in chapter.blocks if isinstance(block, d.Heading) and block.id]
    yield d.Heading(2, ["Contents"])
    yield d.Contents(
        [d.Link(each.id, [d.Styled("bold", each.words)] if each.level == 2 else each.words) for each in headings]
    )


def _cover(
    code: Code, said: Sequence[str], trials: Sequence[Trial], unmet: Sequence[Place], coverage: Sequence[Coverage]
) -> Iterator[d.Block]:
    yield d.Heading(1, ["Rule book"])
    yield d.Paragraph([d.styled("bold", f"{code.title}, {code.edition}")])
    yield from rules_banner(code)
    if unmet:
        places = ", ".join(place.source for place in unmet)
        yield d.Paragraph([d.styled("bold", "These rules fail their own examples"), f" at {places}."], "banner")
    yield from (d.Paragraph([" ".join(text.split())]) for text in said)
    met = sum(trial.met for trial in trials)
    counts = {"met": met, "set aside by an amendment": len(trials) - met - len(unmet), "not met": len(unmet)}
    facts = {
        "Program": f"coldcalc {__version__}",
        "Rules": f"{code.id}: {len(code.records)} records, with the hash {code.digest[:16]}",
        "Examples": f"{len(trials)} worked for this book: {tally(counts)}",
        "Clauses listed": tally(dict(sorted(Counter(row.status for row in coverage).items()))),
    }
    yield d.Table(
        [d.Column(), d.Column(share=1)], [d.Row([[d.styled("bold", name)], [fact]]) for name, fact in facts.items()]
    )


def _coverage(index: Index, records: Sequence[Record], coverage: Sequence[Coverage]) -> Iterator[d.Block]:
    first = {clause: record for record in reversed(records) for clause, _ in numbers_in(record)}
    first |= {record.clause: record for record in reversed(records)}
    yield d.Paragraph([front.wording().prose("coverage")])
    rows = [
        d.Row([
            [d.Link(index.id_of(first[row.clause].name), [row.clause]) if row.clause in first else row.clause],
            sentence(row.title),
            [row.status if row.status == "implemented" else d.styled("bold", row.status)],
            [", ".join(row.equations), "\n" * bool(row.equations and row.reason), *sentence(row.reason or "")],
        ])
        for row in coverage
    ]  # fmt: skip
    columns = [
        d.Column(["Clause"]),
        d.Column(["Title"], share=2),
        d.Column(["Status"]),
        d.Column(["Equations and tables; what is left out"], share=3),
    ]
    yield d.Table(columns, rows, kind="coverage")
