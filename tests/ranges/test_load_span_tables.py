"""`table`. Each cell is set against a job that is written out here, and one also against statics."""

import csv
import json
import math
from bisect import bisect_right

import pytest
from openpyxl import load_workbook

import coldcalc
from coldcalc.design.ranges.search import Outcome, greatest
from coldcalc.design.ranges.tables import LOADS, SPANS, request_for
from support import beam, run, write

RANGE = "name,section.depth,section.base_thickness\n=small,150,1.6\nlarge,200,2.0\n"
SIZES = {"=small": {"depth": 150, "base_thickness": 1.6}, "large": {"depth": 200, "base_thickness": 2.0}}


def purlin(section="large", span=5.0, ratio=600, **loads):
    """Over two unequal spans, with its bottom flange held at the third points of the longer."""
    return beam(
        section=SIZES[section],
        actions=None,
        member={"effective_length_lateral": {"top": "restrained", "bottom": f"{span / 3!r} m"}},
        beam={"spans": [f"{span} m", f"{0.8 * span} m"], "spacing": "1.2 m", "loads": {"dead": "0.2 kPa", **loads}},
        bearing={"length": 100},
        service={"span_ratio": ratio},
    )


def joist(span=4.0, ratio=250, **loads):
    loads = {"dead": "0.3 kN/m", "imposed": "1 kN/m"} | loads
    own = {"spans": [f"{span} m"], "supports": "cleats", "loads": loads}
    return beam(
        actions=None, member={"effective_length_lateral": "restrained"}, beam=own, service={"span_ratio": ratio}
    )


def table(folder, job, *options, catalogue=RANGE):
    files = write(folder / "job.yaml", job), "--catalogue", write(folder / "range.csv", catalogue)
    return run("table", *files, *options)


def cells_of(done):
    return done.json["tables"][0]["cells"]


def ratio_of(cell):
    return int(cell["limit"].partition("/")[2] or 1)


def assert_is_the_greatest(cell, job, more):
    assert coldcalc.check(job).status == "pass", cell
    beyond = coldcalc.check(more).to_dict()
    assert (beyond["status"], beyond["governing"]) == ("fail", cell["governing"]), cell


@pytest.fixture(scope="module")
def made(tmp_path_factory):
    folder = tmp_path_factory.mktemp("tables")
    outputs = [part for ending in ("xlsx", "html", "pdf", "csv", "json") for part in ("-o", folder / f"out.{ending}")]
    done = table(folder, purlin(imposed="1 kPa", wind="-1 kPa"), "--spans", "3m:7m:4m", *outputs)
    assert (done.code, done.err) == (0, "")
    return folder, json.loads((folder / "out.json").read_text(encoding="utf-8"))["tables"][0]["cells"]


def test_the_job_behind_a_cell_passes_alone_and_fails_with_a_little_more(made):
    cells = made[1]
    assert len(cells) == 16 and {"deflection", "member_moment_x"} < {cell["governing"] for cell in cells}
    for cell in {(cell["case"], cell["governing"]): cell for cell in cells if cell["load"]}.values():
        jobs = (
            purlin(cell["section"], cell["span"], ratio_of(cell), **{cell["case"]: f"{load} kPa"})
            for load in (cell["load"], cell["load"] + math.copysign(0.01, cell["load"]))
        )
        assert_is_the_greatest(cell, *jobs)


