"""A job's `beam` block: its layout and its loads, read and found sound."""

import re
from dataclasses import dataclass, replace
from itertools import accumulate, count, pairwise, takewhile

from coldcalc.errors import InputError, quoted
from coldcalc.files.tree import Text
from coldcalc.formula.quantity import split_quantity
from coldcalc.formula.units import UNITS
from coldcalc.jobs.consistency import of_one_sense
from coldcalc.jobs.job import ACTIONS, LOADS, Entry, Job

BEAM, UNIFORM, SPACING, SUPPORTS = "beam.", "beam.loads.", "beam.spacing", "beam.supports"
BRIDGING = "beam.bridging"
CASES = ("dead", "imposed", "wind")
MOST_SPANS, MOST_POINT_LOADS = 12, 40
SHEET_WIDTH = 1000.0  # mm: sheeting is worked as a strip so wide
_OF_THE_ANALYSIS = ("moment_x", "shear", "bearing")
WORKED_OUT = (
    *(
        f"member.{key}"
        for key in ("span", "shortest_span", "support", "lap_length", "length_lateral", "uniform_load_on")
    ),
    *(
        f"member.{key}"
        for key in ("end_moment_ratio", "moment_at_quarter", "moment_at_middle", "moment_at_three_quarters")
    ),
    *(
        f"service.{key}"
        for key in ("load", "other_load", "load_type", "EI_deflection", "sagging_moment", "hogging_moment")
    ),
    *("member.point_loads", "cladding.load"),
)
# One figure cannot be right for every segment, span and sense of the moment.
_OF_ONE_DIAGRAM = ("member.m_LT", "member.C_b", "member.m_x", "member.C_bx", "member.C_mx", "service.sway")
# These give a factor on member.length_lateral, which a beam does not use.
_OF_END_FIXITY = ("member.ends_lateral", "member.root", "member.tip", "member.tip_moment")
_BEARING = re.compile(r"bearing\.length|beam\.end_bearing|beam\.point_loads\.\d+\.bearing")
_LEAST_LENGTH = 25.0  # mm: a span or a spacing below this was meant in metres


@dataclass(frozen=True)
class PointLoad:
    at: float
    forces: dict[str, float]
    bearing: float | None


@dataclass(frozen=True)
class Piece:
    """A span or a cantilever. `bridging` is None if the job does not say."""

    name: str
    start: float
    end: float
    is_cantilever: bool
    bridging: int | None

    @property
    def length(self) -> float:
        return self.end - self.start

    @property
    def restraints(self) -> list[float]:
        """Its two ends, and its rows of bridging."""
        parts = (self.bridging or 0) + 1
        return [*(self.start + self.length * number / parts for number in range(parts)), self.end]


@dataclass(frozen=True)
class Beam:
    """Places are from the left end. `uniform` has each load case's alternatives, in N/mm."""

    pieces: list[Piece]
    supports: list[float]
    lap: float
    uniform: dict[str, list[float]]
    point_loads: list[PointLoad]
    in_service: list[dict[str, float]]

    @property
    def length(self) -> float:
        return self.pieces[-1].end

    @property
    def spans(self) -> list[Piece]:
        return [piece for piece in self.pieces if not piece.is_cantilever]

    @property
    def laps(self) -> list[tuple[float, float, float]]:
        return [(at - self.lap / 2, at, at + self.lap / 2) for at in self.supports[1:-1] if self.lap]

    @property
    def is_loaded(self) -> bool:
        return bool(self.acting)

    @property
    def acting(self) -> list[str]:
        """The load cases that are not all zero."""
        pointed = {case for load in self.point_loads for case, force in load.forces.items() if force}
        return [case for case in CASES if case in pointed or any(self.uniform.get(case, ()))]

    @property
    def cases(self) -> dict[str, int]:
        """How many alternatives each load case has."""
        pointed = {case: 1 for load in self.point_loads for case in load.forces}
        return pointed | {case: len(loads) for case, loads in self.uniform.items()}


def is_beam(job: Job) -> bool:
    """One point of a beam is not, though it keeps a key of the block."""
    return any(key.startswith(BEAM) and entry.text is not None for key, entry in job.entries.items())


def listed(job: Job, key: str) -> list[Entry]:
    """The values of an input that can have several."""
    keys = (f"{key}.{number}" if number > 1 else key for number in count(1))
    return [job.entries[each] for each in takewhile(job.entries.__contains__, keys)]


