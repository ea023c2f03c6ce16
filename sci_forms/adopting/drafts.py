"""From a blank to a draft mapping, with a finding for all that was left out, guessed or not found."""

from dataclasses import dataclass, field, replace

from sci_forms.adopting import thresholds as th
from sci_forms.adopting.boxes import holds, rounded
from sci_forms.adopting.build.blocks import build
from sci_forms.adopting.build.finishing import finished
from sci_forms.adopting.build.page_numbers import printed_numbers
from sci_forms.adopting.build.unused import unused_on
from sci_forms.adopting.declaring import declare
from sci_forms.adopting.doubts import report_doubts
from sci_forms.adopting.fillable import Keys, field_blocks, meets_a_field, report_scripts
from sci_forms.adopting.name import pages as triage
from sci_forms.adopting.name.known_forms import Pattern, pattern_of
from sci_forms.adopting.name.language import Spoken, spoken_in
from sci_forms.adopting.name.naming import Naming, name
from sci_forms.adopting.name.own import unknown_in
from sci_forms.adopting.opening import Blank, listed
from sci_forms.adopting.placement import boxes_of, boxes_on, first_path, is_mostly_unplaced, missing
from sci_forms.adopting.see.layout import Layout, see
from sci_forms.adopting.see.page import Page
from sci_forms.amending import Amendment
from sci_forms.base.findings import Findings, Place
from sci_forms.base.messages import Phrase
from sci_forms.layout.continuation import name_of
from sci_forms.mapping import spec
from sci_forms.selection.safety import without_a_block

_LONGEST_KEY = 60  # characters
_NO_LABEL = "box"
_OF_THE_BLANK = (
    *("origin", "provenance", "source", "blank", "blank_sha256", "pdfa_ready", "pages"),
    *("size", "min_size", "margin_y", "spare_box", "unprinted"),
)


@dataclass
class Draft:
    mapping: spec.Mapping  # not yet tied to a copy of the blank
    unused: list[spec.Block]
    needs_grid: bool = False
    not_asked: tuple[spec.Block, ...] = ()
    masks: dict[int, list[spec.Box]] = field(default_factory=dict)  # in tables, to be erased from each page


def draft_form(
    blank: Blank, layout: Layout, known: spec.Mapping, amendment: Amendment, findings: Findings
) -> Draft:
    """A mapping that reads an incident. `known` is a built-in mapping, or an own form's without blocks."""
    language = _language(blank, layout, known, findings)
    pattern = pattern_of(known, amendment.schema)
    naming = name(layout, pattern)
    built = build(layout, naming, pattern, language)
    declared = Findings()
    # What is declared now is found as any declared field is, so that adopting again gives the same mapping.
    if _may_declare(blank, built.blocks) and declare(
        unknown_in(layout, naming, built.blocks), pattern, amendment, blank.place, declared
    ):
        amendment.check()
        pattern = pattern_of(known, amendment.schema)
        naming = name(layout, pattern)
        built = build(layout, naming, pattern, language)
    is_read = blank.is_legible or any(map(boxes_of, built.blocks))
    pages = _printed_pages(blank, layout, built.blocks)
    blocks = [
        block for block in built.blocks if block.page in [p.number for p in pages] or not boxes_of(block)
    ]
    mapping = replace(_bare(known, blocks), language=language, title=_title(known, layout, language, pattern))
    unused = _unused(blank, layout, pages, blocks, naming)
    _report_pages(blank, pages, findings)
    if not blank.is_legible:
        findings.add("adopt.by-field-names" if is_read else _illegible(blank), blank.place)
    if is_read:
        _report(mapping, built.not_asked, pattern, blank.place, findings)
        findings.extend(declared)
        _report_unused(unused, blank.place, findings)
    if not is_read:  # nothing says what the blank does without
        mapping = replace(mapping, blocks=(*mapping.blocks, *built.not_asked))
    return Draft(
        finished(mapping, pages, len(blank.pages)),
        unused,
        not is_read,
        tuple(built.not_asked) if is_read else (),
        _masks_in_tables(pages, blocks),
    )


def _masks_in_tables(pages: list[Page], blocks: list[spec.Block]) -> dict[int, list[spec.Box]]:
    """A table cannot cover its `__/__` as a single box does, since that would hide its rules too."""
    tables = [block for block in blocks if isinstance(block, spec.Table)]
    return {
        page.number: [
            mask
            for mask in page.masks
            if any(holds(column.inset(th.NEAR, 0), mask) for column in boxes_on(page.number, tables))
        ]
        for page in pages
    }


def _may_declare(blank: Blank, blocks: list[spec.Block]) -> bool:
    """The labels of a blank that is hardly the form it was said to be would only clutter the edition."""
    return blank.is_legible and not is_mostly_unplaced(blocks)


def _language(blank: Blank, layout: Layout, known: spec.Mapping, findings: Findings) -> str:
    spoken, rival = spoken_in(layout.pages) if blank.is_legible else Spoken("")
    if rival:
        findings.add("adopt.unsure-language", blank.place, chosen=spoken, rival=rival)
    return known.language if spoken in ("", known.language[:2]) and known.language else spoken


def _bare(known: spec.Mapping, blocks: list[spec.Block]) -> spec.Mapping:
    """What the known mapping says of the data, without what it says of its own blank."""
    lists = dict.fromkeys(first_path(block) for block in blocks if isinstance(block, spec.Table))
    when = known.when if known.blocks else "|".join(lists)
    plain = spec.Mapping(blank="")
    reset = {key: getattr(plain, key) for key in _OF_THE_BLANK}
    return replace(known, when=when, blocks=tuple(blocks), **reset)


