"""A document's words as HTML, and its maths as MathML. A browser never breaks a <math>, so each piece has its own."""

from functools import lru_cache
from html import escape
from urllib.parse import quote

from markupsafe import Markup

from coldcalc.render.document import Anchor, Badge, Bar, Link, Maths, Span, Styled, Words
from coldcalc.render.names import spaced
from coldcalc.render.notation import Barred, Fenced, Fraction, Group, Node, Root, Scripts, Token

_TAGS = {"bold": "b", "italic": "i", "code": "code", "sub": "sub", "sup": "sup"}
_TOKENS = {
    "letter": "<mi>{}</mi>",
    "function": '<mi mathvariant="normal">{}</mi>',
    "digits": "<mn>{}</mn>",
    "text": "<mtext>{}</mtext>",
    "unit": '<mtext class="unit">{}</mtext>',
    "operator": '<mo form="infix">{}</mo>',
    "sign": '<mo lspace="0" rspace="0">{}</mo>',
    "comma": '<mo lspace="0" rspace="0.3em">{}</mo>',
    "bracket": '<mo stretchy="false" lspace="0" rspace="0">{}</mo>',
    "space": '<mspace width="0.17em"></mspace>',
}


def markup(words: Words | Span) -> Markup:
    return Markup(_span(words) if isinstance(words, Span) else _spans(words))


def href(target: str) -> str:
    return f"#{quote(target, safe='')}"


def _spans(words: Words) -> str:
    return "".join(map(_span, words))


def _span(span: Span) -> str:
    match span:
        case str():
            return escape(span).replace("\n", "<br>\n")
        case Styled(style, words) if style in _TAGS:
            return f"<{_TAGS[style]}>{_spans(words)}</{_TAGS[style]}>"
        case Styled(style, words):
            return f'<span class="{style}">{_spans(words)}</span>'
        case Link(target, words):
            return f'<a href="{href(target)}">{_spans(words)}</a>'
        case Anchor(name, words):
            return f'<span id="{escape(name)}">{_spans(words)}</span>'
        case Maths(pieces, role, answer):
            pieces_set = "<wbr>".join(f'<math displaystyle="true">{_inside(piece)}</math>' for piece in pieces)
            return f'<wbr><span class="{role}{" answer" * answer}">{pieces_set}</span>' if role else pieces_set
        case Badge(status):
            return f'<span class="status {escape(status)}">{escape(spaced(status))}</span>'
        case Bar(share, failed):
            return f'<span class="bar{" fail" * failed}"><span style="width: {share:.0%}"></span></span>'


def _inside(node: Node) -> str:
    """For an element that is a row already."""
    return "".join(map(_node, node.parts)) if isinstance(node, Group) and not node.line else _node(node)


@lru_cache(maxsize=8192)
def _token(kind: str, text: str, line: str) -> str:
    if kind == "operator" and text.isalpha():
        return f'<mo form="infix" lspace="0.4em" rspace="0.4em">{text}</mo>'
    return _TOKENS[kind].format(f'<a href="{href(line)}">{escape(text)}</a>' if line else escape(text))


def _node(node: Node) -> str:
    match node:
        case Token():
            return _token(node.kind, node.text, node.line)
        case Group(parts, line):
            source = f' data-line="{escape(line)}"' if line else ""
            return f"<mrow{source}>{''.join(map(_node, parts))}</mrow>"
        case Fraction(top, bottom):
            return f"<mfrac>{_node(top)}{_node(bottom)}</mfrac>"
        case Root(inner):
            return f"<msqrt>{_inside(inner)}</msqrt>"
        case Scripts(base, below, above):
            tag = "msubsup" if below and above else "msub" if below else "msup"
            return f"<{tag}>{''.join(_node(part) for part in (base, below, above) if part)}</{tag}>"
        case Barred(base):
            return f'<mover accent="true">{_node(base)}<mo>¯</mo></mover>'
        case Fenced(pair, inner, tall):
            fence = f'<mo stretchy="{str(tall).lower()}" symmetric="true" lspace="0" rspace="0">{{}}</mo>'
            return f"<mrow>{fence.format(pair[0])}{_node(inner)}{fence.format(pair[1])}</mrow>"
