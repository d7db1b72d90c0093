"""The actions that a job gives by load case, in words."""

from collections import defaultdict

from coldcalc.design.calculation import Calculation
from coldcalc.jobs.job import LOADS
from coldcalc.render.inputs import input_rows
from coldcalc.render.names import spaced


def unfactored_text(calculation: Calculation) -> str:
    """Alternatives are numbered as the combinations number them. It is empty if the job has no `loads`."""
    cases = defaultdict(list)
    for row in input_rows(calculation, []):
        if row.key.startswith(LOADS) and row.key.count(".") > 1:
            case, *number, action = row.key.removeprefix(LOADS).split(".")
            if float(calculation.job.values[LOADS + case]) > 1:
                case += f" {''.join(number) or 1}"
            cases[spaced(case)].append(f"{spaced(action)} {row.value}")
    return "; ".join(f"{case} ({', '.join(actions)})" for case, actions in cases.items())