def area_load(found: Text) -> float | None:
    """In MPa, if the load is written for an area."""
    figure, unit = split_quantity(found.text, found.place)
    return figure * unit.scale if unit and unit.dimension == UNITS["kPa"].dimension else None


def as_line_load(found: Text, given: dict[str, Entry], sheeting: bool) -> Text:
    """A load on an area, as that on the width which the beam carries."""
    if (pressure := area_load(found)) is None:
        return found
    if not sheeting and SPACING not in given:
        raise InputError(f"{quoted(found.text)} is a load on an area, so the beam needs its 'spacing'.", found.place)
    return replace(found, text=f"{pressure * (SHEET_WIDTH if sheeting else float(given[SPACING].value)):.12e} N/mm")


def beam_of(job: Job) -> Beam:
    _refuse_what_conflicts(job)
    pieces = _pieces(job)
    spans = [piece for piece in pieces if not piece.is_cantilever]
    supports = [spans[0].start, *(span.end for span in spans)] if spans else [0.0]
    uniform = {case: [float(each.value) for each in listed(job, UNIFORM + case)] for case in CASES}
    uniform = {case: loads for case, loads in uniform.items() if loads}
    in_service = [_numbers(row) for row in _rows(job, "beam.in_service")]
    beam = Beam(pieces, supports, _lap(job, spans), uniform, _point_loads(job, pieces[-1].end), in_service)
    _check_cases(job, beam)
    for key, entry in job.entered.items():
        if _BEARING.fullmatch(key) and float(entry.value) > beam.length:
            raise InputError("is longer than the whole beam. Is its unit right?", entry.place)
    return beam


def _refuse_what_conflicts(job: Job) -> None:
    entered, one_sense = job.entered, of_one_sense(job)
    for key, entry in entered.items():
        if key.startswith(ACTIONS):
            hint = "Give an axial force unfactored, as in loads: {dead: {compression: 3 kN}}."
            raise InputError(f"is factored, so it cannot be given as well as 'beam:'. {hint}", entry.place)
        if key in WORKED_OUT or (key.startswith(LOADS) and key.endswith(tuple(f".{a}" for a in _OF_THE_ANALYSIS))):
            raise InputError("is worked out from 'beam:'. Leave it out.", entry.place)
        if key in _OF_ONE_DIAGRAM or key in one_sense or key == f"{LOADS}working_for":
            raise InputError("cannot suit every part of a beam in every combination. Leave it out.", entry.place)
        if key in _OF_END_FIXITY:
            hint = "Allow for it in member.effective_length_lateral or beam.effective_length_cantilever."
            raise InputError(f"is not used with 'beam:'. {hint}", entry.place)
        if key.startswith(("beam.spans", SPACING)) and float(entry.value) < _LEAST_LENGTH:
            raise InputError(f"is under {_LEAST_LENGTH:g} mm. Is its unit right?", entry.place)
        if key == SUPPORTS and entry.value == "cleats" and job.is_sheeting:
            raise InputError("cannot be cleats for sheeting, which bears on its supports.", entry.place)
        if key in ("restraint.number", "restraint.inner_number") and "beam.bridging" in entered:
            raise InputError("is worked out from beam.bridging. Leave it out.", entry.place)
        if key.startswith("nested_zed.") and "beam.lap" not in entered:
            raise InputError("needs beam.lap, which says how far the zeds are nested.", entry.place)
        if key == SPACING and job.is_sheeting:
            raise InputError("does not suit sheeting, which is worked for each metre of its width.", entry.place)


