"""The choices in a beam's analysis are rules: an amendment changes them, and the report shows them."""

import pytest

import coldcalc
from support import beam, run, write

POINTS = [{"at": at, "dead": "2 kN", "bearing": 50} for at in (1000, 1250)]  # 200 mm clear, on a depth of 150 mm
JOB = beam(
    actions=None,
    member={"effective_length_lateral": None},
    bearing={"length": 100},
    service={"span_ratio": 200},
    beam={"spans": "3 m", "bridging": 1, "loads": {"dead": "1 kN/m", "imposed": "1 kN/m"}, "point_loads": POINTS},
)


def note(folder, **formulas):
    changes = [{"clause": "Beams", "step": step, "formula": formula} for step, formula in formulas.items()]
    return write(folder / "note.yaml", {"amendment": "Note", "amends": "hk2011", "reason": "R", "changes": changes})


def test_an_amendment_changes_the_analysis_and_the_report_says_so(tmp_path):
    amendment = note(tmp_path, K_segment=1.2, n_shared=2, code_in_service="false", psi_imposed=0.7)
    job = JOB | {"beam": JOB["beam"] | {"supports": "cleats"}}
    before, after = (coldcalc.check(job, amendments=notes).to_dict() for notes in ([], [amendment]))
    assert [each["checks"]["bearing"]["demand"] for each in (before, after)] == pytest.approx([1.4 * 2, 1.4 * 4])
    lengths = {step["value"] for step in after["steps"] if step["id"].endswith("effective_length_lateral.top")}
    assert lengths == {1.2 * 1500}
    assert [each["factors"] for each in after["service"]] == [
        {"dead": 1, "imposed": 0.7},
        {"dead": 1},
        {"imposed": 0.7},
    ]
    assert (before["beam"]["analysis"]["n_shared"], after["beam"]["analysis"]["n_shared"]) == (1, 2)
    said = " ".join(each["text"] for each in after["notes"])
    assert all(words in said for words in ("1.2 times the distance", "less than 2 depths apart", "0.7 × imposed"))
    assert "no effect" not in said

    run("check", write(tmp_path / "job.yaml", job), "--amend", amendment, "-o", tmp_path / "report.html")
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert "Choices in the analysis" in page and "Beams, step n_shared" in page


@pytest.mark.parametrize(
    ("formulas", "cause"),
    [
        ({"K_segment": 0}, "must be more than zero"),
        ({"n_opposed": -1}, "may not be negative"),
        ({"n_shared": "section.depth / 100 mm"}, "cannot depend on a number"),
        ({"own_diagram": 1}, "must be true or false"),
    ],
)
def test_a_choice_that_cannot_be_followed_is_refused(tmp_path, formulas, cause):
    with pytest.raises(coldcalc.InputError, match=cause) as refusal:
        coldcalc.check(JOB, amendments=[note(tmp_path, **formulas)])
    assert refusal.value.file.endswith("note.yaml")


def test_a_change_to_a_load_combination_is_not_said_to_be_idle(tmp_path):
    change = {"clause": "4.3.7", "step": "psi", "formula": 0.9}
    path = write(tmp_path / "note.yaml", {"amendment": "Note", "amends": "hk2011", "reason": "R", "changes": [change]})
    assert "no effect" not in str(coldcalc.check(beam(), amendments=[path]).to_dict()["notes"])


@pytest.mark.parametrize("code", ["hk2011", "bs5950-5", "as4600"])
def test_a_load_in_service_with_no_span_is_not_checked(code):
    check = coldcalc.check(beam(service={"load": "1 kN/m", "span_ratio": 200}), code).to_dict()["checks"]["deflection"]
    assert check["status"] == "not_checked" and "member.support" in check["reason"]