def test_every_format_has_the_same_cells_and_says_what_they_rest_on(made):
    folder, cells = made
    with (folder / "out.csv").open(encoding="utf-8-sig", newline="") as file:
        rows = list(csv.DictReader(file))
    assert [float(row["load"] or 0) for row in rows] == [cell["load"] or 0 for cell in cells]
    assert rows[0]["section"] == "'=small"
    book = load_workbook(folder / "out.xlsx")
    assert book.sheetnames == ["Imposed load", "Wind uplift or suction", "Basis"]
    for sheet, case in zip(book, ("imposed", "wind"), strict=False):
        lines = [row for row in sheet.iter_rows() if row[2].value in ("Strength", "Span/600")]
        assert (lines[0][0].value, lines[0][0].data_type) == ("=small", "s")
        wanted = [abs(cell["load"]) if cell["load"] else "–" for cell in cells if cell["case"] == case]
        assert [row[at].value for row in lines for at in (3, 5)] == wanted
    page = (folder / "out.html").read_text(encoding="utf-8")
    for words in ("Hong Kong Code of Practice", "Not checked", "1.4 dead + 1.6 imposed", "0.3333 × span", "0.2 kPa"):
        assert words in page
    assert (folder / "out.pdf").read_bytes().startswith(b"%PDF")


def test_a_simple_span_carries_what_statics_leaves_rounded_down(tmp_path):
    moment = coldcalc.check(beam()).to_dict()["capacities"]["section_moment_x"]["value"]
    done = table(tmp_path, joist(), "--spans", "4m", "5500mm", "20m", "--json", catalogue="name,section.depth\nA,150\n")
    *carried, too_long = cells_of(done)[:3]
    for cell in carried:
        assert cell["load"] == math.floor(100 * (8 * moment / cell["span"] ** 2 - 1.4 * 0.3) / 1.6) / 100
    assert (done.code, too_long["load"], too_long["status"]) == (0, None, "fail")
    assert "Fails even at 0.01 kN/m" in too_long["message"]


def test_a_height_is_the_greatest_that_passes_under_each_limit(tmp_path):
    def stud(height, ratio):
        lengths = {"x": height, "y": height / 2, "twist": height / 2}
        member = {f"effective_length_{axis}": f"{length} m" for axis, length in lengths.items()}
        return beam(
            section={"width": 40},
            actions=None,
            member=member | {"effective_length_lateral": None},
            beam={"spans": [f"{height} m"], "bridging": 1, "supports": "cleats", "loads": {"wind": "0.9 kN/m"}},
            loads={"dead": {"compression": "5 kN"}},
            service={"span_ratio": ratio},
        )

    options = "--loads", "0.9kN/m", "--span-ratios", "500", "--json"
    cells = cells_of(table(tmp_path, stud(3, 100), *options, catalogue="name,section.depth\nA,150\n"))
    assert [cell["limit"] for cell in cells] == ["strength", "span/500"] and cells[0]["span"] > cells[1]["span"]
    for cell in cells:
        assert_is_the_greatest(cell, stud(cell["span"], ratio_of(cell)), stud(cell["span"] + 0.05, ratio_of(cell)))


def test_an_incomplete_cell_has_no_load_and_a_bad_row_is_named(tmp_path):
    rows = "name,material.yield_strength,material.tensile_strength\nplain,280,360\nstrong,450,480\n"
    done = table(tmp_path, joist(), "--spans", "4m", "--json", catalogue=rows)
    assert done.code == 3
    assert [cell["status"] for cell in cells_of(done)] == ["pass", "pass", "incomplete", "incomplete"]
    assert all(cell["load"] is None and "11.3.3" in cell["message"] for cell in cells_of(done)[2:])
    done = table(tmp_path, joist() | {"service": {}}, "--spans", "4m", catalogue=rows + "odd,high,\n")
    assert done.code == 2 and "range.csv:4" in done.err
    assert "odd is left out" in done.words and "DEFLECTION IS NOT LIMITED" in done.words


def test_the_report_behind_a_cell_is_of_its_load_and_verifies(tmp_path):
    report = tmp_path / "cell.html"
    job = joist() | {"members": {"Short": {"service": {}}, "Long": {}}}
    options = "--spans", "5m", "--member", "Short", "--report", "LARGE", "-o", report, "--depth", "summary"
    done = table(tmp_path, job, *options)
    moment = coldcalc.check(beam(section=SIZES["large"])).to_dict()["capacities"]["section_moment_x"]["value"]
    load = math.floor(100 * (8 * moment / 5**2 - 1.4 * 0.3) / 1.6) / 100
    assert done.code == 0 and f"Short, Imposed load, strength, at 5 m: {load:g} kN/m" in done.out
    assert run("verify", report).code == 0


