"""The text around values: leaders, tick boxes, hints, ditto marks and page furniture."""

import re
from collections.abc import Collection
from typing import NamedTuple

from sci_forms.base.text import fold
from sci_forms.reading.sheets.patterns import pattern

HINT = "[i]"  # outside a table, starts a cell that is help
HELP_SHEET = f"{HINT} sci-forms"  # starts a sheet that is help
_DOTS = pattern(r"[.…_]+")
_ON_LEADER = pattern(r"^[.…_]{3}|(……|…\.|\.{4}|___)\s*$")
_BOXED = pattern(r"[\[(]\s*([xX✓✔]?)\s*[\])]|([☒☑✓✔✗✘■])|[☐□]")
_FURNITURE = pattern(
    r"(?:pag(?:ina)?|page|hoja|folha)(?: \d+)?(?: (?:de|of))?(?: \d+)?"
    r"|(?:rev(?:ision|isao)?|version|versao)(?: \d+)+"
    r"|cod(?:igo)? (?:\w+ )*(?:f|fo|form?|fm?t|frm?|fm|reg|sci)\d* .*"  # the form's own code
)
_ISSUE_DATE = pattern(r"(?:fecha|data|vigencia|vigente|emision|emissao)[a-z ]* \d[\d ]*")
_UNIT = pattern(
    r"(?:(?:dd|d|mm|m|mmm|aa|aaaa|yy|yyyy|hh|h|hhmm|ss) ?){2,}|hhmm|24 ?h(?:rs|oras)?|si no|sim nao|m f|h m"
    r"|(?:en |em |in )?(?:[kmg]?hz|km|min|minutos|horas|hrs|anos"
    r"|litros|personas|pessoas|cant|cantidad|qtd|numero|texto)"
)
_DITTOS = frozenset(('"', "“", "”", "''", "’’", '""', "“”", "″", "〃", '-"-', '- " -', "//", "´´", "¨"))
_SAME_AS_ABOVE = pattern(
    r"(?i)\(?(?:[ií]dem|[ií]d\.|ditto|igual|(?:el |la |lo |o |a )?m[ie]sm[oa])"
    r"(?: (?:al |ao )?anterior| acima)?\.?\)?"
)
_NOTHING = pattern(r"(?i)[-–—_.*/\s]+|n/?a|n\.a\.|s/d|n/d|no aplica|não se aplica")
_NOBODY = pattern(
    r"vacante|vago|vaga|pendiente|(?:por|a|sin|sem|no|nao) (?:asign|design|defin|confirm|activ|ativ|cubr)\w+"
)
_TOTAL = pattern(r"\b(?:(?:sub ?)?tota(?:l|les|is)|suma|soma|sumatoria|somatorio)\b")
_FOOTNOTE = pattern(
    r"(?i)\s*(?:\(?\*|(?:notas?|fuente|fonte|leyenda|legenda|importante|obs\w*)\.?\s*\d?\s*[:.])"
)
_EXAMPLE = pattern(r"(?i)\s*\(?(?:(?:p\. ?)?e[jx]\.? ?[:.]|e[jx]emplo\b)")
_ENUMERATOR = pattern(r"\d{1,2}[.)º°]?-?|[a-z][.)]|[-•*–]")
_ITEM_START = pattern(r"\s*(?:\d{1,2}[.)]-?(?!\d)|[a-z]\)|[-•*–])")
_HALVES = pattern(r"([^/\n]+?)(?: ?/ ?|\n| [-–] |, )([^/\n]+)")
_AGE_AND_SEX = pattern(r"(.*\d.*?) ?\b([MFH])")
_BETWEEN_ITEMS = r";|, (?![^()]*\))| [ye] (?=[^,]*\d$)"  # "B-1, B-2 y B-3"
_SHORTEST_LEADER = 4  # dots; three are an ellipsis
_LONGEST_FURNITURE = 60  # characters


def _is_leader(dots: str) -> bool:
    return len(dots) + 2 * dots.count("…") >= _SHORTEST_LEADER or dots == "___"


def without_leaders(text: str) -> str:
    """What was typed over `……………` or `_______`."""
    bare = _DOTS.sub(lambda dots: " " if _is_leader(dots[0]) else dots[0], text)
    if bare == text:
        return text if text.strip(".…_ ") or text == "..." else ""
    bare = re.sub(" {2,}", " ", bare).strip().strip("…").strip()
    return bare if any(character.isalnum() for character in bare) else ""


def off_its_leader(text: str) -> str:
    """A value in a cell of its own loses only the leader that it starts or ends with."""
    return without_leaders(text) if _ON_LEADER.search(text) else text


