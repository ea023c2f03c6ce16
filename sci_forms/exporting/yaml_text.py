"""Incidents as YAML that any YAML reader takes as typed, and the commented, empty template."""

from collections.abc import Callable, Iterator

import yaml

from sci_forms.base.messages import say
from sci_forms.base.text import clean
from sci_forms.exporting.plain import Plain, Unread
from sci_forms.model.schema import Field
from sci_forms.model.terms import families

_COMMENT_COLUMN = 34


class _Dumper(yaml.SafeDumper):
    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, indentless=False)

    def ignore_aliases(self, data: object) -> bool:
        return True


def _text(dumper: _Dumper, text: str) -> yaml.ScalarNode:
    # PyYAML leaves 0800 and 1e3 bare, which a YAML 1.2 editor would take as numbers.
    numeric = text.replace(".", "").replace("e", "").lstrip("+-").isdecimal()
    style = "|" if "\n" in text else "'" if numeric else None
    return dumper.represent_scalar("tag:yaml.org,2002:str", text, style)


_Dumper.add_representer(str, _text)
_Dumper.add_representer(Unread, lambda dumper, head: _text(dumper, str(head)))


def dump(data: Plain | list[Plain]) -> str:
    return yaml.dump(data, Dumper=_Dumper, allow_unicode=True, sort_keys=False, width=2**30)


def write_yaml(data: Plain, comment: str = "", closing: str = "") -> bytes:
    """With a blank line before each part, and the two comments before and after them."""
    parts = (("\n" if isinstance(v, dict | list) else "") + dump({key: v}) for key, v in data.items())
    return (_commented(comment) + "".join(parts) + ("\n" + _commented(closing) if closing else "")).encode()


def _commented(text: str) -> str:
    return "".join(f"# {line}\n" for line in clean(text).splitlines())


def empty_yaml(heading: Plain, root: Field, lang: str, wanted: Callable[[Field], bool]) -> bytes:
    lines = _skeleton(root, lang, lambda field: field.path not in heading and wanted(field))
    commented = (f"{line:<{_COMMENT_COLUMN}}  # {words}" for line, words in lines)
    body = "".join(f"{'' if line[0] == ' ' else chr(10)}{line}\n" for line in commented)
    return write_yaml(heading, say("template.yaml-heading", lang)) + body.encode()


def _skeleton(record: Field, lang: str, wanted: Callable[[Field], bool]) -> Iterator[tuple[str, str]]:
    """Each line with its comment."""
    for name, field in record.fields.items():
        words = " ".join(field.label.text(lang).split())
        if field.is_value and wanted(field):
            listed = families()[field.terms] if field.terms not in ("", "position") else {}
            choices = ", ".join(term[lang[:2]] for term in listed.values())
            yield f"{name}:", f"{words}: {choices}" if choices else words
        elif any(map(wanted, field.values())):
            yield f"{name}:", words
            for index, (line, inner) in enumerate(_skeleton(field, lang, wanted)):
                yield ("  " if field.kind == "record" else "    " if index else "  - ") + line, inner
