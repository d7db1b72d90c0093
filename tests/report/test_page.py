"""What a report says. The standard beam's member capacity of 4.848 kNm is model-computed, apart from the engine."""

import re

import pytest

import coldcalc
from pages import read_page, report_of
from support import ROOT, beam, run, write

HOSTILE = '=1+1 <script>x</script> {{ 7*7 }} "; } </style> #read("x") 屋面檁條 p_y'


def page_of(job, folder, *options):
    return read_page(report_of(job, folder, *options))


def page_one(page):
    return page.all("body")[0].text.partition(" Inputs Input ")[0]


def test_page_one_has_the_verdict_each_utilisation_and_what_was_not_checked(tmp_path):
    text = page_one(page_of(beam(), tmp_path))
    assert "pass Governing check: Member moment about x, utilisation 0.825." in text
    assert "Member moment about x 11.4.7.4.1 4.000 kNm 4.848 kNm 0.825" in text
    for words in (
        "Bending with shear",
        "Not checked Deflection",
        "depth 150 mm",
        "flange: top 2000 mm, bottom",
        "member.m_LT: 1",
    ):
        assert words in text


def test_a_summary_states_the_actions_and_what_was_entered_for_the_member(tmp_path):
    job = beam(member={"m_LT": 0.7}, actions={"bearing": "3 kN"})
    text = page_of(job, tmp_path, "--depth", "summary").text
    assert "Member: mLT 0.7." in text
    assert "bearing 3 kN" in text


def test_page_one_states_each_unfactored_load_and_numbers_alternatives_as_the_combinations_do(tmp_path):
    loads = {
        "dead": {"moment_x": "1 kNm", "shear": "2 kN"},
        "wind": [{"moment_x": "0.5 kNm"}, {"moment_x": "-2500 Nm"}],
        "working_for": 1,
    }
    page = page_of(beam(actions=None, loads=loads), tmp_path, "--depth", "summary")
    said = "Unfactored loads: dead (moment x 1 kNm, shear 2 kN); wind 1 (moment x 0.5 kNm); wind 2 (moment x -2.5 kNm)."
    assert said in page_one(page)
    assert "1.0 dead + 1.4 wind 2 4.3.1 moment x -2.500 kNm" in page.text  # 1 - 1.4 x 2.5


def test_page_one_of_a_stud_has_its_axial_loads_and_does_not_take_its_holes_for_restraints(tmp_path):
    run("check", ROOT / "examples" / "wall-stud.yaml", "-o", tmp_path / "stud.html", "--depth", "summary")
    text = page_one(read_page((tmp_path / "stud.html").read_text(encoding="utf-8")))
    assert "all along it: dead (compression 3.5 kN); imposed (compression 4 kN)." in text
    assert "length 100 mm, spacing 600 mm" in text
    assert "between twist restraints: 1350 mm." in text


def test_no_long_table_comes_before_what_was_not_checked(tmp_path):
    note = ROOT / "examples" / "amending" / "office-note-12.yaml"
    headings = [each.text for each in page_of(beam(), tmp_path, "--depth", "full", "--amend", note).all("h2")]
    assert headings[:3] == ["Not checked", "Amendments", "Capacities"]


def test_a_failure_by_a_hair_never_prints_as_one(tmp_path):
    page = page_of(beam(actions={"moment_x": f"{4.84795 * 1.0002} kNm"}), tmp_path)
    assert "fail Governing check: Member moment about x, utilisation 1.0002." in page_one(page)
    assert "= 4.849kNm > Mb = 4.848kNm".replace(" ", "") in page.by_id("lateral.check.member_moment_x").text


def test_a_check_that_is_within_an_incomplete_capacity_is_no_pass_in_the_working_either(tmp_path):
    page = page_of(beam(material={"yield_strength": 450, "tensile_strength": 520}), tmp_path)
    assert "incomplete This is not a pass" in page_one(page)
    assert "demands a check of distortional buckling" in page_one(page)
    assert [s.text for s in page.by_id("lateral.check.member_moment_x").all(".status")] == ["incomplete"]


def test_what_stops_a_check_is_on_page_one_with_its_figures(tmp_path):
    text = page_one(page_of(beam(section={"width": 140, "lip": 30}, actions={"torsion": "1 kNm"}), tmp_path))
    assert "outside limits Section moment about x;" in text
    assert "b / t = 69.00" in text  # (140 - 2) / 2
    assert "no rule Torsion." in text


