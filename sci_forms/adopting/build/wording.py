"""The words that a mapping itself prints, in the blank's language."""

import re
from dataclasses import replace
from functools import cache
from typing import TypeVar

from sci_forms.adopting.describing import label_of, position_in, start_of, traced
from sci_forms.adopting.name.asking import parts_of
from sci_forms.adopting.name.declared import ANSWERS
from sci_forms.adopting.name.known_forms import Pattern, known_forms
from sci_forms.adopting.placement import boxes_of, first_path
from sci_forms.base.messages import say
from sci_forms.mapping import spec
from sci_forms.model.schema import last, parent
from sci_forms.selection.tracing import Trace
from sci_forms.vocabulary.meaning import MOMENT, meaning

_LEAD_IN = re.compile(r"(?P<dash>[–-] )?[^{}]*: \{(?P<path>[\w.|]+)\}")
P = TypeVar("P", spec.Block, spec.Column)


def lead_in(value: str) -> str:
    """The value after its label, which `in_language` supplies."""
    return f": {{{value}}}"


def in_language(block: spec.Block, pattern: Pattern, language: str) -> spec.Block:
    """With "Amenazas: {briefing.threats}" and the labels of what has no place worded in that language."""
    start = start_of(block, pattern.mapping, pattern.schema)
    path = first_path(block)
    block = _with_lead_ins(block, start, language)
    has_own_label = bool(boxes_of(block)) and not isinstance(block, spec.Table | spec.Choice)
    if not has_own_label and (_is_foreign(block.label, language) or _is_nameless(block)):
        block = _relabelled(block, start, language)
    if not has_own_label and isinstance(block, spec.Text) and position_in(path):
        block = replace(block, label=label_of(path, start, language))  # "Coordinador" leans on its section
    if isinstance(block, spec.Table):
        row = traced(path, start) or start
        return replace(
            block, columns=tuple(_column(column, row, language, block.label) for column in block.columns)
        )
    if isinstance(block, spec.Choice):
        return replace(
            block, options=tuple(_option(option, path, start, language) for option in block.options)
        )
    return block


def _column(column: spec.Column, row: Trace, language: str, title: str) -> spec.Column:
    column = _with_lead_ins(column, row, language)
    if column.x is not None:
        return column
    # On a continuation sheet, "Fecha y hora" has no upper head to say which.
    leans_on_group = bool(column.group) and len(meaning(column.label).ideas - MOMENT) < 2
    if leans_on_group or not column.label or _is_foreign(column.label, language):
        column = _relabelled(column, row, language, title)
    return replace(column, group="")


def _option(option: spec.Option, path: str, start: Trace, language: str) -> spec.Option:
    if option.box or _is_spoken(option.label, language):
        return option
    is_answer = option.equals in ANSWERS
    label = (
        say(f"print.{option.equals}", language)
        if is_answer
        else label_of(path, start, language, option.equals)
    )
    return replace(option, label=label)


def _is_nameless(block: spec.Block) -> bool:
    """A table with no label is named after its heads."""
    return not block.label.strip() and not isinstance(block, spec.Table)


def _is_foreign(label: str, language: str) -> bool:
    return label in _known_texts() and not _is_spoken(label, language)


def _with_lead_ins(part: P, start: Trace, language: str) -> P:
    return replace(part, value=tuple(_value_in(value, start, language, part.label) for value in part.value))


def _relabelled(part: P, start: Trace, language: str, fallback: str = "") -> P:
    path, equals = first_path(part), getattr(part, "equals", "")
    label = _twin_label(part, language) or label_of(path, start, language, equals)
    if not label and equals.isdecimal():  # an item of a checklist
        section = label_of(parent(path), start, language)
        label = f"{section} {equals}" if section else part.label
    return replace(part, label=label or fallback or last(path).replace("_", " "))


def _twin_label(part: P, language: str) -> str:
    """What a built-in form in that language calls the same block."""
    blocks = (b for m in known_forms().values() if m.language[:2] == language[:2] for b in m.blocks)
    equals = getattr(part, "equals", "")
    twins = (b for b in blocks if b.value == part.value and getattr(b, "equals", "") == equals)
    return next((twin.label for twin in twins if twin.label and not parts_of(twin.label)), "")


def _value_in(value: str, start: Trace, language: str, head: str) -> str:
    found = _LEAD_IN.fullmatch(value)
    if not found or _is_spoken(value, language):
        return value
    label = label_of(found["path"].split("|")[0], start, language).replace("{", "(").replace("}", ")")
    # Under the head "Frecuencia", "RX" is enough.
    first, _, rest = label.partition(" ")
    if meaning(first).ideas and meaning(first).ideas <= meaning(head).ideas and len(rest.split()) == 1:
        label = rest
    return f"{found['dash'] or ''}{label}: {{{found['path']}}}" if label else found["path"]


def _is_spoken(text: str, language: str) -> bool:
    return language[:2] in _known_texts().get(text, ())


@cache
def _known_texts() -> dict[str, set[str]]:
    """The languages in which the built-in mappings have each label and value."""
    languages: dict[str, set[str]] = {}
    for mapping in known_forms().values():
        for block in mapping.blocks:
            for part in (block, *getattr(block, "columns", ()), *getattr(block, "options", ())):
                for text in (part.label, *getattr(part, "value", ())):
                    languages.setdefault(text, set()).add(mapping.language[:2])
    languages.pop("", None)
    return languages
