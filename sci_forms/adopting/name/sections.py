"""What the headings over a label say about it, which tells "Jefe" of one section from "Jefe" of the next."""

from collections.abc import Iterator, Sequence

from sci_forms.adopting import thresholds as th
from sci_forms.adopting.boxes import down
from sci_forms.adopting.name.asking import ideas_of, is_bare, parts_of
from sci_forms.adopting.name.pages import numbers_in
from sci_forms.adopting.name.target import Kind, Target
from sci_forms.adopting.see.layout import Layout
from sci_forms.adopting.see.page import Caption
from sci_forms.adopting.see.prompt import Prompt, Role
from sci_forms.vocabulary.meaning import meaning

_RANKS = frozenset(("chief", "deputy"))  # a section's heading says neither


def by_heading(prompt: Prompt, rivals: Sequence[Target], layout: Layout) -> list[Target]:
    """The rivals that the nearest telling heading is about."""
    owners = _owners(prompt, rivals)
    common = frozenset.intersection(*(rival.owner for rival in rivals)) if len(rivals) > 1 else frozenset()
    section = section_of(prompt, layout)
    passed: list[Caption] = []
    for heading in _possible_headings(prompt, layout):
        said = ideas_of(heading.label)
        # Each rival is known by what its path says and the others' paths do not.
        named = [rival for rival, owner in owners.items() if (owner - common or owner) <= said]
        # Nearly every label has the incident's name somewhere above it, so only its own section counts.
        named = [rival for rival in named if heading is section or not rival.is_header]
        named = [rival for rival in named if not _asks_for_it(layout.prompt_of[heading], rival)]
        if named:
            most = max(len(owners[rival]) for rival in named)
            sections = [rival for rival in named if len(owners[rival]) == most]
            is_passed = all(rival.family or rival.kind is Kind.ITEM for rival in rivals) and any(
                _are_twins(heading, h) for h in passed
            )
            return _unnamed(owners, common, heading, layout) if is_passed else sections
        passed.append(heading)
    return []


def _asks_for_it(other: Prompt, target: Target) -> bool:
    """Then that label competes for the value, and does not head it."""
    is_plain = other.role is Role.LABEL and other.rooms.is_marked and not target.family
    return is_plain and target.kind is Kind.TEXT and target.wordings.fit(other.label).is_certain


def _are_twins(heading: Caption, other: Caption) -> bool:
    """Whether both look like headings of sections, so that the nearer one ends the other's."""
    looks = [(c.size, c.is_bold, c.is_shaded, bool(c.number), round(c.cell.width)) for c in (heading, other)]
    return looks[0] == looks[1] and (heading.is_shaded or bool(heading.number))


def _unnamed(
    owners: dict[Target, frozenset[str]], common: frozenset[str], like: Caption, layout: Layout
) -> list[Target]:
    """An unknown heading among those of the sections is that of the one section which none of them names."""
    headings = [ideas_of(p.label) for p in layout.prompts if _are_twins(like, p.caption)]
    left = [rival for rival, owner in owners.items() if not any(owner - common <= said for said in headings)]
    return left if len(left) == 1 else []


def _owners(prompt: Prompt, rivals: Sequence[Target]) -> dict[Target, frozenset[str]]:
    """What a heading must say for each. It need not repeat a label of one word, such as "Jefe"."""
    own = meaning(prompt.label).ideas
    unsaid = {rival: rival.owner - own if len(own) == 1 else rival.owner for rival in rivals}
    return {rival: owner - _RANKS or owner for rival, owner in unsaid.items() if owner}


def _possible_headings(prompt: Prompt, layout: Layout) -> Iterator[Caption]:
    """Nearest first, up to the numbered heading of its section."""
    yield from _side_headings(prompt.caption, layout)
    for other in (layout.prompt_of[caption] for caption in prompt.above):
        is_item = other.role is not Role.HEADING and other.rooms.tick is not None
        is_plain = other.caption.asks and not (
            other.caption.is_bold or other.caption.is_shaded or other.caption.number
        )
        is_line = is_plain and other.rooms.is_marked and other.caption is not prompt.neighbours.over
        if is_item or is_line or other.role in (Role.SENTENCE, Role.TITLE, Role.FOOTER):
            continue
        yield other.caption
        if other.role is Role.HEADING and other.caption.number.isdecimal():
            return


