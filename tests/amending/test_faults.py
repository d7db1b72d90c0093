"""A bad amendment is refused at its own file and line, and leaves nothing behind."""

import pytest

from support import write

SOUND = "clause: 1, limit: narrow, require: b <= 90 mm"


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ("clause: 9, step: f, formula: 1", "no clause '9'"),
        ("clause: 1, equation: 1.1, formula: 1", "no equation '1.1'. Did you mean '1.10'?"),
        ("clause: 2, equation: 1.10, formula: 1", "Clause 1 has one"),
        ("clause: 1, step: k, case: smal, formula: 1", "Did you mean 'small'?"),
        ("clause: 1, step: f, case: small, formula: 1", "has no cases"),
        ("clause: 1, formula: 1", "name the part"),
        ("step: f, formula: 1", "'clause' is missing"),
        ("clause: 1, step: f", "do one thing"),
        ("clause: 1, step: f, formula: 1 N/mm, withdraw: true", "do one thing"),
        ("clause: 1, step: f, withdraw: false", "write 'withdraw: true'"),
        ("clause: 1, step: f, formla: 1", "Did you mean 'formula'?"),
        ("clause: 1, step: f, formula: min(1, 2)", "put the value in quotes"),
        ("clause: 1, step: f, formula: ", "formula"),
        ("clause: 1, step: f, formula: [1]", "one value is expected"),
        ("clause: 1, step: f, formula: 100 mm", "formula"),
        ("clause: 1, step: f, formula: ff", "Did you mean 'f'?"),
        ("clause: 1, step: f, formula: (1 N/mm", "formula"),
        ("clause: 1, step: f, formula: P / b", "in a circle"),
        ("clause: 1, step: f, unit: mm", "rules.yaml:25: steps.P.formula"),
        ("clause: 1, step: f, add: {means: again, formula: 1}", "exists already"),
        ("clause: 1, step: f, withdraw: true", "with step f withdrawn"),
        ("clause: 1, step: g, add: {means: unused, formula: 1 + b}", "formula"),
        ("clause: 1, step: g, add: 3", "a block of"),
        ("clause: 1, step: b_e, formula: b", "Give its 'means'"),
        ("clause: 1, step: b_e, with: {}", "no new value"),
        ("clause: 1, step: b_e, with: {width: b}", "takes no 'width'"),
        ("clause: 1, equation: 1.2a, when: b <= 15 mm", "with case small of k replaced"),
        ("clause: 1, equation: 1.2a, when: b <= 25 mm", "rules.yaml"),
        ("clause: 1, equation: 1.2b, withdraw: true", "with case large of k withdrawn"),
        ("clause: 1, step: k, when: b < 1 mm", "name it with 'case'"),
        ("clause: 1, equation: 1.5, formula: 1", "It has: require, when"),
        ("clause: 1, check: strength, require: P >= F", "demand <= capacity"),
        ("clause: 1, check: own, add: {require: F <= P}", "needs 'title' and 'when'"),
        ("clause: 2, check: own, add: {title: Own, when: b > 0, require: b <= b}", "cannot state"),
        ("clause: 1, limit: wide, otherwise: pass", "'pass' is not known"),
        ("clause: 1, table: 1, cells: {C: 2}", "Name the row"),
        ("clause: 1, table: 1, row: plain, cells: {E: 2}", "unknown key 'E'"),
        ("clause: 1, table: 1, row: plain, cells: {C: 2 mm}", "this cell is in mm"),
        ("clause: 1, table: 1, row: plain, cells: {kind: lipped}", "can both apply"),
        ("clause: 1, table: 1, row: hollow, add: [hollow, 1]", "has 2 cells"),
        ("clause: 1, table: 1, row: hollow, add: {C: 1}", "a list is expected"),
        ("clause: 2, record: share, withdraw: true", "with record share withdrawn"),
        ("clause: 1, step: f, was: 90 N/mm, formula: 1 N/mm", "was '90 N/mm', but it now says '100 N/mm'"),
        ("clause: 1, step: k, was: 2, formula: 1", "has no 'formula' now"),
        ("clause: 1, equation: 1.2a, was: 2, formula: 1, when: b <= 20 mm", "say which key is pinned"),
        ("clause: 1, table: 1, row: plain, was: {D: 5}, cells: {C: 2}", "was '5', but it now says '4'"),
        ("clause: 1, limit: narrow, require: b <= 80 mm", "also changed on line 5"),
    ],
)
def test_a_fault_is_reported_at_the_change_that_has_it(office, change, words):
    said = office.refusal(office.note(SOUND, change, "clause: 1, limit: wide, because: too thin"))
    assert said.startswith(f"error: {office.folder / 'A.yaml'}:6: ")
    assert words in said


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("", "the file is empty"),
        ("code: toy", "this is not an amendment"),
        ("amendment: A\namends: toy\nchanges: [{clause: 1}]", "'reason' is missing"),
        ("amendment: A\namends: toy\nreason: R\nchanges: []", "lists no change"),
        ("amendment: A\namends: toy\nreason: R\nchanges: {clause: 1}", "Start each change with '- clause:'"),
        ("amendment: A\namends: toy\nreason: R\nformat: 2\nchanges: []", "reads format 1"),
        ("amendment: A\namends: as4600\nreason: R\nchanges: [{clause: 1}]", "amends 'as4600', but the code is toy"),
    ],
)
def test_a_file_that_is_no_amendment_to_this_code_is_refused(office, text, words):
    said = office.refusal(write(office.folder / "bad.yaml", text))
    assert "bad.yaml" in said
    assert words in said


