"""The Check screen in Chromium. Its figures must be the library's, which other tests hold to separate calculations."""

import json
import shutil

import pytest
import yaml
from playwright.sync_api import expect

import coldcalc
from servers import serving
from support import BEAM, ROOT, run
from workbench import Workbench

FAILING = BEAM.replace("moment_x: 4 kNm", "moment_x: 6 kNm  # from the frame")
MOMENT = "Member moment about x"


def figure(job, check):
    return f"{coldcalc.check(job).to_dict()['checks'][check]['utilisation']:.3f}"


def test_a_failing_beam_is_made_to_pass_and_saved_for_the_command_line(bench):
    bench.open(FAILING)
    expect(bench.verdict).to_have_text("fail")
    bench.field("section.depth").fill("200")
    expect(bench.verdict).to_have_text("pass")
    deeper = FAILING.replace("depth: 150 mm", "depth: 200 mm")
    expect(bench.utilisation(MOMENT)).to_have_text(figure(yaml.safe_load(deeper), "member_moment_x"))
    expect(bench.page.locator("#drawing")).to_contain_text("200")
    expect(bench.report.locator(".verdict strong")).to_have_text("pass")
    path = bench.download("Save job")
    assert (path.name, path.read_text(encoding="utf-8")) == ("job.yaml", deeper)
    assert run("check", path).code == 0


def test_an_error_stands_at_its_field_and_no_result_is_left(bench):
    bench.field("section.lip").fill("4")
    expect(bench.remark("section.lip")).to_contain_text("The lip is too small")
    expect(bench.field("section.lip")).to_have_attribute("aria-invalid", "true")
    expect(bench.verdict).to_have_text("no result")
    expect(bench.page.locator("#report-sheet")).to_be_hidden()
    expect(bench.page.locator("#summary")).to_be_empty()
    bench.field("section.lip").fill("18")
    expect(bench.verdict).to_have_text("pass")
    expect(bench.remark("section.lip")).to_be_empty()


def test_a_late_answer_to_an_old_question_is_never_shown(bench):
    page, held = bench.page, []
    page.route("**/page/results", lambda route: held.append(route))
    with page.expect_request("**/page/results"):
        bench.field("actions.moment_x").fill("1")
    expect(bench.verdict).to_have_count(0)
    expect(page.locator("#report-sheet")).to_have_attribute("data-state", "stale")
    bench.field("actions.moment_x").fill("100")
    with page.expect_request("**/page/results"):
        held[0].continue_()
    expect(bench.verdict).to_have_count(0)
    expect(page.locator("#report-sheet")).to_have_attribute("data-state", "stale")
    held[1].continue_()
    expect(bench.verdict).to_have_text("fail")


def test_a_server_that_has_stopped_leaves_no_pass(bench):
    bench.page.route("**/page/results", lambda route: route.abort())
    bench.field("actions.moment_x").fill("100")
    expect(bench.page.locator("#verdict")).to_contain_text("The server does not answer")
    expect(bench.page.locator("#report-sheet")).to_be_hidden()
    bench.page.unroute("**/page/results")
    bench.press("Try again")
    expect(bench.verdict).to_have_text("fail")


def test_a_struts_lengths_are_asked_for_only_once_it_is_compressed(bench):
    expect(bench.field("member.effective_length_y")).to_have_count(0)
    bench.field("actions.compression").fill("5")
    expect(bench.verdict).to_have_text("incomplete")
    expect(bench.field("actions.compression")).to_be_focused()
    expect(bench.remark("member.effective_length_y")).to_have_text("A check needs this.")
    bench.field("member.effective_length_y").fill("2")
    expect(bench.remark("member.effective_length_y")).to_contain_text("2 m or 2 mm?")
    for axis in ("x", "y", "twist"):
        bench.field(f"member.effective_length_{axis}").fill("2 m")
    expect(bench.verdict).to_have_text("pass")
    assert bench.saved()["actions"]["compression"] == "5 kN"


def test_a_change_of_shape_sets_aside_the_sizes_that_it_lacks(bench):
    bench.field("section.shape").select_option("channel")
    expect(bench.field("section.lip")).to_have_count(0)
    assert "lip" not in bench.saved()["section"]
    bench.field("section.shape").select_option("lipped_zed")
    expect(bench.field("section.lip")).to_have_value("18")


