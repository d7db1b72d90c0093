"""The API's routes, each as its command does it. A function's docstring describes its route."""

import tempfile
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from coldcalc.design.batch.run import Batch
from coldcalc.design.comparing.as_json import comparison_json
from coldcalc.design.comparing.comparison import Comparison
from coldcalc.design.comparing.variants import variants_of
from coldcalc.design.package import Package, package_of
from coldcalc.errors import InputError, ReportWarning
from coldcalc.jobs.members import one_member
from coldcalc.jobs.tables.opening import rows_to_check
from coldcalc.render.batch.results import Results
from coldcalc.render.batch.summary import summary_json
from coldcalc.render.batch.writing import write_results
from coldcalc.render.comparison import comparison_page
from coldcalc.render.edition import Edition
from coldcalc.render.office import office_of
from coldcalc.render.output import edition_formats
from coldcalc.web.desk import Desk
from coldcalc.web.replies import Reply, download, file_name
from coldcalc.web.sent import BatchRequest, CheckRequest, CompareRequest, ReportRequest, WithTable


def check(sent: CheckRequest, desk: Desk) -> object:
    """Check a job. The answer is what `coldcalc check --json` prints, and is 200 whatever the verdict."""
    return package_for(sent, desk).as_json()


def report(sent: ReportRequest, desk: Desk) -> Reply:
    """Write a job's report as HTML, PDF, Word, Excel or JSON."""
    return report_file(package_for(sent, desk), sent.depth, sent.output)


def compare(sent: CompareRequest, desk: Desk) -> object:
    """Set codes, methods, amendments or jobs side by side, with the causes of each difference."""
    jobs = [desk.job_file(sent.job), *desk.files(sent.other_jobs)]
    variants = variants_of(jobs, sent.codes, desk.clauses, desk.files(sent.amendments), sent.member, sent.methods)
    comparison = Comparison(variants, sent.dead_share)
    if sent.output == "json":
        return comparison_json(comparison)
    return download("comparison.html", comparison_page(comparison, with_working=True))


def batch(sent: BatchRequest, desk: Desk) -> object:
    """Check each row of a table, or of an analysis program's export of forces."""
    with table_checked(sent, desk) as (results, run):
        if sent.output == "json":
            return summary_json(results, run)
        for note in results.warnings if sent.output == "csv" else ():  # which has no place for them
            warnings.warn(note, ReportWarning, stacklevel=1)
        with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
            write_results(path := Path(folder, f"results.{sent.output}"), False, results, run, lambda progress: None)
            return download(path.name, path.read_bytes())


def package_for(sent: CheckRequest, desk: Desk) -> Package:
    document = desk.job(sent.job)
    document = document if sent.member is None else one_member(document, sent.member)
    return package_of(document, sent.code, desk.clauses, desk.files(sent.amendments))


def edition_of(package: Package, depth: str) -> Edition:
    return Edition(package, depth, office_of(package.document)[0])


def report_file(package: Package, depth: str, output: str) -> Reply:
    content = edition_formats(edition_of(package, depth))[f".{output}"]()
    return download(file_name(package.title, "report", output), content)


@contextmanager
def table_checked(sent: WithTable, desk: Desk) -> Iterator[tuple[Results, Batch]]:
    run = Batch(desk.job(sent.job or {}), sent.code, desk.clauses, desk.files(sent.amendments))
    members, layout = (desk.file(name) if name else None for name in (sent.members, sent.layout))
    table = rows_to_check(desk.file(sent.table), run.specs, members, sent.cases, sent.sheet, layout)
    if table.program and not (sent.job or members):
        hint = "Give a job with the code, the steel and the sections, and a table of members for each one's own."
        raise InputError(f"holds only forces from {table.program}. {hint}", table.place)
    with Results(table) as results:
        for chunk, verdicts in run.run(table):
            results.add(chunk, verdicts)
        yield results, run
