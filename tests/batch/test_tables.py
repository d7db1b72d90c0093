"""Tables as people save them, tables of members, and all that a run writes."""

import io
import re
import shlex
import shutil
import sys

import numpy as np
import openpyxl
import pytest
from openpyxl.worksheet.formula import ArrayFormula

import coldcalc
from coldcalc.cli.progress import long_run
from support import ROOT, run

CLEAN = "name,member.effective_length_lateral (m),actions.moment_x (kNm)\nA,2.5,-1.125\nB,2,5.5\n"
FORMS = {
    "excel": "\ufeffLevel 3, east\r\n\r\n"
    + CLEAN.replace(",", ";")
    .replace("2.5", "2,5")
    .replace("1.1", "1,1")
    .replace("5.5", "5,5")
    .replace("\n", "\r\n;;\r\n"),
    "utf-16": CLEAN.replace(",", "\t").encode("utf-16"),
    "units below": CLEAN.replace(" (m)", "").replace(" (kNm)\n", "\n-,m,[kNm]\n"),
    "typeset": CLEAN.replace("-1", "−1").replace("(m)", "（m）"),
    "quoted": CLEAN.replace("A,2.5", '"A, on\ntwo lines", "2.5"'),
    "semicolons in cells": CLEAN.replace("A,", "A; east,").replace("B,", "B; west,"),
    "titled": "Section,East wing\n" + CLEAN,
}
ROWS = "member,case,actions.moment_x (kNm),actions.compression (kN)\n"
MIXED = ROWS + "ok,1,1,\nok,2,0,\nbad,1,x,\nbad,2,0.5,\nover,1,9,\nover,2,x,\nbetter,1,0.5,\nidle,1,0,\n"


@pytest.mark.parametrize("form", FORMS)
def test_a_table_reads_as_the_clean_one_does(batch, form):
    done = batch(FORMS[form])
    assert (done["status"], done["utilisation"]) == (["pass", "fail"], batch(CLEAN)["utilisation"])


def test_a_bad_row_has_its_line_and_spoils_no_other(batch):
    done = batch(ROWS + '"A,1,1,\nB,1,9,\nC",1,1,\nD,1,"1,\nE,1,1,5,2\nF,1\nG,1,1,\n')
    assert done["status"] == ["pass", "fail", "pass", "error", "error", "error", "pass"]
    assert re.findall(r"error: table.csv:(\d+)", done.run.err) == ["5", "6", "7"]


def test_ditto_marks_do_not_join_two_rows(batch):
    assert batch('name,note,actions.moment_x (kNm)\nA,",9\nB,",1\n')["status"] == ["fail", "pass"]


@pytest.mark.parametrize(
    ("text", "line"),
    [
        ("name,actions.moment_x (kNm)\nA,9\n" + CLEAN, 1),
        ("section.base_thickness,1.0\n" + CLEAN, 1),
        (CLEAN + "name,actions.moment_x (kNm),member.effective_length_lateral (m)\nC,9,2\n", 4),
        (CLEAN + CLEAN.replace("kNm", "Nm"), 4),
    ],
)
def test_a_second_set_of_headings_is_refused(batch, text, line):
    done = batch(text)
    assert (done.run.code, done.rows) == (2, [])
    assert re.search(f"table.csv:{line}: .* Keep to one table", done.run.err)


def test_a_blank_that_stands_for_the_base_jobs_value_is_told(batch, base):
    done = batch("name,section.base_thickness,actions.moment_x (kNm),actions.shear (kN)\nA,2,1,\nB, ,1,1\n")
    said = "section.base_thickness is blank, so it is as in the base job."
    assert (done["warnings"], f"{said} (1 row)" in done.run.words) == (["", said], True)
    found = coldcalc.batch({"section.base_thickness": np.array([2, np.nan]), "actions.shear (kN)": 1}, base)
    assert list(found["warnings"]) == ["", said]


def test_a_row_under_a_members_name_is_told_that_it_is_not_of_that_member(batch):
    assert ["names no member" in text for text in batch(ROWS + "A,1,1,\n,2,1,\n")["warnings"]] == [False, True]


def test_a_hidden_sheet_is_named_as_not_read(batch, tmp_path):
    book = openpyxl.Workbook()
    book.create_sheet("Old").sheet_state = "hidden"
    for sheet, moment in zip(book, (1, 9), strict=True):
        sheet.append(["actions.moment_x (kNm)"])
        sheet.append([moment])
    book.save(tmp_path / "rows.xlsx")
    done = batch(tmp_path / "rows.xlsx")
    assert (done["status"], "were not read: Old" in done.run.words) == (["pass"], True)


