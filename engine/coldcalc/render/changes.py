"""The words in which the terminal and the pages tell of a change to the rules."""

from coldcalc.design.calculation import Capacity, Check
from coldcalc.formula.text import figure, utilisation_text

VERDICTS = {
    "rewritten": "proved to give the same values",
    "reworded": "only its words differ",
}
OUTCOMES = {
    "verdict_changed": "Verdict changed",
    "error": "Could not be run",
    "figures_changed": "Same verdict, other figures",
    "unchanged": "No check changed",
    "other_code": "Under another code",
}


def result_figure(result: Check | Capacity | None) -> str:
    if isinstance(result, Check) and result.utilisation is not None:
        return utilisation_text(result.utilisation, result.status == "fail")
    if isinstance(result, Capacity) and result.value is not None:
        return f"{figure(result.value)} {result.unit.name}"
    return ""


def shift(old: Check | Capacity | None, new: Check | Capacity | None) -> float | None:
    """The relative change in a utilisation or a capacity, where both sides have one."""
    before, after = (
        each.utilisation if isinstance(each, Check) else each.value if each else None for each in (old, new)
    )
    return after / before - 1 if before and after is not None else None


def shift_text(old: Check | Capacity | None, new: Check | Capacity | None) -> str:
    share = shift(old, new)
    return "" if not share else "under 0.1%" if abs(share) < 0.001 else f"{share:+.1%}"


def result_status(result: Check | Capacity | None) -> str:
    """Empty for a capacity that simply has its value."""
    return "not_called_for" if result is None else "" if result.status == "ok" else result.status


def result_title(old: Check | Capacity | None, new: Check | Capacity | None) -> str:
    return next(result.title for result in (new, old) if result)


def tally(counts: dict[str, int]) -> str:
    return ", ".join(f"{count} {name}" for name, count in counts.items() if count)
