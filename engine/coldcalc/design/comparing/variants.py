"""What is to be compared: each job under each set of rules, with a label."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from coldcalc.design.calculation import Calculation
from coldcalc.design.check import calculate, calculated, code_named
from coldcalc.errors import InputError, quoted, suggest
from coldcalc.files.tree import Block
from coldcalc.formula.kinds import Words
from coldcalc.jobs.job import Entry
from coldcalc.jobs.members import one_member
from coldcalc.jobs.reader import amendments_of, open_job
from coldcalc.rules.amending.amendment import Source, read_amendment
from coldcalc.rules.code import Code
from coldcalc.rules.folders import Library, same_id
from coldcalc.rules.vocabulary import spelling

METHOD = "options.method"


@dataclass(frozen=True, eq=False)
class Variant:
    """`set_aside` names the job's own amendments that are for another code."""

    label: str
    calculation: Calculation
    set_aside: tuple[str, ...] = ()


def variants_of(
    jobs: Sequence[Path],
    codes: Sequence[str],
    clauses: Path | None,
    amendments: Sequence[Path],
    member: str | None = None,
    methods: Sequence[str] = (),
) -> list[Variant]:
    """The first is the one that the others are set against."""
    library = Library(clauses)
    chosen = list(dict.fromkeys(map(library.find, codes)))
    choices = _Choices(library, clauses, amendments, member, methods)
    found = list(choices.of_one(jobs[0], chosen) if len(jobs) == 1 else choices.of_several(jobs, chosen))
    applied = {amendment.name for variant in found for amendment in variant.calculation.code.amendments}
    for path in amendments:
        if (amendment := read_amendment(Source.read(path))).name not in applied:
            cause = f"this amends {amendment.amends}, which is not compared. Add it with --code."
            raise InputError(cause, amendment.document["amends"].place)
    for method in methods:
        if not any(_offers(v.calculation.code, method) and _method_of(v) == spelling(method) for v in found):
            known = [choice for v in found for choice in _methods(v.calculation.code)]
            hint = "Add one that has with --code." if spelling(method) in known else suggest(method, known)
            raise InputError(f"no code that is compared has a choice of the method {quoted(method)}. {hint}")
    if len(found) < 2:
        raise InputError("there is nothing to compare the job with. Give another job, --code, --method or --amend.")
    labels = [variant.label for variant in found]
    return [replace(v, label=f"{v.label} #{i + 1}") if labels.count(v.label) > 1 else v for i, v in enumerate(found)]


def _methods(code: Code) -> tuple[str, ...]:
    kind = code.inputs[METHOD].kind if METHOD in code.inputs else None
    return kind.choices if isinstance(kind, Words) else ()


def methods_of(code: Code) -> list[str]:
    """None, unless the code has a choice of them."""
    return [method for method in _methods(code) if _offers(code, method)]


def _offers(code: Code, method: str) -> bool:
    """Whether the code has several methods, and this is one of them."""
    own = [word for key, word in code.options if key == METHOD]
    return bool(own) and spelling(method) in (*own, code.inputs[METHOD].default)


def _method_of(variant: Variant) -> object:
    return variant.calculation.job.values.get(METHOD)


@dataclass(frozen=True)
class _Choices:
    library: Library
    clauses: Path | None
    amendments: Sequence[Path]
    member: str | None
    methods: Sequence[str]

    def of_one(self, job: Path, codes: list[str]) -> Iterator[Variant]:
        """The job as it stands, then under each other code; and each of those again with the amendments for it."""
        document = one_member(open_job(job), self.member)
        others = codes or ([] if self.amendments or self.methods else list(self.library.codes))
        for code in dict.fromkeys([*self._own_code(document, codes), *others]):
            plain = self._variant(document, code, [])
            yield from self._by_each_method(plain)
            if extra := self._meant_for(code, self.amendments):
                amended = self._variant(document, code, extra)
                yield from [amended] if amended.label != plain.label else []

    def of_several(self, jobs: Sequence[Path], codes: list[str]) -> Iterator[Variant]:
        documents = [one_member(open_job(job), self.member) for job in jobs]
        found = [
            (job, variant)
            for job, document in zip(jobs, documents, strict=True)
            for code in codes or self._own_code(document, codes)
            for variant in self._by_each_method(self._variant(document, code, self._meant_for(code, self.amendments)))
        ]
        same_rules = len({variant.label for _, variant in found}) == 1
        for job, variant in found:
            yield replace(variant, label=job.stem if same_rules else f"{job.stem} ({variant.label})")

    def _by_each_method(self, variant: Variant) -> Iterator[Variant]:
        """The variant, and then again by each other method asked for that its code has."""
        yield variant
        job, rules = variant.calculation.job, variant.calculation.rules
        for method in dict.fromkeys(map(spelling, self.methods)):
            if _offers(rules.code, method) and method != _method_of(variant):
                entries = job.entries | {METHOD: Entry(method, method, job.place.under(METHOD))}
                calculation = calculated(replace(job, entries=entries), rules)
                yield replace(variant, label=f"{variant.label} + {method}", calculation=calculation)

    def _own_code(self, document: Block, codes: list[str]) -> list[str]:
        """A job needs no code of its own if others are chosen."""
        return [] if codes and "code" not in document else [self.library.find(*code_named(document, self.clauses))]

    def _meant_for(self, code: str, paths: Sequence[Path]) -> list[Path]:
        amends = {path: read_amendment(Source.read(path)).amends for path in paths}
        return [path for path in paths if any(same_id(amends[path], each) for each in self.library.lineage(code))]

    def _variant(self, document: Block, code: str, extra: list[Path]) -> Variant:
        listed = amendments_of(document)
        # Under the job's own code every amendment that it lists must apply, as in `check`.
        own = "code" in document and same_id(document.text("code"), code)
        kept = listed if own else self._meant_for(code, listed)
        bare = Block({key: node for key, node in document.entries.items() if key != "amendments"}, document.place)
        calculation = calculate(bare, code, self.clauses, [*kept, *extra])
        names = [amendment.name for amendment in calculation.code.given]
        set_aside = tuple(read_amendment(Source.read(path)).name for path in listed if path not in kept)
        return Variant(" + ".join([code, *names]), calculation, set_aside)
