"""Ties the names in a formula to nodes, and checks its units."""

from collections.abc import Callable, Iterator
from dataclasses import replace

from coldcalc.errors import suggest
from coldcalc.formula.arithmetic import calculate
from coldcalc.formula.kinds import PURE, Flag, Kind, Zero, fits, kind_of
from coldcalc.formula.parser import FormulaError
from coldcalc.formula.symbolic import numpy_source
from coldcalc.formula.tree import (
    Compare,
    Expr,
    Name,
    Op,
    Value,
    Word,
    joined,
    names_in,
    negated,
    over_list,
    rewrite,
    walk,
)
from coldcalc.rules.graph import Graph
from coldcalc.rules.plan import Bound, Given, Input, Option, Select
from coldcalc.rules.records import Formula
from coldcalc.rules.scope import Entity, Group, Item, Names, Scope, always, member, value_of

_LOGIC = ("and", "or", "not")


class Binder:
    def __init__(self, graph: Graph, code_names: Callable[[Scope], Names]) -> None:
        self.graph = graph
        self.code_names = code_names

    def entity(self, formula: Formula, scope: Scope) -> Entity:
        """What a formula that is one name stands for."""
        assert isinstance(formula.tree, Name)
        try:
            return self._resolve(formula.tree, scope)
        except FormulaError as error:
            raise formula.fault(error) from None

    def items(self, formula: Formula, scope: Scope) -> list[Item]:
        found = value_of(self.entity(formula, scope))
        if not isinstance(found, list):
            raise formula.fault(FormulaError(f"'{formula.text}' is not a list."))
        return found

    def node(self, formula: Formula, scope: Scope) -> int:
        assert isinstance(formula.tree, Name)
        try:
            return self._node(formula.tree, scope)
        except FormulaError as error:
            raise formula.fault(error) from None

    def bind(self, formula: Formula, scope: Scope, wanted: Kind | None = None) -> Bound:
        try:
            bound = self._bind(formula.tree, formula, scope)
            if wanted is not None and not fits(bound.kind, wanted):
                hint = "Check the formula and its 'unit'." if wanted != Flag() else "Write a condition, as t <= 4 mm."
                raise FormulaError(f"this gives {bound.kind}, where {wanted} is expected. {hint}")
        except FormulaError as error:
            raise formula.fault(error) from None
        return bound

    def settled(self, formula: Formula, scope: Scope) -> Formula:
        """The condition less whatever the shape alone decides. Its tree is true or false if that is everything."""
        try:
            return replace(formula, tree=self._settled(formula.tree, formula, scope))
        except FormulaError as error:
            raise formula.fault(error) from None

    def _settled(self, tree: Expr, formula: Formula, scope: Scope) -> Expr:
        if isinstance(tree, Op) and tree.op in ("and", "or"):
            parts = []
            for arg in tree.args:
                part = self._settled(arg, formula, scope)
                if part == Word(tree.op == "or"):
                    return part
                if part != Word(tree.op == "and"):
                    parts.append(part)
            return joined(tree.op, parts)
        if isinstance(tree, Op) and tree.op == "not":
            inner = self._settled(tree.args[0], formula, scope)
            return negated(inner) if inner in (Word(True), Word(False)) else replace(tree, args=(inner,))
        if any(_has_own_node(part) for part in walk(tree)):
            return tree
        facts = {part.name: self.graph.fixed(self._node(part, scope)) for part in walk(tree) if isinstance(part, Name)}
        known = {name: Value(name, fact, "") for name, fact in facts.items() if fact is not None}
        if len(known) < len(facts) or self._bind(tree, formula, scope).kind != Flag():
            return tree
        return Word(bool(calculate(rewrite(tree, lambda part: known[part.name] if isinstance(part, Name) else None))))

    def _prefixes(self, name: Name, scope: Scope) -> Iterator[tuple[str, Entity]]:
        """The meaning of a dotted name, one more word at a time. An item of a list is bound to its whole prefix."""
        words = name.name.split(".")
        prefixes = [".".join(words[: count + 1]) for count in range(len(words))]
        for outer in scope.outward():
            if found := [prefix for prefix in prefixes if prefix in outer.names]:
                start, entity = found[-1], outer.names.get(found[-1])
                break
        else:
            start, entity = self._of_code(prefixes, name.column, scope)
        yield start, entity
        for index in range(prefixes.index(start) + 1, len(words)):
            entity = member(entity, words[index], prefixes[index - 1], name.column)
            yield prefixes[index], entity

    def _of_code(self, prefixes: list[str], column: int, scope: Scope) -> tuple[str, Entity]:
        for prefix in prefixes:
            if prefix in scope.overrides:
                return prefix, scope.overrides[prefix]
        head, names = prefixes[0], self.code_names(scope)
        if head in names:
            return head, names.get(head)
        if head in scope.code.records:
            raise FormulaError(f"the clause '{head}' takes values. Use it with 'apply'.", column)
        local = [name for outer in scope.outward() for name in outer.names]
        raise FormulaError(f"unknown symbol '{head}'. {suggest(head, [*local, *names])}", column)

    def _resolve(self, name: Name, scope: Scope) -> Entity:
        return list(self._prefixes(name, scope))[-1][1]

    def _node(self, name: Name, scope: Scope) -> int:
        found = value_of(self._resolve(name, scope))
        if isinstance(found, Group):
            hint = f"Name one of them, as in {name.name}.{next(iter(found.names), 'x')}."
            raise FormulaError(f"'{name.name}' holds several values. {hint}", name.column)
        if isinstance(found, list):
            raise FormulaError(f"'{name.name}' is a list. Use sum(...), min(...) or max(...).", name.column)
        return found

    def _bind(self, written: Expr, formula: Formula, scope: Scope) -> Bound:
        if isinstance(written, Compare) or (isinstance(written, Op) and written.op in _LOGIC):
            operands = tuple(self._bind(arg, formula, scope) for arg in written.args)
            stand_ins = replace(written, args=tuple(Name(str(index)) for index in range(len(operands))))
            kind = kind_of(stand_ins, lambda index: operands[int(index)].kind)
            return Bound(formula.text, formula.place, written, written, kind, operands=operands)
        refs: dict[str, int] = {}

        def tie(part: Expr) -> Expr | None:
            if isinstance(part, Name):
                refs[part.name] = self._node(part, scope)
            elif isinstance(part, Op) and _has_own_node(part):
                name = f"#{len(refs)}"
                refs[name] = (
                    self._given(part, formula, scope) if part.op == "given" else self._fold(part, formula, scope)
                )
                return Name(name, part.column)
            return None

        tree = rewrite(written, tie)
        kind = kind_of(tree, lambda name: self.graph.kinds[refs[name]])
        source = numpy_source(tree) if isinstance(tree, Op) else ""
        return Bound(formula.text, formula.place, written, tree, kind, {n: refs[n] for n in names_in(tree)}, source)

    def _given(self, call: Op, formula: Formula, scope: Scope) -> int:
        assert isinstance(call.args[0], Name)
        label = scope.label("given", formula.place, shown=False)
        node = self._node(call.args[0], scope)
        # An input is given or not, whatever becomes of the limits of the clause through which it is named.
        origin = self.graph.origin(node)
        return self.graph.add(label, Flag(), Given(origin if isinstance(self.graph.rules.get(origin), Input) else node))

    def _fold(self, call: Op, formula: Formula, scope: Scope) -> int:
        prefix, items = self._list_in(call, scope)
        logic, terms = call.op in ("all", "any"), []
        for item in items:
            inner = replace(scope, parent=scope, names=Names())
            inner.names.define(prefix, formula.place, always(item.entity))
            terms.append(Option(item.caption, item.present, self._bind(call.args[0], formula, inner)))
        kinds = {term.outcome.kind for term in terms if isinstance(term.outcome, Bound)} - {Zero()}
        if len(kinds) > 1 or any(
            logic != (kind == Flag()) or not (logic or isinstance(kind, type(PURE))) for kind in kinds
        ):
            takes = "conditions" if logic else "numbers of one unit"
            raise FormulaError(f"{call.op}(...) takes {takes}, and not {' and '.join(map(str, kinds))}.", call.column)
        kind = kinds.pop() if kinds else Flag() if logic else Zero()
        return self.graph.add(scope.label(call.op, formula.place, shown=False), kind, Select(call.op, tuple(terms)))

    def _list_in(self, call: Op, scope: Scope) -> tuple[str, list[Item]]:
        lists: dict[str, list[Item]] = {}
        for name in _outer_names(call.args[0]):
            for prefix, entity in self._prefixes(name, scope):
                if isinstance(found := value_of(entity), list):
                    lists[prefix] = found
                    break
        if len(lists) != 1:
            hint = "Give two or more values, or run over one list." if call.op in ("min", "max") else ""
            cause = f"{call.op}(...) runs over one list, as in {call.op}(pieces.A), and {len(lists)} are named here."
            raise FormulaError(f"{cause} {hint}".strip(), call.column)
        return lists.popitem()


def _has_own_node(part: Expr) -> bool:
    return over_list(part) or (isinstance(part, Op) and part.op == "given")


def _outer_names(tree: Expr) -> Iterator[Name]:
    if isinstance(tree, Name):
        yield tree
    elif isinstance(tree, Op | Compare) and not over_list(tree):
        for arg in tree.args:
            yield from _outer_names(arg)
