"""A table's rows and members for the page to sort, and the report of any one row."""

from collections.abc import Iterator
from typing import Any, Literal

import numpy as np

from coldcalc.design.batch.members import names_in
from coldcalc.design.batch.verdicts import FAIL, VERDICTS
from coldcalc.formula.text import utilisation_text
from coldcalc.jobs.tables.rows import row_name
from coldcalc.render.batch.reports import package_of_row
from coldcalc.render.batch.results import Results
from coldcalc.render.batch.summary import head_lines
from coldcalc.web.desk import Desk
from coldcalc.web.sent import WithTable
from coldcalc.web.tasks import edition_of, report_file, table_checked
from coldcalc.web.views.checking import preview

Json = dict[str, Any]


class OfRow(WithTable):
    row: int
    output: Literal["html", "pdf", "docx", "xlsx", "json"] | None = None


def rows(sent: WithTable, desk: Desk) -> Json:
    """A member is its verdict, its highest row and the row that decides it. Texts repeat, so each is sent once."""
    with table_checked(sent, desk) as (results, run):
        texts: dict[str, int] = {}
        listed, members = list(_rows(results, texts)), results.members
        each = zip(members.status.tolist(), members.governing.tolist(), members.deciding.tolist(), strict=True)
        return {
            "status": results.status,
            "head": head_lines(results, run),
            "warnings": results.warnings,
            "rows": listed,
            "members": [(VERDICTS[status], governing, deciding) for status, governing, deciding in each],
            "texts": list(texts),
        }


def _rows(results: Results, texts: dict[str, int]) -> Iterator[tuple[object, ...]]:
    for chunk, verdicts in results:
        for at, name in enumerate(names_in(results.table, chunk)):
            status, value = verdicts.status[at], float(verdicts.utilisation[at])
            where = row_name(results.table, chunk, at).removeprefix(name).lstrip(", ")
            title = results.titles.get(verdicts.texts["governing"][at], "")
            said = (where, title, verdicts.texts["message"][at], verdicts.texts["warnings"][at])
            figures = (value, utilisation_text(value, status == FAIL)) if np.isfinite(value) else (None, "–")
            yield (
                name,
                int(chunk.lines[at]),
                VERDICTS[status],
                *figures,
                *(texts.setdefault(t, len(texts)) for t in said),
            )


def row(sent: OfRow, desk: Desk) -> object:
    """The whole table is checked again, since a row's report says how its member stands."""
    with table_checked(sent, desk) as (results, run):
        package = package_of_row(results, run, sent.row)
    if sent.output:
        return report_file(package, "standard", sent.output)
    edition = edition_of(package, "standard")
    return {"page": preview(edition.document), "guide": edition.binder.guide()}
