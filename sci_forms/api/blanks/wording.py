"""What a person calls a block, a column or an option. Never its path."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

from sci_forms.adopting.describing import HALF, label_of, position_in, start_of, traced
from sci_forms.adopting.doubts import Doubt
from sci_forms.adopting.name.declared import ANSWERS
from sci_forms.adopting.name.known_forms import Pattern
from sci_forms.adopting.placement import first_path
from sci_forms.api.blanks.offers import as_tick, key_of, means_the_same_here, row_of
from sci_forms.api.blanks.parts import Part, Piece, parts_of
from sci_forms.base.messages import say
from sci_forms.base.text import fold
from sci_forms.mapping import spec
from sci_forms.model.schema import last, parent
from sci_forms.model.terms import families
from sci_forms.selection.paths import Slot, parse
from sci_forms.selection.tracing import Trace

_MOST_NAMED = 3  # values in one box; for more, the form's own title for the box says it better


class Wording:
    def __init__(self, pattern: Pattern, lang: str) -> None:
        self.pattern, self.lang = pattern, lang[:2]
        self._known: dict[tuple[str, str], str] = {}
        # What an edition in the reader's language calls it wins.
        for mapping in sorted(pattern.editions, key=lambda each: each.language[:2] != self.lang):
            for part, label in self._labelled(mapping):
                if mapping is pattern.mapping or means_the_same_here(part.block):
                    self._known.setdefault(_identity(part.block, part.piece), label)

    def _labelled(self, mapping: spec.Mapping) -> Iterator[tuple[Part, str]]:
        """A 203 has "Otros" in each section, so each is told by the block before it."""
        values = {(b.label, b.value) for b in mapping.blocks if not b.slot and not isinstance(b, spec.Tick)}
        counts, before = Counter(label for label, _ in values), ""
        for part in (part for part in parts_of(mapping.blocks) if part.piece.label):
            label, is_block = part.piece.label, part.piece is part.block
            is_unclear = is_block and counts[label] > 1 and before
            yield part, self._say("after", name=label, before=before) if is_unclear else label
            before = label if is_block and counts[label] < 2 else before

    def name(self, block: spec.Block, piece: Piece) -> str:
        """As the blank prints it, or else what it means."""
        if isinstance(piece, spec.Option) and piece.label:
            piece = replace(piece, label=" · ".join(filter(None, (piece.label, block.label))))
        label = piece.label.rstrip(": ") or self.meaning(block, piece)
        number = piece.block if isinstance(piece, spec.Column) else block.block
        if isinstance(piece, spec.Column) and piece.group and piece.label:
            label = f"{piece.group} · {label}"
        name = f"{number}. {label}" if number else label
        return f"{name} ({block.slot})" if block.slot and not isinstance(piece, spec.Column) else name

    def meaning(self, block: spec.Block, piece: Piece) -> str:
        """What prints there."""
        if isinstance(piece, spec.PageNumber | spec.Chart):
            return self._say("kind-chart" if isinstance(piece, spec.Chart) else "kind-page_number")
        start = start_of(block, self.pattern.mapping, self.pattern.schema)
        if isinstance(piece, spec.Column):
            start = row_of(block, self.pattern) or start
        valued = block if isinstance(piece, spec.Option) else piece
        known, equals = self._known.get(_identity(block, piece), ""), getattr(piece, "equals", "")
        labels = list(dict.fromkeys(self._labels(valued.value, start)))
        if equals:
            answer = self._answer(first_path(valued), start, equals)
            if not answer:  # an item of a checklist, or a form that the plan holds
                return " · ".join(filter(None, (self.section(block), known or piece.label or equals)))
            return " · ".join([*filter(None, labels), answer])
        if labels and all(labels) and not (known and len(labels) > _MOST_NAMED):
            return " + ".join(labels)
        nearest = " + ".join(filter(None, labels)) or self.section(block)
        return known or piece.label or nearest or block.label or self._say("no-name")

    def section(self, block: spec.Block) -> str:
        """The part of the incident that its value is in, such as a 221's "Logística"."""
        schema, path = self.pattern.schema, parent(first_path(block))
        while path:
            found = traced(path, start_of(block, self.pattern.mapping, schema))
            field = schema.fields.get(path) or (found.field if found else None)
            if field and field.path and field.shape != "signer":
                return field.label.text(self.lang)
            path = parent(path)
        return ""

    def meaning_beside(self, block: spec.Block, piece: Piece) -> str:
        """Empty where its name says it already."""
        meaning = self.meaning(block, piece)
        return "" if fold(meaning) in fold(self.name(block, piece)) else meaning

    def alone(self, name: str) -> str:
        return self._say("alone", name=name)

    def doubt(self, part: Part) -> str:
        """A person may have typed one in words of their own."""
        if part.doubt == Doubt.ORDER and isinstance(part.block, spec.Table):
            return self._say("columns-by-order")
        is_adopts = part.doubt and part.doubt in tuple(Doubt)
        return say(f"adopt.doubt-{part.doubt}", self.lang) if is_adopts else part.doubt

    def _labels(self, values: tuple[str, ...], start: Trace) -> Iterator[str]:
        for slot in (piece for value in values for piece in parse(value) if isinstance(piece, Slot)):
            path = next((path for path in slot.paths if path.endswith(".name")), slot.paths[0])
            label = label_of(HALF.sub("", path), start, self.lang)
            found = traced(path, start)
            if position_in(path) and found and found.field and found.field.is_value and last(path) != "name":
                label = f"{label} · {found.field.label.text(self.lang)}"
            yield self._say(f"only-{slot.part}", name=label) if label and slot.part else label

    def _answer(self, path: str, start: Trace, equals: str) -> str:
        found = traced(path, start)
        terms = families().get(found.field.terms, {}) if found and found.field else {}
        if equals in terms:
            return str(terms[equals][self.lang])
        return say(f"print.{equals}", self.lang) if equals in ANSWERS else ""

    def _say(self, name: str, /, **arguments: object) -> str:
        return say(f"app-blanks.{name}", self.lang, **arguments)


def _identity(block: spec.Block, piece: Piece) -> tuple[str, str]:
    if isinstance(piece, spec.Option):
        return key_of(as_tick(block, piece)), ""
    return key_of(block), key_of(piece) if isinstance(piece, spec.Column) else ""
