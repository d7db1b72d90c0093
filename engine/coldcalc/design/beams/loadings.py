"""The ways in which a beam is loaded: each combination, with its imposed load on each pattern of spans."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from coldcalc.design.beams.judgements import Judgements
from coldcalc.design.combinations import SERVICE, STRENGTH, CodeFactors, Combination, Factors, combined
from coldcalc.design.ruleset import RuleSet
from coldcalc.errors import InputError, Place
from coldcalc.jobs.beam import BEAM, CASES, Beam, Piece
from coldcalc.jobs.job import LOADS, Entry, Job
from coldcalc.mechanics.beams import Diagram, Response, analyse, patterns, share_laps
from coldcalc.rules.facts import with_rows

PATTERNED, PERMANENT = "imposed", "dead"
_DIVISIONS = 8  # of each span, besides the places where something changes
_SAME_PLACE = 1e-7  # of the beam's length


@dataclass(frozen=True)
class Loading:
    """`number` is the combination's. `pattern` says which spans and cantilevers have the imposed load.

    With `stiff_laps` the analysis gives a lap its greatest stiffness, and otherwise its least.
    """

    number: int
    combination: Combination
    pattern: tuple[bool, ...]
    stiff_laps: bool

    def imposed_on(self, pieces: list[Piece]) -> list[Piece]:
        has_any = any(name.startswith(PATTERNED) for name in self.combination.factors)
        return [piece for piece, loaded in zip(pieces, self.pattern, strict=True) if loaded and has_any]


class Combinations:
    """`strength` and `service` are numbered on from one to the other. `cases` is the job, with a key for each load.

    `unlisted` has each load's factor in service, if neither the job nor the code lists a combination.
    """

    def __init__(self, job: Job, rules: RuleSet, beam: Beam) -> None:
        counts = {LOADS + case: Entry(float(count), "", job.place) for case, count in beam.cases.items()}
        own = {key: entry for key, entry in job.entries.items() if not key.startswith(BEAM) or key == "beam.supports"}
        self.cases = replace(job, entries=counts | own)
        code = replace(rules.code, inputs=with_rows(rules.code.inputs, self.cases.values))
        self.factors = CodeFactors(rules, self.cases.values)
        listed = list(self.factors.listed(STRENGTH))
        self.included = {key for each in listed for key in each.of_case}
        self.strength = combined(listed, self.cases, code)
        stated = [Factors("As the job states", "", _of_cases(row, beam)) for row in beam.in_service]
        judged = self.judgements = Judgements(rules, job.values | self.cases.values, job.shape)
        usual = [] if stated or not judged.holds("code_in_service") else list(self.factors.listed(SERVICE))
        usual += [_without_dead(each) for each in usual if judged.holds("without_dead_too")]
        self.service = [each for each in combined(stated or usual, self.cases, code) if _loads_the_beam(each, beam)]
        if not stated and beam.is_loaded and not any(map(self.limits, beam.acting)):
            self.service = []  # a load of zero is as none, and must not stand in for those that act
        self.unlisted = {} if self.service else {c: judged.number(f"psi_{c}") for c in CASES if c in beam.cases}
        if self.unlisted:
            every = Factors("Each load", "", {LOADS + case: (factor, 0.0) for case, factor in self.unlisted.items()})
            self.service = combined([every], self.cases, code)
            if not self.service:
                raise InputError("is needed, since the rules give these loads no factor in service.", _in_service(job))

    def limits(self, case: str) -> bool:
        """Whether a combination in service holds this load case."""
        return any(name.startswith(case) for each in self.service for name in each.factors)


def _in_service(job: Job) -> Place:
    return job.place.under("beam").under("in_service")


def _without_dead(factors: Factors) -> Factors:
    return replace(factors, of_case={key: own for key, own in factors.of_case.items() if key != LOADS + PERMANENT})


def _of_cases(factors: Mapping[str, float], beam: Beam) -> dict[str, tuple[float, ...]]:
    return {LOADS + case: (factor,) for case, factor in factors.items() if case in beam.cases}


def alternatives(beam: Beam) -> dict[str, tuple[str, int]]:
    """By the names that combinations give them, each load's case and its place among that case's alternatives."""
    counts = beam.cases
    return {f"{case}_{at + 1}" if n > 1 else case: (case, at) for case, n in counts.items() for at in range(n)}


def _loads_the_beam(combination: Combination, beam: Beam) -> bool:
    return bool(combination.factors.keys() & alternatives(beam))


def loadings_of(combinations: list[Combination], beam: Beam, first: int) -> list[Loading]:
    named, count = alternatives(beam), len(beam.pieces)
    found = []
    for number, each in enumerate(combinations, first):
        moves = any(named[name][0] == PATTERNED for name in each.factors if name in named)
        rest = {name: factor for name, factor in each.factors.items() if not name.startswith(PATTERNED)}
        # With no span loaded it may be another combination over again.
        repeats = not (rest or each.actions) or any(
            (other.factors, other.actions) == (rest, each.actions) for other in combinations
        )
        ways = [way for way in patterns(count) if any(way) or not repeats] if moves else [(True,) * count]
        found += [Loading(number, each, way, stiff) for way in ways for stiff in (False, True)[: 1 + bool(beam.lap)]]
    return found


class Model:
    """The beam cut into stretches, within each of which nothing changes. `piece` has the number of each one's span."""

    def __init__(self, beam: Beam, judgements: Judgements) -> None:
        self.beam, self.judgements = beam, judgements
        places = [at for piece in beam.pieces for at in piece.restraints]
        places += [*(at for lap in beam.laps for at in lap), *(load.at for load in beam.point_loads)]
        places += [at for piece in beam.pieces for at in np.linspace(piece.start, piece.end, _DIVISIONS + 1)]
        kept: list[float] = []
        for at in places:
            if all(abs(at - other) > _SAME_PLACE * beam.length for other in kept):
                kept.append(at)
        self.nodes = np.array(sorted(kept))
        self.middles = (self.nodes[:-1] + self.nodes[1:]) / 2
        self.piece = np.searchsorted([piece.end for piece in beam.pieces], self.middles)
        self.supports = [self.node(at) for at in beam.supports]
        self.laps = [(self.node(left), self.node(at), self.node(right)) for left, at, right in beam.laps]
        self.lapped = np.zeros(len(self.middles), dtype=bool)
        for left, _, right in self.laps:
            self.lapped[left:right] = True

    def node(self, place: float) -> int:
        return int(np.abs(self.nodes - place).argmin())

    def stiffness(self, stiff_laps: bool) -> np.ndarray:
        """Of each stretch, over that of one section."""
        lap = self.judgements.number("k_stiff" if stiff_laps else "k_flexible") if self.laps else 1.0
        return np.where(self.lapped, lap, 1.0)

    def loads(self, factors: Mapping[str, float], pattern: tuple[bool, ...]) -> tuple[np.ndarray, np.ndarray]:
        """On each stretch, and at each node."""
        beam, loaded = self.beam, np.array(pattern)[self.piece]
        loads, forces = np.zeros(len(self.middles)), np.zeros(len(self.nodes))
        for name, (case, at) in alternatives(beam).items():
            if name in factors:
                share = factors[name] * (loaded if case == PATTERNED else np.ones(len(loaded)))
                loads += share * beam.uniform.get(case, [0.0])[at]
                for load in beam.point_loads:
                    node = self.node(load.at)
                    # Over a support, it is there whenever either span is loaded.
                    beside = share[max(node - 1, 0) : node + 1].max()
                    forces[node] += beside * load.forces.get(case, 0.0)
        return loads, forces