def test_lists_rows_and_parts_are_saved_as_they_are_shown(bench):
    bench.pick("Examples", "lapped roof")
    bench.field("beam.spans").fill("6; 6; 6500 mm")
    bench.field("beam.loads.wind").fill("-1")
    bench.pick("Add an input or a feature", "beam point loads")
    bench.press("Add a row")
    bench.field("beam.point_loads.1.at").fill("3 m")
    bench.field("beam.point_loads.1.imposed").fill("0.9")
    beam = bench.saved()["beam"]
    assert beam["spans"] == ["6 m", "6 m", "6500 mm"]
    assert beam["loads"]["wind"] == ["-1 kPa"]
    assert beam["point_loads"] == [{"at": "3 m", "imposed": "0.9 kN"}]


def test_a_figure_is_in_the_unit_beside_its_box_however_it_is_written(bench):
    job = BEAM.replace("150 mm", "15 cm").replace("280 MPa", "2.8e2")
    bench.open(job + "cladding: {stiffness: 2}\n")
    expect(bench.field("material.yield_strength")).to_have_value("2.8e2")
    expect(bench.page.locator('[id="field-cladding.stiffness-unit"]')).to_be_empty()  # a bare figure is not in kN/m²
    bench.field("section.depth").fill("17,5")
    bench.field("actions.moment_x").fill("\N{FULLWIDTH DIGIT FIVE}")
    bench.press("Remove the block cladding")
    expect(bench.page.locator("#drawing")).to_contain_text("175")
    expect(bench.report.locator("body")).to_contain_text("moment x 5 kNm")


def test_two_tabs_each_keep_their_unsaved_work(bench, server):
    bench.field("title").fill("Begun")
    other = Workbench(bench.page.context.new_page(), bench.folder)
    other.page.goto(server.address)
    other.field("title").fill("Second tab")
    bench.field("title").fill("First tab")
    other.page.close()
    bench.pick("Examples", "earlier second")
    expect(bench.field("title")).to_have_value("Second tab")
    bench.pick("Examples", "earlier")
    expect(bench.field("title")).to_have_value("First tab")


def test_a_file_that_the_job_names_can_be_saved_and_opened_again(bench):
    bench.pick("Examples", "mezzanine floor and walls")
    office = bench.download("Save office.yaml").read_bytes()
    assert office == (ROOT / "examples/package/office.yaml").read_bytes()
    bench.choose("Open job", {"office.yaml": "firm: Another firm\n"})
    expect(bench.report.locator("body")).to_contain_text("Another firm")
    bench.drop({"forces.csv": "member,case\n"})
    expect(bench.page.locator("#notice")).to_contain_text("A table goes under Tables")
    expect(bench.page.locator("#job-name")).to_have_text("floor.yaml")


def test_one_failing_member_fails_the_file_whichever_is_shown(bench):
    bench.pick("Examples", "mezzanine floor and walls")
    bench.page.locator("#member").select_option("T1")
    bench.field("members.T1.actions.moment_x").fill("60")
    expect(bench.verdict).to_have_text("fail")
    bench.page.locator("#member").select_option("J1")
    expect(bench.page.locator("#verdict")).to_contain_text("because of T1")
    expect(bench.verdict).to_have_text("fail")
    assert [each["actions"].get("moment_x") for each in bench.saved()["members"].values()] == [
        "8.5 kNm",
        "60 kNm",
        None,
    ]


def test_a_reload_and_another_job_lose_nothing(bench):
    note = (ROOT / "examples/amending/office-note-12.yaml").read_text(encoding="utf-8")
    bench.open(BEAM + "amendments: [notes/note.yaml]\n")
    bench.choose("Choose note.yaml", {"note.yaml": note})
    expect(bench.page.locator("#summary")).to_contain_text("amended by Office note 12")
    bench.field("section.width").fill("61")
    bench.page.reload()
    expect(bench.field("section.width")).to_have_value("61")
    expect(bench.page.locator("#summary")).to_contain_text("amended by Office note 12")
    bench.pick("Examples", "eaves tie")
    expect(bench.field("bolt.diameter")).to_have_value("12")
    bench.pick("Examples", "earlier work")
    expect(bench.field("section.width")).to_have_value("61")


