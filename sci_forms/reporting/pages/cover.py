"""The report's first page: the incident, its headline figures and the contents."""

from collections.abc import Sequence
from typing import NamedTuple

from sci_forms.layout.flowing import MARGIN
from sci_forms.layout.marks import NAVY, TINT, WHITE, Frame, Picture
from sci_forms.layout.wrap import BASELINE, LEADING
from sci_forms.mapping.spec import Box
from sci_forms.reporting.figures.gathering import Figures
from sci_forms.reporting.pages.wording import NOTHING, Wording
from sci_forms.reporting.pages.writer import DARK_GREY, HAIRLINE, Writer
from sci_forms.writing.document import Bookmark

_TITLE_HEIGHT, _LOGO_HEIGHT, _TILE_HEIGHT, _ENTRY_HEIGHT = 76.0, 54.0, 62.0, 17.0
_LONG_NAME = 90  # characters that fill two lines of the large size


class _Tile(NamedTuple):
    label: str
    value: str
    remark: str = ""


def write_cover(writer: Writer, words: Wording, figures: Figures) -> None:
    identity = figures.incident.incident
    if identity.logo:
        writer.draw(Picture(Box(MARGIN, writer.y - 10, writer.width, _LOGO_HEIGHT), identity.logo))
        writer.y += _LOGO_HEIGHT - 4
    writer.paragraph(identity.agency, 12, bold=True, colour=NAVY, centred=True)
    writer.y += 10
    _title(writer, words)
    size = 22 if len(identity.name) < _LONG_NAME else 14
    writer.paragraph(identity.name or words.say("unnamed-incident"), size, bold=True, centred=True)
    writer.y += 16
    writer.facts(_facts(words, figures))
    writer.y += 10
    _tiles(writer, _headlines(words, figures), words.say("tile-no-data"))


def write_contents(writer: Writer, words: Wording, entries: Sequence[Bookmark]) -> int:
    """Ends the cover, and returns the page that they are on. `entries` count from the page after that."""
    writer.y += 20
    writer.need(22 + len(entries) * _ENTRY_HEIGHT)
    writer.paragraph(words.style.say("contents"), 12, bold=True, colour=NAVY)
    writer.y += 2
    writer.rule(1, NAVY)
    for title, page in entries:
        box, target = Box(MARGIN, writer.y, writer.width, _ENTRY_HEIGHT), len(writer.pages) + page
        writer.y += (_ENTRY_HEIGHT - 10 * LEADING) / 2
        baseline = writer.y + 10 * BASELINE
        writer.line(writer.one_line(title, 10, writer.width - 50), 10, indent=5)
        writer.at_right(box.right - 5, baseline, 10, str(target + 1), bold=True)
        writer.pages[-1].links.append((box, target))
        writer.y = box.bottom
        writer.rule()
    return len(writer.pages) - 1


def _title(writer: Writer, words: Wording) -> None:
    writer.need(_TITLE_HEIGHT)
    box = Box(MARGIN, writer.y, writer.width, _TITLE_HEIGHT)
    middle = box.x + box.width / 2
    writer.draw(Frame(box, None, NAVY))
    writer.centred(middle, box.y + 23, 11, words.style.say("system"), colour=WHITE)
    writer.centred(middle, box.y + 56, 30, words.say("title"), True, WHITE)
    writer.y = box.bottom + 20


def _facts(words: Wording, figures: Figures) -> list[tuple[str, str]]:
    """The number, the place and the start have the PAI's labels, by which an archive knows its incident."""
    identity, clock, label = figures.incident.incident, figures.clock, words.style.say
    held = [command.commanders for command in figures.commands if command.commanders]
    commanders = {post.name: post for posts in held for post in posts}
    title = "unified-command" if len(held) == 1 and len(commanders) > 1 else "in-command"
    return [
        (label("number"), identity.number),
        (label("location"), identity.location),
        (label("started"), words.when(clock.start) or words.say("not-recorded")),
        (words.label("final_report.closed_at"), words.when(clock.closure) or words.say("not-recorded")),
        (words.say(title), words.people(list(commanders.values()))),
        (words.say("dated"), words.text(figures.typed.get("prepared_at"))),
    ]


def _headlines(words: Wording, figures: Figures) -> list[_Tile]:
    total = figures.effort.total
    if total.person_hours_of < total.resources:
        covers = words.say("of-some", covered=total.person_hours_of, count=total.resources)
    else:
        is_provisional = figures.effort.unreleased and not figures.clock.closure.instant
        covers = words.say("tile-provisional") if is_provisional else ""

    def count(label: str, number: int) -> _Tile:
        return _Tile(words.say(label), words.number(number) if number else "")

    return [
        _Tile(words.say("duration"), words.duration(figures.duration) if figures.duration else ""),
        count("periods", len(figures.incident.periods)),
        count("resources", total.resources),
        _Tile(words.say("person-hours"), words.number(total.person_hours, 1), covers)
        if total.person_hours_of
        else _Tile(words.say("person-hours"), ""),
        count("casualties", figures.casualties.total),
    ]


def _tiles(writer: Writer, tiles: Sequence[_Tile], no_data: str) -> None:
    gap = 6
    width = (writer.width + gap) / len(tiles) - gap
    writer.need(_TILE_HEIGHT)
    for number, (label, value, remark) in enumerate(tiles):
        box = Box(MARGIN + number * (width + gap), writer.y, width, _TILE_HEIGHT)
        middle, shown = box.x + width / 2, value or NOTHING
        size = min(19, (width - 10) / writer.length(shown, 1, bold=True))
        writer.draw(Frame(box, HAIRLINE, TINT))
        writer.centred(middle, box.y + 16, 9, label, True, NAVY)
        writer.centred(middle, box.y + 40, size, shown, True)
        if small_print := remark if value else no_data:
            writer.centred(middle, box.y + 54, 7.5, small_print, colour=DARK_GREY)
    writer.y += _TILE_HEIGHT
