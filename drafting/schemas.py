"""JSON Schemas of incident, mapping and edition files, which give editors completion."""

import json
from collections.abc import Iterator
from dataclasses import MISSING
from pathlib import Path
from typing import Any, Literal, get_args, get_origin

from sci_forms.base.resources import MAPPINGS
from sci_forms.mapping import spec
from sci_forms.mapping.edition_file import EditionFile
from sci_forms.mapping.load import keys_of
from sci_forms.model.declaring import built_in_schema
from sci_forms.model.incident import Incident
from sci_forms.model.schema import Field
from sci_forms.model.terms import families

Schema = dict[str, Any]
# An editor's YAML parser takes 0700 for a number and NO for false, though they are read here as text.
_SCALAR: Schema = {"type": ["string", "number", "boolean", "null"]}
_PLAIN: dict[type, Schema] = {
    str: {"type": ["string", "number", "boolean"]},
    bool: {"type": "boolean"},
    int: {"type": "integer", "minimum": 0},
    float: {"type": "number", "minimum": 0},
    spec.Box: {"type": "array", "items": {"type": "number", "minimum": 0}, "minItems": 4, "maxItems": 4},
}


def files() -> Iterator[tuple[Path, bytes]]:
    for name, root in (("incident", Incident), ("mapping", spec.Mapping), ("edition", EditionFile)):
        definitions: Schema = {}
        top = _incident(definitions) if root is Incident else _typed(root, definitions)
        schema = {
            "$schema": "http://json-schema.org/draft-07/schema#",
            "title": f"sci-forms {name} file",
            "allOf": [top],
            "definitions": dict(sorted(definitions.items())),
        }
        yield (
            MAPPINGS / "schemas" / f"{name}.schema.json",
            f"{json.dumps(schema, indent=1, ensure_ascii=False)}\n".encode(),
        )


def _reference(kind: type) -> Schema:
    return {"$ref": f"#/definitions/{kind.__name__}"}


def _one_or_many(item: Schema) -> Schema:
    return {"anyOf": [{"type": "array", "items": item}, item]}


def _incident_record(record: Field) -> Schema:
    """Other keys are allowed, since any may be typed in Spanish or Portuguese, or be an edition's own."""
    properties = {
        name: {"description": " / ".join(field.label)} | _incident_field(field)
        for name, field in record.fields.items()
    }
    return {"type": ["object", "null", *(["string"] if record.shorthand else [])], "properties": properties}


def _incident_field(field: Field) -> Schema:
    if not field.is_value:
        item = {"$ref": f"#/definitions/{_defined_as(field)}"}
        return {"allOf": [item]} if field.kind == "record" else _one_or_many(item)
    if field.kind == "term":
        return {"allOf": [{"$ref": f"#/definitions/terms.{field.terms}"}]}
    return _one_or_many(_SCALAR) if field.kind == "text" else _SCALAR


def _defined_as(record: Field) -> str:
    return record.shape if record.shape == "signer" else record.twin_of


def _incident(definitions: Schema) -> Schema:
    declared = built_in_schema()
    for record in declared.records:
        definitions.setdefault(_defined_as(record), _incident_record(record))
    for family, terms in families().items():
        definitions[f"terms.{family}"] = {"anyOf": [{"enum": list(terms)}, _SCALAR]}
    return _incident_record(declared.root)


def _typed(kind: Any, definitions: Schema) -> Schema:
    container, inner = get_origin(kind), get_args(kind)
    if kind in _PLAIN:
        return _PLAIN[kind]
    if container is Literal:
        return {"enum": list(filter(None, inner))}
    if container is tuple:
        return _one_or_many(_typed(inner[0], definitions))
    if container is dict:
        return {"type": "object", "additionalProperties": _typed(inner[1], definitions)}
    if container is not None:
        return _typed(inner[0], definitions)
    if kind is spec.Block:
        return {"anyOf": [_typed(block, definitions) for block in spec.KINDS.values()]}
    keys = keys_of(kind)
    names = [name for name, block in spec.KINDS.items() if block is kind]
    named: Schema = {"kind": {"enum": names}} if names else {}
    required = [key for key, field in keys.items() if field.default is field.default_factory is MISSING]
    definitions[kind.__name__] = {
        "type": "object",
        "properties": named | {key: _typed(field.type, definitions) for key, field in keys.items()},
        "required": required + (["kind"] if named and kind is not spec.Text else []),
        "additionalProperties": False,
    }
    if hasattr(kind, "SHORTHAND"):
        return {"anyOf": [_reference(kind), _typed(keys[kind.SHORTHAND].type, definitions)]}
    return _reference(kind)
