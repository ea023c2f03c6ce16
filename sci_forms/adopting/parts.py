"""Blocks that a blank splits: a signature into name, position and ink; a moment into date and time."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

from sci_forms.adopting.boxes import across, holds, level
from sci_forms.adopting.matching import SIGNER, Match, part_of
from sci_forms.adopting.printed import Caption, Printed, leads
from sci_forms.adopting.wants import Want, key_of
from sci_forms.mapping import spec
from sci_forms.vocabulary.meaning import MOMENT, meaning


def split_into_parts(
    matches: list[Match], wants: list[Want], page: Printed, used: set[Caption]
) -> list[Match]:
    """One page's matches, with each whole that has labelled parts replaced by them."""
    taken = used | {match.caption for match in matches}
    halves = Counter(match.want for match in matches if match.part)
    wholes = [
        m
        for m in matches
        if (m.want.moment and (not m.part or halves[m.want] == 1)) or isinstance(m.want.block, spec.Signature)
    ]
    parts: dict[Match, list[Caption]] = {}
    loose = []
    for caption in page.captions:
        ideas = meaning(caption.label).ideas
        if caption in taken or caption.square or not ideas or not ideas <= SIGNER:
            continue
        answer = page.answer(caption)
        is_post = answer and ideas == {"position"} and not meaning(answer.label).ideas <= SIGNER
        if is_post or page.is_dated(caption):
            continue  # the blank has filled it in
        if any(_is_legend(m.caption, caption, page) for m in wholes):
            continue
        owners = [m for m in wholes if _may_own(m, caption) and _is_near(m.caption, caption, page)]
        before = [m for m in owners if _comes_before(m.caption, caption)]
        if owner := max(
            before, key=lambda m: _nearness(m.caption, caption), default=next(iter(owners), None)
        ):
            parts.setdefault(owner, []).append(caption)
        elif ideas <= MOMENT and (caption.text.endswith(":") or caption.number):
            loose.append(caption)
    dates = [want for want in wants if want.moment and key_of(want.block).endswith("prepared_at")]
    result = [match for match in matches if match not in parts or match.part]
    for whole, captions in parts.items():
        if whole.want.moment:
            result += [Match(whole.want, c, whole.likeness, part_of(meaning(c.label))) for c in captions]
        else:
            result += _signature_parts(whole, captions, dates[0].block.value[0] if dates else "")
    # A date that belongs to nothing is the form's own.
    prepared = next((want for want in dates if not any(match.want is want for match in result)), None)
    named = {part_of(meaning(caption.label)): caption for caption in loose}
    if prepared and len(named) == len(loose):
        sure = 1.0 if any(wording.ideas <= MOMENT for wording in prepared.wordings) else 0.6
        result += [Match(prepared, caption, sure, part) for part, caption in named.items()]
    return _without_headings(result)


def _is_legend(whole: Caption, part: Caption, page: Printed) -> bool:
    """A "Nombre y firma" below a signature's line and its label has no room of its own."""
    is_next = across(whole.box, part.box) > 0 and -2 < part.box.y - whole.box.bottom < part.size
    has_room = part.text.endswith(":") or any(leads(part.last, line) for line in page.lines)
    return is_next and not has_room and page.line_over(whole) is not None


def _may_own(whole: Match, part: Caption) -> bool:
    label = meaning(part.label)
    if whole.part:  # "Fecha de preparación" owns the "Hora" that follows it
        return label.ideas == MOMENT - {whole.part} and _comes_before(whole.caption, part)
    return label.ideas <= MOMENT or not whole.want.moment


