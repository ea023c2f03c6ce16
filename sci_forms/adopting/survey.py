"""From an agency's PDF to draft mappings, with a finding for all that was left out, guessed or not found."""

import io
from collections.abc import Iterable
from dataclasses import dataclass, replace
from pathlib import Path

from pypdf import PdfWriter

from sci_forms.adopting import triage
from sci_forms.adopting.boxes import middle, rounded, shared
from sci_forms.adopting.field_names import named_pages
from sci_forms.adopting.fillable import (
    Field,
    Keys,
    field_blocks,
    meets_a_field,
    read_fields,
    report_scripts,
    unprinted_names,
)
from sci_forms.adopting.finishing import apart, free_foot, page_numbers, sized, translated
from sci_forms.adopting.ink import text_turns
from sci_forms.adopting.placing import Placement, boxes_of, is_mostly_unplaced, missing, place
from sci_forms.adopting.printed import Printed, read_pages
from sci_forms.adopting.unused import unused_on
from sci_forms.adopting.wants import known_forms, unplaced
from sci_forms.base.findings import Findings, Place, failure
from sci_forms.base.messages import Phrase
from sci_forms.base.text import fold
from sci_forms.layout.continuation import name_of
from sci_forms.mapping import spec
from sci_forms.mapping.blank import page_size, reading_pdf
from sci_forms.mapping.edition import built_in, load_edition
from sci_forms.mapping.form import load_form
from sci_forms.vocabulary.meaning import language_of

MOST_PAGES = 100


@dataclass
class Blank:
    place: Place
    data: bytes  # with its pages turned so that they read upright
    pages: list[Printed]
    fields: list[Field]
    legible: bool
    unprinted: tuple[str, ...] = ()  # the names of fields that have no box to print in


@dataclass
class Draft:
    mapping: spec.Mapping  # not yet tied to a copy of the blank
    unused: list[spec.Block]
    needs_grid: bool = False


def open_blank(data: bytes, path: Path, findings: Findings) -> Blank:
    at = Place(str(path))
    with reading_pdf(data, at) as reader:
        if len(reader.pages) > MOST_PAGES:
            raise failure("adopt.too-many-pages", at, limit=MOST_PAGES)
        turns = text_turns(data, {n: page_size(page) for n, page in enumerate(reader.pages, 1)})
        if any(turns.values()):
            writer, turned = PdfWriter(clone_from=reader), io.BytesIO()
            for page, turn in zip(writer.pages, turns.values(), strict=True):
                page.rotation = page.rotation + 90 * turn
            writer.write(turned)
            data = turned.getvalue()
            findings.add("adopt.turned", at, pages=_listed(n for n in turns if turns[n]))
    with reading_pdf(data, at) as reader:
        fields = read_fields(reader)
        unprinted = unprinted_names(reader, fields)
        sizes = {number: page_size(page) for number, page in enumerate(reader.pages, 1)}
        pages = read_pages(
            data, sizes, {n: [f.box for f in fields if (f.page, f.kind) == (n, "tick")] for n in sizes}
        )
    for printed in pages:
        printed.fields = [f.box for f in fields if f.page == printed.number and f.kind != "tick"]
        # Where a page draws no rules, its fields are the lines to write on.
        bare = [
            b
            for b in printed.fields
            if b.height < 30 and not printed.ruling.is_closed(printed.ruling.cell(*middle(b)))
        ]
        printed.lines = sorted(
            [*bare, *(b for b in printed.lines if not any(shared(b, f) for f in bare))],
            key=lambda b: b.bottom,
        )
    return Blank(at, data, pages, fields, not (triage.is_scan(pages) or triage.is_garbled(pages)), unprinted)


def form_name(blank: Blank, like: str | None) -> str | None:
    """The built-in form that `like` names, with or without its edition, or else the one recognised."""
    pages = [page for page in blank.pages if blank.legible and not triage.is_instructions(page)]
    if like is None:
        return triage.recognise(pages)
    words = fold(like).replace("sci", "").split()
    names = {tuple(fold(name).split()): name for name in _every_name()}
    name = names.get(tuple(words)) or (triage.recognise(pages, words[0]) if len(words) == 1 else None)
    if name is None:
        raise failure("adopt.no-such-form", like=like, known=", ".join(known_forms()))
    return name


def _every_name() -> list[str]:
    return [f"{name}/{form}" for name in built_in() for form in load_edition(name).forms()]


