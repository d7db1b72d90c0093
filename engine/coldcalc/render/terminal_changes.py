"""`diff` and `impact` as plain text."""

from collections.abc import Iterator
from itertools import groupby
from math import inf
from typing import TYPE_CHECKING

from coldcalc.design.impact import Impact, JobImpact, Verdict
from coldcalc.design.sides import rules_name
from coldcalc.render.changes import OUTCOMES, VERDICTS, result_figure, result_title, shift, tally
from coldcalc.render.terminal import before_and_after, bullet, edit_lines, result_text, section, status_text, table

if TYPE_CHECKING:  # it brings in SymPy
    from coldcalc.design.diff import Diff


def diff_text(diff: "Diff") -> str:
    lines = [f"Before: {rules_name(diff.before)}", f"After:  {rules_name(diff.after)}"]
    for (clause, title), differences in groupby(diff.differences, lambda each: (each.clause, each.title)):
        lines += ["", f"{clause}  {title}".strip()]
        for each in differences:
            meaning = f" ({VERDICTS[each.verdict]})" if each.verdict in VERDICTS else ""
            lines.append(f"  {each.part}{f' [{each.equation}]' if each.equation else ''}: {each.verdict}{meaning}")
            for edit, verdict in each.edits:
                lines += edit_lines(edit, "    ", verdict if verdict in VERDICTS and verdict != each.verdict else "")
            lines += dict.fromkeys(bullet(f"{c.amendment}: {c.reason}", "    ") for c in each.changes)
    lines += section("Warnings", diff.warnings)
    return "\n".join([*lines, "", f"Parts: {tally(diff.counts)}." if diff.differences else "The rules are the same."])


def impact_text(impact: Impact) -> str:
    counts = {OUTCOMES[outcome].lower(): count for outcome, count in impact.counts.items() if count}
    total = f"{len(impact.jobs)} job{'s' if len(impact.jobs) > 1 else ''}"
    lines = [f"{total}. " + "; ".join(f"{words}: {count}" for words, count in counts.items()).capitalize() + "."]
    lines += [f"From {before} to {after}" for before, after in impact.sides]
    lines += section("Warnings", impact.warnings)
    for outcome, jobs in groupby(impact.jobs, lambda job: job.outcome):
        lines += ["", OUTCOMES[outcome], *_jobs(outcome, list(jobs))]
    return "\n".join(lines + section("Not jobs, so passed over", impact.skipped))


def _jobs(outcome: str, jobs: list[JobImpact]) -> Iterator[str]:
    if outcome == "error":
        yield from ("  " + job.message.replace("\n", "\n  ") for job in jobs)
    elif outcome == "verdict_changed":
        for job in jobs:
            title = f" ({job.title})" if job.title else ""
            yield f"  {job.file}{title}: {_verdict(job.before)} -> {_verdict(job.after)}"
            yield from (f"  {line}" for line in before_and_after(job.checks, "Before", "After"))
    elif outcome == "figures_changed":
        rows = [(job.file, _verdict(job.before), _verdict(job.after), job.message or _moved(job)) for job in jobs]
        yield from table([("Job", "Before", "After", "Largest change"), *rows])
    else:
        yield from table([(job.file, _verdict(job.after), job.message) for job in jobs])


def _verdict(side: Verdict | None) -> str:
    return f"{status_text(side.status)} {result_figure(side.check)}".strip() if side else ""


def _moved(job: JobImpact) -> str:
    """The result that moved most. One that has gained or lost its figure counts before any other."""
    pairs = (job.checks or job.capacities).values()
    (old, new), *others = sorted(pairs, key=lambda pair: -abs(shift(*pair) or inf))
    more = f", and {len(others)} more" if others else ""
    return f"{result_title(old, new)}: {result_text(old)} -> {result_text(new)}{more}"
