"""Files that users keep must open whole in every later release.

Nothing in `format-1` may be edited or written again: if a test here fails, the program is at fault. A new format gets a
folder of its own beside it. A corrected rule may change a capacity, so only figures from the stored rules are held.
"""

import json
from pathlib import Path

import pytest

import coldcalc
from coldcalc.render.proof import carried
from support import run, write

STORED = Path(__file__).parent / "format-1"
# As the first release gave them. A job's hash covers every value that was read from it.
HASHES = {
    "joist.yaml": ["43f270dd089d78bd"],
    "purlin.yaml": ["49bd90be73e3cb14"],
    "package.yaml": ["630c57378cd5ccac", "972224d07fd992b9"],
}
SHEAR = 0.45 * 280 * 150 * 2 / 1000  # kN, by the amended equation 11.27


def checked(name, *options):
    done = run("check", STORED / name, "--json", *options)
    assert (done.code, done.err) == (0, "")
    return done.json


@pytest.mark.parametrize("name", HASHES)
def test_every_value_of_a_job_is_read_and_used(name):
    result = checked(name)
    members = list(result["members"].values()) if "members" in result else [result]
    assert [member["job_hash"][:16] for member in members] == HASHES[name]
    assert all(member["status"] == "pass" for member in members)
    assert not [note for member in members for note in member["notes"] if note["kind"] == "unused"]


def test_every_change_of_an_amendment_and_of_an_extension_applies():
    result = checked("joist.yaml", "--clauses", STORED / "office", "--code", "office", "--amend", STORED / "note.yaml")
    changes = {each["name"]: len(each["changes"]) for each in result["amendments"]}
    assert changes == {"Office rule on materials": 1, "Office note 1": 2}
    assert result["capacities"]["shear"]["value"] == pytest.approx(SHEAR)
    checks = result["checks"]
    assert checks["moment_reserve"]["capacity"] == pytest.approx(0.9 * checks["section_moment_x"]["capacity"])
    assert "no effect" not in str(result["notes"])


def holds(new, old):
    """Whether the new result has all that the old one had. It may have more fields."""
    if isinstance(old, dict):
        return all(key in new and holds(new[key], value) for key, value in old.items())
    if isinstance(old, list):
        return len(new) == len(old) and all(map(holds, new, old))
    return new == (pytest.approx(old) if isinstance(old, float) else old)


def test_a_code_of_the_users_own_gives_the_result_that_it_gave():
    assert run("lint", "--clauses", STORED / "own-code").code == 0
    result = checked("strap.json", "--clauses", STORED / "own-code")
    assert result["capacities"]["tension"]["value"] == pytest.approx((10 + 0.5 * 40) * 2 * 200 / 1000)
    then = json.loads((STORED / "strap-result.json").read_text(encoding="utf-8"))
    assert [key for key in then if key != "program" and not holds(result[key], then[key])] == []


def test_a_later_build_works_a_report_again_and_says_that_it_is_another(tmp_path, monkeypatch):
    monkeypatch.setattr(carried, "build_digest", lambda: "a later build")
    found = run("verify", STORED / "joist.html", "--json", "-o", tmp_path / "again.json").json
    assert found["outcome"] in ("sound", "other_rules") and found["remarks"][0].startswith("It was made by")
    again = json.loads((tmp_path / "again.json").read_text(encoding="utf-8"))
    assert (again["code"], again["job_hash"][:16]) == ("office", *HASHES["joist.yaml"])
    assert again["capacities"]["shear"]["value"] == pytest.approx(SHEAR) and "moment_reserve" in again["checks"]


@pytest.mark.parametrize("name", ["joist.yaml", "note.yaml", "office/code.yaml"])
def test_a_file_of_a_later_format_is_refused_as_such(tmp_path, name):
    """Whatever else it holds, since a later format may well have new keys."""
    for each in ("joist.yaml", "note.yaml", "office/code.yaml"):
        text = (STORED / each).read_text(encoding="utf-8")
        write(tmp_path / each, text.replace("format: 1", "format: 2\nnew_key: 1") if each == name else text)
    with pytest.raises(coldcalc.InputError, match="reads format 1"):
        coldcalc.check(tmp_path / "joist.yaml", "office", [tmp_path / "note.yaml"], tmp_path / "office")
