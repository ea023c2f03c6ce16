"""What a block prints, in the declaration's words and in any language."""

import re
from collections.abc import Iterable

from sci_forms.adopting.placement import first_path
from sci_forms.base.messages import LANGUAGES, Localized
from sci_forms.mapping import spec
from sci_forms.model.schema import Field, Schema, last, parent
from sci_forms.model.terms import families
from sci_forms.selection.paths import MOMENT_PARTS, SPARE, paths_in
from sci_forms.selection.tracing import Trace, UnknownName, top, trace

Part = spec.Block | spec.Column | spec.Option
HALF = re.compile(r":(" + "|".join(MOMENT_PARTS) + ")$")  # of a value that prints part of a moment
REMARKS = ("notes", "remarks")
POSITIONS = "position"  # the closed list


def traced(path: str, start: Trace) -> Trace | None:
    """None for a path that leads nowhere, as a flat key does."""
    try:
        return trace(path, start) if path else None
    except UnknownName:
        return None


def start_of(block: spec.Block, mapping: spec.Mapping, schema: Schema) -> Trace:
    """Where the block's paths start."""
    return (traced(mapping.slots, top(schema)) if block.slot else None) or top(schema)


def position_in(path: str) -> str:
    """`planning_chief`, for `organization.planning_chief.name`."""
    return next((step for step in path.split(".") if step in families()[POSITIONS]), "")


def term_wordings(family: str, key: str) -> list[str]:
    words = families().get(family, {}).get(key)
    return [*(words[language] for language in LANGUAGES), *words.get("also", ())] if words else []


def label_of(path: str, start: Trace, language: str, equals: str = "") -> str:
    """The declared label of what the path leads to; empty for a value that is only worked out."""
    if position := position_in(path):
        return str(families()[POSITIONS][position][language[:2]])
    found = traced(path, start)
    field = found.field if found else None
    if found is None or field is None or not field.path:
        return ""
    if not found.at and (found.gives or "." in path):
        return ""
    if equals in families().get(field.terms, {}):
        return str(families()[field.terms][equals][language[:2]])
    return " · ".join(each.label.text(language) for each in _with_holder(field, start.schema))


def _with_holder(field: Field, schema: Schema) -> list[Field]:
    """A signer's "Nombre" says little without "Preparado por"."""
    holder = schema[parent(field.path)]
    return (
        [holder, field] if holder.shape and (holder.kind == "record" or holder.shape == "signer") else [field]
    )


class Description(Localized):
    """A finding's words for what a block, column or option was taken for."""

    def __init__(self, mapping: spec.Mapping, schema: Schema, block: spec.Block, part: Part) -> None:
        start = start_of(block, mapping, schema)
        if isinstance(part, spec.Column):
            start = traced(first_path(block), start) or start
        path = first_path(block if isinstance(part, spec.Option) else part)
        equals = getattr(part, "equals", "")
        written = f"{path} = {equals}" if equals else path
        self._texts = {language: label_of(path, start, language, equals) or written for language in LANGUAGES}

    def text(self, lang: str = "en") -> str:
        return self._texts[lang[:2]]

    def __repr__(self) -> str:
        return self.text()


def fields_in(values: Iterable[str], start: Trace) -> set[str]:
    """The paths themselves, and the names of the fields that worked-out ones print."""
    paths = paths_in(*filter(None, values))
    names = set(paths)
    for path in paths:
        found = traced(path, start)
        if found and found.field is None:
            names |= {last(printed.removeprefix(SPARE)) for printed in found.prints}
    return names


def part_of(moment: str, part: str) -> str:
    """The value that prints that part of a moment, whichever part the given one prints."""
    return f"{HALF.sub('', moment)}:{part}"
