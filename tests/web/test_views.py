"""What the page is given: saved jobs, the examples, and the parts of each clause that it offers to amend."""

import re

import pytest
import yaml

from coldcalc.design.ruleset import open_rules
from coldcalc.errors import Place
from coldcalc.files.tree import Block, as_block, from_python
from coldcalc.render.rulebook.references import Index
from coldcalc.rules.amending.amendment import Source, read_amendment
from coldcalc.rules.amending.targets import find_targets
from coldcalc.rules.code import amended_trees
from coldcalc.web.views import amending, rules
from support import BEAM

COMMENTED = """\
# The joist over the door.
title: Joist   # as drawn
project: {number: 0012, date: 2026-01-15}
section:
  depth: 150
  lip: 15 mm  # the least that is rolled
  # Measured on site.
  base_thickness: 1.90
"""


def written(server, text, change):
    tree = server.ask("/page/read", {"text": text}).json()["tree"]
    change(tree)
    saved = server.ask("/page/write", {"tree": tree, "text": text}).json()["text"]
    assert server.ask("/page/read", {"text": saved}).json()["tree"] == tree
    return saved


def test_a_saved_job_differs_only_where_it_was_changed(server):
    saved = written(server, COMMENTED, lambda tree: tree["section"].update(depth="200"))
    assert saved == COMMENTED.replace("150", "200")


def test_a_removed_key_takes_only_its_own_comment(server):
    saved = written(server, COMMENTED, lambda tree: tree["section"].pop("lip"))
    assert saved == COMMENTED.replace("  lip: 15 mm  # the least that is rolled\n", "")


LISTED = """\
title: "Bay #2"
beam:
  spans:
    - 6 m  # end bay
    - 7 m  # inner bay
  # From the maker.
  lap: 1 m
holes:
  depth: 38 mm  # punched
  # None near a support.
code: hk2011
"""


@pytest.mark.parametrize(
    ("change", "gone"),
    [
        (lambda tree: tree["beam"]["spans"].append("8 m"), []),
        (lambda tree: tree["beam"]["spans"].pop(), []),
        (lambda tree: tree["beam"].update(spans="6 m"), []),
        (lambda tree: tree.pop("holes"), ["# punched"]),
        (lambda tree: tree.update(title="Bay"), ['#2"']),
    ],
)
def test_no_comment_goes_but_with_its_own_key(server, change, gone):
    saved = written(server, LISTED, change)
    assert [comment for comment in re.findall("#.*", LISTED) if saved.count(comment) != 1] == gone


def test_a_file_from_windows_keeps_its_line_ends(server):
    text = COMMENTED.replace("\n", "\r\n")
    assert written(server, text, lambda tree: tree["section"].update(depth="200")) == text.replace("150", "200")


@pytest.mark.parametrize("title", ["null", "1.10", "007", "yes", "a: b", "# 1", "[x", "1e3", "屋面檩条", "~", "'"])
def test_whatever_is_typed_is_read_back(server, title):
    assert title in written(server, BEAM, lambda tree: tree.update(title=title)).replace("''", "'")


def test_a_change_does_not_spread_through_an_alias_and_no_comment_is_lost(server):
    text = "# Two alike.\nmembers:\n  A: {actions: &both {shear: 1 kN}}\n  B: {actions: *both}  # the same\n"
    saved = written(server, text, lambda tree: tree["members"]["B"]["actions"].update(shear="2 kN"))
    assert yaml.safe_load(saved)["members"]["A"] == {"actions": {"shear": "1 kN"}}
    assert "# Two alike." in saved and "# the same" in saved


def test_every_example_is_offered_with_the_files_that_it_names(server):
    names = [each["name"] for each in server.ask("/page/examples", {}).json()]
    assert {"new-job.yaml", "roof-purlin.yaml", "package/floor.yaml"} <= set(names)
    for name in names:
        example = server.ask("/page/example", {"name": name}).json()
        found = server.ask("/page/results", {"job": example["text"], "files": example["files"], "depth": "summary"})
        assert found.json().get("status") in ("pass", "fail"), name


@pytest.mark.parametrize("code", ["hk2011", "bs5950-5", "as4600"])
def test_every_part_that_is_offered_can_be_named_pinned_and_set_by_an_amendment(code):
    found = open_rules(code)
    index, trees = Index(found.code), amended_trees(found.library, code, [])[0].records
    edits = []
    for record in found.code.records.values():
        own = Block({record.name: trees[record.name]})
        for part in rules.parts_of(index, record, trees[record.name]):
            (target,) = find_targets(as_block(from_python(part["address"], Place())), own)
            assert str(target) == part["label"]
            values = {value["key"]: value["text"] for value in part["values"]}
            edits.append(amending.Edit(address=part["address"], was=values, now=values))
    assert len(edits) > 1000
    # Applying one costs a search of every record, so a spread of them stands for all.
    text = amending.text_of(amending.Draft(code=code, edits=edits[::23]), "Every kind", "To try them.")
    changes = amended_trees(found.library, code, [read_amendment(Source(text, Place("draft.yaml")))])[0].changes
    assert len(changes) == len(edits[::23]) and not any(change.edits for change in changes)
