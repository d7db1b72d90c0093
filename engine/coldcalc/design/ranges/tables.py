"""A catalogue's tables: the greatest load at each span, or the greatest span or height under each load."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace

from coldcalc.design.calculation import Calculation
from coldcalc.design.ranges import cell_jobs
from coldcalc.design.ranges.catalogue import BadRow, Catalogue, Offer, bad_row
from coldcalc.design.ranges.cell_jobs import STRENGTH, Limit, Load, cell_job
from coldcalc.design.ranges.search import Found, Ladder, Outcome, greatest
from coldcalc.design.ranges.trials import Trial, Trials, families_of
from coldcalc.errors import InputError, Place
from coldcalc.files.tree import Block
from coldcalc.formula.quantity import divisor_of, read_quantity
from coldcalc.formula.units import NUMBER
from coldcalc.jobs.tables.series import each_of, read_series

# A cell is a rung of one of these, so it is never rounded up: three figures of a load, and 50 mm of a span.
LOADS = Ladder([n / 100 for n in (*range(1, 1000), *range(1000, 10_000, 10), *range(10_000, 100_000, 100))], 1, False)
SPANS = Ladder([float(n) for n in range(500, 30_001, 50)], 2, True)
_LEAST_SPAN, _LEAST_RATIO, _GREATEST_RATIO = 100, 10, 10_000
Progress = Callable[[int, int], None]  # the cells that are done, and all of them


@dataclass(frozen=True)
class Request:
    """The columns are `spans` in mm, or else `loads` in `unit`. `ratios` take the place of the job's own limit."""

    spans: Sequence[float] = ()
    loads: Sequence[float] = ()
    unit: str = ""
    ratios: Sequence[float] = ()

    @property
    def columns(self) -> Sequence[float]:
        return self.spans or self.loads


@dataclass(frozen=True)
class Cell:
    offer: Offer
    load: Load
    limit: Limit
    column: float
    found: Found

    @property
    def status(self) -> str:
        """`pass` if it has a value, and otherwise what stopped it."""
        return "pass" if self.found.value else "fail" if self.stop.status == "fail" else "incomplete"

    @property
    def stop(self) -> Outcome:
        return self.found.stop or Outcome("incomplete", 0, reasons=("the table goes no higher",))


@dataclass(frozen=True, eq=False)
class Tables:
    """The cells of one job, by load, section, limit and column. `samples` are some of them, each worked alone."""

    catalogue: Catalogue
    request: Request
    cells: list[Cell]
    samples: list[tuple[Cell, Calculation]]
    bad: list[BadRow]

    @property
    def offers(self) -> list[Offer]:
        return sorted({cell.offer.at: cell.offer for cell in self.cells}.values(), key=lambda offer: offer.at)

    @property
    def loads(self) -> list[Load]:
        return list(dict.fromkeys(cell.load for cell in self.cells))


def request_for(spans: Sequence[str] | None, loads: Sequence[str] | None, ratios: Sequence[str]) -> Request:
    """From what was typed."""
    place = Place(key="--span-ratios")
    typed = each_of([text.replace(",", " , ") for text in ratios])  # no ratio needs a decimal comma
    limits = sorted({read_quantity(divisor_of(text), NUMBER, place) for text in typed})
    if limits and not _LEAST_RATIO <= limits[0] <= limits[-1] <= _GREATEST_RATIO:
        raise InputError(f"each must be from {_LEAST_RATIO} to {_GREATEST_RATIO}, such as 360.", place)
    if loads:
        sizes, unit = read_series(loads, (cell_jobs.ON_AREA, cell_jobs.ON_LINE), "--loads")
        return Request((), sizes, unit, limits)
    lengths = read_series(spans or (), ("mm",), "--spans")[0]
    if lengths[0] < _LEAST_SPAN:
        raise InputError(f"{lengths[0]:g} mm is too short for a span. Is it in metres?", Place(key="--spans"))
    return Request(lengths, ratios=limits)


def job_behind(cell: Cell, request: Request) -> Block:
    """At the cell's value, or if it has none, at one that shows why."""
    value = cell.found.value or cell.found.stopped_at or 0.0
    return cell_job(cell.offer, cell.load, cell.limit, *_span_and_size(request, cell.column, value))