def test_text_that_is_not_yaml_is_mended_as_text(bench):
    bench.open(BEAM.replace("  width", "\twidth"))
    bench.press("Go to line 6")
    bench.page.keyboard.insert_text("  widht: 50 mm")
    bench.press("Form")
    expect(bench.page.locator(".stray .said")).to_contain_text("Did you mean 'width'?")
    bench.press("Remove widht")
    bench.field("section.width").fill("50")
    expect(bench.verdict).to_have_text("pass")


def test_each_format_is_downloaded_and_the_report_verifies(bench):
    files = {name: bench.download(name) for name in ("PDF", "Word", "Excel", "HTML", "JSON")}
    assert [path.name for path in files.values()] == [
        f"roof-purlin-grid-c.{ending}" for ending in ("pdf", "docx", "xlsx", "html", "json")
    ]
    assert [run("verify", files[name]).code for name in ("PDF", "HTML")] == [0, 0]
    assert json.loads(files["JSON"].read_bytes()) == coldcalc.check(ROOT / "examples/roof-purlin.yaml").to_dict()


def test_a_result_in_the_report_opens_its_steps(bench):
    bench.report.locator("h1").hover()
    bench.report.locator("tr.opens").first.click()
    expect(bench.report.locator(".panel")).to_contain_text("The steps behind it")


def test_a_users_text_stays_text(bench):
    markup = "<img src=x onerror=alert(1)><b id=mark>"
    job = yaml.safe_load(BEAM)
    bench.open(json.dumps({**job, "title": markup, "members": {markup: {}}}), "job.json")
    expect(bench.report.locator("h1").first).to_have_text(markup)
    bench.field("section.depth").fill(markup)
    expect(bench.remark("section.depth")).to_contain_text(markup)
    assert [frame.locator("#mark, img").count() for frame in bench.page.frames] == [0] * len(bench.page.frames)


def test_a_job_is_changed_and_saved_by_keyboard_alone(bench):
    keys = bench.page.keyboard

    def tab_to(selector):
        for _ in range(60):
            keys.press("Tab")
            if bench.page.locator(f"{selector}:focus").count():
                return
        pytest.fail(f"the Tab key does not reach {selector}")

    tab_to("#add-input")
    keys.press("Enter")
    keys.type("actions tension")
    keys.press("Enter")
    keys.type("900")
    expect(bench.verdict).to_have_text("fail")
    with bench.page.expect_download() as download:
        keys.press("Control+s")
    assert "tension: 900 kN" in download.value.path().read_text(encoding="utf-8")


@pytest.mark.parametrize("width", [1366, 1024])
def test_no_screen_is_wider_than_a_laptops(bench, width):
    bench.page.set_viewport_size({"width": width, "height": 640})
    wider = "parts => parts.filter(part => part.scrollWidth > part.clientWidth).length"
    for screen, shown in (("Check", "#summary tr"), ("Rules", "#rules-links b"), ("API", "#routes h3")):
        bench.go_to(screen)
        bench.page.locator(shown).first.wait_for()
        assert bench.page.locator("body, .column, .scrolls").evaluate_all(wider) == 0, screen


def test_a_new_code_and_its_new_input_appear_with_no_change_to_the_page(bench, tmp_path):
    office = shutil.copytree(ROOT / "examples/amending/office", tmp_path / "office")
    (office / "inputs.yaml").write_text("site:\n  hoist: {unit: kN, means: capacity of the hoist}\n", encoding="utf-8")
    (office / "hoist.yaml").write_text(
        "- name: hoisting\n  clause: O.9\n  title: Hoisting\n  checks:\n"
        "    hoist: {title: Hoist, when: actions.shear != 0, require: abs(actions.shear) <= site.hoist}\n",
        encoding="utf-8",
    )
    with serving("--clauses", office, "--time-limit", 170) as server:
        bench.page.goto(server.address)
        bench.field("code").select_option("office")
        bench.field("site.hoist").fill("9.6")
        expect(bench.utilisation("Hoist")).to_have_text("0.500")  # 4.8 kN over 9.6 kN