def _is_near(whole: Caption, part: Caption, page: Printed) -> bool:
    if holds(whole.cell, part.box) and whole.cell.x == part.cell.x:
        return page.ruling.is_closed(whole.cell) or -5 < part.box.y - whole.box.y < 60
    between = [c for c in page.captions if level(c.box, part.box) and whole.box.right < c.box.x <= part.box.x]
    on_its_row = whole.cell.y - 2 < part.cell.y < whole.cell.bottom - 2 and part.cell.x > whole.cell.right - 2
    above = page.within(whole.cell._replace(y=whole.cell.bottom, height=part.cell.y - whole.cell.bottom))
    under_it = (
        -2 < part.cell.y - whole.cell.bottom < (100 if above else 2)
        and whole.cell.x - 2 < part.cell.x < whole.cell.right - 2
        and all(meaning(c.label).ideas <= SIGNER and not c.number for c in above)
    )
    is_band = whole.cell.height < whole.box.height + 10 and len(page.within(whole.cell)) == 1
    if part.number:
        return False
    return (on_its_row and all(meaning(c.label).ideas <= SIGNER and not c.number for c in between)) or (
        under_it and is_band
    )


def _comes_before(whole: Caption, part: Caption) -> bool:
    return whole.box.x < part.box.right and (level(whole.box, part.box) or whole.box.y < part.box.y)


def _nearness(whole: Caption, part: Caption) -> tuple[bool, int, float]:
    return whole.cell == part.cell, round(whole.box.y / 4), whole.box.x


def _signature_parts(whole: Match, captions: list[Caption], prepared_at: str) -> Iterator[Match]:
    block = whole.want.block
    assert isinstance(block, spec.Signature)

    def text(paths: list[str], caption: Caption, part: str = "") -> Match:
        own = key_of(block)
        values = tuple(
            "|".join(p if block.slot or "." in p else f"{own}.{p}" for p in path.split("|")) for path in paths
        )
        join = "; " if len(values) == 1 else " · "
        named = spec.Text(block=block.block, value=values, slot=block.slot, repeat=True, join=join)
        return Match(Want(named, (), moment=paths[0].startswith("at")), caption, whole.likeness, part)

    at = next((path for path in block.caption if path.startswith("at")), "at")
    dated = f"at|{prepared_at}" if prepared_at and block.role == "prepared" and not block.slot else at
    rest = list(block.caption)
    ink = None
    for caption in captions:
        label = meaning(caption.label)
        if "signature" in label.ideas:
            ink = ink or caption
            continue
        asked: list[str] = [path for path in ("name", "position") if path in label.ideas]
        rest = [path for path in rest if path not in (asked or [at])]
        yield text(asked or [dated], caption, "" if asked else part_of(label))
    if ink is None:
        yield replace(whole, want=replace(whole.want, block=replace(block, caption=tuple(rest))))
        return
    if "name" in rest and "name" not in meaning(ink.label).ideas:
        yield text(asked_for(tuple(rest), whole.caption), whole.caption)
        rest = []
    kept = tuple(rest) if "name" in rest else ()
    yield Match(replace(whole.want, block=replace(block, caption=kept)), ink, whole.likeness)


def asked_for(paths: tuple[str, ...], caption: Caption) -> list[str]:
    """The signer's name, and those further details that the label names."""
    label = meaning(caption.label)
    ideas = label.ideas | label.aside
    return [p for p in paths if p == "name" or p in ideas or (p.startswith("at") and ideas & MOMENT)]


def _without_headings(matches: list[Match]) -> list[Match]:
    """A heading such as "Fecha y hora de inicio" gives way to its "Fecha de inicio" and "Hora de inicio"."""
    split = {(match.want, match.caption.cell) for match in matches if match.part}
    return [match for match in matches if match.part or (match.want, match.caption.cell) not in split]


def rejoined(blocks: list[spec.Block]) -> list[spec.Block]:
    """What a part that found no room would have printed goes back to the part that did."""
    values = {(block.page, block.slot, value) for block in blocks for value in block.value}
    result = []
    for block in blocks:
        if isinstance(block, spec.Signature) and "name" not in block.caption:
            if (block.page, block.slot, "name" if block.slot else f"{key_of(block)}.name") not in values:
                block = replace(block, caption=("name", *block.caption))
        elif block.value and block.value[0].endswith((":date", ":time")):
            whole = block.value[0].rpartition(":")[0]
            if not all((block.page, block.slot, f"{whole}:{part}") in values for part in MOMENT):
                block = replace(block, value=(whole,))
        result.append(block)
    return result