def _span_and_size(request: Request, column: float, value: float) -> tuple[float, float]:
    return (column, value) if request.spans else (value, column)


def tabulate(catalogue: Catalogue, request: Request, progress: Progress = lambda *_: None) -> Tables:
    offers, bad, faults = [], list(catalogue.bad), []
    for offer in catalogue.offers:
        try:
            cell_jobs.check_suits_a_table(offer.job)
            for load, limit in _lines(offer, request):
                catalogue.batch.job_and_rules(cell_job(offer, load, limit, cell_jobs.span_of(offer.job), 1.0))
            offers.append(offer)
        except InputError as error:
            faults.append(error)
            bad.append(bad_row(catalogue.table, offer.line, offer.name, error))
    if not offers:
        raise faults[0]
    cells, samples = list[Cell](), list[tuple[Cell, Calculation]]()
    total = sum(len(_lines(offer, request)) for offer in offers) * len(request.columns)

    def tell(done: int) -> None:
        progress(len(cells) + done, total)

    for family in families_of(offers):
        searched = list(_searched(family, request, tell))
        for load in dict.fromkeys(cell.load for cell in searched):
            own = [cell for cell in searched if cell.load == load]
            worked = [(cell, catalogue.batch.calculation(job_behind(cell, request))) for cell in _ends(own)]
            stopped = [alone for cell, alone in worked if cell.status == "pass" and alone.status != "pass"]
            cells += [_withheld(cell, stopped[0]) for cell in own] if stopped else own
            samples += worked
    return Tables(
        catalogue,
        request,
        sorted(cells, key=lambda cell: cell.offer.at),
        samples,
        sorted(bad, key=lambda row: row.line),
    )


def _ends(cells: list[Cell]) -> list[Cell]:
    """The last and the first, of those with a value and a limit on deflection if there are any."""

    def rank(cell: Cell) -> tuple[bool, bool]:
        return cell.status == "pass", cell.limit != STRENGTH

    last, first = max(reversed(cells), key=rank), max(cells, key=rank)
    return [last] if last is first else [last, first]


def _lines(offer: Offer, request: Request) -> list[tuple[Load, Limit]]:
    """A job that limits no deflection has strength alone."""
    own = [Limit()] * any(key.startswith(f"{cell_jobs.SERVICE}.") for key in offer.job.entered)
    limits = [STRENGTH, *([Limit(ratio) for ratio in request.ratios] or own)]
    loads = [replace(load, unit=request.unit or load.unit) for load in cell_jobs.loads_of(offer.job)]
    return [(load, limit) for load in loads for limit in limits]


def _searched(family: list[Offer], request: Request, progress: Callable[[int], None]) -> Iterator[Cell]:
    job, trials = family[0].job, Trials(family, request.loads)
    lines, span = _lines(family[0], request), cell_jobs.span_of(family[0].job)
    places = [(at, *line, column) for at in range(len(family)) for line in lines for column in request.columns]
    searches = {
        place: greatest(LOADS, cell_jobs.size_in(job, place[1])) if request.spans else greatest(SPANS, span)
        for place in places
    }
    asked, found = {place: next(search) for place, search in searches.items()}, {}
    while asked:
        tried = [
            Trial(at, load, limit, *_span_and_size(request, column, value), rough)
            for (at, load, limit, column), (value, rough) in asked.items()
        ]
        for place, outcome in zip(list(asked), trials.run(tried), strict=True):
            try:
                asked[place] = searches[place].send(outcome)
            except StopIteration as end:
                found[place] = end.value
                del asked[place]
        progress(len(found))
    return (Cell(family[place[0]], *place[1:], found[place]) for place in places)


def _withheld(cell: Cell, alone: Calculation) -> Cell:
    """What stops a whole beam and none of its points, such as a load with no factor, stops every cell."""
    if cell.status != "pass":
        return cell
    reasons = tuple(
        f"{name}: {check.reason or 'fails'}" for name, check in alone.checks.items() if check.status != "pass"
    )
    return replace(cell, found=Found(None, None, cell.found.value, Outcome("incomplete", 0, reasons=reasons)))