def _title(known: spec.Mapping, layout: Layout, language: str, pattern: Pattern) -> str:
    """It heads the continuation sheets, so it is in the blank's language."""
    if not known.blocks or known.language[:2] == language[:2]:
        return known.title
    twins = (other.title for other in pattern.kin if other.language[:2] == language[:2])
    sheets = (
        r.sheet.title.text(language) for r in pattern.schema.records if r.form == known.form and r.sheet
    )
    return next(twins, None) or next(sheets, known.title)


def _printed_pages(blank: Blank, layout: Layout, blocks: list[spec.Block]) -> list[Page]:
    """Without a cover, or any other page that has nothing to fill in."""
    if not blank.is_legible:
        return blank.pages
    values = [block for block in blocks if not isinstance(block, spec.PageNumber)]
    filled = [page.number for page in layout.pages if boxes_on(page.number, values)]
    following = (page for page in layout.pages if page.number > min(filled, default=0))
    kept = {*filled, *(page.number for page in following if unused_on(page, layout, []))}
    return [page for page in layout.pages if page.number in kept] or layout.pages or blank.pages


def _unused(
    blank: Blank, layout: Layout, pages: list[Page], blocks: list[spec.Block], naming: Naming
) -> list[spec.Block]:
    if not blank.is_legible:
        whole = see(pages)
        return _unlabelled([block for page in pages for block in unused_on(page, whole, blocks)])
    ignored = {caption.label for caption in naming.ignored}
    found = (
        block
        for page in pages
        for block in unused_on(page, layout, blocks, naming.understood - naming.ignored)
    )
    return [block for block in found if block.label not in ignored]


def draft_flat(blank: Blank, findings: Findings) -> Draft:
    """A mapping that reads flat keys: the fields' names or, on a flat page, its labels."""
    if blank.fields:
        blocks = field_blocks(blank.fields, {page.number: page.captions for page in blank.pages})
        report_scripts(blocks, blank.place, findings)
        is_left_out = (p for p in blank.pages if blank.is_legible and triage.is_headed_instructions(p))
        left_out = [page for page in is_left_out if not boxes_on(page.number, blocks)]
        pages = [page for page in blank.pages if page not in left_out]
    else:
        pages, blocks = blank.pages, _keyed_by_labels(blank, findings)
    _report_pages(blank, pages, findings)
    numbers = [number for page in pages for number in printed_numbers(page, blocks)]
    blocks += [number for number in numbers if not meets_a_field(number, blank.fields)]
    language = triage.language_in(pages) if blank.is_legible else ""
    mapping = spec.Mapping(
        blank="", language=language, each="data", unprinted=blank.unprinted, blocks=tuple(blocks)
    )
    return Draft(finished(mapping, pages, len(blank.pages)), [], not blank.fields)


def _keyed_by_labels(blank: Blank, findings: Findings) -> list[spec.Block]:
    layout, keys = see(blank.pages), Keys()
    free = [block for page in blank.pages for block in unused_on(page, layout, [])]
    free = free if blank.is_legible else _unlabelled(free)
    blocks = [replace(block, value=(keys.new(block.label[:_LONGEST_KEY] or _NO_LABEL),)) for block in free]
    if blank.is_legible:
        findings.add("adopt.not-recognised", blank.place, count=len(blocks))
    else:
        findings.add(_illegible(blank), blank.place)
    example = spec.Box(2 * th.MARGIN, 3 * th.MARGIN, th.NARROW_CELL, th.LOW_ROW)
    first = blank.pages[0]
    scale = min(1, first.width / example.right / 2, first.height / example.bottom / 2)
    return blocks or [spec.Text(value=(_NO_LABEL,), box=rounded(spec.Box(*(scale * n for n in example))))]


def _unlabelled(blocks: list[spec.Block]) -> list[spec.Block]:
    return [replace(block, block="", label="") for block in blocks]


def _illegible(blank: Blank) -> str:
    return "adopt.scan" if triage.is_scan(blank.pages) else "adopt.garbled"


def _report_pages(blank: Blank, pages: list[Page], findings: Findings) -> None:
    kept = {page.number for page in pages}
    if left_out := [page.number for page in blank.pages if page.number not in kept]:
        findings.add("adopt.pages-left-out", blank.place, pages=listed(left_out))


def _report(
    mapping: spec.Mapping, not_asked: list[spec.Block], pattern: Pattern, at: Place, findings: Findings
) -> None:
    for block_name in missing(mapping.blocks):
        findings.add("adopt.unplaced", at, block=block_name)
    report_doubts(mapping, pattern.schema, findings, at)
    if names := without_a_block(mapping, pattern.schema):
        findings.add("adopt.safety-box", at, blocks="; ".join(names))
    for block in mapping.blocks:
        if isinstance(block, spec.Signature) and block.box and first_path(block) == mapping.slots:
            findings.add("adopt.shared-signature", at, printed=block.label)
    if not_asked:
        findings.add("adopt.not-asked", at, blocks="; ".join(dict.fromkeys(map(name_of, not_asked))))


def _report_unused(unused: list[spec.Block], at: Place, findings: Findings) -> None:
    for block in unused:
        assert block.box
        said: str | Phrase = f'"{name_of(block)}"' if block.label else Phrase("adopt.no-label")
        findings.add(
            "adopt.unused", at, page=block.page, name=said, x=round(block.box.x), y=round(block.box.y)
        )
