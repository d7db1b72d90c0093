"""The schemas keep up with the readers."""

from contextlib import suppress

import pytest

from coldcalc.design import coverage
from coldcalc.design.schemas import KINDS, schema_of
from coldcalc.errors import InputError, Place
from coldcalc.files.tree import Block, from_python
from coldcalc.jobs.members import members_of
from coldcalc.jobs.reader import HEAD_KEYS, project_of
from coldcalc.render.office import office_of
from coldcalc.rules.amending.amendment import Source, read_amendment
from coldcalc.rules.code import load_code
from coldcalc.rules.factors import read_declared
from coldcalc.rules.folders import Library
from support import ROOT


def blocks_in(part):
    """The `properties` of every block of a schema."""
    if isinstance(part, dict) and part.get("additionalProperties") is False:
        yield part["properties"]
    for inner in part.values() if isinstance(part, dict) else part if isinstance(part, list) else ():
        yield from blocks_in(inner)


@pytest.fixture(scope="module")
def blocks():
    return [keys for kind in KINDS for keys in blocks_in(schema_of(kind))]


def test_every_key_is_explained(blocks):
    assert len(blocks) > 100
    assert {key for keys in blocks for key, schema in keys.items() if not schema.get("description")} == set()


def test_every_list_of_keys_that_a_reader_allows_is_in_a_schema(blocks, monkeypatch):
    """Readers refuse other keys through `Block.only`. The names that the rules define come as dicts, or in lists."""
    allowed, only = set(), Block.only

    def watched(block, known):
        if isinstance(known, tuple) or (isinstance(known, list) and {"means", "formula"} & {*known}):
            allowed.add(frozenset(known))
        return only(block, known)

    monkeypatch.setattr(Block, "only", watched)
    library = Library()
    note = read_amendment(Source.read(ROOT / "examples" / "amending" / "office-note-12.yaml"))
    choices = set()
    for name in library.codes:
        code = load_code(library, name, [note] if name == note.amends else [])
        read_declared(code, lambda capacity, code=code: code.owners.get(("capacity", capacity), [None])[0])
        coverage.declared_coverage(code, set())
        choices |= {frozenset(getattr(spec.kind, "choices", ())) for spec in code.inputs.values()}
    office_of(from_python({"office": {"firm": "Ours"}}, Place()))
    project_of(Block())
    allowed -= choices  # under which an input lists its synonyms
    assert len(allowed) > 25
    assert [sorted(keys) for keys in allowed if not any(keys <= {*block} for block in blocks)] == []


def test_a_member_has_the_keys_that_the_reader_allows_it():
    allowed = set()
    for key in HEAD_KEYS:
        with suppress(InputError):
            members_of(from_python({"members": {"J1": {key: None}}}, Place()))
            allowed.add(key)
    assert {*schema_of("job")["$defs"]["member"]["properties"]} & {*HEAD_KEYS} == allowed