@pytest.mark.parametrize(
    ("job", "options", "words"),
    [
        (joist(), ["--spans", "4"], "needs its unit"),
        (joist(), ["--spans", "4mm"], "too short"),
        (joist(), ["--spans", "8m:4m:1m"], "is no range"),
        (joist(), ["--spans", "1m:9m:1mm"], "at most 60 columns"),
        (joist(), ["--loads", "1kPa", "1kN/m"], "mixes"),
        (joist(), ["--loads", "1kPa"], "spacing"),
        (joist(), ["--spans", "4m", "--span-ratios", "1"], "from 10"),
        (joist(), ["--spans", "4m", "--report", "larg"], "Did you mean 'large'"),
        (joist(), ["--spans", "4m", "-o", "tables.txt"], "must end in"),
        (joist(dead=0, imposed=0), ["--spans", "4m"], "are all zero"),
        (beam(), ["--spans", "4m"], "made from a beam"),
        (joist() | {"beam": {"spans": ["4 m"], "point_loads": [["2 m", "1 kN"]]}}, ["--spans", "4m"], "uniform loads"),
    ],
)
def test_bad_input_is_refused(tmp_path, job, options, words):
    done = table(tmp_path, job, *options)
    assert (done.code, done.out) == (2, "") and words in done.err


@pytest.mark.parametrize("ladder", [LOADS, SPANS])
@pytest.mark.parametrize(
    "utilisation",
    [
        lambda x: x,
        lambda x: x**4,
        lambda x: max(0.99, x),
        lambda x: 0.5 if x <= 1 else math.nan,
        lambda x: 0.9 + x / 10,
    ],
)
def test_the_search_ends_on_the_last_rung_that_passes_in_full_however_rough_trials_err(ladder, utilisation):
    for limit in (ladder.values[0] / 2, *(value * 1.0001 for value in ladder.values[::97]), ladder.values[-1] * 2):
        search, outcome = greatest(ladder, ladder.values[60]), None
        with pytest.raises(StopIteration) as end:
            for _ in range(70):
                value, rough = search.send(outcome)
                found = utilisation(value / limit * (0.8 if rough else 1))
                outcome = Outcome("pass" if found <= 1 else "fail", found)
        rung = bisect_right(ladder.values, limit)
        assert end.value.value.value == (ladder.values[rung - 1] if rung else None)


def test_without_a_catalogue_the_table_is_of_the_jobs_own_section(tmp_path):
    path, written = write(tmp_path / "job.yaml", joist()), tmp_path / "table.html"
    done = run("table", path, "--spans", "4m", "--json", "-o", written)
    cell = next(cell for cell in cells_of(done) if ratio_of(cell) == 250)
    assert (done.code, cell["section"]) == (0, "Given")
    assert_is_the_greatest(cell, joist(imposed=f"{cell['load']} kN/m"), joist(imposed=f"{cell['load'] + 0.01} kN/m"))
    assert "section.base_thickness" in written.read_text(encoding="utf-8")
    assert run("table", path, "--spans", "4m", "--report", "given", "-o", tmp_path / "cells.json").code == 0
    assert "needs --catalogue" in run("table", path, "--spans", "4m", "--sheet", "One").err
    bare = write(tmp_path / "bare.yaml", {key: block for key, block in joist().items() if key != "section"})
    assert "bare.yaml:1: section: is missing" in run("table", bare, "--spans", "4m").err


def test_commas_part_the_values_of_an_option():
    request = request_for(["3m,4,5m,", "5m:6m:1m"], None, ["L/240,360"])
    assert (request.spans, request.ratios) == ([3000, 4500, 5000, 6000], [240, 360])
    assert request_for(None, ["0,5kPa,1kPa"], []).loads == [0.5, 1]
