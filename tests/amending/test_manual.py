"""docs/amending.md and examples/amending say only what works."""

import re
import shutil

import pytest
import yaml

import coldcalc
from support import ROOT, run, write

MANUAL = (ROOT / "docs" / "amending.md").read_text(encoding="utf-8")
EXAMPLES = ROOT / "examples" / "amending"
SNIPPETS = [yaml.load(text, yaml.BaseLoader) for text in re.findall(r"```yaml\n(.*?)```", MANUAL, re.DOTALL)]
COMMANDS = re.findall(r"^coldcalc (.*?)(?: +# exits with (\d))?$", MANUAL, re.MULTILINE)


@pytest.fixture(scope="module")
def project(tmp_path_factory):
    folder = tmp_path_factory.mktemp("project")
    shutil.copytree(EXAMPLES, folder / "examples" / "amending")
    return folder


@pytest.mark.parametrize(("command", "code"), COMMANDS)
def test_each_command_runs(project, monkeypatch, command, code):
    monkeypatch.chdir(project)
    done = run(*command.split())
    assert (done.code, done.err) == (int(code or 0), "")


def test_the_files_shown_are_the_examples():
    def read(name):
        return yaml.load((EXAMPLES / name).read_text(encoding="utf-8"), yaml.BaseLoader)

    note, whole = read("office-note-12.yaml"), [each for each in SNIPPETS if [*each] != ["changes"]]
    assert [whole[0] | whole[1], *whole[2:]] == [note, read("office/code.yaml")]


def test_every_change_shown_can_be_made(tmp_path):
    changes = [change for each in SNIPPETS if [*each] == ["changes"] for change in each["changes"]]
    note = write(tmp_path / "all.yaml", {"amendment": "All", "amends": "hk2011", "reason": "R", "changes": changes})
    result = coldcalc.check(EXAMPLES / "jobs" / "door-header.yaml", amendments=[note]).to_dict()
    assert len(result["amendments"][0]["changes"]) == len(changes) == 10
    assert not [note for note in result["notes"] if "no effect" in note["text"]]
    assert result["capacities"]["shear"]["value"] == pytest.approx((1 - 40 / 150) * 0.6 * 280 * 150 * 2 / 1000)


def test_the_office_note_fails_the_header_alone(project, monkeypatch):
    monkeypatch.chdir(project)
    jobs = run("impact", "examples/amending/jobs", "--amend", "examples/amending/office-note-12.yaml", "--json").json[
        "jobs"
    ]
    assert [job["outcome"] for job in jobs] == ["verdict_changed", "figures_changed", "unchanged", "other_code"]
    assert jobs[0]["checks"]["shear"]["after"]["utilisation"] == pytest.approx(40e3 / (0.45 * 280 * 150 * 2))
