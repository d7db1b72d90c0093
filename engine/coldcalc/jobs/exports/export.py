"""An export of forces as a table whose columns are the actions of a job, in kN and kNm."""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import zip_longest
from pathlib import Path
from typing import Any

import numpy as np

from coldcalc.errors import InputError, Place, quoted
from coldcalc.files.tables import Row, Sheet
from coldcalc.formula.quantity import split_quantity
from coldcalc.jobs.exports import space_gass, unknowns
from coldcalc.jobs.exports.headings import TITLE, Headings, headings_in, runs_in
from coldcalc.jobs.exports.layout import AXIAL, FORCES, Layout, read_layout, shipped_layout
from coldcalc.jobs.tables.cases import some_of
from coldcalc.jobs.tables.rows import with_point
from coldcalc.jobs.tables.table import Cells, Chunk, Column, Table, has_decimal_commas, keys_of, place_in
from coldcalc.rules.vocabulary import InputSpec, spelling

ROUND_OFF = 1e-6  # kN or kNm: less than this is what a solver leaves of zero
_UNITS = {"force": "kN", "moment": "kNm"}
_ACTIONS = {"compression": "force"} | FORCES
_PLAIN = re.compile(r"[0-9.eE+\- \n]*")
_MODE = re.compile(r"(lin)?(modal|buckling)( - (eigen|ritz))?|mode")
_NOT_COMBINED = "A load case that is no combination is taken as factored. If it is not, leave it out with --case."
_UNTYPED = "The export does not say which cases are combinations. Each that was checked is taken as factored."
_PEAKS = "peaks together"
_SENSES = {"max": 1.0, "maximum": 1.0, "min": -1.0, "minimum": -1.0}


def export_in(sheets: list[Sheet], place: Place, specs: Mapping[str, InputSpec], layout: Path | None) -> Table | None:
    """Every sheet that holds forces is read. None if there is no such sheet."""
    notes: dict[str, None] = {}
    layouts = [read_layout(layout)] if layout else [shipped_layout(name) for name in ("sap2000", "etabs", "staad")]
    if not layout and len(sheets) == 1 and space_gass.is_space_gass(sheets[0].head()):
        sheets, layouts = [space_gass.with_headings(sheets[0], notes)], [shipped_layout("space-gass")]
    found = [(sheet, headings) for sheet in sheets if (headings := _first_headings(sheet, layouts))]
    if not found and layout:
        wanted = ", ".join(name for own in layouts[0].columns.values() for name in list(own)[:1])
        raise InputError(f"has no row with the headings that {layout} names: {wanted}.", place)
    if not found:
        return None
    if unread := [sheet.name for sheet in sheets if all(sheet is not each for each, _ in found)]:
        notes[f"These sheets are hidden or hold no frame forces, and were not read: {some_of(unread)}."] = None
    for _, headings in found:
        others = [cell for at, cell in enumerate(headings.cells) if cell.strip() and at not in headings.places.values()]
        _refuse_keys(others, specs, place)
        if layout and others:
            notes[f"{layout} does not name these columns, so they were not read: {some_of(others)}."] = None
    labels = ["member", "story", "label", "case", "station", "node", "basis", "sheet", "line"]
    present = {"member", "case", "station", "basis", "line", *["sheet"] * (len(found) > 1)}
    labels = [label for label in labels if label in present or any(label in each.places for _, each in found)]
    columns = [
        Column(f"{name} (m)", unit="m", label=name) if name == "station" else Column(name, label=name)
        for name in labels
    ]
    columns += [
        Column(f"actions.{role} ({_UNITS[of]})", f"actions.{role}", _UNITS[of]) for role, of in _ACTIONS.items()
    ]

    def chunks() -> Iterator[Chunk]:
        modes, count, seen = dict[str, None](), 0, set[int]()
        for sheet, _ in found:
            name, starts = sheet.name * (len(found) > 1), dict[str, str]()
            for headings, rows in runs_in(sheet.rows(), layouts, place_in(place, name, 0), notes):
                run = _Run(sheet, name, headings, rows)
                (chunk, sources), modal = run.chunk(labels, starts, seen), run.modal()
                modes |= dict.fromkeys(run.texts["case"][at] for at in np.flatnonzero(modal))
                notes.update({} if any(run.texts["case_type"]) else {_UNTYPED: None})
                if not modal.all():
                    count += 1
                    yield chunk.only(np.flatnonzero(~modal[sources])) if modal.any() else chunk
        if not count:
            raise InputError("has headings, and no forces to check.", place)
        if modes:
            notes[f"A mode shape is no load, so these cases were not checked: {some_of(list(modes))}."] = None

    programs = " and ".join(dict.fromkeys(headings.layout.program for _, headings in found))
    return Table(place, columns, chunks, sum(sheet.lines for sheet, _ in found), notes=notes, program=programs)


