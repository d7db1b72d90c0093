"""The pages of `diff` and `impact`."""

from typing import TYPE_CHECKING

from coldcalc.design.impact import Impact
from coldcalc.design.sides import rules_name
from coldcalc.render import changes
from coldcalc.render.html import page

if TYPE_CHECKING:  # it brings in SymPy
    from coldcalc.design.diff import Diff


def diff_page(diff: "Diff") -> str:
    from coldcalc.design.equivalence import tree_of

    names = rules_name(diff.before), rules_name(diff.after)
    return page(
        "diff.html", title=f"From {names[0]} to {names[1]}", diff=diff, names=names, tree=tree_of, words=changes
    )


def impact_page(impact: Impact) -> str:
    return page("impact.html", title="Impact of a change to the rules", impact=impact, words=changes)
