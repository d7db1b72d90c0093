"""Compare, Rules, Tables and API, in Chromium."""

import csv

import yaml
from playwright.sync_api import expect

import coldcalc
from pdfs import Pdf
from support import BEAM, ROOT, run

CODES = ["hk2011", "as4600", "bs5950-5"]
TABLE = """\
member,actions.moment_x (kNm),actions.compression (kN)
light,1,
heavy,9,
heavy,2,
strut,,5
typo,lots,
"""


def edit_shear_strength(bench, formula):
    page = bench.page
    bench.go_to("Rules")
    page.get_by_label("Search the clauses").fill("(11.27)")
    page.locator("#rules-list").get_by_role("button", name="Shear capacity").click()
    page.frame_locator("#rules-sheet").get_by_label("Edit step p_vy").click()
    page.get_by_label("Formula").fill(formula)


def test_three_codes_are_compared_with_causes_and_charts_and_follow_the_job(bench):
    sheet = bench.page.frame_locator("#compare-sheet")
    bench.open(BEAM)
    bench.go_to("Compare")
    shear = [coldcalc.check(yaml.safe_load(BEAM), code).to_dict()["checks"]["shear"]["utilisation"] for code in CODES]
    checks = sheet.locator("table").filter(has_text="Utilisation").first
    expect(checks.locator("thead th")).to_contain_text(CODES)
    expect(checks.locator("tr", has_text="Shear").first.locator("td")).to_contain_text([f"{u:.3f}" for u in shear])
    expect(sheet.locator("body")).to_contain_text("Capacity factor")
    assert sheet.locator("svg").count() > len(CODES)  # more than the drawings of the section
    bench.go_to("Check")
    bench.field("section.lip").fill("4")
    bench.go_to("Compare")
    expect(bench.page.locator("#compare-state")).to_contain_text("the lip is too small")
    expect(bench.page.locator("#compare-sheet")).to_be_hidden()


def test_an_offered_section_is_set_beside_the_open_job(bench):
    bench.open(BEAM)
    bench.go_to("Compare")
    bench.choose("Add a job", {"offered.yaml": BEAM.replace("2.0 mm", "1.2 mm")})
    verdicts = bench.page.frame_locator("#compare-sheet").locator("tr", has_text="Verdict").first.locator(".status")
    expect(verdicts).to_have_text(["pass", "fail"])
    bench.press("Remove offered.yaml")
    expect(verdicts).to_have_count(len(CODES))
    bench.press("Add a copy of this one")
    expect(verdicts).to_have_text(["pass", "pass"])
    bench.go_to("Check")
    bench.field("section.base_thickness").fill("1.2")
    bench.go_to("Compare")
    expect(verdicts).to_have_text(["fail", "pass"])


def test_a_clause_is_amended_and_the_pdf_says_so(bench):
    page, shipped = bench.page, ROOT / "clauses/hk2011/11.4.3-shear.yaml"
    before = shipped.read_bytes()
    bench.open(BEAM)
    edit_shear_strength(bench, "0.2 * t")
    expect(page.locator("#draft-state")).to_contain_text("not valid")
    page.get_by_label("Formula").fill("0.2 * p_y")
    expect(page.locator("#effect")).to_contain_text("16.80 kN")  # 0.2 x 280 MPa x 150 mm x 2 mm
    page.get_by_role("textbox", name="Name").fill("Office note 7")
    bench.press("Save amendment")
    expect(page.locator("#draft-error")).to_contain_text("needs a reason")
    page.get_by_label("Reason").fill("Webs are slotted on site.")
    page.reload()
    expect(page.get_by_label("Formula")).to_have_value("0.2 * p_y")
    note = bench.download("Save amendment")
    assert coldcalc.check(yaml.safe_load(BEAM), amendments=[note]).to_dict()["capacities"]["shear"]["value"] == 16.8
    bench.press("Use in the open job")
    expect(bench.utilisation("Shear")).to_have_text("0.476")  # 8 kN over 16.8 kN
    pdf = bench.download("PDF")
    assert "Office note 7. Webs are slotted on site." in Pdf(pdf).pages[0]
    assert run("verify", pdf).code == 0
    assert run("check", bench.download("Save job")).out.count("Office note 7")
    assert shipped.read_bytes() == before


