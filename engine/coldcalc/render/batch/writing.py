"""Writes a table's results, or its summary by member, in the format that the file's ending names."""

from collections.abc import Callable, Iterator
from pathlib import Path

from coldcalc.design.batch.run import Batch
from coldcalc.files.disk import write_whole, writing_whole
from coldcalc.jobs.tables.table import Cells
from coldcalc.render.batch import summary
from coldcalc.render.batch.as_csv import write_csv
from coldcalc.render.batch.results import Results
from coldcalc.render.output import json_text


def write_results(path: Path, by_member: bool, results: Results, run: Batch, show: Callable[[str], None]) -> None:
    """`show` is told how far the writing has got."""

    def rows() -> Iterator[list[Cells]]:
        done = 0
        for columns in results.columns():
            show(f"Writing {path.name}: {done / results.count:.0%}")
            done += len(columns[-1])
            yield columns

    show(f"Writing {path.name}")
    if path.suffix.lower() == ".json":
        return write_whole(path, json_text(summary.summary_json(results, run)).encode(errors="replace"))
    with writing_whole(path) as file:
        if by_member:
            columns = summary.summary_columns(results)
            write_csv(list(columns), summary.in_chunks(columns), file)
        elif path.suffix.lower() == ".csv":
            write_csv(results.headings, rows(), file)
        else:
            from coldcalc.render.batch.as_xlsx import write_xlsx

            write_xlsx(results, rows(), summary.head_lines(results, run), file)