def test_a_limit_that_is_met_a_last_case_and_every_candidate_are_shown_with_their_figures(tmp_path):
    page = page_of(beam(), tmp_path)
    assert "Ys=280.0MPa≤550MPa ✓ met" in page.by_id("strength.p_y.limit.yield_strength").text
    assert "since Ys=280.0MPa<460MPa" in page.by_id("strength.p_y.p_yu").text
    yielding, buckling = page.by_id("shear.V_c").all(".indented")
    assert "168×150×2=50.40×103N=50.40kN ◄ governs" in yielding.text
    assert "governs" not in buckling.text


@pytest.mark.parametrize("code", ["hk2011", "bs5950-5", "as4600"])
def test_a_restrained_beam_shows_why_it_does_not_buckle_and_that_its_restraints_are_unchecked(code, tmp_path):
    page = page_of(beam(code=code, member={"effective_length_lateral": "restrained"}), tmp_path)
    assert re.search(r"since (LE|l)=0mm≤0", page.text)
    assert "The lateral restraints, and the forces on them" in page_one(page)


def test_inputs_are_marked_and_a_symbol_is_explained_where_it_first_stands(tmp_path):
    page = page_of(beam(), tmp_path)
    assert "150 mm entered" in page.by_id("section.depth").text
    assert "1 default" in page.by_id("member.m_LT").text
    assert "d: overall depth (input)" in page.by_id("gross.d_w").text


def test_a_reading_and_a_borrowed_rule_are_marked_where_used(tmp_path):
    assert "reading Kept as printed" in page_of(beam(), tmp_path).by_id("lateral.M_E").text
    plain = page_of(beam(code="bs5950-5", section={"shape": "channel", "lip": None}), tmp_path)
    assert "Borrowed from HK" in page_one(plain)
    assert any(mark.text.startswith("borrowed From HK") for mark in plain.all(".reading"))


def test_the_drawing_is_to_scale_and_marks_what_is_lost(tmp_path):
    job = beam(section={"depth": 202, "width": 62, "base_thickness": 2}, actions={"compression": "1 kN"})
    job["actions"] = {"compression": "1 kN"}
    gross, effective = page_of(job, tmp_path).all("figure")[:2]
    assert {"202", "62", "15", "x", "y"} == {word.text for word in gross.all("text")}

    def size(line):
        xs, ys = zip(*(map(float, point.split(",")) for point in line.attributes["points"].split()), strict=True)
        return max(xs) - min(xs), max(ys) - min(ys)

    width, depth = size(effective.all(".steel")[0])
    assert width / depth == pytest.approx(60 / 200, rel=1e-3)
    # Model-computed by 11.9b: p_cr = 74.13 MPa, rho = 3.777, beta = 0.4055, so the web loses 118.9 mm of 200.
    assert max(size(line)[1] for line in effective.all(".lost")) / depth == pytest.approx(118.9 / 200, rel=1e-3)
    assert "118.9" in effective.text


def test_depths(tmp_path):
    summary, standard, full = (page_of(beam(), tmp_path, "--depth", depth) for depth in ("summary", "standard", "full"))
    assert "0.825" in summary.text
    assert not summary.all("math") + summary.all("a")
    assert "Tension capacity" not in standard.text
    assert "Tension capacity" in full.text
    assert "Bolt in shear" in full.text.partition("Not worked, for want of inputs:")[2]


def test_at_standard_depth_a_rule_is_spelt_out_once_and_what_does_not_govern_only_in_a_short_working(tmp_path):
    def spelt_out(page):
        return sum("Local buckling strength" in row.text and "0.904EK" in row.text for row in page.all(".row"))

    standard, full = (page_of(beam(), tmp_path, "--depth", depth) for depth in ("standard", "full"))
    assert spelt_out(standard) == 1 < spelt_out(full)
    assert "pcr=0.904×205×103×" in standard.all(".repeated")[0].text
    assert not standard.all(".aside") + full.all(".aside") + full.all(".repeated")

    free = page_of(beam(code="as4600", member={"effective_length_lateral": "3 m"}), tmp_path)
    headings = " ".join(heading.text for heading in free.all("h3"))
    assert ("Lateral buckling" in headings, "Distortional" in headings) == (True, False)
    assert "Distortional buckling in bending" in " ".join(table.text for table in free.all(".aside"))


def test_a_reading_under_a_short_table_names_the_rows_that_rest_on_it(tmp_path):
    table = page_of(beam(code="as4600"), tmp_path).all(".aside")[0]
    number = next(row for row in table.all("tr") if "Plate in uniform compression" in row.text).elements[0].text
    assert f"reading Line {number}: Figure 2.4.2" in table.text


