"""A beam's governing points, reactions and combinations, as tables that the terminal and the report both set out."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from coldcalc.design.beams import points as at
from coldcalc.design.beams.calculation import BeamCalculation
from coldcalc.design.beams.envelopes import reactions
from coldcalc.design.beams.judgements import RECORD
from coldcalc.design.beams.survey import Point
from coldcalc.files.tree import Text
from coldcalc.formula.text import figure, utilisation_text
from coldcalc.formula.units import UNITS
from coldcalc.jobs.beam import SHEET_WIDTH, SPACING, UNIFORM, area_load, listed
from coldcalc.jobs.job import ACTIONS
from coldcalc.render.combinations import actions_text, sum_text
from coldcalc.render.prose import capitalised
from coldcalc.render.unfactored import unfactored_text

_KINDS = {at.LAP: "in a lap", at.SUPPORT: "support", at.LAPPED_SUPPORT: "lapped support", at.POINT_LOAD: "point load"}


@dataclass(frozen=True)
class Cells:
    """`right` are the columns of figures, and `shares` the widths of those that wrap."""

    heads: tuple[str, ...]
    rows: list[tuple[str, ...]]
    right: tuple[int, ...] = ()
    shares: dict[int, float] = field(default_factory=dict)


def metres(length: float) -> str:
    return f"{round(length / 1000, 3):g} m"


def support_name(number: int) -> str:
    return chr(ord("A") + number)


def place_text(point: Point) -> str:
    return ", ".join(filter(None, (metres(point.place), point.piece.name, _KINDS.get(point.kind))))


def loading_text(beam: BeamCalculation, point: Point) -> str:
    loading, pieces = point.loading, beam.beam.pieces
    said = [f"{loading.number}: {sum_text(loading.combination)}"]
    if not all(loading.pattern):
        loaded = ", ".join(piece.name for piece in loading.imposed_on(pieces)).replace(", span ", ", ")
        said.append(f"imposed on {loaded or 'no span'}")
    if beam.beam.lap:
        said.append("stiff laps" if loading.stiff_laps else "flexible laps")
    return "; ".join(said)


def forces_text(beam: BeamCalculation, point: Point) -> str:
    actions = {key: value for key, value in point.values.items() if key.startswith(ACTIONS) and value}
    return "in service" if point.kind == at.SPAN else actions_text(beam, actions)


def points_cells(beam: BeamCalculation) -> Cells:
    rows: list[tuple[str, ...]] = [
        (str(number), place_text(point), loading_text(beam, point), forces_text(beam, point))
        for number, point in beam.points.items()
    ]
    return Cells(
        ("Point", "From the left end", "Combination", "Actions on one section"), rows, (0,), {1: 2, 2: 4, 3: 3}
    )


def reactions_cells(beam: BeamCalculation) -> Cells:
    unit = beam.job.unit_of(UNITS["kN"], True)

    def force(value: float, number: int) -> str:
        return f"{figure(value / unit.scale)} {unit.name} (combination {number})"

    rows: list[tuple[str, ...]] = [
        (support_name(n), metres(each.place), force(each.greatest, each.greatest_in), force(each.least, each.least_in))
        for n, each in enumerate(reactions(beam.survey))
    ]
    return Cells(("Support", "At", "Greatest reaction", "Least (negative holds it down)"), rows, (1, 2, 3))


def combinations_cells(beam: BeamCalculation) -> Cells:
    verdicts, rows = beam.survey.by_combination(), list[tuple[str, ...]]()
    for number, own in enumerate([*beam.combinations, *beam.in_service], 1):
        status, highest = verdicts.get(number, ("no_actions", None))
        share = "-" if highest is None else utilisation_text(highest, status == "fail" and highest > 1)
        purpose = "strength" if number <= len(beam.combinations) else "deflection"
        rows.append((str(number), purpose, sum_text(own), own.clause, share, status))
    return Cells(("No.", "For", "Factors", "Clause", "Utilisation", "Result"), rows, (0, 4), {2: 1})


def judgements_cells(beam: BeamCalculation) -> Cells:
    steps, rows = beam.code.records[RECORD].steps, list[tuple[str, ...]]()
    for name, value in beam.survey.judgements.used.items():
        shown = ("yes" if value else "no") if isinstance(value, bool) else f"{value:g}"
        rows.append((capitalised(steps[name].means), shown, name))
    return Cells(("Choice", "Value", f"Step of clause {beam.code.records[RECORD].clause}"), rows, (), {0: 1})


def described(calculation: BeamCalculation) -> str:
    """Its layout and its loads, for page one."""
    beam, spans = calculation.beam, calculation.beam.spans
    said = [f"span{'s' * (len(spans) > 1)} {', '.join(metres(span.length) for span in spans)}"] * bool(spans)
    said += [f"{piece.name} {metres(piece.length)}" for piece in beam.pieces if piece.is_cantilever]
    if "beam.effective_length_cantilever" in calculation.job.entries and spans != beam.pieces:
        length = float(calculation.job.values["beam.effective_length_cantilever"])
        said.append(f"effective length of a cantilever {metres(length) if length else 'restrained'}")
    said += [f"laps {metres(beam.lap)}"] * bool(beam.lap)
    if spans and spans[0].bridging is not None:
        said.append(f"rows of bridging {', '.join(str(span.bridging) for span in spans)}")
    loads = list(_uniform_texts(calculation))
    unit = calculation.job.unit_of(UNITS["kN"], True)
    for load in beam.point_loads:
        forces = " and ".join(f"{case} {force / unit.scale:.6g} {unit.name}" for case, force in load.forces.items())
        loads.append(f"at {metres(load.at)}, {forces}")
    said = ["; ".join(said), f"Unfactored loads, positive downward: {'; '.join(loads) or 'none'}"]
    if along := unfactored_text(calculation):
        said.append(f"Unfactored actions all along it: {along}")
    return ". ".join(said) + "."


def _uniform_texts(beam: BeamCalculation) -> Iterator[str]:
    """Each unfactored uniform load, with the arithmetic of one that was given for an area."""
    job = beam.job
    width = SHEET_WIDTH if job.is_sheeting else float(job.values.get(SPACING, 0.0))
    for case in beam.beam.uniform:
        said = []
        for entry in listed(job, UNIFORM + case):
            pressure = area_load(Text(entry.text or "", entry.place))
            working = "" if pressure is None else f"{pressure * 1000:.6g} kPa × {metres(width)} = "
            said.append(f"{working}{float(entry.value):.6g} kN/m")
        yield f"{case} {' or '.join(said)}"
