"""A folder of jobs before and after. The made-up part carries 2 kN, and 1 kN once its strength is halved."""

import pytest

from support import beam, write

HALF = "clause: 1, step: f, formula: 50 N/mm"


def impact(office, *notes, options=("--json",)):
    return office.run("impact", office.folder / "jobs", *options, notes=notes)


def outcomes(done):
    return [(job["file"], job["outcome"]) for job in done.json["jobs"]]


def test_changed_verdicts_come_first_and_a_bad_job_stops_no_other(office):
    office.job("jobs/a.yaml", b=30)
    office.job("jobs/b.yaml", force="0.5 kN")
    office.job("jobs/c.yaml", force="much")
    office.job("jobs/d.yaml", b=15)
    office.job("jobs/site/e.YML", force="1.5 kN")
    write(office.folder / "jobs/f.yaml", beam())
    write(office.folder / "jobs/g.json", "{")
    write(office.folder / "jobs/notes.txt", "Not a job")
    limit = "clause: 1, limit: narrow, require: b != 15 mm"
    done = impact(office, office.note("clause: 1, equation: 1.2a, formula: 1", limit, file="jobs/note.yaml"))
    assert outcomes(done) == [
        ("site/e.YML", "verdict_changed"),
        ("d.yaml", "verdict_changed"),
        ("c.yaml", "error"),
        ("g.json", "error"),
        ("b.yaml", "figures_changed"),
        ("a.yaml", "unchanged"),
        ("f.yaml", "other_code"),
    ]
    worst, _, bad, *_ = done.json["jobs"]
    assert (worst["before"]["utilisation"], worst["after"]["utilisation"]) == pytest.approx((0.75, 1.5))
    assert worst["capacities"]["strength"]["after"]["value"] == pytest.approx(1)
    assert "c.yaml:6: actions.force" in bad["message"]
    assert (done.json["skipped"], done.code) == (["note.yaml"], 2)


@pytest.mark.parametrize(
    ("change", "force", "code"),
    [
        (HALF, "0.5 kN", 0),
        (HALF, "1.5 kN", 1),
        (HALF, "3 kN", 0),
        ("clause: 1, step: k, formula: 4", "3 kN", 0),
        ("clause: 1, check: strength, withdraw: true", "1 kN", 3),
        ("clause: 1, check: strength, withdraw: true", "3 kN", 3),
        ("clause: 1, check: strength, when: F > 5 kN", "3 kN", 3),
    ],
)
def test_the_exit_code_tells_of_new_failures(office, change, force, code):
    office.job("jobs/a.yaml", force=force)
    assert impact(office, office.note(change)).code == code


def test_a_job_keeps_its_own_amendments_on_both_sides(office):
    office.note("clause: 1, step: k, formula: 4", name="Own")
    office.job("jobs/a.yaml", amendments=["../Own.yaml"])
    (job,) = impact(office, office.note(HALF)).json["jobs"]
    assert (job["before"]["utilisation"], job["after"]["utilisation"]) == pytest.approx((0.25, 0.5))


def test_jobs_move_to_an_extension_of_their_code(office):
    office.extension()
    office.note(HALF, file="rules/office/a.yaml")
    office.job("jobs/a.yaml", force="1.5 kN")
    (job,) = impact(office).json["jobs"]
    assert (job["before"]["status"], job["after"]["status"], job["after"]["rules"]) == ("pass", "fail", "office")


def test_nothing_to_compare_is_an_error(office):
    note = office.note(HALF)
    assert "no such file or folder" in impact(office, note).err
    (office.folder / "jobs").mkdir()
    assert "holds no job" in impact(office, note).err
    write(office.folder / "jobs/a.yaml", beam())
    assert "none of these jobs is under toy" in impact(office, note).err


def test_a_bad_amendment_stops_it_before_any_job(office):
    office.job("jobs/a.yaml")
    done = impact(office, office.note("clause: 1, step: f, formula: b"))
    assert (done.code, done.out) == (2, "")
    assert "A.yaml:5" in done.err


def test_the_summary_and_the_page_give_the_figures_and_keep_text_as_text(office):
    office.job("jobs/a.yaml", force="1.004 kN", title="<script>{{ 7*7 }}")
    office.job("jobs/b.yaml", force="<img>")
    office.job("jobs/c.yaml", force="0 kN")
    page, data = office.folder / "impact.html", office.folder / "jobs" / "impact.json"
    for _ in range(2):  # the second run finds the first one's JSON among the jobs
        done = impact(office, office.note(HALF), options=("-o", page, "-o", data))
        assert done.words.startswith("3 jobs. Verdict changed: 1; could not be run: 1;")
    assert "pass 0.502 -> FAIL 1.004" in done.words
    assert "Strength: 2.000 kN -> 1.000 kN" in done.words
    html = page.read_text(encoding="utf-8")
    assert all(words in html for words in ("&lt;script&gt;{{ 7*7 }}", "1.004", "Because of A."))
    assert "<script" not in html
    assert "<img" not in html
