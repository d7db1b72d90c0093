"""The job behind a cell: the user's beam, drawn to another span, with one of its loads at another size."""

from dataclasses import dataclass, replace

from coldcalc.design.ranges.catalogue import Offer
from coldcalc.errors import InputError
from coldcalc.files.tree import Block, Items, Node, Text
from coldcalc.jobs.beam import CASES, SHEET_WIDTH, SPACING, UNIFORM, area_load, beam_of, is_beam, listed
from coldcalc.jobs.job import LOADS, Entry, Job
from coldcalc.jobs.tables.rows import node_at, with_key
from coldcalc.rules.facts import block_of

ON_AREA, ON_LINE = "kPa", "kN/m"
PERMANENT, SPANS, SERVICE = "dead", "beam.spans", "service"
_FOLLOW_THE_SPAN = ("beam", "member", "torsion", "fire", "advanced_analysis")  # blocks, whose spacings do not


@dataclass(frozen=True)
class Load:
    """The uniform load that a table is of. `sign` is 1 for downward, and `alternative` its place in the job's list."""

    case: str
    sign: int
    unit: str
    alternative: int = 0


@dataclass(frozen=True)
class Limit:
    """On deflection: a ratio of the span, or with none the job's own."""

    ratio: float | None = None


# A beam's deflection is always checked, so a cell of strength alone allows as much as the span.
STRENGTH = Limit(1.0)


def check_suits_a_table(job: Job) -> None:
    if not is_beam(job):
        hint = "Give it a block such as beam: {spans: [6 m], loads: {dead: 0.2 kN/m, imposed: 1 kN/m}}."
        raise InputError(f"a table is made from a beam. {hint}", job.place.under("beam"))
    if beam_of(job).point_loads:
        raise InputError("a table is of uniform loads. Leave these out.", job.entries["beam.point_loads"].place)
    if not loads_of(job):
        raise InputError("are all zero, so there is none to make a table of.", job.place.under("beam").under("loads"))


def loads_of(job: Job) -> list[Load]:
    """One for each sense of each load but the dead one, which has a table only if it is alone."""
    found: list[Load] = []
    for case in CASES:
        senses: dict[int, Load] = {}
        for at, entry in enumerate(listed(job, UNIFORM + case)):
            if sign := (float(entry.value) > 0) - (float(entry.value) < 0):
                unit = ON_LINE if area_load(Text(entry.text or "", entry.place)) is None else ON_AREA
                # What acts along the beam goes with its own alternative, so each then needs a table.
                senses.setdefault(at if LOADS + case in job.entries else sign, Load(case, sign, unit, at))
        found += senses.values()
    return [load for load in found if load.case != PERMANENT] or found


def size_in(job: Job, load: Load) -> float:
    """The job's own figure for the load, in the load's unit."""
    width = SHEET_WIDTH if job.is_sheeting else float(job.values.get(SPACING, SHEET_WIDTH))
    line = abs(float(listed(job, UNIFORM + load.case)[load.alternative].value))
    return line if load.unit == ON_LINE else line * 1000 / width


def span_of(job: Job) -> float:
    """The longest span, or the length of a cantilever that has none."""
    return max(float(entry.value) for entry in listed(job, SPANS) or listed(job, "beam.right_cantilever"))


def following_the_span(offer: Offer) -> dict[str, Entry]:
    """The lengths, besides the spans, that keep their proportion to the longest."""
    specs = offer.rules.code.inputs
    own = {key: entry for key, entry in offer.job.entered.items() if block_of(key) in _FOLLOW_THE_SPAN}
    lengths = {key: entry for key, entry in own.items() if not key.startswith(SPANS) and key in specs and entry.value}
    return {key: entry for key, entry in lengths.items() if specs[key].along_member and not key.endswith("spacing")}


def cell_job(offer: Offer, load: Load, limit: Limit, span: float, size: float) -> Block:
    """`span` is in mm, and `size` in the load's unit."""
    job, document = offer.job, offer.document
    scale, place = span / span_of(job), document.place

    def scaled(entry: Entry) -> Text:
        return Text(f"{float(entry.value) * scale:.12g} mm", entry.place)

    changes: dict[str, Node | None] = {key: scaled(entry) for key, entry in following_the_span(offer).items()}
    if spans := listed(job, SPANS):
        changes[SPANS] = Items([*map(scaled, spans)], spans[0].place)
    for case in (case for case in CASES if case not in (PERMANENT, load.case) and UNIFORM + case in job.entries):
        changes[UNIFORM + case] = None
    changes[UNIFORM + load.case] = Text(f"{load.sign * size:.12g} {load.unit}", job.entries[UNIFORM + load.case].place)
    along = node_at(document, "loads")
    if isinstance(along, Block) and isinstance(alternatives := node_at(along, load.case), Items):
        changes[LOADS + load.case] = alternatives.items[load.alternative]
    if limit == STRENGTH:
        changes |= {SERVICE: None, "beam.in_service": None}
    if limit.ratio:
        changes[f"{SERVICE}.span_ratio"] = Text(f"{limit.ratio:.12g}", replace(place, key=SERVICE))
    if limit != STRENGTH and "beam.in_service" in job.entries:
        changes["beam.in_service"] = _in_service(document, job, load)
    for key, node in changes.items():
        document = with_key(document, key.split("."), node)
    return document


def _in_service(document: Block, job: Job, load: Load) -> Node:
    """The job's own combinations in service, less those that hold only loads which are left out."""
    block, kept = node_at(document, "beam"), {PERMANENT, load.case} & beam_of(job).cases.keys()
    rows = node_at(block, "in_service") if isinstance(block, Block) else None
    assert isinstance(rows, Items)
    items = [row for row, own in zip(rows.items, beam_of(job).in_service, strict=True) if any(map(own.get, kept))]
    if not any(own.get(load.case) for own in beam_of(job).in_service):
        cause = f"has no combination with {load.case}, so its deflection would not be limited."
        raise InputError(f"{cause} Add one, such as {{{load.case}: 1}}, or leave that load out.", rows.place)
    return Items(items, rows.place)
