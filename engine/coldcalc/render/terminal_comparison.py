"""A comparison as plain text."""

from collections.abc import Iterator

from coldcalc.design.comparing.comparison import Compared, Comparison, Difference
from coldcalc.design.envelope import Envelope
from coldcalc.formula.text import figure
from coldcalc.render.inputs import input_rows
from coldcalc.render.terminal import bullet, quantity, result_text, section, table


def comparison_text(comparison: Comparison) -> str:
    lines = [*filter(None, [comparison.variants[0].calculation.job.title]), ""]
    lines += table([_variant(v.label, comparison) for v in comparison.variants])
    lines += _inputs(comparison) if comparison.differing_inputs else []
    lines += _checks(comparison) if comparison.checks else []
    for compared in comparison.in_detail:
        lines += _capacity(compared, comparison)
    lines += _others(comparison)
    lines += ["", *_loads(comparison)] if comparison.in_detail else []
    remarks = [f"{', '.join(labels)}: {text}" for text, labels in comparison.remarks().items()]
    lines += section("Not checked, or left to the engineer", remarks)
    return "\n".join(lines).lstrip("\n")


def _variant(label: str, comparison: Comparison) -> tuple[str, str, str]:
    calculation = comparison.splitters[label].final
    code = calculation.code
    rules = f"{code.short}, {code.edition}" + ("" if code.shipped else "; NOT the shipped rules")
    return label, calculation.status.replace("_", " ").upper(), rules


def _labels(comparison: Comparison) -> list[str]:
    return [variant.label for variant in comparison.variants]


def _inputs(comparison: Comparison) -> list[str]:
    columns = [{row.key: row.value for row in input_rows(v.calculation, [])} for v in comparison.variants]
    rows = [[key, *(column.get(key, "not given") for column in columns)] for key in comparison.differing_inputs]
    return ["", *table([["Inputs that differ", *_labels(comparison)], *rows])]


def _checks(comparison: Comparison) -> list[str]:
    labels = _labels(comparison)
    rows = []
    for made in comparison.checks.values():
        cells = [result_text(made[label]) if label in made else "not called for" for label in labels]
        rows.append([next(iter(made.values())).title, *cells])
    lines = ["", *table([["Utilisation", *labels], *rows])]
    reasons = dict.fromkeys((label, c.reason) for made in comparison.checks.values() for label, c in made.items())
    lines += [bullet(f"{label}: {reason}") for label, reason in reasons if reason]
    return lines + [bullet(flag.text, "  ! ") for flag in comparison.check_flags()]


def _design_values(compared: Compared) -> list[str]:
    return [result_text(side.capacity) for side in compared.sides.values()]


def _capacity(compared: Compared, comparison: Comparison) -> list[str]:
    sides = compared.sides.values()
    rows = [
        ["", *compared.sides],
        ["Nominal strength", *(quantity(side.nominal, compared.unit) for side in sides)],
        ["Design capacity", *_design_values(compared)],
        ["Characteristic load", *(quantity(side.characteristic, compared.unit) for side in sides)],
        ["Governing mode", *(side.mode or "-" for side in sides)],
    ]
    lines = ["", compared.title, *table(rows)]
    for difference in compared.differences:
        lines += _difference(difference, comparison.first)
    return lines + [bullet(flag.text, "  ! ") for flag in compared.flags]


def _difference(difference: Difference, first: str) -> Iterator[str]:
    ratio = "" if difference.ratio is None else f" = {figure(difference.ratio)}"
    fault = f": not split, as {difference.fault}" if difference.fault else ", made up of:" * bool(difference.causes)
    yield bullet(f"{difference.label} / {first}{ratio}{fault}", "  ")
    rows = [(f"x {figure(c.factor)}", c.title, f"{c.clause} against {c.first_clause}") for c in difference.causes]
    yield from (f"    {line}" for line in (table(rows) if rows else ()))
    if difference.mode_change:
        yield "      The governing mode changes from {} to {}.".format(*difference.mode_change)


def _others(comparison: Comparison) -> list[str]:
    others = [each for each in comparison.capacities.values() if each not in comparison.in_detail]
    if not others:
        return []
    rows = [[each.name, *_design_values(each)] for each in others]
    lines = ["", "Other design capacities (--capacity NAME says why they differ)"]
    lines += table([["", *_labels(comparison)], *rows])
    return lines + [bullet(f"{each.name}: {flag.text}", "  ! ") for each in others for flag in each.flags]


def _loads(comparison: Comparison) -> Iterator[str]:
    dead = comparison.dead_share
    yield f"A characteristic load is the unfactored effect allowed, if {dead:.0%} is dead and {1 - dead:.0%} imposed."
    for found in dict.fromkeys(comparison.load_factors.values()):
        label = ", ".join(label for label, own in comparison.load_factors.items() if own == found)
        if found is None:
            yield bullet(f"{label}: these rules declare no load factors.")
        else:
            factors = f"{found.dead:g} dead, {found.imposed:g} imposed, {figure(found.combined)} together"
            yield bullet(" ".join((f"{label}: {factors} ({found.clause}).", *found.notes)))
    if not any(isinstance(variant.calculation, Envelope) for variant in comparison.variants):
        hint = "To use each code's own combinations, with wind, give 'loads:'."
        yield bullet(f"Factored actions are not changed for each code. {hint}")