def awaits_value(text: str) -> bool:
    """Whether the text ends in a colon or a leader."""
    return text.rstrip().endswith((":", "…", "….", "..", "_"))


class Cut(NamedTuple):
    label: str
    value: str
    is_plain: bool  # at a colon or a leader, which marks a label whatever its words


def cuts(text: str, longest: int) -> list[Cut]:
    """Where a label might end: at a colon, a leader, a question mark, "No." or the end of a line."""
    start = text[:longest]
    ends = [(*found.span(), found[0] == ":") for found in re.finditer(r"(?<!\d):|:(?!\d)|[?\n]", start)]
    ends += [(dots.start(), dots.start(), True) for dots in _DOTS.finditer(start) if _is_leader(dots[0])][:1]
    ends += [
        (found.end(), found.end(), False) for found in re.finditer(r"(?i)(?<=\S )n[oº°]\.?(?= *\d)", start)
    ][:1]
    return [
        Cut(text[:end], text[after:].strip(), plain) for end, after, plain in sorted(ends) if fold(text[:end])
    ]


class Box(NamedTuple):
    words: str
    is_ticked: bool


def boxes(text: str) -> list[Box]:
    """`☒ ACV  ☐ Otro` or `ACV (X) Otro ( )` as options, each ticked or not."""
    marks = list(_BOXED.finditer(text))
    words = [piece.strip(" :,;/\n") for piece in _BOXED.sub("\0", text).split("\0")]
    labels = words[:-1] if words[0] else words[1:]
    if words[0] and words[-1]:
        return []
    return [Box(label, bool(mark[1] or mark[2])) for label, mark in zip(labels, marks, strict=True)]


def is_furniture(text: str) -> bool:
    """A page number or a revision."""
    return len(text) < _LONGEST_FURNITURE and _FURNITURE.fullmatch(fold(text)) is not None


def is_issue_date(text: str) -> bool:
    """What follows a form's own code and version in its letterhead."""
    return len(text) < _LONGEST_FURNITURE and _ISSUE_DATE.fullmatch(fold(text)) is not None


def are_units(texts: Collection[str]) -> bool:
    """Whether a row only says how to fill its columns: `(MHz)`, `dd/mm/aaaa`, and asides beside those."""
    units = [text for text in texts if _UNIT.fullmatch(fold(text))]
    others = [text for text in texts if text not in units and not is_aside(text)]
    return bool(units) and len(units) > 2 * len(others)


def is_aside(text: str) -> bool:
    return re.fullmatch(r"(?s)\s*[(\[].*[)\]]\s*", text) is not None


def is_ditto(text: str) -> bool:
    return text.strip() in _DITTOS or _SAME_AS_ABOVE.fullmatch(text.strip()) is not None


def is_nothing(text: str) -> bool:
    """What people type to show that a cell was left empty on purpose."""
    return _NOTHING.fullmatch(text) is not None


def is_nobody(text: str) -> bool:
    """What stands for the name in a position that is not filled."""
    return _NOBODY.fullmatch(fold(text)) is not None


def speaks_of_total(text: str) -> bool:
    return _TOTAL.search(fold(text)) is not None


def is_footnote(text: str) -> bool:
    return _FOOTNOTE.match(text) is not None


def is_example(text: str) -> bool:
    return _EXAMPLE.match(text) is not None


def is_enumerator(text: str) -> bool:
    return _ENUMERATOR.fullmatch(text.strip()) is not None


def halves(text: str) -> tuple[str, str] | None:
    """The two values in `34 / M`."""
    found = _HALVES.fullmatch(text.strip()) or _AGE_AND_SEX.fullmatch(text.strip())
    return (found[1], found[2]) if found else None


def numbered_items(text: str) -> list[str]:
    """The items of a cell that starts with a number or a bullet. A line without one goes on from the last."""
    items: list[str] = []
    for line in filter(None, map(str.strip, text.split("\n"))) if _ITEM_START.match(text) else ():
        if _ITEM_START.match(line):
            items.append(line.lstrip("-•*– ") or line)
        else:
            items[-1] += f"\n{line}"
    return items


def items_in(text: str, is_prose: bool = False) -> list[str]:
    """One for each line. A single line that is no sentence is parted at its commas."""
    has_lines = is_prose or "\n" in text
    parts = re.split("\n" if has_lines else _BETWEEN_ITEMS if ", " in text else ";", text)
    return numbered_items(text) or [part.strip() for part in parts if part.strip()] or [text]
