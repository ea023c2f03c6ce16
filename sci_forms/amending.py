"""Adding words and fields to an agency's `edition.yaml`, or taking them out, with its comments kept."""

import io
from collections.abc import Sequence
from difflib import SequenceMatcher
from pathlib import Path
from typing import Any

from ruamel.yaml import YAML
from ruamel.yaml.comments import CommentedMap, CommentedSeq

from sci_forms.base.files import read_file, write_file
from sci_forms.base.text import clean, fold
from sci_forms.mapping.additions import schema_of
from sci_forms.mapping.edition import DEFAULT, FILE_NAME, load_edition
from sci_forms.mapping.edition_file import EditionFile
from sci_forms.mapping.load import load, load_content
from sci_forms.mapping.spec import FORMAT
from sci_forms.model.record import Record
from sci_forms.model.schema import child, is_under, parent
from sci_forms.reading.decode import decode
from sci_forms.selection.paths import worked_out
from sci_forms.selection.scope import Scope
from sci_forms.vocabulary.spelling import gist, without_number

_LONGEST_NAME = 40
# All that `add_field` and `add_list` write.
_PLAIN_FIELD, _PLAIN_LIST = {"label", "kind", "form"}, {"label", "form", "confidential", "fields"}


class Amendment:
    """Changes to one edition folder. Nothing is written until `save`, and then only if it all loads."""

    def __init__(self, folder: Path, based_on: str = DEFAULT, title: str = "") -> None:
        """`based_on` and `title` are for a folder that has no edition yet."""
        self.path = folder / FILE_NAME
        self._yaml = YAML()
        self._yaml.preserve_quotes, self._yaml.width = True, 4096
        self._yaml.indent(mapping=2, sequence=4, offset=2)
        if self.path.is_file():
            edition = load_edition(folder)
            self._bases = edition.folders[1:]
            self._content = self._yaml.load(decode(read_file(self.path), str(self.path)))
        else:
            edition = load_edition(based_on)
            self._bases = edition.folders
            self._content = CommentedMap(
                format=FORMAT, **({"title": title} if title else {}), based_on=based_on
            )
        self.schema = edition.schema
        self._added: dict[str, str] = {}  # the label of each new path
        self._as_loaded = self._data() if self.path.is_file() else b""

    @property
    def is_changed(self) -> bool:
        """Whether there is anything to save. An edition that does not exist yet always is."""
        return self._data() != self._as_loaded

    def mean(self, label: str, path: str) -> None:
        """From now on the label means that field or term, and nothing else beside it."""
        self.forget(label, parent(path))
        self._list(self._section("words"), path).append(_wording(label))

    def ignore(self, label: str) -> None:
        self.forget(label)
        self._list(self._content, "ignore").append(_wording(label))

    def forget(self, label: str, record: str | None = None) -> None:
        """Takes the label off `ignore`, and off the words of one record or of all."""
        words = self._content.get("words") or {}
        for path in [path for path in words if record in (None, parent(path))]:
            self.take_back(label, path)
        self.take_back(label)

    def take_back(self, label: str, path: str = "") -> None:
        """Takes the label off the words of that field or term, or without one off `ignore`."""
        holder, key = (self._content.get("words") or {}, path) if path else (self._content, "ignore")
        said = gist(label) or label
        if key not in holder or not any((gist(text) or text) == said for text in _texts(holder[key])):
            return
        listed = self._list(holder, key)
        for index in reversed(range(len(listed))):
            if (gist(str(listed[index])) or str(listed[index])) == said:
                del listed[index]
        if not listed:
            del holder[key]

    def plain_declarations(self) -> list[str]:
        """The paths of this file's fields and lists that say no more than an amendment can say again."""
        fields, lists = self._content.get("fields") or {}, self._content.get("records") or {}
        plain = [path for path, keys in fields.items() if _is_plain_field(keys)]
        for path, keys in lists.items():
            if set(keys) <= _PLAIN_LIST and all(map(_is_plain_field, keys["fields"].values())):
                plain.append(path)
        return plain

    def remove(self, path: str) -> None:
        """Takes out one of this file's fields or lists, with all that the file says about it."""
        for name in ("fields", "records", "words"):
            section = self._content.get(name) or {}
            for key in [key for key in section if is_under(key, path)]:
                del section[key]

    def set_kind(self, path: str, kind: str) -> None:
        """Changes one of the `plain_declarations`, and leaves any other field as it is."""
        if (
            path in self.schema.fields
            and self.schema[path].kind != kind
            and path in self.plain_declarations()
        ):
            keys = self._content["fields"][path]
            kept = keys if isinstance(keys, dict) else {"label": keys}
            self._content["fields"][path] = _inline(**{**kept, "kind": kind})

    def add_field(self, record: str, label: str, kind: str = "text", form: str = "") -> str:
        """Declares the agency's own field, unless it has one of that label there. Returns its path."""
        self.forget(label, record)
        for field in self.schema[record].fields.values():
            if field.own and gist(label) in map(gist, field.label):
                return field.path
        path = self._free_path(record, label)
        self._section("fields")[path] = _inline(label=_wording(label), kind=kind, form=form)
        return path

    def has_label(self, record: str, label: str) -> bool:
        """Whether something in the record is already called so, which a template could not tell apart."""
        declared = self.schema[record].fields.values() if record in self.schema.fields else ()
        added = (text for path, text in self._added.items() if parent(path) == record)
        return gist(label) in map(gist, (*added, *(text for field in declared for text in field.label)))

    def add_list(
        self, holder: str, label: str, heads: Sequence[str], form: str = "", confidential: bool = False
    ) -> tuple[str, list[str]]:
        """Declares the agency's own list. Returns its path, and that of each head's field."""
        path = self._free_path(holder, label)
        paths = [self._free_path(path, head) for head in heads]
        fields = {
            p.removeprefix(f"{path}."): _inline(label=_wording(h)) for p, h in zip(paths, heads, strict=True)
        }
        optional = {key: value for key, value in (("form", form), ("confidential", confidential)) if value}
        declared = CommentedMap(label=_wording(label), **optional, fields=fields)
        self._section("records")[path] = declared
        return path, paths

    def check(self) -> None:
        """Brings `schema` up to date with the changes, or raises if they would not load."""
        bases = [load(EditionFile, folder / FILE_NAME) for folder in reversed(self._bases)]
        self.schema = schema_of((*bases, load_content(EditionFile, self.path, self._data())))

    def save(self) -> None:
        self.check()
        write_file(self.path, _with_comments_of(self._as_loaded, self._data()))

    def _data(self) -> bytes:
        for key in ("fields", "records", "words"):
            if key in self._content and not self._content[key]:
                del self._content[key]
        text = io.StringIO()
        self._yaml.dump(self._content, text)
        return text.getvalue().encode()

    def _free_path(self, record: str, label: str) -> str:
        stem = "_".join(fold(without_number(label)).split())[:_LONGEST_NAME].strip("_")
        stem = stem if stem[:1].isalpha() else f"n_{stem}".strip("_")
        kind = self.schema[record].made_as if record in self.schema.fields else Record
        reserved = {*worked_out(kind), *worked_out(Scope), *self.schema.subjects, "data"}
        name, number = stem, 1
        while name in reserved or child(record, name) in (*self.schema.fields, *self._added):
            number += 1
            name = f"{stem}_{number}"
        self._added[child(record, name)] = label
        return child(record, name)

    def _section(self, key: str) -> Any:
        if not self._content.get(key):
            self._content[key] = CommentedMap()
        return self._content[key]

    def _list(self, holder: Any, key: str) -> Any:
        """A list of one may have been typed without brackets."""
        if not isinstance(holder.get(key), list):
            holder[key] = CommentedSeq(_texts(holder.get(key)))
            holder[key].fa.set_flow_style()
        return holder[key]