def test_a_pin_that_holds_lets_the_change_through(office):
    assert office.strength(office.note("clause: 1, step: f, was: 100N/mm, formula: 50 N/mm")) == 1
    assert office.strength(office.note("clause: 1, step: k, was: {small: {formula: 2}}, formula: 1")) == 1


def test_a_gap_that_only_a_job_finds_is_laid_to_the_amendment(office):
    note = office.note("clause: 1, equation: 1.2a, when: b <= 20 mm and sin(F / 1 kN) > 0")
    assert office.refusal(note, force="4 kN").startswith(f"error: {note}:5: ")


def test_a_fault_of_the_code_itself_is_not_laid_to_the_amendment(office):
    rules = office.rules / "toy" / "rules.yaml"
    write(rules, rules.read_text(encoding="utf-8").replace("part_of * b}", "part_of}"))
    assert office.refusal(office.note(SOUND)).startswith(f"error: {rules}:")


def test_a_bad_amendment_writes_nothing(office, monkeypatch):
    monkeypatch.setenv("COLDCALC_CACHE", str(office.folder / "cache"))
    wrong_example = "examples: [{clause: 1, given: {b: 1 mm}, expect: {k: 9}, from: nowhere}]"
    notes = [office.note("clause: 1, step: f, withdraw: true"), office.note(SOUND, name="B", more=wrong_example)]
    job = office.job()
    before = {path: path.read_bytes() for path in office.folder.rglob("*") if path.is_file()}
    for note in notes:
        assert office.run("check", job, "-o", office.folder / "report.html", notes=[note]).code == 2
    assert {path: path.read_bytes() for path in office.folder.rglob("*") if path.is_file()} == before
    assert office.strength() == 2


def test_an_amendment_that_is_edited_is_read_afresh(office):
    assert office.strength(office.note("clause: 1, step: k, formula: 3")) == 3
    assert office.strength(office.note("clause: 1, step: k, formula: 4")) == 4


def test_a_report_is_not_written_over_an_amendment(office):
    changes = '[{"clause": "1", "step": "k", "formula": "3"}]'
    text = f'{{"amendment": "A", "amends": "toy", "reason": "R", "changes": {changes}}}'
    note = write(office.folder / "note.json", text)
    for command in (("check", office.job()), ("diff",), ("impact", office.job())):
        assert office.run(*command, "-o", note, notes=[note]).code == 2
    assert note.read_text(encoding="utf-8") == text