def _first_headings(sheet: Sheet, layouts: Sequence[Layout]) -> Headings | None:
    head = sheet.head()
    several = sheet.delimiter and any(cells[0].startswith(TITLE) for _, cells in head)
    return next(
        filter(None, (headings_in(row, layouts, sheet.place) for row in (sheet.rows() if several else head))), None
    )


def _refuse_keys(headings: list[str], specs: Mapping[str, InputSpec], place: Place) -> None:
    keys = keys_of(specs)
    for heading in headings:
        if "." in (name := spelling(re.split(r"[(\[]", heading)[0])) and name in keys:
            raise InputError(f"is an export, so its column {quoted(heading)} belongs in the table of --members.", place)


class _Run:
    """Rows under one set of headings."""

    def __init__(self, sheet: Sheet, name: str, headings: Headings, rows: list[Row]) -> None:
        self.headings, self.sheet, self.file = headings, name, sheet.place
        self.lines, self.faults = [line for line, _ in rows], dict[int, InputError]()
        self.blank: Sequence[str] = [""] * len(rows)
        width, needed = len(headings.cells), max(headings.places.values()) + 1
        for at, (_, cells) in enumerate(rows):
            if len(cells) > width and (stray := "".join(cells[width:]).strip()):
                self._fault(at, f"{quoted(stray)} stands under no heading. Has a comma split a number?")
            elif sheet.delimiter and len(cells) < width and (len(cells) < needed or len(cells) < len(rows[at - 1][1])):
                self._fault(at, f"has only {len(cells)} of the {width} cells.")
        by_column = list(zip_longest(*(cells for _, cells in rows), fillvalue=""))
        given = {role: by_column[at] for role, at in headings.places.items() if at < len(by_column)}
        self.texts = dict.fromkeys((*headings.layout.columns, "case", "case_type", "step", "node"), self.blank) | given
        self.commas = has_decimal_commas(sheet, (cell for role in headings.factors for cell in self.texts[role][:500]))

    def _fault(self, row: int, cause: str, role: str = "") -> None:
        place = place_in(self.file, self.sheet, self.lines[row])
        key = " ".join(self.headings.cells[self.headings.places[role]].split()) if role else ""
        self.faults.setdefault(int(row), InputError(cause, replace(place, key=key)))

    def _figures(self, role: str) -> np.ndarray:
        """NaN for a cell that holds no figure."""
        cells = self.texts[role]
        joined = "\n".join(cells)
        joined = joined.replace(".", "?").replace(",", ".") if self.commas else joined
        with suppress(ValueError):
            if _PLAIN.fullmatch(joined):
                values = np.array(joined.split("\n"), dtype=float)
                if len(values) == len(cells) and abs(values).max() < 1e300:
                    return values
        return np.array([self._figure(at, role, cell.strip()) for at, cell in enumerate(cells)])

    def _figure(self, row: int, role: str, text: str) -> float:
        if role == "station" and not text and self.texts["node"][row]:
            return np.nan
        try:
            value, unit = split_quantity(with_point(text, Place()) if self.commas else text, Place())
        except InputError as error:
            self._fault(row, error.cause, role)
            return np.nan
        if unit or abs(value) >= 1e300:
            self._fault(row, f"{quoted(text)} should be a bare figure of a likely size.", role)
            return np.nan
        return value

    def _members(self) -> Sequence[str]:
        """A label comes again on every story, so it names a member only with its story."""
        texts, places = self.texts, self.headings.places
        pairs = zip(texts.get("story", self.blank), texts.get("label", self.blank), strict=True)
        names = texts["member"] if "member" in places else [f"{a}/{b}" if a and b else "" for a, b in pairs]
        for at in (at for at, name in enumerate(names) if not name.strip()):
            self._fault(at, "names no member.")
        return [name.strip() for name in names]

    def _cases_and_steps(self) -> tuple[Sequence[str], Sequence[str]]:
        cases, headings = self.texts["case"], self.headings
        if not headings.layout.columns.get("step") or headings.places.keys() & {"step", "case_type"}:
            return cases, self.texts["step"]
        # Older tables put Max or Min after the case's name.
        split = {case: case.rpartition(" ")[::2] for case in set(cases) if case.endswith((" Max", " Min"))}
        names, steps = zip(*(split.get(case, (case, "")) for case in cases), strict=True)
        return names, steps

    def _ends(self, spans: np.ndarray, members: Sequence[str], starts: dict[str, str]) -> np.ndarray:
        """1 at the start of a member and -1 at its end. Only the order of the rows tells which is which."""
        nodes, firsts = self.texts["node"], np.flatnonzero(np.diff(spans, prepend=-1))
        signs = np.full(len(spans), np.nan)
        for at in firsts[np.diff(firsts, append=len(spans)) == 2].tolist():
            if nodes[at] != nodes[at + 1] and starts.setdefault(members[at], nodes[at]) == nodes[at]:
                signs[at : at + 2] = 1, -1
        for at in np.flatnonzero(np.isnan(signs)).tolist():
            self._fault(at, "cannot be told for a start or an end. Export both ends of each member and case, unsorted.")
        return signs

    def modal(self) -> np.ndarray:
        kinds, steps = self.texts["case_type"], self.texts["step"]
        modal = {word for word in {*kinds, *steps} if _MODE.fullmatch(word.strip().casefold())}
        return np.array([kind in modal or step in modal for kind, step in zip(kinds, steps, strict=True)])

    def chunk(self, labels: list[str], starts: dict[str, str], seen: set[int]) -> tuple[Chunk, np.ndarray]:
        """With it comes the row of this run that each of its rows is from.

        `starts` remembers the start node of each member, and `seen` each member and case of the runs before.
        """
        factors, count = self.headings.factors, len(self.lines)
        members, (cases, steps) = self._members(), self._cases_and_steps()
        figures = {role: self._figures(role) * factor for role, factor in factors.items()}
        keys = list(map(hash, zip(members, cases, strict=True)))
        spans = unknowns.numbered(keys)
        where = (self.texts["node"], self.texts["station"] if "station" in factors else self.blank)
        points = unknowns.numbered(zip(keys, *where, strict=True))
        by_ends = self.headings.layout.reversed_at_end and "station" not in factors
        signs = self._ends(spans, members, starts) if by_ends else 1.0
        forces = {role: figures.get(role, np.zeros(count)) for role in FORCES}
        forces = {role: np.where(abs(own) < ROUND_OFF, 0.0, own * signs) for role, own in forces.items()}
        senses = {step: _SENSES.get(step.strip().casefold(), 0.0) for step in set(steps)}
        bound = np.array([senses[step] for step in steps])
        # A response spectrum gives sizes with no signs, whether or not a column calls its rows Max.
        spectra = {kind: "respspec" in kind.casefold() for kind in set(self.texts["case_type"])}
        if any(spectra.values()):
            bound[(bound == 0) & np.array([spectra[kind] for kind in self.texts["case_type"]])] = 1.0
        warnings, doubts = unknowns.along_members(forces, spans, points)
        more_warnings, more_doubts = unknowns.of_envelopes(bound, points)
        loose = {kind: bool(kind.strip()) and "comb" not in kind.casefold() for kind in set(self.texts["case_type"])}
        warnings |= more_warnings | {_NOT_COMBINED: np.array([loose[kind] for kind in self.texts["case_type"]])}
        doubts |= more_doubts | {unknowns.SCATTERED: np.array([key in seen for key in keys])}
        seen.update(keys)
        named: dict[str, Cells] = {**self.texts, "member": members, "sheet": [self.sheet] * count}
        named["station"], named["line"] = figures.get("station", np.full(count, np.nan)), list(map(str, self.lines))
        named["case"] = [f"{case} {step}".strip() for case, step in zip(cases, steps, strict=True)]
        cells = [named.get(label, self.blank) for label in labels]
        read = Chunk(self.lines, cells, self.faults, self.sheet, warnings=warnings, doubts=doubts)

        # Each row of peaks is put after the last of its member and case.
        rows, peaks = unknowns.peaks_together(forces, spans, points, list(self.faults))
        after = (count - np.unique(spans[::-1], return_index=True)[1])[spans[rows]]
        sources, added = np.insert(np.arange(count), after, rows), np.insert(np.zeros(count, dtype=bool), after, True)
        forces = {role: np.insert(own, after, peaks[role]) for role, own in forces.items()}
        readings = unknowns.readings_of(forces, np.insert(bound, after, 0), np.insert(points, after, count))
        chunk = read.only(sources)
        by_label: dict[str, Any] = dict(zip(labels, chunk.cells, strict=True))
        for at in np.flatnonzero(added).tolist():
            for label, cell in {"case": cases[sources[at]], "station": np.nan, "node": "", "basis": _PEAKS}.items():
                if label in by_label:
                    by_label[label][at] = cell
        actions = forces | {"compression": np.maximum(0.0 - forces[AXIAL], 0.0), AXIAL: np.maximum(forces[AXIAL], 0.0)}
        return replace(
            chunk,
            cells=[*chunk.cells, *(actions[role] for role in _ACTIONS)],
            readings=[reading for reading in readings if reading.rows.any()],
            warnings=chunk.warnings | ({unknowns.PEAKS: added} if len(rows) else {}),
        ), sources
