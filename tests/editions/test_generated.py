"""Committed files that a generator makes must be what it makes today; `make generated` mends a failure."""

import json

import jsonschema
import pytest
import yaml

from drafting import blanks, field_table, finding_list, schemas
from drafting.cells import Draft
from sci_forms.base.resources import BLANK_FORMS, MAPPINGS, SPREADSHEETS
from sci_forms.mapping.edition import built_in
from sci_forms.mapping.spec import Box
from sci_forms.writing.fonts import load_fonts
from tests.support.incidents import SMALL


@pytest.mark.parametrize(
    "generator", [blanks, schemas, finding_list, field_table], ids=lambda module: module.__name__
)
def test_no_generated_file_is_stale(generator):
    made = dict(generator.files())
    assert [path.name for path, data in made.items() if not path.exists() or path.read_bytes() != data] == []
    if generator is blanks:
        mappings = (path for name in built_in() for path in (MAPPINGS / name).glob("sci-*.yaml"))
        assert {*BLANK_FORMS.glob("*/sci-*"), *mappings} == set(made)


def test_a_label_that_does_not_fit_its_cell_is_refused():
    with pytest.raises(ValueError, match="does not fit"):
        Draft(1, load_fonts().metrics).cell({"label": "Un título muy largo"}, Box(0, 0, 30, 12), {})


def validator(name):
    schema = json.loads((MAPPINGS / "schemas" / f"{name}.schema.json").read_bytes())
    jsonschema.Draft7Validator.check_schema(schema)
    return jsonschema.Draft7Validator(schema)


@pytest.mark.parametrize(
    ("name", "files", "wrong"),
    [
        ("incident", [SMALL, *SPREADSHEETS.glob("drill-*.yaml")], {"periods": [{"channels": "154.250"}]}),
        ("mapping", sorted(MAPPINGS.glob("br/sci-*.yaml")), {"blank": "a.pdf", "blocks": [{"box": [1, 2]}]}),
        ("edition", sorted(MAPPINGS.glob("*/edition.yaml")), {"paper": "a5"}),
    ],
)
def test_the_schemas_accept_our_files_and_refuse_a_wrong_one(name, files, wrong):
    for path in files:
        validator(name).validate(yaml.load(path.read_bytes(), yaml.CSafeLoader))
    assert not validator(name).is_valid(wrong)
