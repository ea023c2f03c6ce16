"""Declarations, as the YAML files give them, made into a `Schema`.

The built-in ones in `records/` and those of an edition have the same keys and take the same path.
"""

from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import Any

from sci_forms.base.findings import NOWHERE
from sci_forms.base.resources import own_yaml
from sci_forms.model import incident
from sci_forms.model.record import Record
from sci_forms.model.schema import PERIODS, Field, Schema, SheetSpec, Translated, child, last, parent
from sci_forms.model.tally import tallies_in

Declared = dict[str, Any]  # the keys of one field or record, or of one file

_HERE = Path(__file__).parent
_WIDE = 34  # a column of this width is meant for sentences


@cache
def built_in_schema() -> Schema:
    return schema_with(())


def schema_with(additions: Sequence[Declared]) -> Schema:
    """The built-in declaration and then each addition, whose paths the caller has checked."""
    declared: dict[str, Declared] = {"": {"single": "yes", "class": "Incident"}}
    for file in _built_in_files():
        declared |= file.get("fields", {}) | _as_records(file)
    words: dict[str, tuple[str, ...]] = {}
    ignored: list[str] = []
    for file in additions:
        own = _as_records(file) | file.get("fields", {})
        declared |= {path: keys | {"own": "yes"} for path, keys in own.items()}
        for path, wordings in file.get("words", {}).items():
            words[path] = (*wordings, *words.get(path, ()))
        ignored += file.get("ignore", ())
    root = _Builder(declared).field("", declared[""], None)
    return Schema(root, words, tuple(ignored), tallies_in([*_built_in_files(), *additions]))


def _as_records(file: Declared) -> dict[str, Declared]:
    return {path: keys | {"record": "yes"} for path, keys in file.get("records", {}).items()}


@cache
def _built_in_files() -> list[Declared]:
    return [own_yaml(path) for path in sorted(_HERE.glob("records/*.yaml"))]


@cache
def _shared() -> Declared:
    shared: Declared = own_yaml(_HERE / "shared.yaml")
    return shared


def _is_yes(keys: Declared, key: str, default: bool = False) -> bool:
    return bool(keys[key] == "yes") if key in keys else default


class _Builder:
    def __init__(self, declared: dict[str, Declared]) -> None:
        self.declared = declared
        self.by_parent: dict[str, Declared] = {}
        for path, keys in declared.items():
            if path:
                self.by_parent.setdefault(parent(path), {})[last(path)] = keys

    def field(self, path: str, keys: Declared, holder: Field | None) -> Field:
        own = _is_yes(keys, "own", bool(holder and holder.own))
        keys = self._with_common(last(path), keys, own)
        keys = self._with_shape(keys)
        if "same_as" in keys:
            twin = self.declared[keys["same_as"]]
            keys = {key: twin[key] for key in twin if key != "sheet"} | keys
        kind = _kind(keys) if path else "record"
        made = Field(
            path=path,
            kind=kind,
            label=Translated.of(keys.get("label", last(path))),
            hint=Translated.of(keys.get("hint", "")),
            form=keys.get("form", holder.form if holder else ""),
            carried=_is_yes(keys, "carried", _is_usually_carried(kind, own, holder)),
            confidential=_is_yes(keys, "confidential") or bool(holder and holder.confidential),
            safety=_is_yes(keys, "safety", bool(holder and holder.safety)),
            safety_label=Translated.of(keys.get("safety_label", "")),
            own=own,
            origin=keys.get("origin", NOWHERE),
            shared_as=keys.get("shared_as", ""),
            twin_of=keys.get("same_as") or (child(holder.twin_of, last(path)) if holder else ""),
            terms=keys.get("terms", ""),
            pdf=_is_yes(keys, "pdf"),
            width=int(keys.get("width", 0)),
            column=keys.get("column", "main"),
            suggests=keys.get("suggests", ""),
            usually=tuple(keys.get("usually", ())),
            on_sheet_of=keys.get("on_sheet_of", ""),
            looks=keys.get("looks", ""),
            long=_is_yes(keys, "long", kind == "text" and int(keys.get("width", 0)) >= _WIDE),
            stamped=_is_yes(keys, "stamped"),
            after=keys.get("after", ""),
            inherits=keys.get("inherits", ""),
            details=keys.get("details", {}),
        )
        if not made.is_value:
            self._complete_record(made, keys)
        return made

    def _with_common(self, name: str, keys: Declared, own: bool) -> Declared:
        """An edition's field is just what it declares, though it answers to the common words too."""
        common = _shared()["common"].get(name)
        if common is None:
            return keys
        source = {"shared_as": f"any.{name}"} if own or "label" not in keys else {}
        is_shared = not own or "from_shape" in keys
        return (common if is_shared else {}) | source | keys

    def _with_shape(self, keys: Declared) -> Declared:
        """`kind: signer` is a record of that shape, and `kind: signers` a list of them."""
        kind = keys.get("kind", "")
        if kind.removesuffix("s") in _shared()["shapes"]:
            single = "no" if kind.endswith("s") else "yes"
            keys = keys | {"record": "yes", "shape": kind.removesuffix("s"), "single": single}
        if "shape" not in keys:
            return keys
        shape: Declared = _shared()["shapes"][keys["shape"]]
        fields = {}
        for name, inner in shape["fields"].items():
            source = {"shared_as": f"{keys['shape']}.{name}"} if "label" in inner else {}
            fields[name] = inner | source | {"from_shape": "yes"}
        for name, inner in keys.get("fields", {}).items():
            fields[name] = fields.get(name, {}) | inner
        return shape | keys | {"fields": fields}

    def _complete_record(self, record: Field, keys: Declared) -> None:
        record.made_as = getattr(incident, keys["class"]) if "class" in keys else Record
        record.shape, record.each = keys.get("shape", ""), keys.get("each", "")
        record.key, record.counted = tuple(keys.get("key", ())), _is_yes(keys, "counted")
        inner = keys.get("fields", {}) | self.by_parent.get(record.twin_of, {})
        inner |= self.by_parent.get(record.path, {})
        record.fields = {name: self.field(child(record.path, name), inner[name], record) for name in inner}
        record.concerns, record.crews = keys.get("concerns", ""), keys.get("crews", "")
        if record.concerns:
            record.fields[record.concerns].suggests = "organization.unit"
        record.shorthand = keys.get("shorthand", "")
        record.tells = tuple(keys.get("tells", record.fields if record.own else ()))
        if "sheet" in keys or (record.own and not record.shape):
            record.sheet = _sheet(record, keys.get("sheet", {}))


def _sheet(record: Field, keys: Declared) -> SheetSpec:
    return SheetSpec(
        name=Translated.of(keys.get("name", list(record.label))),
        title=Translated.of(keys.get("title", list(record.label))),
        hint=Translated.of(keys.get("hint", list(record.hint))),
        rows=tuple(keys.get("rows", ()))
        or ((record.path,) if record.kind == "records" or record.is_per_period else ()),
        numbered=_is_yes(keys, "numbered", default=True),
        offered=keys.get("offered", "usually"),
    )


def _kind(keys: Declared) -> str:
    if _is_yes(keys, "record"):
        return "record" if _is_yes(keys, "single") else "records"
    return str(keys.get("kind", "text"))


def _is_usually_carried(kind: str, own: bool, holder: Field | None) -> bool:
    """An agency's list of shelters lasts into the next period. Its folio would be stale there."""
    if holder and holder.path == PERIODS:
        return own and kind == "records"
    return bool(holder and holder.carried)
