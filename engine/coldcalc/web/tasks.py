"""The API's routes, each as its command does it. A function's docstring describes its route."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from coldcalc.design.batch.run import Batch
from coldcalc.design.comparing.as_json import comparison_json
from coldcalc.design.comparing.comparison import Comparison
from coldcalc.design.comparing.variants import variants_of
from coldcalc.design.package import Package, package_of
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
    jobs = [desk.job_file(sent.job), *desk.files(sent.others)]
    variants = variants_of(jobs, sent.codes, desk.clauses, desk.files(sent.amend), sent.member, sent.methods)
    comparison = Comparison(variants, sent.dead_share)
    if sent.output == "json":
        return comparison_json(comparison)
    return download("comparison.html", comparison_page(comparison, with_working=True))


def batch(sent: BatchRequest, desk: Desk) -> object:
    """Check each row of a table, or of an analysis program's export of forces."""
    with table_checked(sent, desk) as (results, run):
        if sent.output == "json":
            return summary_json(results, run)
        path = Path(f"results of this request.{sent.output}")
        try:
            write_results(path, False, results, run, lambda progress: None)
            return download(f"results.{sent.output}", path.read_bytes())
        finally:
            path.unlink(missing_ok=True)


def package_for(sent: CheckRequest, desk: Desk) -> Package:
    document = desk.job(sent.job)
    document = document if sent.member is None else one_member(document, sent.member)
    return package_of(document, sent.code, desk.clauses, desk.files(sent.amend))


def edition_of(package: Package, depth: str) -> Edition:
    return Edition(package, depth, office_of(package.document)[0])


def report_file(package: Package, depth: str, output: str) -> Reply:
    content = edition_formats(edition_of(package, depth))[f".{output}"]()
    return download(file_name(package.title, "report", output), content)


@contextmanager
def table_checked(sent: WithTable, desk: Desk) -> Iterator[tuple[Results, Batch]]:
    run = Batch(desk.job(sent.job or {}), sent.code, desk.clauses, desk.files(sent.amend))
    members, layout = (desk.file(name) if name else None for name in (sent.members, sent.layout))
    table = rows_to_check(desk.file(sent.table), run.specs, members, sent.cases, sent.sheet, layout)
    with Results(table) as results:
        for chunk, verdicts in run.run(table):
            results.add(chunk, verdicts)
        yield results, run