def _pieces(job: Job) -> list[Piece]:
    spans, rows = listed(job, "beam.spans"), listed(job, "beam.bridging")
    left, right = (job.entries.get(f"beam.{side}_cantilever") for side in ("left", "right"))
    if not spans and (left or not right):
        cause = (
            "is missing: a list of lengths, such as [4 m, 4 m]. For a built-in cantilever, give right_cantilever alone."
        )
        raise InputError(cause, job.place.under("beam").under("spans"))
    if len(spans) > MOST_SPANS:
        raise InputError(f"a beam may have at most {MOST_SPANS} spans.", spans[-1].place)
    if rows and len(rows) not in (min(1, len(spans)), len(spans)):
        cause = (
            f"has {len(rows)} number{'s' * (len(rows) > 1)}, and the beam {len(spans)} span{'s' * (len(spans) != 1)}."
        )
        raise InputError(f"{cause} Give one for every span, or one for each.", rows[0].place)
    lengths = [float(entry.value) for entry in (left, *spans, right) if entry]
    for entry in (entry for entry in (left, *spans, right) if entry and float(entry.value) < sum(lengths) / 1000):
        raise InputError("is under a thousandth of the beam's length. Is its unit right?", entry.place)
    ends = list(pairwise([0.0, *accumulate(lengths)]))
    pieces = [Piece("left cantilever", *ends.pop(0), True, None)] if left else []
    for at in range(len(spans)):
        pieces.append(Piece(f"span {at + 1}", *ends[at], False, int(rows[at % len(rows)].value) if rows else None))
    return pieces + [Piece("right cantilever" if spans else "cantilever", *ends[-1], True, None)] * bool(right)


def _lap(job: Job, spans: list[Piece]) -> float:
    if not (entry := job.entries.get("beam.lap")):
        return 0.0
    if len(spans) < 2:
        raise InputError("needs two spans or more, since a lap lies over an inner support.", entry.place)
    if job.shape and job.shape.form.family != "zed":
        raise InputError(
            "is for zeds, which alone can nest. Leave it out for a section that runs on unbroken.", entry.place
        )
    if not max(span.length for span in spans) / 100 <= float(entry.value) < min(span.length for span in spans):
        raise InputError("must be shorter than every span, and at least a hundredth of the longest.", entry.place)
    return float(entry.value)


def _rows(job: Job, key: str) -> list[dict[str, Entry]]:
    rows = range(1, int(job.entries[key].value) + 1) if key in job.entries else ()
    starts = [f"{key}.{number}." for number in rows]
    return [{k.removeprefix(start): e for k, e in job.entries.items() if k.startswith(start)} for start in starts]


def _numbers(row: dict[str, Entry]) -> dict[str, float]:
    return {case: float(row[case].value) for case in CASES if case in row}


def _point_loads(job: Job, length: float) -> list[PointLoad]:
    loads: list[PointLoad] = []
    for row in _rows(job, "beam.point_loads"):
        place = next(iter(row.values()), job.entries["beam.point_loads"]).place
        if "at" not in row or not _numbers(row):
            raise InputError("a point load needs 'at', and a force under dead, imposed or wind.", place)
        if float(row["at"].value) > length * (1 + 1e-9):
            raise InputError(f"is beyond the end of the beam, which is {length / 1000:g} m long.", row["at"].place)
        if len(loads) == MOST_POINT_LOADS:
            raise InputError(f"a beam may have at most {MOST_POINT_LOADS} point loads.", place)
        bearing = float(row["bearing"].value) if "bearing" in row else None
        loads.append(PointLoad(min(float(row["at"].value), length), _numbers(row), bearing))
    return loads


def _check_cases(job: Job, beam: Beam) -> None:
    if not beam.cases:
        raise InputError(
            "is missing: give dead, imposed or wind, such as 0.5 kN/m.", job.place.under("beam").under("loads")
        )
    for case, alternatives in beam.cases.items():
        if alternatives > 1 and any(case in load.forces for load in beam.point_loads):
            cause = "has alternatives, so it is not clear with which a point load acts. Check each as its own member."
            raise InputError(cause, job.entries[UNIFORM + case].place)
        if (other := job.entries.get(LOADS + case)) and other.value != alternatives:
            cause = (
                f"must list as many alternatives as the beam has for {case} ({alternatives}), to act with them in turn."
            )
            raise InputError(cause, other.place)
    imposed = [*beam.uniform.get("imposed", ()), *(load.forces.get("imposed", 0.0) for load in beam.point_loads)]
    if beam.cases.get("imposed") == 1 and min(imposed) < 0 < max(imposed):
        cause = "imposed loads act both up and down, so one would be counted on to relieve another."
        raise InputError(f"{cause} Check each sense as its own member.", job.entries["beam.point_loads"].place)
    for row, factors in zip(_rows(job, "beam.in_service"), beam.in_service, strict=True):
        if not any(factor and case in beam.cases for case, factor in factors.items()):
            place = next(iter(row.values()), job.entries["beam.in_service"]).place
            raise InputError("this combination holds none of the beam's loads.", place)