def _side_headings(caption: Caption, layout: Layout) -> list[Caption]:
    """The first cell of its row, if that is a heading whose band it shares or one that spans several rows."""
    page, cell = layout.page(caption.page), caption.cell
    row = (
        c
        for c in page.worded
        if c.cell.right < cell.x + th.NEAR and down(c.cell, cell) > cell.height - th.NEAR
    )
    before = sorted(row, key=lambda c: c.cell.x)
    # With two columns of sections, the nearer tall cell is its own.
    tall = [c for c in before if c.is_shaded and c.cell.height > 2 * cell.height + th.NEAR]
    first = next(iter(tall[-1:] or before), None)
    if first is None or first.asks or not (page.is_alone(first) and (first.is_shaded or first.is_bold)):
        return []
    if layout.prompt_of[first].rooms.is_marked:
        return []  # it has a value of its own, and the rest of the row is another column
    is_band = layout.prompt_of[first].role is Role.HEADING and first.is_shaded and caption.square is not None
    return [first] if is_band or first.cell.height > cell.height + th.TEXT_LINE else []


def section_of(prompt: Prompt, layout: Layout) -> Caption | None:
    """The heading that it stands under. A table, or a number as high as the heading's, ends a section."""
    caption = prompt.caption
    heading = next(iter(layout.headings_over(prompt.above)), None)
    if heading is None or heading.page != caption.page:
        return None
    page = layout.page(caption.page)
    if page.ruling.is_boxed(heading.cell) and not page.is_alone(heading) and heading.cell != caption.cell:
        return None  # it heads only its own cell
    before = [caption, *prompt.above[: prompt.above.index(heading)]]
    if heading.number.isdecimal() and any(other.number.isdecimal() for other in before):
        return None
    grids = (grid for grid in layout.grids if grid.page == caption.page and grid.rows > 1)
    return (
        None
        if any(heading.box.y < grid.edges[0] and grid.edges[-1] < caption.box.bottom for grid in grids)
        else heading
    )


def qualified(prompt: Prompt, layout: Layout) -> str:
    """The label after that of what it belongs to, as in "Helipuerto · Lugar"."""
    beside = (layout.prompt_of[c] for c in (prompt.neighbours.left, prompt.neighbours.over) if c)
    labels = (other for other in beside if other.role in (Role.LABEL, Role.HEADING))
    owners = (other for other in labels if not (is_bare(other.label) or numbers_in(other.label)))
    owner = next(owners, None) if parts_of(prompt.label) else None
    section = section_of(prompt, layout)
    if section and numbers_in(section.label):
        section = None  # the form's title
    if owner and not (section and owner.rooms.is_marked):
        return f"{owner.label} · {prompt.label}"
    return f"{section.label} · {prompt.label}" if section else ""


def number_of(prompt: Prompt) -> str:
    """Its own number, or that of the block that it is part of."""
    numbers = (
        caption.number for caption in (prompt.caption, *prompt.above) if caption.page == prompt.caption.page
    )
    return next((number for number in numbers if number[:1].isdecimal()), "")


def is_in_later_section(prompt: Prompt, layout: Layout) -> bool:
    """Whether it stands under a heading that comes after the page's opening block."""
    section = section_of(prompt, layout)
    if section is None or meaning(section.label).ideas == {"period"}:  # that is part of the opening
        return False
    if section.number and section.page > layout.pages[0].number and section.number != "1":
        return True
    earlier = [layout.prompt_of[c] for c in layout.prompt_of[section].above if c.page == section.page]
    asking = [other for other in earlier if other.role is Role.LABEL and other.rooms.text and _asks(other)]
    # A lone "Folio N°" beside the title is no opening block.
    return len(asking) > 1 or any("number" not in ideas_of(other.label) for other in asking)


def _asks(prompt: Prompt) -> bool:
    return prompt.rooms.is_marked or prompt.caption.asks or bool(prompt.caption.number)
