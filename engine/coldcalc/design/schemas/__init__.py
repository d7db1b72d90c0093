"""JSON Schemas of the files that users write, so that an editor can complete and explain their keys."""

import json

from coldcalc.design.schemas.amendment import amendment_definitions
from coldcalc.design.schemas.folder import folder_definitions
from coldcalc.design.schemas.job import job_definitions
from coldcalc.design.schemas.parts import Schema, reached_from
from coldcalc.design.schemas.records import record_definitions
from coldcalc.errors import InputError, quoted, suggest
from coldcalc.rules.folders import Clauses, library_of

KINDS = ("job", "clauses", "amendment")
_DIALECT = "https://json-schema.org/draft/2020-12/schema"


def schema_of(kind: str, clauses: Clauses = None) -> Schema:
    """It knows the shipped codes and those of `clauses`. It stands alone: every reference is to its own `$defs`."""
    if kind not in KINDS:
        raise InputError(f"there is no schema {quoted(kind)}. {suggest(kind, KINDS)}")
    library = library_of(clauses)
    definitions = job_definitions(library) | record_definitions() | amendment_definitions() | folder_definitions()
    root = definitions[kind]
    schema = {"$schema": _DIALECT, **root, "$defs": reached_from(root, definitions)}
    unshared: Schema = json.loads(json.dumps(schema))  # so that a caller may edit any part
    return unshared
