"""What a beam adds to a result's plain data."""

from typing import Any

from coldcalc.design.as_json import Json, combination_json, limits_json, steps_json
from coldcalc.design.beams.calculation import BeamCalculation
from coldcalc.design.beams.envelopes import Extremes, deflections, moment_and_shear, reactions
from coldcalc.design.beams.workings import workings_of
from coldcalc.formula.units import UNITS
from coldcalc.jobs.job import ACTIONS


def with_beam(result: Json, beam: BeamCalculation) -> Json:
    """The steps and the limits are those of every governing point, in turn."""
    steps, limits, workings = list[Json](), list[Json](), workings_of(beam, every_capacity=True)
    for working in workings:
        names, own = working.names, working.calculation
        said = {step["id"] for step in steps}
        lines = [line for line in working.lines if line.label.id in working.fresh or names[line.label.id] not in said]
        for step in steps_json(lines, own.job, own.code):
            steps.append(step | {"id": names[step["id"]], "uses": [names.get(used, used) for used in step["uses"]]})
        fresh = [line for line in lines if line.label.id in working.fresh]
        limits += [limit | {"id": names[limit["id"]]} for limit in limits_json(fresh, own.code)]
    for name, check in result["checks"].items():
        number = beam.worst_in.get(name)
        check |= {"point": number, "combination": beam.points[number].loading.number if number else None}
        if number and name in beam.capacities and (line := beam.each[number].capacities[name].line):
            result["capacities"][name]["step"] = workings[number - 1].names.get(line.label.id)
    for name, number in beam.greatest_in.items():
        figure = result["figures"][name]
        figure |= {"point": number, "step": figure["step"] and workings[number - 1].name_of(figure["step"])}
    verdicts = beam.survey.by_combination()
    every = [
        {"number": number, **combination_json(own, beam)}
        | dict(zip(("status", "utilisation"), verdicts.get(number, ("no_actions", None)), strict=True))
        for number, own in enumerate([*beam.combinations, *beam.in_service], 1)
    ]
    combinations = {"combinations": every[: len(beam.combinations)], "service": every[len(beam.combinations) :]}
    return result | {"steps": steps, "limits": limits} | combinations | {"beam": _beam(beam)}


def _beam(beam: BeamCalculation) -> Json:
    survey, force, moment = beam.survey, *(beam.job.unit_of(UNITS[name], True) for name in ("kN", "kNm"))
    moments, shears = moment_and_shear(survey) or (None, None)
    return {
        "analysis": survey.judgements.used,
        "points": [_point(beam, number) for number in beam.points],
        "reactions": [
            {"at": each.place, "unit": force.name, "greatest": each.greatest / force.scale}
            | {"greatest_in": each.greatest_in, "least": each.least / force.scale, "least_in": each.least_in}
            for each in reactions(survey)
        ],
        "moment": _diagram(moments, moment.name, moment.scale),
        "shear": _diagram(shears, force.name, force.scale),
        "deflection": _diagram(deflections(survey), "mm", 1.0),
    }


def _point(beam: BeamCalculation, number: int) -> Json:
    point, pieces = beam.points[number], beam.beam.pieces
    actions: dict[str, Any] = {}
    for key, value in point.values.items():
        if key.startswith(ACTIONS) and value:
            unit = beam.job.unit_of(beam.code.inputs[key].unit, beam.code.inputs[key].per_metre)
            actions[key.removeprefix(ACTIONS)] = {"value": value / unit.scale, "unit": unit.name}
    return {
        "number": number,
        "at": point.place,
        "in": point.piece.name,
        "kind": point.kind,
        "segment": point.segment and list(point.segment),
        "combination": point.loading.number,
        "imposed_on": [piece.name for piece in point.loading.imposed_on(pieces)],
        "stiff_laps": point.loading.stiff_laps,
        "actions": actions,
    }


def _diagram(extremes: Extremes | None, unit: str, scale: float) -> Json | None:
    if extremes is None:
        return None
    greatest, least = ((each / scale).round(6).tolist() for each in (extremes.greatest, extremes.least))
    return {"unit": unit, "at": extremes.places.round(3).tolist(), "greatest": greatest, "least": least}
