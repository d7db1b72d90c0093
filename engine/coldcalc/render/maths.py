"""Trees as MathML. A browser never breaks a <math>, so a long formula becomes several, cut at its operators."""

import math
import re
from collections import Counter
from dataclasses import dataclass
from urllib.parse import quote

from markupsafe import Markup, escape

from coldcalc.formula.text import ATOM, SIGNED, bracketed, level, significant
from coldcalc.formula.tree import Compare, Expr, Name, Number, Op, Value, Word, names_in
from coldcalc.render.names import last_word, spaced, symbol_of
from coldcalc.render.precision import Printed
from coldcalc.render.statements import Amount, Stage, Statement, value_text

_WIDEST = 52  # characters in one <math>, which the narrowest column of working holds
_SIGNS = {"-": "−", "<=": "≤", ">=": "≥", "==": "=", "!=": "≠", "<": "&lt;", ">": "&gt;"}
_FENCES = {"abs": "||", "floor": "⌊⌋", "ceil": "⌈⌉"}
_RAISED = str.maketrans("0123456789-.", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻˙")
_SYMBOL_IN_PROSE = re.compile(r"(?<![\w.])(?:[A-Za-z]+(?:_[A-Za-z0-9]+)+|[a-z]{3,7})\b")
_BAR = "\u0304"
_THIN = '<mspace width="0.17em"></mspace>'


@dataclass(frozen=True)
class _Box:
    """Markup that stays on one line, and about how many characters wide it is."""

    markup: str
    width: float

    def __add__(self, other: "_Box") -> "_Box":
        return _Box(self.markup + other.markup, self.width + other.width)

    @property
    def row(self) -> str:
        return f"<mrow>{self.markup}</mrow>"


def anchor(line: str) -> str:
    return quote(line, safe="")


def unit_text(name: str) -> str:
    """mm^2 as mm², for text and for maths."""
    parts = (part.partition("^") for part in name.split())
    return "°" if name == "deg" else " ".join(base + power.translate(_RAISED) for base, _, power in parts)


def number(value: float) -> Markup:
    """Four figures, for a sentence or a table."""
    digits, exponent = significant(value)
    return Markup(f"{digits}×10<sup>{exponent}</sup>" if exponent else digits).replace("-", "−")


def symbol(name: str) -> Markup:
    return _maths([_symbol(last_word(name))])


def formula(expr: Expr) -> Markup:
    """A formula or a condition, as written."""
    return _maths(_Setter(expr).pieces(expr))


def figures(amount: Amount) -> Markup:
    """Without its unit, for a table whose heading has it."""
    return _maths([_figure(*significant(amount.value, amount.figures), amount.line)])


def statement(stages: Statement) -> Markup:
    own = stages[0].content.name if stages and isinstance(stages[0].content, Name) else ""
    spans = []
    for index, stage in enumerate(stages):
        gap = "<wbr>" if stage.sign else " "  # a sign brings its own space
        spans.append(f'{gap * bool(index)}<span class="{stage.role}">{_stage(stage, own if index else "")}</span>')
    return Markup("".join(spans))


def prose(text: str) -> Markup:
    """A clause's sentence, with symbols such as p_y set as they are in formulas."""

    def set_symbol(found: re.Match[str]) -> str:
        sign = symbol_of(found[0])
        return (
            found[0]
            if sign.words
            else f"<i>{sign.base}{_BAR * sign.barred}</i>{sign.mark}<sub>{sign.subscript}</sub>".replace(
                "<sub></sub>", ""
            )
        )

    for typed, sign in (("<=", "≤"), (">=", "≥"), ("*", "×")):
        text = text.replace(f" {typed} ", f" {sign} ")
    return Markup(_SYMBOL_IN_PROSE.sub(set_symbol, str(escape(text))))


def _stage(stage: Stage, subject: str) -> Markup:
    content, sign = stage.content, _operator(stage.sign) if stage.sign else _Box("", 0)
    if isinstance(content, str):
        return escape(content)
    if isinstance(content, Amount):
        return _maths([sign + _amount(content)])
    if isinstance(content, Value):  # a word or a flag, quoted from the line that made it
        value = escape(value_text(content.value))
        linked = Markup('<a href="#{}">{}</a>').format(anchor(content.line), value) if content.line else value
        return Markup("{}: {}").format(spaced(last_word(content.name)), linked)
    first, *rest = _Setter(content, subject).pieces(content)
    return _maths([sign + first, *rest])


def _maths(boxes: list[_Box]) -> Markup:
    return Markup("<wbr>".join(f'<math displaystyle="true">{box.markup}</math>' for box in boxes))


def _operator(sign: str) -> _Box:
    if sign.isalpha():
        return _Box(f'<mo form="infix" lspace="0.4em" rspace="0.4em">{sign}</mo>', len(sign) + 2)
    return _Box(f'<mo form="infix">{_SIGNS.get(sign, sign)}</mo>', 2.4)


def _fence(sign: str, stretchy: bool = False) -> _Box:
    return _Box(f'<mo stretchy="{str(stretchy).lower()}" symmetric="true" lspace="0" rspace="0">{sign}</mo>', 0.8)


def _fenced(box: _Box, pair: str = "()") -> _Box:
    tall = "<mfrac>" in box.markup
    whole = _fence(pair[0], tall) + _Box(box.row, box.width) + _fence(pair[1], tall)
    return _Box(whole.row, whole.width)


def _text(text: str) -> _Box:
    return _Box(f"<mtext>{escape(text)}</mtext>", len(text))


def _symbol(name: str, owner: str = "") -> _Box:
    found = symbol_of(name)
    if found.words:
        return _text(f"{spaced(owner)} {found.base}".strip())
    base, below = f"<mi>{found.base}</mi>", ",".join(filter(None, (found.subscript, spaced(owner))))
    base = f'<mover accent="true">{base}<mo>¯</mo></mover>' if found.barred else base
    scripts = (f"<mtext>{escape(below)}</mtext>" if below else "") + (f"<mo>{found.mark}</mo>" if found.mark else "")
    tag = "msubsup" if below and found.mark else "msub" if below else "msup"
    return _Box(f"<{tag}>{base}{scripts}</{tag}>" if scripts else base, 1.3 + 0.7 * len(below))


def _figure(digits: str, exponent: int, line: str = "") -> _Box:
    def linked(text: str) -> str:
        return f'<mn><a href="#{anchor(line)}">{text}</a></mn>' if line else f"<mn>{text}</mn>"

    box = _Box(linked(digits.replace("-", "−")), len(digits))
    if not exponent:
        return box
    power = f"<msup><mn>10</mn><mn>{str(exponent).replace('-', '−')}</mn></msup>"
    return _Box(f'<mrow>{box.markup}<mo lspace="0" rspace="0">×</mo>{power}</mrow>', box.width + 4.5)


def _unit(name: str) -> _Box:
    text = unit_text(name)
    return _Box(f'{_THIN * (name != "deg")}<mtext class="unit">{text}</mtext>' if name else "", len(text) + 0.5)


def _amount(amount: Amount) -> _Box:
    return _figure(*significant(amount.value, amount.figures), amount.line) + _unit(amount.unit.name)


def _digits(value: Printed) -> tuple[str, int]:
    """With no zeros trailing: an input of 1.6 is put in as it was typed."""
    number = math.degrees(float(value.value)) if value.degrees else float(value.value)
    digits, exponent = significant(number, value.figures)
    return digits.rstrip("0").rstrip(".") if "." in digits else digits, exponent


def _leaf(expr: Number | Word | Value) -> _Box:
    if isinstance(expr, Printed):
        return _figure(*_digits(expr), expr.line) + _unit("deg" if expr.degrees else "")
    if not isinstance(expr, Number):
        return _text(value_text(expr.value) if isinstance(expr.value, str) else str(expr.value).lower())
    if expr.text == "pi":
        return _Box('<mi mathvariant="normal">π</mi>', 1)
    digits, _, exponent = expr.text.lower().partition("e")
    return _figure(digits, int(exponent or 0)) + _unit(expr.unit.name)


def _is_compound_number(expr: Expr) -> bool:
    """A power of ten or a unit binds more loosely than it looks."""
    if isinstance(expr, Printed):
        return bool(_digits(expr)[1]) or expr.degrees
    return isinstance(expr, Number) and ("e" in expr.text.lower() or bool(expr.unit.name))


def _needs_brackets(parent: Op | Compare, index: int, stacked: bool) -> bool:
    """For an operand on the line. If it is a fraction, it is `stacked` or else laid flat."""
    operand, op = parent.args[index], parent.op if isinstance(parent, Op) else ""
    if isinstance(operand, Op) and operand.op == "/" and op != "/":
        return not stacked and (op == "*" or bracketed(parent, index))
    return bracketed(parent, index) or ((op, index) == ("/", 1) and _is_compound_number(operand))


def _edge(expr: Expr, index: int) -> Expr:
    """The leaf or bracketed part with which a product starts (0) or ends (-1)."""
    while isinstance(expr, Op) and (expr.op == "*" or (expr.op in ("/", "^") and index == 0)):
        expr = expr.args[index]
    return expr


class _Setter:
    def __init__(self, whole: Expr, subject: str = "") -> None:
        names = names_in(whole)
        self.uses = Counter(map(last_word, {*names, *filter(None, [subject])}))
        self.symbolic = bool(names)

    def pieces(self, expr: Expr) -> list[_Box]:
        """One box if it fits a line. Otherwise fractions and roots are laid flat, so that they too can break."""
        box = self.box(expr)
        if box.width <= _WIDEST or not isinstance(expr, Op | Compare):
            return [box]
        if isinstance(expr, Op) and expr.op == "^":
            *base, last = self._bracket(self.pieces(expr.args[0]))
            raised = self.box(expr.args[1])
            return [*base, last + _Box(f"<msup><mrow></mrow>{raised.row}</msup>", raised.width)]
        if level(expr) == ATOM and isinstance(expr, Op):
            *leading, final = (self.pieces(arg) for arg in expr.args)
            inside = [*(piece for *early, last in leading for piece in (*early, last + _COMMA)), *final]
            first, *rest = self._bracket(inside, _FENCES.get(expr.op, "()"))
            return [first if expr.op in _FENCES else _function(expr.op) + first, *rest]
        operands = [self._flat_operand(expr, index) for index in range(len(expr.args))]
        if len(operands) == 1:
            return [self._signs(expr)[0] + operands[0][0], *operands[0][1:]]
        return self._joined(operands, self._signs(expr))

    def _flat_operand(self, parent: Op | Compare, index: int) -> list[_Box]:
        pieces = self.pieces(parent.args[index])
        if _needs_brackets(parent, index, stacked=len(pieces) == 1):
            return [_fenced(pieces[0])] if len(pieces) == 1 else self._bracket(pieces)
        return pieces

    @staticmethod
    def _bracket(pieces: list[_Box], pair: str = "()") -> list[_Box]:
        opened = [_fence(pair[0]) + pieces[0], *pieces[1:]]
        return [*opened[:-1], opened[-1] + _fence(pair[1])]

    @staticmethod
    def _joined(operands: list[list[_Box]], signs: list[_Box]) -> list[_Box]:
        pieces = list(operands[0])
        for sign, (first, *rest) in zip(signs, operands[1:], strict=True):
            pieces += [sign + first, *rest]
        return pieces

    def _signs(self, expr: Op | Compare) -> list[_Box]:
        if isinstance(expr, Compare):
            return [_operator(op) for op in expr.ops]
        if expr.op in ("neg", "not"):
            return [_Box('<mo form="prefix">−</mo>', 1.5) if expr.op == "neg" else _text("not\u00a0")]
        if expr.op == "/":
            return [_Box('<mo form="infix" lspace="0.2em" rspace="0.2em">/</mo>', 1.5)]
        return [self._times(expr) if expr.op == "*" else _operator(expr.op)] * (len(expr.args) - 1)

    def _times(self, product: Op) -> _Box:
        before, after = _edge(product.args[0], -1), _edge(product.args[1], 0)
        if not self.symbolic or (isinstance(after, Number) and after.text != "pi"):
            return _operator("×")
        wordy = any(isinstance(part, Name) and symbol_of(last_word(part.name)).words for part in (before, after))
        return _operator("⋅") if wordy or _is_compound_number(before) else _Box(_THIN, 0.4)

    def box(self, expr: Expr, small: bool = False) -> _Box:
        """Within a fraction or a power, which is `small`, a fraction is laid flat."""
        if isinstance(expr, Name):
            owner, _, name = expr.name.rpartition(".")
            return _symbol(name, last_word(owner) if self.uses[name] > 1 else "")
        if not isinstance(expr, Op | Compare):
            return _leaf(expr)
        if isinstance(expr, Op) and (level(expr) == ATOM or expr.op == "^" or (expr.op == "/" and not small)):
            return self._built_up(expr, small)
        operands = [self._operand(expr, index, small) for index in range(len(expr.args))]
        if len(operands) == 1:
            whole = self._signs(expr)[0] + operands[0]
            return _Box(whole.row, whole.width)
        return sum(self._joined([[operand] for operand in operands], self._signs(expr)), _Box("", 0))

    def _operand(self, parent: Op | Compare, index: int, small: bool) -> _Box:
        box = self.box(parent.args[index], small)
        return _fenced(box) if _needs_brackets(parent, index, stacked=not small) else box

    def _built_up(self, expr: Op, small: bool) -> _Box:
        shrunk = [small or expr.op == "/" or (expr.op, index) == ("^", 1) for index in range(len(expr.args))]
        first, *rest = boxes = [self.box(arg, each) for arg, each in zip(expr.args, shrunk, strict=True)]
        if expr.op == "/":
            return _Box(f"<mfrac>{first.row}{rest[0].row}</mfrac>", max(first.width, rest[0].width) + 1)
        if expr.op == "^":
            base = expr.args[0]
            bare = level(base) > SIGNED + 1 and not _is_compound_number(base) and not isinstance(base, Op)
            first = first if bare else _fenced(first)
            return _Box(f"<msup>{first.row}{rest[0].row}</msup>", first.width + 0.7 * rest[0].width)
        if expr.op == "sqrt":
            return _Box(f"<msqrt>{first.markup}</msqrt>", first.width + 2)
        if expr.op in _FENCES:
            return _fenced(first, _FENCES[expr.op])
        if expr.op == "sum" and isinstance(expr.args[0], Name):
            return _function(expr.op) + first
        inside = sum(self._joined([[box] for box in boxes], [_COMMA] * len(rest)), _Box("", 0))
        return _function(expr.op) + _fenced(inside)


_COMMA = _Box('<mo form="infix" lspace="0" rspace="0.3em">,</mo>', 1.2)


def _function(name: str) -> _Box:
    signs = {"sum": "Σ", "sqrt": "√", "log": "ln"}
    return _Box(f'<mi mathvariant="normal">{signs.get(name, name)}</mi>', len(name))