def test_a_thickness_worked_from_the_nominal_one_is_marked_as_derived(tmp_path):
    page = page_of(beam(section={"base_thickness": None, "nominal_thickness": 2, "coating": 0.04}), tmp_path)
    assert "t 1.960 mm derived line" in page.all(".inputs")[0].text


def test_a_job_with_no_actions_or_no_section_has_a_report(tmp_path):
    bolt = {"diameter": 12, "grade": "8.8"}
    page = page_of(beam(section=None, member=None, actions=None, bolt=bolt), tmp_path)
    assert "no actions There is nothing to judge" in page.text
    assert "Bolt in shear 11.6.2.2 31.61 kN" in page.text  # 375 x 84.3
    assert not page.all("figure")


def test_an_amended_line_has_the_old_and_new_formula_and_page_one_both_results(tmp_path):
    change = {"clause": "11.4.3.1", "equation": "11.27", "formula": "0.05 * p_y"}
    note = {"amendment": "Note 1", "amends": "hk2011", "reason": HOSTILE, "changes": [change]}
    page = page_of(beam(), tmp_path, "--amend", write(tmp_path / "note.yaml", note))
    assert f"Note 1: {HOSTILE} Formula was 0.6py and is now 0.05py" in page.by_id("shear.p_vy").text
    assert [mark.text[:7] for mark in page.all(".amended")] == ["amended"]
    text = page_one(page)
    assert "These are not the shipped rules" in text
    assert "Verdict pass fail" in text
    assert "Shear: capacity 50.00 kN 4.200 kN" in text  # 0.05 x 280 x 150 x 2


def test_a_change_that_has_no_line_is_spelt_out_on_page_one(tmp_path):
    change = {"clause": "11.3.3", "limit": "negligible", "withdraw": True, "reason": "Tested."}
    note = write(tmp_path / "note.yaml", {"amendment": "N", "amends": "hk2011", "reason": "R", "changes": [change]})
    text = page_one(page_of(beam(), tmp_path, "--amend", note))
    assert "11.3.3, limit negligible: Tested." in text
    assert "Require was py≤350MPa" in text


def test_edited_rules_are_announced_and_an_unchanged_copy_is_not(tmp_path):
    run("clauses", "--code", "hk2011", "--export", tmp_path / "rules")
    assert "not the shipped" not in page_of(beam(), tmp_path, "--clauses", tmp_path / "rules").text
    file = tmp_path / "rules" / "hk2011" / "3-materials.yaml"
    write(file, file.read_text(encoding="utf-8").replace("formula: 205000 MPa", "formula: 200000 MPa"))
    assert "not the shipped rules" in page_one(page_of(beam(), tmp_path, "--clauses", tmp_path / "rules"))


@pytest.mark.parametrize("command", ["check", "compare"])
def test_users_text_stays_text_and_the_page_loads_nothing(command, tmp_path):
    html = report_of(beam(title=HOSTILE, project={"name": HOSTILE, "by": HOSTILE}), tmp_path, command=command)
    page = read_page(html)
    assert page.all("h1")[0].text.endswith(HOSTILE)
    assert page.all(".title-block")[0].text.count(HOSTILE) == 2
    assert html.count("<script") == html.count("</script>") == (3 if command == "check" else 0)
    assert html.count("</style>") == 1
    assert not re.search(r"https?:|src=|@import|url\((?!data:)", html)
    assert str(tmp_path) not in html


def test_an_unknown_format_is_refused_and_nothing_is_written(tmp_path):
    done = run("check", write(tmp_path / "job.yaml", beam()), "-o", tmp_path / "report.odt")
    assert done.code == 2
    assert "report.odt: cannot be written: its name must end in .html, .pdf" in done.err
    assert [path.name for path in tmp_path.iterdir()] == ["job.yaml"]


def test_the_library_writes_the_same_report_as_the_command(tmp_path):
    coldcalc.check(beam()).write(tmp_path / "library.html")
    assert (tmp_path / "library.html").read_text(encoding="utf-8") == report_of(beam(), tmp_path)


def test_a_notebook_shows_the_whole_report_in_a_frame_that_no_text_can_leave(tmp_path):
    job = beam(title='"></iframe><script>alert(1)</script> &amp;')
    (frame,) = read_page(coldcalc.check(job)._repr_html_()).elements
    assert (frame.tag, frame.children, frame.attributes["sandbox"]) == ("iframe", [], "allow-scripts")
    assert frame.attributes["srcdoc"] == report_of(job, tmp_path)
