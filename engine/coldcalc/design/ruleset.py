"""A code made ready to run, through the cache. SymPy and NetworkX are imported only when something must be compiled."""

from dataclasses import dataclass
from pathlib import Path

from coldcalc.design.geometry import host_for, shape_named
from coldcalc.errors import Place
from coldcalc.files.cache import cached
from coldcalc.mechanics.shapes import SHAPES, Shape
from coldcalc.rules.code import Code, load_code
from coldcalc.rules.folders import Library
from coldcalc.rules.plan import Plan


@dataclass(frozen=True)
class RuleSet:
    code: Code
    key: str

    def plan(self, shape: str | None) -> Plan:
        found = shape_named(shape)
        return cached(f"plan {self.key} {found.name}", lambda: _compile(self.code, found))


def open_rules(code: str, clauses: Path | None = None, place: Place | None = None) -> RuleSet:
    library = Library(clauses)
    name = library.find(code, place)
    key = f"{name} {library.digest}"

    def load() -> Code:
        loaded = load_code(library, name)
        if not loaded.shipped:  # the shipped rules have been through lint
            compile_everything(loaded)
        return loaded

    return RuleSet(cached(f"code {key}", load), key)


def _compile(code: Code, shape: Shape) -> Plan:
    from coldcalc.rules.compiler import Compiler

    return Compiler(code, host_for(shape)).plan()


def compile_everything(code: Code) -> None:
    """Raises for a fault in any step, whether or not a job would reach it."""
    from coldcalc.rules.alone import compile_every_step

    compile_every_step(code, [host_for(shape) for shape in SHAPES.values()])