class Analysis:
    """Of some loadings, a row for each. `through` and `tail` share the `whole` between the sections of a lap."""

    def __init__(self, model: Model, loadings: list[Loading], least_dead: float = 0.0) -> None:
        self.model, self.loadings = model, loadings
        dead = next((name for name, (case, _) in alternatives(model.beam).items() if case == PERMANENT), PERMANENT)
        rows = []
        for each in loadings:
            factors = each.combination.factors
            lacks_dead = least_dead and not any(name.startswith(PERMANENT) for name in factors)
            rows.append(model.loads(factors | {dead: least_dead} if lacks_dead else factors, each.pattern))
        loads, self.forces = (np.array(part) for part in zip(*rows, strict=True))
        stiff = np.array([each.stiff_laps for each in loadings])
        self.responses: list[tuple[np.ndarray, Response]] = [
            (own, analyse(model.nodes, model.supports, loads[own], self.forces[own], model.stiffness(way)))
            for way in (False, True)
            if len(own := np.flatnonzero(stiff == way))
        ]
        moment = self._gathered([response.diagram.moment for _, response in self.responses])
        shear = self._gathered([response.diagram.shear for _, response in self.responses])
        self.reactions = self._gathered([response.reactions for _, response in self.responses])
        self.whole = Diagram(model.nodes, moment, shear, loads)
        self.through, self.tail = share_laps(self.whole, model.laps)

    def _gathered(self, parts: list[np.ndarray]) -> np.ndarray:
        order = np.argsort(np.concatenate([rows for rows, _ in self.responses]))
        gathered: np.ndarray = np.concatenate(parts)[order]
        return gathered

    def sag_within(self, stretch: np.ndarray, along: np.ndarray) -> np.ndarray:
        return self._gathered([response.bent(stretch, along)[0] for _, response in self.responses])

    def greatest_sag(self, piece: int) -> tuple[np.ndarray, np.ndarray]:
        """The deflection times EI, and its place."""
        found = [response.greatest_sag(np.flatnonzero(self.model.piece == piece)) for _, response in self.responses]
        return self._gathered([sag for sag, _ in found]), self._gathered([place for _, place in found])
