"""Self-contained pages from the templates in reports/."""

import base64
from functools import cache

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from coldcalc.files.disk import shipped
from coldcalc.formula.parser import parse
from coldcalc.formula.text import utilisation_text
from coldcalc.render import maths
from coldcalc.render.names import spaced
from coldcalc.version import __version__


def page(template: str, **context: object) -> str:
    return _environment().get_template(template).render(context)


def _css_string(text: str) -> Markup:
    """For a page's running head. Escaping all but letters and digits leaves nothing that could end the string."""
    escaped = (sign if sign.isascii() and sign.isalnum() else f"\\{ord(sign):06x}" for sign in text)
    return Markup(f'"{"".join(escaped)}"')


def _scoped(markup: Markup, prefix: str) -> Markup:
    """Keeps one working's ids apart from another's on the same page. In users' text the quote is escaped."""
    return Markup(str(markup).replace(' id="', f' id="{prefix}').replace(' href="#', f' href="#{prefix}'))


def _sentence(text: str) -> str:
    """With a capital, unless it starts with a symbol or a key."""
    first = text.partition(" ")[0].rstrip(",:")
    is_word = first.replace("-", "").replace("'", "").isalpha() and (len(first) > 1 or first == "a")
    return text[:1].upper() + text[1:] if is_word else text


@cache
def _environment() -> Environment:
    folder = shipped("reports")
    environment = Environment(
        loader=FileSystemLoader(folder, encoding="utf-8"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    font = base64.b64encode((folder / "fonts" / "maths.woff2").read_bytes()).decode()
    environment.globals.update(version=__version__, maths_font=font)
    environment.filters.update(
        anchor=maths.anchor,
        css_string=_css_string,
        figure=maths.number,
        figures=maths.figures,
        formula=maths.formula,
        prose=maths.prose,
        scoped=_scoped,
        sentence=_sentence,
        spaced=spaced,
        statement=maths.statement,
        symbol=maths.symbol,
        parse=parse,
        utilisation=utilisation_text,
        unit=maths.unit_text,
    )
    return environment