def test_the_job_uses_the_amendment_that_was_saved_and_keeps_it_when_another_is_written(bench):
    page = bench.page

    def use(name):
        page.get_by_role("textbox", name="Name").fill(name)
        page.get_by_label("Reason").fill("To try it.")
        bench.press("Use in the open job")

    bench.open(BEAM)
    edit_shear_strength(bench, "0.2 * p_y")
    use("Note 1")
    expect(bench.utilisation("Shear")).to_have_text("0.476")
    edit_shear_strength(bench, "0.05 * p_y")
    expect(page.locator("#effect")).to_contain_text("The job lists note-1.yaml")
    bench.download("Save amendment")
    expect(page.locator("#notice")).to_contain_text("now has this copy")
    bench.go_to("Check")
    expect(bench.utilisation("Shear")).to_have_text("1.905")  # 8 kN over 0.05 x 280 MPa x 150 mm x 2 mm
    bench.go_to("Rules")
    bench.press("Remove the change to step p_vy")
    page.frame_locator("#rules-sheet").get_by_label("Edit step p_vcr").click()
    page.get_by_label("Formula").fill("100 MPa")
    use("Note 1")
    expect(page.locator("#draft-error")).to_contain_text("The job has another note-1.yaml")
    use("Note 2")
    expect(page.locator("#summary")).to_contain_text("Note 2")
    expect(bench.verdict).to_have_text("fail")
    assert bench.saved()["amendments"] == ["note-1.yaml", "note-2.yaml"]


def test_a_clause_leads_to_what_it_uses_and_what_uses_it(bench):
    page, title = bench.page, bench.page.frame_locator("#rules-sheet").locator("h3")
    edit_shear_strength(bench, "0.6 * (p_y")
    expect(page.locator(".typeset .error")).to_be_visible()
    page.get_by_role("group", name="Used by").get_by_role("button", name="Shear, alone and with bending").click()
    expect(title).to_contain_text("11.4.4")
    page.get_by_role("group", name="Uses", exact=True).get_by_role("button", name="11.4.3.1").click()
    expect(title).to_contain_text("11.4.3.1")


def test_a_dropped_table_is_sorted_and_any_rows_report_opens(bench):
    page = bench.page
    bench.open(BEAM)
    bench.go_to("Tables")
    bench.drop({"a.csv": TABLE})
    page.get_by_label("Use the open job").check()
    names, results = page.locator("#rows tbody th"), page.locator("#rows .status")
    expect(results).to_have_text(["fail", "error", "incomplete", "pass"])
    expect(names).to_have_text(["heavy", "typo", "strut", "light"])
    page.get_by_label("What to list").select_option("rows")
    bench.press("Utilisation")
    bench.press("Utilisation")
    expect(names.filter(has_not_text="strut")).to_have_text(["light", "heavy", "heavy", "typo"])
    bench.press("Report of heavy, line 4")
    expect(page.frame_locator("#row-sheet").locator("h1")).to_contain_text("The member FAILS in another row")
    assert "moment x 2 kNm" in Pdf(bench.download("PDF")).pages[0]
    bench.press("Close")
    rows = csv.DictReader(bench.download("CSV").read_text(encoding="utf-8-sig").splitlines())
    assert [row["status"] for row in rows] == ["pass", "fail", "pass", "incomplete", "error"]


def test_an_export_is_checked_by_member_and_survives_a_reload(bench):
    bench.go_to("Tables")
    bench.press("Try the truss")
    failing = bench.page.locator("#rows tr:has(.status.fail) th")
    expect(failing).to_have_text(["BC1", "BC2", "BC5", "BC6"])  # the outer panels of the bottom chord, under uplift
    bench.page.reload()
    expect(failing).to_have_count(4)
    bench.drop({"mine.csv": TABLE})  # which takes none of the example's files or cases
    expect(bench.page.locator("#table-choices .file")).to_contain_text(["mine.csv"])
    expect(bench.page.locator("#table-choices .file")).to_have_count(1)
    expect(bench.page.get_by_label("Load cases")).to_have_value("")


def test_the_api_screen_lists_each_route(bench, server):
    bench.go_to("API")
    expect(bench.page.locator("#routes h3")).to_contain_text(list(server.ask("/openapi.json").json()["paths"]))


def test_the_rules_first_open_at_the_clause_that_governs(bench):
    bench.open(BEAM.replace("shear: 8 kN", "shear: 80 kN").replace("moment_x", "# moment_x"))
    expect(bench.verdict).to_have_text("fail")
    bench.go_to("Rules")
    expect(bench.page.locator("#rules-list [aria-current] b")).to_have_text("11.4.4")
