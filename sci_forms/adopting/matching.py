"""Pairs the known form's labels with a blank's captions. What is not sure stays unpaired."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from statistics import median

from sci_forms.adopting.boxes import level
from sci_forms.adopting.context import Context, agreement, context_of
from sci_forms.adopting.printed import Caption, Printed
from sci_forms.adopting.room import Surveyor
from sci_forms.adopting.wants import Want, is_checklist_item, key_of
from sci_forms.mapping import spec
from sci_forms.vocabulary.meaning import MOMENT, Meaning, best, is_generic, likeness, meaning

SIGNER = frozenset(("name", "signature", "position", *MOMENT))
_ROLES = frozenset(("author", "approved"))
_ENOUGH = 0.68


@dataclass(eq=False)
class Match:
    want: Want
    caption: Caption
    likeness: float
    part: str = ""  # `date` or `time`, of a moment


def is_tick(want: Want) -> bool:
    return bool(want.option) or isinstance(want.block, spec.Tick)


def part_of(label: Meaning) -> str:
    asked = label.ideas & MOMENT
    return min(asked) if len(asked) == 1 else ""


def match_labels(
    wants: list[Want], decoys: tuple[Meaning, ...], pages: list[Printed], used: set[Caption]
) -> list[Match]:
    """`used` are the captions that tables have taken."""
    where = cache(lambda caption: context_of(caption, pages))
    listed = [want for want in wants if is_checklist_item(want.block)]
    signers = [want.block for want in wants if isinstance(want.block, spec.Signature)]
    pairs = []
    for page in pages:
        surveyor = Surveyor(page, (), [])
        for caption in page.captions:
            if caption in used or not caption.label or page.is_dated(caption):
                continue
            label = meaning(caption.label)
            if (
                where(caption).before[:1] == (label,)
                and not caption.square
                and len(page.within(caption.cell)) == 1
            ):
                continue  # one more row of the list above it
            least = max(0.5, best(label, decoys) - 0.05)
            is_signed = page.line_over(caption) is not None
            for want in wants:
                if want in listed:
                    continue
                alike = _by_section(want, caption, where(caption), _likeness(want, label, signers, is_signed))
                if alike >= least:
                    score = _score(want, caption, alike, where(caption))
                    if score and _has_room(want, caption, surveyor):
                        pairs.append(
                            (score, Match(want, caption, alike, part_of(label) if want.moment else ""))
                        )
    matches: list[Match] = []
    for _, match in sorted(pairs, key=lambda pair: -round(pair[0], 3)):
        if not any(_conflict(match, other) for other in matches):
            matches.append(match)
    taken = {match.caption for match in matches if is_tick(match.want)}
    boxes = [
        (c, where(c))
        for page in (pages if listed else ())
        for c in page.captions
        if c not in taken and (c.square or c.bullet or Surveyor(page, (), []).tick_room(c))
    ]
    return matches + list(_checklists(listed, boxes))


def _likeness(want: Want, label: Meaning, signers: list[spec.Signature], is_signed: bool) -> float:
    block = want.block
    if want.moment:
        # A bare "Fecha" is left for the block that it stands in to claim.
        rest = label.without(MOMENT)
        if not rest.ideas or not (label.ideas | label.aside) & (MOMENT | {"start", "end"}):
            return best(label, want.wordings) if rest.ideas else 0
        return best(rest, tuple(wording.without(MOMENT) for wording in want.wordings))
    if isinstance(block, spec.Signature):
        rest = label.without(SIGNER)
        alike = best(rest, tuple(wording.without(SIGNER) for wording in want.wordings))
        if is_signed and not rest.ideas & _ROLES:  # under a line, the signer's post is label enough
            posts = tuple(wording.without(SIGNER | _ROLES) for wording in want.wordings)
            alike = max(alike, 0.78 * best(rest, posts))
        only = sum(other.role == block.role for other in signers if key_of(other) != key_of(block)) == 0
        says_role = ("approved" if block.role == "approved" else "author") in rest.ideas
        return max(alike, 0.9) if only and says_role and not block.slot else alike
    return best(label, want.wordings)


def _by_section(want: Want, caption: Caption, context: Context, alike: float) -> float:
    """A section's signature is that section's, even where the blank names another's chief by mistake."""
    own = want.context and want.context.section
    if not (isinstance(want.block, spec.Signature) and own and own.number == want.block.block):
        return alike
    if caption.number or not context.section or "signature" not in meaning(caption.label).ideas:
        return alike
    mine, theirs = meaning(own.label), meaning(context.section.label)
    if "checklist" not in mine.ideas & theirs.ideas:
        return alike
    return max(alike, _ENOUGH) if likeness(mine, theirs) > 0.85 else 0


