"""Applies amendments to the trees of a code's records. The result is then read and checked like any clause."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass, field, replace

from coldcalc.errors import InputError, quoted
from coldcalc.files.tree import Block, Items, Text, as_block, as_text
from coldcalc.rules.amending.amendment import Amendment, in_order
from coldcalc.rules.amending.changes import Change, Said, edits_between, values_in
from coldcalc.rules.amending.editing import CHANGE_KEYS, action_of, edit, values_of, what_it_says
from coldcalc.rules.amending.targets import Target, copied, find_targets
from coldcalc.rules.folders import same_id
from coldcalc.rules.reader import read_formula


@dataclass
class _Made:
    """A change, with the keys that it set (none if it changed the part whole) and what the part said before."""

    change: Change
    amendment: Amendment
    keys: frozenset[str]
    before: dict[str, Said]


@dataclass
class Amender:
    """A code's records by name, as the amendments so far leave them. `lineage` is the code's, root first."""

    lineage: list[str]
    records: Block = field(default_factory=Block)
    amendments: list[Amendment] = field(default_factory=list)
    _unamended: Block = field(default_factory=Block)
    _made: list[_Made] = field(default_factory=list)

    @property
    def changes(self) -> tuple[Change, ...]:
        return tuple(made.change for made in self._made)

    def add_record(self, record: Block) -> None:
        name = record.text("name")
        if name in self.records:
            raise InputError(f"the name '{name}' is taken by {self.records[name].place.source}.", record.place)
        self.records.entries[name], self._unamended.entries[name] = copied(record), record

    def apply(self, amendments: Iterable[Amendment]) -> None:
        for amendment in in_order(amendments):
            if first := next((other for other in self.amendments if other.name == amendment.name), None):
                cause = f"{first.within} already holds an amendment of this name, in {first.source.place.path}."
                raise InputError(cause, amendment.document["amendment"].place)
            self.amendments.append(amendment)
            for change in amendment.changes:
                for target in self._targets(amendment, change.only(CHANGE_KEYS)):
                    self._make(amendment, change, target)
            for example in amendment.examples:
                self._add_example(amendment, example)

    def _targets(self, amendment: Amendment, change: Block) -> list[Target]:
        try:
            return find_targets(change, self.records)
        except InputError as error:
            try:
                lost = find_targets(change, as_block(copied(self._unamended)))[0]
            except InputError:
                raise error from None
            for made in reversed(self._rivals(amendment, change, lost, ())):
                where = f"{made.amendment.name} ({made.change.place.source})"
                raise InputError(f"{lost} is no longer there to change: {where} took it away.", change.place) from None
            raise

    def _make(self, amendment: Amendment, change: Block, target: Target) -> None:
        action = action_of(change, target)
        values = values_of(change, target) if action == "set" else {}
        rivals = self._rivals(amendment, change, target, values)
        if action == "add" and target.name in target.home:
            raise InputError(f"{target} exists already. Use 'replace', or another name.", change["add"].place)
        before, equation = what_it_says(target) if action != "add" else {}, target.equation
        outdone = [made for made in rivals if _covers(target.path, values, made)]
        # What the code itself said, where this takes the place of another amendment to the same part.
        alike = [m for m in outdone if m.change.path == target.path and m.amendment.within == amendment.within]
        original = alike[0].before if alike else before
        _check_pin(change, target, before, original, list(values))
        marks = edit(action, change, target, values)
        after = what_it_says(target) if action != "withdraw" else {}
        _check_formulas(target)
        for made in outdone:
            made.change = replace(made.change, superseded_by=amendment.name, marks=frozenset())
        done = Change(
            amendment=amendment.name,
            reason=change.prose("reason", "") or amendment.reason,
            place=change.place,
            clause=target.clause,
            equation=equation or target.equation,
            part=str(target),
            path=target.path,
            action="withdrawn" if action == "withdraw" else "replaced" if original else "added",
            edits=edits_between(original, after),
            marks=marks,
        )
        self._made.append(_Made(done, amendment, frozenset(values), original))

    def _rivals(self, amendment: Amendment, change: Block, target: Target, keys: Collection[str]) -> list[_Made]:
        """The earlier changes to this part, each of which the amendment must have the right to overrule."""
        rivals = [made for made in self._made if _clash(made, amendment, target, keys)]
        what = f"clause {target.clause}, {target}"
        for made in rivals:
            place, other = made.change.place, made.amendment
            if other is amendment:
                raise InputError(f"{what} is also changed on line {place.line}. Make it one change.", change.place)
            if other.name not in amendment.supersedes and not self._is_written_over(amendment, other):
                hint = f"If this one should prevail, add 'supersedes: {other.name}' to it."
                raise InputError(f"{what} is also changed by {place.path}:{place.line}. {hint}", change.place)
        return rivals

    def _is_written_over(self, amendment: Amendment, other: Amendment) -> bool:
        """Whether the other is part of the very code that the amendment was written for."""
        if not other.within or other.within == amendment.within:
            return False
        return any(same_id(amendment.amends, code) for code in self.lineage[self.lineage.index(other.within) :])

    def _add_example(self, amendment: Amendment, example: Block) -> None:
        clause = example.text("clause")
        changed = [m.change.record for m in self._made if m.amendment is amendment and m.change.clause == clause]
        numbered = [name for name in self.records.entries if self.records.block(name).text("clause") == clause]
        names = list(dict.fromkeys(name for name in changed if name in self.records)) or numbered
        if not names:
            raise InputError(f"the rules have no clause {quoted(clause)}.", example["clause"].place)
        if "record" in example:
            names = [example.choice("record", [*names, *numbered])]
        if len(names) > 1:
            hint = f"Add 'record' with one of: {', '.join(names)}."
            raise InputError(f"clause {clause} has several records. {hint}", example.place)
        record = self.records.block(names[0])
        own = Block({k: v for k, v in example.entries.items() if k not in ("clause", "record")}, example.place)
        record.entries["examples"] = Items([*record.items("examples"), own], record.place)


def _clash(made: _Made, amendment: Amendment, target: Target, keys: Collection[str]) -> bool:
    """Two amendments may not share a part, bar different cells of a row. One may set different keys of a part."""
    earlier, later = made.change.path, target.path
    if made.change.superseded_by or earlier[: len(later)] != later[: len(earlier)]:
        return False
    if earlier == later and made.keys and keys and (made.amendment is amendment or target.kind == "row"):
        return not made.keys.isdisjoint(keys)
    if earlier != later and made.amendment is amendment:
        return _is_whole(made.keys if len(earlier) < len(later) else keys)
    return True


def _is_whole(keys: Collection[str]) -> bool:
    """Whether a change that sets these keys also takes the place of all that lies inside its part."""
    return not keys or "formula" in keys


def _covers(path: tuple[str, ...], keys: Collection[str], made: _Made) -> bool:
    """Whether nothing is left of the earlier change."""
    if made.change.path == path:
        return not keys or (bool(made.keys) and made.keys <= {*keys})
    return len(made.change.path) > len(path) and _is_whole(keys)


def _check_formulas(target: Target) -> None:
    """Even one that another amendment will supersede, since a report may print it."""
    if target.kind != "row" and target.name in target.home:
        for _, node, kind in values_in(target.node):
            if kind == "formula" and as_text(node).text != "otherwise":
                read_formula(node)


def _check_pin(change: Block, target: Target, now: dict[str, Said], original: dict[str, Said], keys: list[str]) -> None:
    if "was" not in change:
        return
    was = change["was"]
    if isinstance(was, Text):
        subject = keys or [key for key in ("formula", "require") if key in now]
        if len(subject) != 1:
            raise InputError("say which key is pinned, as in 'was: {when: rho <= 0.123}'.", was.place)
        was = Block({subject[0]: was}, was.place)
    pins = {key: node for key, node, _ in values_in(was)}
    if not pins:
        raise InputError("pins nothing.", was.place)
    for key, node in pins.items():
        pin = as_text(node)
        if _squeezed(pin.text) not in [_squeezed(texts[key].text) for texts in (now, original) if key in texts]:
            says = f"it now says {now[key].text!r}" if key in now else f"it has no {quoted(key)} now"
            cause = f"the rule has changed under this amendment: {target} was {pin.text!r}, but {says}."
            raise InputError(f"{cause} Review the change, then bring 'was' up to date.", pin.place)


def _squeezed(text: str) -> str:
    return "".join(text.split())