def test_a_table_of_stations_is_told_that_its_peaks_are_not_joined(batch):
    assert "its own forces alone" in batch("member,station,actions.shear (kN)\nA,0,1\n").run.words


def test_a_formula_that_was_never_calculated_is_no_blank(batch, tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["actions.shear (kN)", "actions.moment_x (kNm)"])
    for cell in ("=A2*9", '=IF(A3="","",A3*9)', ArrayFormula("B4", "=SUM(A4*9)")):
        book.active.append([1, cell])
    book.save(tmp_path / "rows.xlsx")
    assert batch(tmp_path / "rows.xlsx")["status"] == ["error"] * 3


def test_a_merged_cell_speaks_for_each_of_its_rows(batch, tmp_path):
    book = openpyxl.Workbook()
    for row in (["section.base_thickness", "actions.moment_x (kNm)"], [1.0, 4], [None, 4], [None, 4]):
        book.active.append(row)
    book.active.merge_cells("A2:A3")
    book.save(tmp_path / "rows.xlsx")
    assert batch(tmp_path / "rows.xlsx")["status"] == ["fail", "fail", "pass"]


def test_members_are_found_by_name_list_range_and_pattern(batch):
    members = "member;section.base_thickness\n1 3 to 5;1,5\n4;1,6\nT*, W1 to W9;1,8\n*9;2\nB1;thick\nB2;2\n"
    done = batch(
        ROWS + "".join(f"{name},1,1,\n" for name in ("1", "4", "5", "t2", "W3", "2", "T9", "B1")), members=members
    )
    assert done["section.base_thickness"][:5] == ["1.5", "1.6", "1.5", "1.8", "1.8"]
    assert done["status"] == ["pass"] * 5 + ["error"] * 3
    assert done["message"][5:] == [
        "table.csv:7: '2' is not listed in members.csv.",
        "table.csv:8: 'T9' matches lines 4 and 5 of members.csv. Keep one.",
        "table.csv:9: members.csv:6: section.base_thickness: 'thick' is not a number.",
    ]
    assert "given by table.csv too" in batch(CLEAN, members="member,actions.moment_x (kNm)\n*,1\n").run.err


def test_the_summary_has_the_worst_first_and_a_bad_row_stops_a_pass(batch, tmp_path, monkeypatch):
    monkeypatch.setattr("coldcalc.jobs.tables.table.CHUNK", 3)
    done = batch(MIXED, "--json", "--summary", "members.csv")
    found = [(each["member"], each["status"], each["line"], each["error_rows"]) for each in done.run.json["members"]]
    assert found == [
        ("over", "fail", 6, 1),
        ("bad", "error", 5, 1),
        ("ok", "pass", 2, 0),
        ("better", "pass", 8, 0),
        ("idle", "no_actions", 9, 0),
    ]
    assert (done.run.code, done.run.json["rows"]["error"]) == (2, 2)
    assert (tmp_path / "members.csv").read_text(encoding="utf-8-sig").splitlines()[1].startswith("over,fail,1.8")


def test_reports_are_of_the_members_asked_for_and_verify(batch, tmp_path):
    batch(MIXED, "-o", "r.html", "--worst", "1", "--report", "bad", "--depth", "summary")
    page = (tmp_path / "r.html").read_text(encoding="utf-8")
    assert all(text in page for text in ("over: case 1, line 6", "NOT PASSED: of its 2 rows, 1 bad", "2 of 5 members"))
    assert "2 members: 1 fail, 1 incomplete" in page
    assert run("verify", "r.html").code == 0
    assert "has no member 'nobody'" in batch(MIXED, "-o", "r.html", "--report", "nobody").run.err


def test_a_workbook_keeps_text_as_text_and_runs_on_to_more_sheets(batch, monkeypatch):
    monkeypatch.setattr("coldcalc.render.batch.as_xlsx.SHEET_ROWS", 8)
    names = ["=1+1", "<r><t>x</t></r>", "007", "屋面", *"abcde"]
    done = batch(ROWS + "".join(f"{name},1,{9 - n},\n" for n, name in enumerate(names)), "-o", "r.xlsx")
    book = openpyxl.load_workbook("r.xlsx")
    assert book.sheetnames[0] == "Summary"
    rows = [row for name in ("Rows", "Rows 2") for row in list(book[name].rows)[1:]]
    assert [(row[0].value, row[0].data_type) for row in rows] == [(name, "s") for name in names]
    assert [row[3].value for row in rows] == pytest.approx(done.figures("utilisation"), rel=1e-5)
    assert [(row[2].value, row[2].font.bold) for row in rows[::8]] == [("fail", True), ("pass", False)]
    assert all(sheet.freeze_panes and sheet.auto_filter.ref for sheet in book)
    assert done["member"][0] == "'=1+1"