def _score(want: Want, caption: Caption, alike: float, context: Context) -> float:
    same_number = bool(caption.number) and caption.number == want.block.block
    agrees = agreement(want.context, context) if want.context else 0
    own = best(meaning(caption.label), want.wordings[:1])
    # One common word, such as "Adjunto" for "Comandante Adjunto", needs its surroundings to bear it out.
    is_bare = len(meaning(caption.label).ideas) == 1 and own < 0.7 and "organization." in key_of(want.block)
    if want.optional and is_generic(meaning(caption.label)) and not want.members:
        return 0
    # "Contacto" is that of whoever is named just before it.
    if (
        want.ambiguous
        and want.context
        and key_of(want.block).endswith(".contact")
        and best(want.context.before[0], context.before[:1]) < 0.6
    ):
        return 0
    # A bare "Nombre" is more likely a signer's than the incident's.
    if meaning(caption.label).ideas <= SIGNER and alike < 0.95 and not same_number:
        return 0
    if (want.ambiguous or is_bare) and agrees < 0.3 and not same_number:
        return 0
    if alike + 0.13 * same_number + 0.1 * agrees - 0.12 * want.optional < _ENOUGH:
        return 0
    weight = 0.6 if want.ambiguous or is_bare else 0.15
    return alike + 0.05 * own + 0.13 * same_number + weight * agrees - 0.12 * want.optional


def _has_room(want: Want, caption: Caption, surveyor: Surveyor) -> bool:
    if is_tick(want):
        return caption.square is not None or surveyor.tick_room(caption) is not None
    if (caption.square and want.optional) or _is_title(caption, surveyor.page):
        return False
    if isinstance(want.block, spec.Image | spec.Chart):
        return surveyor.largest(caption) is not None
    has_parts = want.moment or want.members or isinstance(want.block, spec.Signature)
    return bool(surveyor.room(caption) or (has_parts and len(surveyor.page.within(caption.cell)) > 1))


def _is_title(caption: Caption, page: Printed) -> bool:
    is_large = caption.size > 1.2 * median(other.size for other in page.captions)
    is_plain = not (
        caption.number
        or page.ruling.is_closed(caption.cell)
        or any(level(b, caption.last) for b in page.lines)
    )
    return is_large and is_plain and caption.box.y < page.ruling.size[1] / 6


def _conflict(a: Match, b: Match) -> bool:
    if a.caption is b.caption:
        # An option may have its own text, as "Otro" has, but it is no label for another edition's block.
        is_option = (a.want.option or b.want.option) and not (a.want.optional or b.want.optional)
        return is_tick(a.want) == is_tick(b.want) or not is_option
    if a.want is not b.want:
        return False
    if a.caption.page != b.caption.page:
        return not (a.want.block.repeat or isinstance(a.want.block, spec.Signature))
    # A heading and its "Fecha de inicio" and "Hora de inicio" may all name one moment.
    return a.part == b.part


def _checklists(wants: list[Want], boxes: list[tuple[Caption, Context]]) -> Iterator[Match]:
    """Items are sentences that every agency words its own way, so they are paired in order, list by list."""
    lists: dict[object, list[Want]] = {}
    for want in wants:
        lists.setdefault(want.block.value, []).append(want)
    headings = {key: items[0].context.section for key, items in lists.items() if items[0].context}
    for key, items in lists.items():
        heading = headings.get(key)
        own = [
            caption
            for caption, context in boxes
            if heading
            and context.section
            and likeness(meaning(heading.label), meaning(context.section.label)) > 0.85
        ]
        yield from _aligned(items, own)


def _aligned(items: list[Want], captions: list[Caption]) -> list[Match]:
    """The pairing in order with the most likeness. Between two pairs, as many items as captions pair too."""
    alike = [[max(_overlap(meaning(c.label), w) for w in item.wordings) for c in captions] for item in items]
    Path = tuple[float, tuple[tuple[int, int], ...]]
    row: list[Path] = [(0.0, ())] * (len(captions) + 1)
    for i in range(len(items)):
        above, row = row, [(0.0, ())]
        for j in range(len(captions)):
            paired = (above[j][0] + alike[i][j] - 0.25, (*above[j][1], (i, j)))
            row.append(max(above[j + 1], row[j], paired, key=lambda path: path[0]))
    pairs = list(row[-1][1])
    if 2 * len(pairs) >= len(items):
        for (i, j), (k, m) in zip([(-1, -1), *pairs], [*pairs, (len(items), len(captions))], strict=True):
            pairs += [(i + step, j + step) for step in range(1, k - i) if k - i == m - j]
    return [Match(items[i], captions[j], alike[i][j]) for i, j in pairs]


def _overlap(a: Meaning, b: Meaning) -> float:
    """Likeness by the first letters of words, since "devolver" and "devueltos" are one item."""
    mine, theirs = ({idea[:4] for idea in m.ideas | m.aside} for m in (a, b))
    numerals = [{idea for idea in ideas if idea.isdecimal()} for ideas in (mine, theirs)]
    return 2 * len(mine & theirs) / (len(mine) + len(theirs) or 1) * (numerals[0] == numerals[1])
