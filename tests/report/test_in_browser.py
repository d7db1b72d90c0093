"""Pages as Chromium lays them out and prints them."""

import re

import pytest

from pages import report_of
from support import beam

PIXELS_PER_MM = 96 / 25.4
# Maths and tables that reach past the right edge of their column.
OVERFLOWING = """() => [...document.querySelectorAll('.said math, table, .table math')].filter(part => {
    const column = part.closest('.said, .columns > div, body');
    return part.getBoundingClientRect().right > column.getBoundingClientRect().right + 1;
}).map(part => part.textContent.slice(0, 200))"""
EVERYTHING = beam(
    section={"depth": 250, "width": 76, "lip": 20, "base_thickness": 1.9},
    member=dict.fromkeys(("effective_length_x", "effective_length_y", "effective_length_twist"), "2.5 m"),
    bearing={"length": 75, "position": "end", "loading": "one_flange"},
    actions={"compression": "10 kN", "moment_y": "0.1 kNm", "bearing": "2 kN"},
)


def opened(browser, path, width_mm):
    page = browser.new_page(offline=True, viewport={"width": round(width_mm * PIXELS_PER_MM), "height": 1000})
    page.emulate_media(media="print")
    page.goto(path.as_uri())
    page.evaluate("document.fonts.ready")
    return page


@pytest.mark.parametrize("code", ["hk2011", "bs5950-5", "as4600"])
def test_nothing_runs_off_an_a4_page(code, browser, tmp_path):
    report_of({**EVERYTHING, "code": code}, tmp_path, "--depth", "full")
    assert opened(browser, tmp_path / "report.html", 210 - 26).evaluate(OVERFLOWING) == []


def test_nothing_runs_out_of_a_comparisons_columns(browser, tmp_path):
    report_of(EVERYTHING, tmp_path, command="compare")
    assert opened(browser, tmp_path / "report.html", 297 - 31).evaluate(OVERFLOWING) == []


@pytest.mark.parametrize("code", ["hk2011", "bs5950-5", "as4600"])
def test_a_beam_prints_on_six_a4_pages_in_its_own_font(code, browser, tmp_path):
    report_of(beam(code=code), tmp_path)
    page = opened(browser, tmp_path / "report.html", 210 - 26)
    assert page.evaluate("[...document.fonts].map(font => font.status)") == ["loaded"]
    sizes = re.findall(rb"/MediaBox \[0 0 (\d+)\.?\d* (\d+)", page.pdf(prefer_css_page_size=True))
    assert 3 <= len(sizes) <= 6
    assert all(abs(int(width) - 595) <= 1 and abs(int(height) - 842) <= 1 for width, height in sizes)


@pytest.fixture
def on_screen(browser, tmp_path):
    report_of(beam(title="</script><img src=x onerror=alert(1)>"), tmp_path)
    page, faults = browser.new_page(offline=True), []
    page.on("pageerror", faults.append)
    page.on("console", faults.append)
    page.goto((tmp_path / "report.html").as_uri())
    yield page
    assert faults == []


def test_a_number_leads_back_and_a_symbol_tells_its_meaning_value_and_source(on_screen):
    on_screen.locator("[id='shear.p_vy'] .formula [data-line]").hover()
    on_screen.locator(".tip").wait_for()
    assert re.fullmatch(r"py = 280.0 MPa\sDesign strength\sLine \d+, 3.8.1.1", on_screen.locator(".tip").inner_text())
    on_screen.locator("[id='shear.p_vy'] .numbers a").click()
    assert on_screen.evaluate("document.querySelector(':target').id") == "strength.p_y.p_y"


def test_a_result_opens_by_keyboard_to_its_steps_and_the_inputs_that_sway_it(on_screen):
    on_screen.locator("[id='check:shear']").press("Enter")
    panel = on_screen.locator(".panel")
    # The utilisation is V over a shear capacity that is proportional to the yield strength.
    rows = [" ".join(row.split()) for row in panel.locator("tr").all_inner_texts()]
    assert {"Shear along the web 8 kN +1%", "Yield strength 280 MPa −0.99%"} <= set(rows)
    assert "Plastic shear strength" not in panel.inner_text()
    panel.locator("summary", has_text="average shear stress").first.click()
    panel.locator("summary", has_text="168.0 MPa Plastic shear strength").first.wait_for()
    on_screen.keyboard.press("Escape")
    assert not panel.is_visible()