@pytest.mark.parametrize(
    ("options", "words"),
    [
        (["-o", "r.txt"], "its name must end in"),
        (["-o", "nowhere/r.csv"], "its folder does not exist"),
        (["-o", "table.csv"], "one of the files that are read"),
        (["--summary", "out.csv"], "written twice"),
        (["--report", "A"], "need a file for the reports"),
    ],
)
def test_outputs_are_tried_before_any_row(batch, monkeypatch, options, words):
    monkeypatch.delattr("coldcalc.design.batch.run.Batch.run")
    assert words in batch(CLEAN, *options).run.err


def test_an_interrupted_run_leaves_no_file(batch, tmp_path, monkeypatch):
    def interrupted(headings, chunks, file):
        file.write(b"name,")
        raise KeyboardInterrupt

    monkeypatch.setattr("coldcalc.render.batch.writing.write_csv", interrupted)
    assert batch(CLEAN).run.code == 130
    assert {path.name for path in tmp_path.iterdir()} == {"base.yaml", "table.csv"}


@pytest.mark.parametrize("terminal", [True, False])
def test_progress_is_for_a_terminal_only(monkeypatch, terminal):
    monkeypatch.setattr(sys, "stderr", type("Stream", (io.StringIO,), {"isatty": lambda _: terminal})())
    with long_run() as show:
        show("Checked 5 rows")
    assert ("Checked 5 rows" in sys.stderr.getvalue()) == terminal


def test_python_takes_columns_for_rows_and_members(base):
    rows = {"member": [1, 2, 3, 1], "case": ["U", "U", "U", "S"], "actions.moment_x (kNm)": np.array([4, 4, 4, 1])}
    with pytest.warns(UserWarning, match="not checked: S"):
        found = coldcalc.batch(rows, base, members={"member": [1, 2], "section.base_thickness": [2, 1.0]}, cases="U")
    assert (list(found["member"]), list(found["status"])) == (["1", "2", "3"], ["pass", "fail", "error"])


def test_the_manuals_commands_run_and_print_what_it_shows(tmp_path, monkeypatch):
    page = (ROOT / "docs" / "tables.md").read_text(encoding="utf-8")
    monkeypatch.chdir(shutil.copytree(ROOT / "examples" / "truss", tmp_path / "truss"))
    (command,), (shown,) = (re.findall(rf"```{kind}\n(.*?)```", page, re.DOTALL) for kind in ("sh", "text"))
    done = run(*shlex.split(command.splitlines()[-1].replace(".pdf", ".html"))[1:])
    assert (done.code, done.err) == (1, "")
    assert shown in done.out


def test_a_cell_takes_a_limit_as_a_fraction_but_no_list(base):
    job = base | {"beam": {"loads": {"imposed": "1 kN/m"}}}
    rows = {"beam.spans": ["3 m", "3 m", "3 m, 3 m"], "service.span_ratio": ["L/900", "900", "900"]}
    found = coldcalc.batch(rows, job)
    assert found["utilisation"][0] == found["utilisation"][1]
    assert (found["status"][2], "a cell holds one value" in found["message"][2]) == ("error", True)


def test_a_report_lists_the_members_that_do_not_pass_and_are_not_worked(batch, tmp_path, monkeypatch):
    monkeypatch.setattr("coldcalc.render.batch.reports._MOST_OMITTED", 3)
    rows = "name,actions.moment_x (kNm),actions.bearing (kN)\nfine,1,\nA,9,\nB,8,\nC,x,\nD,2,1\nE,1,1\n"
    done = batch(rows, "-o", "r.html", "--depth", "summary")
    page = (tmp_path / "r.html").read_text(encoding="utf-8").partition("Other members that do not pass")[2]
    listed = " ".join(re.sub("<[^>]*>", " ", page.partition("Not checked")[0]).split())
    assert f"B line 4 Member moment about x {done.figures('utilisation')[2]:.3f} fail C line 5" in listed
    assert re.search(r"error D line 6 .*bearing.length.* incomplete The list leaves out 1 more", listed)
    assert "fine" not in listed and run("verify", "r.html").code == 0
