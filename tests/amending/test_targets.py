"""An amendment can reach every part of every shipped code."""

import pytest

from coldcalc.errors import Place
from coldcalc.files.tree import Block, from_python
from coldcalc.rules.amending.targets import every_part, find_targets
from coldcalc.rules.code import amended_trees
from coldcalc.rules.folders import Library


@pytest.mark.parametrize("code", Library().codes)
def test_each_part_is_found_by_its_names_and_its_equation(code):
    records = amended_trees(Library(), code, [])[0].records
    for part in (part for part in every_part(records) if part.kind != "record"):
        record, _, *inside = part.path
        change = {"clause": part.clause, "record": record}
        if part.kind == "case":
            change |= {"step": ".".join(inside[:-1]), "case": part.name}
        else:
            change |= {part.kind: ".".join(inside)} | ({"equation": part.equation} if part.equation else {})
        found = find_targets(from_python(change, Place()), Block({record: records[record]}))
        assert [each.path for each in found] == [part.path]
