import pytest
import yaml

from sci_forms.base.messages import CATALOGUES
from sci_forms.base.resources import MAPPINGS, Sections, own_yaml

PACKAGE = CATALOGUES.parent.parent
BY_SECTIONS = [
    *sorted(CATALOGUES.glob("*.yaml")),
    PACKAGE / "vocabulary" / "everyday.yaml",
    PACKAGE / "vocabulary" / "words.yaml",
]


def as_pyyaml_reads(path):
    return yaml.load(path.read_bytes(), getattr(yaml, "CBaseLoader", yaml.BaseLoader))


def test_own_files_are_read_as_pyyaml_reads_them():
    for path in (*PACKAGE.rglob("*.yaml"), *MAPPINGS.glob("*/sci-*.yaml")):
        assert own_yaml(path) == as_pyyaml_reads(path), path


@pytest.mark.parametrize("path", BY_SECTIONS, ids=lambda path: path.name)
def test_sections_add_up_to_the_whole_file(path):
    assert list(Sections(path).items()) == list(as_pyyaml_reads(path).items())


@pytest.mark.parametrize("has_c_parser", [True, False])
def test_sections_with_the_line_ends_of_windows(tmp_path, monkeypatch, has_c_parser):
    if not has_c_parser:
        monkeypatch.delattr(yaml, "CBaseLoader", raising=False)
    path = tmp_path / "words.yaml"
    path.write_bytes(b'# A heading.\r\n"no": [&a 1, *a]\r\n\r\n# A remark.\r\nlong: >-\r\n  a\r\n  b\r\n')
    assert dict(Sections(path)) == {"no": ["1", "1"], "long": "a b"}