def _texts(typed: Any) -> list[str]:
    """Words, in any of the ways that the file may have them."""
    typed = typed.get("texts") if isinstance(typed, dict) else typed
    return [str(text) for text in (typed if isinstance(typed, list) else [typed]) if text is not None]


def _is_plain_field(keys: Any) -> bool:
    return set(keys) <= _PLAIN_FIELD if isinstance(keys, dict) else True


def _with_comments_of(before: bytes, after: bytes) -> bytes:
    """The YAML library ties a line of comment to the entry above it, and would drop it with that entry."""
    old, new = before.splitlines(keepends=True), after.splitlines(keepends=True)
    lines = []
    for change, old_start, old_end, start, end in SequenceMatcher(None, old, new, False).get_opcodes():
        lines += new[start:end]
        if change != "equal":
            lines += [
                line for line in old[old_start:old_end] if line.lstrip()[:1] == b"#" and line not in new
            ]
    return b"".join(lines)


def _wording(label: str) -> str:
    return " ".join((without_number(clean(label)) or label).split()).rstrip(": ")


def _inline(**keys: str) -> CommentedMap:
    """On one line, without what is empty or the default."""
    entries = CommentedMap(
        {key: value for key, value in keys.items() if value and (key, value) != ("kind", "text")}
    )
    entries.fa.set_flow_style()
    return entries