def draft_like(blank: Blank, name: str, findings: Findings) -> Draft:
    edition_name, number = name.split("/")
    edition = load_edition(edition_name)
    form = load_form(edition.mapping(number))
    known = form.mapping
    pages, is_read = blank.pages, blank.legible
    if blank.legible:
        pages = _form_pages(blank, number, findings)
        found = place(form, pages)
        pages = [p for p in pages if _has_blocks(p, found.blocks) or unused_on(p, [], ())] or blank.pages
    else:
        found = place(form, named_pages(blank.fields, pages))
        if is_read := any(map(boxes_of, found.blocks)):
            findings.add("adopt.by-field-names", blank.place)
        else:
            _report_illegible(blank, findings)
            blocks = (unplaced(block) for block in known.blocks if not isinstance(block, spec.PageNumber))
            found = Placement(list(dict.fromkeys(blocks)))
    found.blocks = apart(found.blocks)
    if left_out := [page.number for page in blank.pages if page not in pages]:
        findings.add("adopt.pages-left-out", blank.place, pages=_listed(left_out))
    language = language_of(triage.text_of(pages)) if blank.legible else ""
    if language in ("", edition.language[:2]):
        language = edition.language
    else:
        found.blocks = [translated(block, language) for block in found.blocks]
    found.blocks += page_numbers(pages, found.blocks, known)
    unused = [block for page in pages for block in unused_on(page, found.blocks, found.labels)]
    mapping = spec.Mapping(
        blank="",
        form=known.form,
        title=known.title,
        language=language,
        each=known.each,
        when=known.when,
        slots=known.slots,
        blocks=tuple(sorted(found.blocks, key=_reading_order)),
    )
    unused = unused if blank.legible else _unlabelled(unused)
    if is_read:
        _report(found, unused, blank.place, findings)
        if is_mostly_unplaced(found.blocks):
            findings.add("adopt.unlike", blank.place, like=name)
    return Draft(_finished(mapping, pages, blank), unused, not is_read)


def _form_pages(blank: Blank, number: str, findings: Findings) -> list[Printed]:
    """Without instructions, and without the other forms of a booklet."""
    pages = [page for page in blank.pages if not triage.is_instructions(page)]
    if not pages:
        raise failure("adopt.only-instructions", blank.place)
    numbers, current = {}, ""
    for page in pages:
        numbers[page.number] = current = triage.printed_number(page) or current
    if number in numbers.values():
        if others := sorted(set(numbers.values()) & {m.form for m in known_forms().values()} - {number}):
            findings.add("adopt.more-forms", blank.place, numbers=", ".join(others), number=others[0])
        return [page for page in pages if numbers[page.number] in ("", number)]
    other = triage.recognise(pages)
    if other and not other.endswith(f"/{number}"):
        raise failure("adopt.other-form", blank.place, found=other, number=number)
    return pages


def draft_flat(blank: Blank, findings: Findings) -> Draft:
    """A mapping that reads flat keys: the fields' names or, on a flat page, its labels."""
    if blank.fields:
        blocks = field_blocks(blank.fields, {page.number: page.captions for page in blank.pages})
        report_scripts(blocks, blank.place, findings)
        pages = [
            p for p in blank.pages if _has_blocks(p, blocks) or not (blank.legible and triage.is_headed(p))
        ]
    else:
        pages, keys = blank.pages, Keys()
        free = [block for page in pages for block in unused_on(page, [], ())]
        free = free if blank.legible else _unlabelled(free)
        blocks = [replace(b, value=(keys.new(b.label[:60] or "box"),)) for b in free]
        if blank.legible:
            findings.add("adopt.not-recognised", blank.place, count=len(blocks))
        else:
            _report_illegible(blank, findings)
        width, height = pages[0].ruling.size
        example = rounded(spec.Box(width / 10, height / 10, width / 3, height / 30))
        blocks = blocks or [spec.Text(value=("box",), box=example)]
    if left_out := [page.number for page in blank.pages if page not in pages]:
        findings.add("adopt.pages-left-out", blank.place, pages=_listed(left_out))
    numbers = page_numbers([page for page in pages if len(pages) > 1 or page.page_numbers], blocks, None)
    blocks += [number for number in numbers if not meets_a_field(number, blank.fields)]
    language = language_of(triage.text_of(pages)) if blank.legible else ""
    mapping = spec.Mapping(
        blank="", language=language, each="data", unprinted=blank.unprinted, blocks=tuple(blocks)
    )
    return Draft(_finished(mapping, pages, blank), [], not blank.fields)


def _finished(mapping: spec.Mapping, pages: list[Printed], blank: Blank) -> spec.Mapping:
    numbers = tuple(page.number for page in pages) if len(pages) < len(blank.pages) else ()
    return replace(sized(mapping, pages), pages=numbers, margin_y=free_foot(pages, mapping.blocks))


def _has_blocks(page: Printed, blocks: list[spec.Block]) -> bool:
    return any(block.page == page.number and boxes_of(block) for block in blocks)


def _unlabelled(blocks: list[spec.Block]) -> list[spec.Block]:
    return [replace(block, block="", label="") for block in blocks]


def _reading_order(block: spec.Block) -> tuple[float, ...]:
    boxes = boxes_of(block)
    return (0, block.page, round(boxes[0].y / 12), boxes[0].x) if boxes else (1,)


def _listed(numbers: Iterable[int]) -> str:
    return ", ".join(map(str, numbers))


def _report_illegible(blank: Blank, findings: Findings) -> None:
    findings.add("adopt.scan" if triage.is_scan(blank.pages) else "adopt.garbled", blank.place)


def _report(found: Placement, unused: list[spec.Block], at: Place, findings: Findings) -> None:
    for name in missing(found.blocks):
        findings.add("adopt.unplaced", at, block=name)
    for page, printed, known in found.guesses:
        findings.add("adopt.guessed", at, page=page, printed=printed, block=known)
    for number in found.reworded_lists:
        findings.add("adopt.list-paired", at, block=number)
    for block in unused:
        assert block.box
        said: str | Phrase = f'"{name_of(block)}"' if block.label else Phrase("adopt.no-label")
        findings.add(
            "adopt.unused", at, page=block.page, name=said, x=round(block.box.x), y=round(block.box.y)
        )
