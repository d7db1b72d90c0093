"""What must be said of how a beam was analysed: each remark's kind, as a note has it, and its text."""

from collections.abc import Iterator

import numpy as np

from coldcalc.design.beams.loadings import PATTERNED
from coldcalc.design.beams.points import FLANGES
from coldcalc.design.beams.survey import Survey
from coldcalc.files.tree import Text
from coldcalc.formula.text import figure
from coldcalc.jobs.beam import SPACING, UNIFORM, area_load

Remark = tuple[str, str]


def remarks_on(survey: Survey) -> Iterator[Remark]:
    beam = survey.beam
    held = "built in at its left end" if len(beam.supports) == 1 else "on supports that do not settle and let it turn"
    yield (
        "assumption",
        f"The beam is elastic and {held}. Its moments are those at their centres, with no redistribution.",
    )
    if "dead" in beam.cases:
        yield "assumption", "The dead load includes the beam's own weight."
    elif "loads.dead" not in survey.job.entries:
        yield "warning", "The beam has no dead load, not even its own weight."
    if len(beam.pieces) > 1:
        placed = "Imposed load lies on each pattern of whole spans that can be the worst. " * (PATTERNED in beam.cases)
        yield "assumption", f"{placed}Dead load and wind lie on every span, with one factor throughout."
    if any(each.actions for each in survey.combinations.strength):
        yield "assumption", "The actions under loads are the same all along the beam."
    if unlisted := survey.combinations.unlisted:
        shares = ", ".join(f"{factor:g} × {case}" for case, factor in unlisted.items())
        loads = "each load in full" if set(unlisted.values()) == {1} else f"each load ({shares})"
        text = f"Deflection is limited under {loads}, alone or with the others. To choose, give beam.in_service."
        yield "assumption", text
    why = "beam.in_service leaves it out" if beam.in_service else "the code's combinations for service leave it out"
    for case in (case for case in beam.acting if not survey.combinations.limits(case)):
        yield "left", f"Deflection under {case} load has not been checked, since {why}."
    yield from (*_of_restraint(survey), *_of_the_strut(survey), *_of_laps(survey), *_of_supports(survey))
    yield from _unused(survey)


def _of_restraint(survey: Survey) -> Iterator[Remark]:
    stated, spans = survey.job.values, survey.beam.spans
    if survey.job.is_sheeting:
        return
    if spans and spans[0].bridging is not None and not all(key in stated for key in FLANGES.values()):
        text = "The supports and the bridging hold both flanges sideways. For a flange whose effective length is not "
        factor, own = survey.judgements.number("K_segment"), survey.judgements.holds("own_diagram")
        text += f"given, it is {f'{factor:g} times ' * (factor != 1)}the distance between them"
        yield "assumption", text + (", and each segment has its own moment diagram." if own else ".")
    if any(stated.get(key) for key in FLANGES.values()):
        text = "An effective length that the job gives holds all along the beam, with the moment taken as uniform."
        yield "assumption", text + " To use the moment diagram, give beam.bridging in its place."
    overhangs = spans and spans != survey.beam.pieces and "beam.effective_length_cantilever" not in stated
    if overhangs and not all(stated.get(key) == 0 for key in FLANGES.values()):
        text = "A cantilever's effective length can be many times its length, and is seldom that of a span. "
        yield "warning", text + "Give it as beam.effective_length_cantilever."


def _of_the_strut(survey: Survey) -> Iterator[Remark]:
    """A strut's lengths are typed apart from the spans, so they are easily left behind when a span is changed."""
    spans, stated = survey.beam.spans, survey.job.values
    if not any(each.actions.get("actions.compression") for each in survey.combinations.strength):
        return
    longest = max((span.length for span in spans), default=2 * survey.beam.length)
    lengths = {"x": (longest, "longest span" if spans else "buckling length of a cantilever")}
    if spans and spans[0].bridging is not None:
        between = max(span.length / (len(span.restraints) - 1) for span in spans)
        lengths |= dict.fromkeys(("y", "twist"), (between, "distance between the supports and the bridging"))
    for axis, (length, what) in lengths.items():
        text = f"is less than the {what}, {length:.0f} mm, so something else must hold the strut."
        for key in (f"member.effective_length_{axis}", f"member.length_{axis}"):
            if 0 < float(stated.get(key, 0)) < 0.99 * length:
                yield "warning", f"{key} {text}"


def _of_laps(survey: Survey) -> Iterator[Remark]:
    if not survey.beam.lap:
        return
    text = "The two sections of a lap are joined only at its end bolts and at the support. One alone carries the whole "
    text += "moment at each end, they share it at the support, and each is checked for the shear that this causes. "
    least, most = (survey.judgements.number(name) for name in ("k_flexible", "k_stiff"))
    text += f"The beam is analysed with a lap {least:g} and {most:g} times as stiff as one section, "
    yield "assumption", text + "and the worse is taken. The bolts do not slip so far as to make it less stiff."
    force = float(np.abs(survey.strength.tail.shear).max()) / 1000 if survey.strength else 0.0
    yield "left", f"The bolts at each end of a lap, which carry up to {figure(force)} kN, have not been checked."


def _of_supports(survey: Survey) -> Iterator[Remark]:
    stated = survey.job.values
    if stated["beam.supports"] == "cleats":
        yield (
            "assumption",
            "The web is bolted to a cleat at each support, with the flange clear, so it cannot be crushed there.",
        )
    elif "bearing.end_distance" not in stated:
        yield "assumption", "The beam ends at the edge of an end support."
    if len({load.at for load in survey.beam.point_loads}) > 1:
        depths = survey.judgements.number("n_shared")
        apart = "a depth" if depths == 1 else f"{depths:g} depths"
        yield "assumption", f"Forces of one sense that are less than {apart} apart bear on the web as one."
    if any(key.startswith(("bearing_stiffener.", "holes.bearing_distance")) for key in stated):
        yield (
            "assumption",
            "What the job says of a stiffener or a hole at a bearing holds at every support and point load.",
        )
    lift = -float(survey.strength.reactions.min()) / 1000 if survey.strength else 0.0
    unit = "kN/m" if survey.job.is_sheeting else "kN"
    lifted = f" They must hold the beam down against up to {figure(lift)} {unit}." * (lift > 0)
    yield "left", f"The connections to the supports have not been checked.{lifted}"


def _unused(survey: Survey) -> Iterator[Remark]:
    entered, beam = survey.job.entered, survey.beam
    areas = any(area_load(Text(e.text or "", e.place)) is not None for k, e in entered.items() if k.startswith(UNIFORM))
    bridged = not survey.job.is_sheeting and not all(key in entered for key in FLANGES.values())
    at_an_end = beam.supports[0] == 0 or beam.supports[-1] == beam.length
    reasons = {
        "bearing.end_distance": "" if at_an_end else "the cantilevers say how far the beam runs past its supports",
        SPACING: "" if areas else "no load is given for an area",
        "bearing.position": "the beam's layout says which bearings are near an end",
        "beam.bridging": "" if bridged or "cladding.fixing" in entered else "no flange takes its length from it",
        "beam.effective_length_cantilever": "the beam has no cantilever" * (beam.pieces == beam.spans),
        "beam.end_bearing": "the beam is on cleats" * (survey.job.values["beam.supports"] == "cleats"),
    }
    yield from (("unused", f"{key} was not used: {why}") for key, why in reasons.items() if why and key in entered)
