"""Why a block may be in the wrong place. A mapping's `doubt` says so until a person deletes it."""

from collections.abc import Iterator
from enum import StrEnum
from typing import NamedTuple

from sci_forms.adopting.describing import Description, label_of, start_of
from sci_forms.adopting.placement import boxes_of, first_path
from sci_forms.base.findings import Findings, Place
from sci_forms.base.messages import Phrase
from sci_forms.layout.continuation import name_of
from sci_forms.mapping import spec
from sci_forms.model.schema import Schema, parent


class Doubt(StrEnum):
    NONE = ""
    WORDING = "wording"  # its label is worded unlike any that is known
    RIVAL = "rival"  # its label fits another value as well
    SECTION = "section"  # it stands in a part of the form that may be about something else
    ROOM = "room"  # nothing on the blank marks where to write
    TABLE = "table"  # the heads fit, but no heading says which list this is
    ORDER = "order"  # it was paired by its place in a list
    CODES = "codes"  # the blank asks for letters of its own, and what was typed prints as it is
    COUNTED = "counted"  # it is an item of the agency's own checklist, numbered as the blank has it


_FOR_WHOLE_LIST: dict[str, str] = {Doubt.ORDER: "adopt.list-paired", Doubt.COUNTED: "adopt.list-counted"}


class Doubted(NamedTuple):
    block: spec.Block
    part: spec.Block | spec.Column | spec.Option  # the block itself, or what of it is in doubt

    @property
    def printed(self) -> str:
        return self.part.label if isinstance(self.part, spec.Option) else name_of(self.part)

    @property
    def reason(self) -> Phrase | str:
        """A person may have typed a doubt in words of their own."""
        doubt = self.part.doubt
        return Phrase(f"adopt.doubt-{doubt}") if doubt in tuple(Doubt) else doubt


def doubted(mapping: spec.Mapping) -> Iterator[Doubted]:
    for block in filter(boxes_of, mapping.blocks):
        columns = block.columns if isinstance(block, spec.Table) else ()
        options = block.options if isinstance(block, spec.Choice) else ()
        parts: list[spec.Block | spec.Column | spec.Option] = [block, *columns, *options]
        yield from (Doubted(block, part) for part in parts if part.doubt)


def report_doubts(
    mapping: spec.Mapping, schema: Schema, findings: Findings, place: Place | None = None
) -> None:
    """One finding for every doubt, at `place` or else at its line of the mapping."""
    for entry in doubted(mapping):
        block, part = entry
        at, taken_for = place or part.origin, Description(mapping, schema, block, part)
        if part.doubt == Doubt.WORDING:
            findings.add("adopt.guessed", at, page=block.page, printed=entry.printed, block=taken_for)
        elif part.doubt in _FOR_WHOLE_LIST and isinstance(block, spec.Tick):
            section = label_of(
                parent(first_path(block)), start_of(block, mapping, schema), mapping.language or "es"
            )
            name = block.block or section or block.value[0]
            findings.add(_FOR_WHOLE_LIST[part.doubt], place or mapping.origin, block=name)
        else:
            findings.add(
                "adopt.doubtful",
                at,
                page=block.page,
                printed=entry.printed,
                block=taken_for,
                reason=entry.reason,
            )
