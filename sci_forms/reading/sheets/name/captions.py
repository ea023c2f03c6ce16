"""What a title, a band or a tab's name says beside its form: `205 PO2`, `División Norte`, `Turno noche`."""

import re
from functools import lru_cache
from typing import NamedTuple

from sci_forms.base.text import fold
from sci_forms.model.answers import parse_number
from sci_forms.model.terms import recognise
from sci_forms.reading.sheets.name.lexicon import TITLE, Lexicon
from sci_forms.reading.sheets.patterns import pattern
from sci_forms.reading.sheets.see.shapes import WHEN, Shape, is_time, shape_of
from sci_forms.vocabulary.meaning import everyday

_BETWEEN = pattern(r"\s+[-–—|·•/]\s+|\s*[–—|·\n]\s*|\s{2,}|[()]|: ")
_NUMBER_MARK = r"(?:n(?:ro|[uú]m(?:ero)?|[oº°])?\.?|#)?"
_PERIOD_WORD = r"(?:per[ií]odo|period)(?: (?:operacional|operativo|op\.?|de operaciones))?|p\.? ?o\.?|op"
_PLAN_WORD = (
    r"(?:pai|plano? de (?:acci[oó]n|ação))(?= n[^\W\d]{0,5}[°.]{0,2} ?\d)"  # "PAI Nº 2" is period 2's
)
_ORDINALS = (
    "prim|1er",
    "segund|2d",
    "terc|3er",
    "[cq]uart|4t",
    "quint|5t",
    "sext|6t",
    "s[eé]p?tim",
    "o[ci]tav",
)
_ROMANS = ("i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x")
_ORDINAL = rf"(?:{'|'.join(_ORDINALS)})[a-z]{{0,4}}\.?|\d{{1,2}} ?(?:\.?[º°ª]|o\b)"
_COUNT = rf"\d{{1,2}}(?![\d/:]|[.-]\d|h)|(?:{'|'.join(_ROMANS)})\b"
_PERIOD = pattern(
    rf"(?i)(?<![^\W\d_])(?:(?:{_PERIOD_WORD}|{_PLAN_WORD})[ _:-]*{_NUMBER_MARK} ?(?P<after>{_COUNT})"
    rf"|(?P<before>{_ORDINAL}) ?(?:{_PERIOD_WORD})\b)"
)
_SHORT_PERIOD = pattern(r"(?i)(?<![^\W\d_])p[ _-]?(?P<after>\d{1,2})(?!\d)")  # only in a tab's name
_DAYTIME = r"d[ií]a|noche|noite|ma[ñn]ana|manh[ãa]|tarde|diurn[oa]|no[c]?turn[oa]|matutin[oa]|vespertin[oa]"
_SHIFT = pattern(
    rf"(?i)\b(?:(?:turno|guardia|plant[ãa]o|jornada|per[ií]odo)(?: d[eao]| de la)? "
    rf"(?:{_DAYTIME}|\d{{1,2}}\b(?![/:])|[a-d])"
    rf"|(?:{_ORDINAL}) (?:turno|d[ií]a|jornada)|d[ií]a \d{{1,2}}(?![/:.-]\d| de )"
    rf"|(?<!del )(?<!do )(?:{_DAYTIME})(?=\W*$))\b"
)
_DATED_SHIFT = pattern(
    rf"(?i)(?:[^\W\d]+\.? )?\d{{1,2}}/\d{{1,2}}(?:/\d{{2,4}})?\W+(?:turno )?(?:{_DAYTIME})\)?"
)
_RANGE = pattern(
    r"(?i)\s+(?:[-–—]|al?|a las?|hasta(?: el| las?)?|até(?: [àa]s)?|[àa]s?)\s+"
    r"|\s*[–—→]\s*|(?<=\d\d:\d\d)-(?=\d)"
)
_FROM = pattern(r"(?i)^[\s,;:(–—-]*(?:(?:desde|del?|das|do)(?: el| las?)?:? )?")
_FORM_WORD = r"(?:formulario|formato|forma|form|sci|ics|sco|fsci)"
_LEVELS = ("branch", "division", "group", "task_force", "strike_team")
_LIKE_A_DIVISION = ("sector", "frente", "flanco")
_DATE = pattern(
    r"(?i)\d{1,2}(?:[/.-]\d{1,2}[/.-]\d{2,4}|[ /-](?:de )?[a-zç]{3,10}\.?(?:[ /-](?:del? )?\d{4})?"
    r"|/\d{1,2})|\d{4}-\d\d-\d\d"
)
_TAB_DATE = pattern(r"\b(\d{2})[.-](\d{2})\b(?![.-]\d)")  # a tab's name cannot hold a slash
_WEEKDAYS = (
    r"lunes|martes|mi[eé]rcoles|jueves|viernes|s[aá]bado|domingo"
    r"|(?:segunda|terça|quarta|quinta|sexta)(?:-feira)?"
)
_TITLE_WORDS = 6  # before a form's number, as in "3º Batalhão - SCI 211"


class PeriodParts(NamedTuple):
    number: str = ""
    shift: str = ""  # words that tell periods apart without numbering them
    start: str = ""
    end: str = ""


class Caption(NamedTuple):
    period: PeriodParts
    day: str
    unit: str  # a name that starts with its level
    incident: str
    rest: list[str]  # what is none of these, nor the form's name


def segments(text: str) -> list[str]:
    return [part.strip(" .,;:") for part in _BETWEEN.split(text) if fold(part)]


def forms_in(text: str, lexicon: Lexicon, is_tab: bool) -> str:
    """The form whose number the text has. In a title that takes "SCI" before it, or its name after it."""
    folded = fold(text[:120])
    if not any(map(str.isdigit, folded)) and not is_tab:
        return ""
    for form in lexicon.numbers:
        number = (
            rf"(?<!\d){fold(form).replace(' ', ' ?')}(?![^\W_])"
            if form[-1].isalpha()
            else rf"(?<!\d){fold(form)}(?!\d)"
        )
        number = re.sub(r"(?<=\d)(?=[a-z]\()", " ?", number)
        found = re.search(rf"(?:\b({_FORM_WORD}) ?)?{number}", folded)
        if not found:
            continue
        before, after = folded[: found.start()].split(), folded[found.end() :]
        if is_tab and (found[1] or not before or len(form) > 2):
            return form
        if found[1] and len(before) + len(after.split()) <= 2 * _TITLE_WORDS:
            return form
        matches = lexicon.words_of(form).matches(after) if after and not before else ()
        if any(m.path == TITLE and m.is_likely for m in matches):
            return form
    return ""


def is_period(text: str) -> bool:
    """Whether the text is a period's name, with its hours at most."""
    text = text.strip()
    found = _PERIOD.match(text) or _SHIFT.match(text) or _DATED_SHIFT.fullmatch(text)
    if not found or ":" in found[0]:
        return False
    rest = text[found.end() :]
    return not fold(rest) or bool(
        _hours(rest) or _SHIFT.fullmatch(rest.strip(" -–—()")) or _DATE.search(rest)
    )


def date_in(text: str) -> str:
    return next((found[0] for found in _DATE.finditer(text) if shape_of(found[0]) is Shape.DATE), "")


def renumbered(text: str, number: str) -> str:
    """`205 PO2` for `205 PO1`; empty if the text names no period by its number."""
    found = _PERIOD.search(text) or _SHORT_PERIOD.search(text)
    if not found:
        return ""
    group = "after" if found["after"] else "before"
    return f"{text[: found.start(group)]}{number}{'º' * (group == 'before')}{text[found.end(group) :]}"


def period_parts(text: str) -> PeriodParts:
    """What is typed for a period: `2`, `Segundo`, or `Nº 2, 03/04/2026 08:00 – 20:00`."""
    text = text.strip()
    if parse_number(text) is not None:
        return PeriodParts(text)
    if hours := _hours(text):
        return PeriodParts("", "", *hours)
    found = (
        _PERIOD.match(text)
        or _SHORT_PERIOD.match(text)
        or re.match(rf"(?i){_NUMBER_MARK} ?(?:(?P<before>{_ORDINAL})|(?P<after>{_COUNT}))", text)
    )
    if found and shape_of(text) not in WHEN:
        return PeriodParts(_number(found), "", *_hours_after(text[found.end() :]))
    if found := _SHIFT.match(text):
        return PeriodParts("", found[0], *_hours_after(text[found.end() :]))
    return PeriodParts()


def _number(found: re.Match[str]) -> str:
    words = (found["after"] or found.groupdict()["before"]).lower()
    if digits := re.match(r"\d+", words):
        return digits[0]
    if words in _ROMANS:
        return str(_ROMANS.index(words) + 1)
    return next(str(number) for number, start in enumerate(_ORDINALS, 1) if re.match(start, words))


def _hours_after(rest: str) -> tuple[str, str]:
    """Also after the name of a shift, as in `(diurno) 06:00 a 18:00`."""
    starts = [0, *(found.start() for found in re.finditer(r"(?<![\d/:.-])\d", rest))][:3]
    return next(filter(None, (_hours(rest[start:]) for start in starts)), ("", ""))


def _hours(text: str) -> tuple[str, str] | None:
    """The two ends of `del 03/04/2026 08:00 al 04/04/2026 08:00`, or of `14/05/2026 de 06:00 a 18:00`."""
    text = _FROM.sub("", text).strip(" ).")
    for found in _RANGE.finditer(text):
        start, end = text[: found.start()].replace("(", ""), text[found.end() :]
        if (
            _is_when(start)
            and _is_when(end)
            and (shape_of(start) is Shape.DATE) == (shape_of(end) is Shape.DATE)
        ):
            return start, end
    return None


def _is_when(text: str) -> bool:
    return shape_of(text) in WHEN or is_time(text)


@lru_cache(maxsize=4096)
def level_in(text: str) -> str:
    """The level that a unit's name starts with, as `División Norte` does."""
    words = fold(text).split()
    for count in (3, 2, 1):
        if (key := recognise("level", " ".join(words[:count])).key) in _LEVELS and count < len(words):
            return key if words[0] not in ("supervisor", "coordinador", "coordenador", "lider") else ""
    return ""


def is_unit(text: str) -> bool:
    words = fold(text).split()
    return bool(level_in(text)) or (len(words) > 1 and words[0] in _LIKE_A_DIVISION)


def caption_of(text: str, lexicon: Lexicon, is_tab: bool = False) -> Caption:
    text = re.sub(rf"(?i)\b(?:{_FORM_WORD}[ _-]*)+(?=\d)", "", text.replace("_", " "))
    if is_tab:
        text = _TAB_DATE.sub(r"\1/\2", re.sub(r" ?\(\d\)$", "", text))
    for form in lexicon.numbers:
        text = re.sub(rf"(?i)(?<![\d/]){re.escape(form)}(?![\d/])-?", " | ", text) if len(form) > 2 else text
    period, text = _period_in(text, is_tab)
    day = unit = incident = ""
    rest = []
    for part in segments(text):
        if not day and (dated := _DATE.search(part)) and shape_of(dated[0]) is Shape.DATE:
            day, part = dated[0], _without(part, dated)
        if not unit and is_unit(name := part if is_unit(part) else _after_title(part, lexicon)):
            unit = name
        elif not incident and (name := _incident_in(part, lexicon)):
            incident = name
        elif fold(name := _after_title(part, lexicon)):
            rest.append(name)
    return Caption(period, day, unit, incident, rest)


def _period_in(text: str, is_tab: bool) -> tuple[PeriodParts, str]:
    """The period that the text names, and the text without it."""
    numbered = _PERIOD.search(text) or (_SHORT_PERIOD.search(text) if is_tab else None)
    found = numbered or _SHIFT.search(text)
    if not found:
        return _span_in(text)
    after = text[found.end() :]
    bracketed, _, later = after.partition(")")  # "Turno A (06:00 a 18:00) - 14/03/2026"
    hours, later = (
        (_hours_after(bracketed), later) if _hours_after(bracketed)[0] else (_hours_after(after), "")
    )
    rest = f"{text[: found.start()]} | {later if hours[0] else after}"
    parts = PeriodParts(_number(found), "", *hours) if numbered else PeriodParts("", found[0], *hours)
    return parts, _SHIFT.sub("", rest)


def _span_in(text: str) -> tuple[PeriodParts, str]:
    """Two whole moments alone on their line, as on a cover, or after "Plan para el periodo"."""
    *before, rest = re.split(rf"(?i)\b(?:{_PERIOD_WORD})\b", text, maxsplit=1)
    span = _hours(rest)
    if span is None or shape_of(span[0]) is not Shape.MOMENT:
        return PeriodParts(), text
    return PeriodParts("", "", *span), "".join(before)


def _without(text: str, found: re.Match[str]) -> str:
    rest = f"{text[: found.start()]} {text[found.end() :]}"

    return re.sub(rf"(?i)\b(?:{_WEEKDAYS}|fecha|data|d[ií]a)\b", "", rest).strip(" ,:")


def _after_title(text: str, lexicon: Lexicon) -> str:
    """The text without the name of a form that it starts with: `Bitácora Norte` gives `Norte`."""
    words = text.split()
    if len(words) > 1 and lexicon.vocabulary.term("position", text).key:
        return text  # "Unidad de Comunicaciones" is no list of units
    for count in range(min(len(words), _TITLE_WORDS + 2), 0, -1):
        if form_named(" ".join(words[:count]), lexicon) is not None:
            return re.sub(r"(?i)^(?:del?|de la|d[ao]s?) ", "", " ".join(words[count:]))
    return text


def form_named(text: str, lexicon: Lexicon) -> str | None:
    """The form whose name these words are."""
    return next(iter(forms_named(text, lexicon)), None)


def forms_named(text: str, lexicon: Lexicon) -> list[str]:
    """Those whose name the words fit best."""
    fits = {
        form: match.confidence
        for form in lexicon.topics
        for match in lexicon.words_of(form).matches(text)
        if match.path == TITLE and match.is_certain
    }
    return [form for form, confidence in fits.items() if confidence == max(fits.values())]


def forms_starting(text: str, lexicon: Lexicon) -> list[str]:
    """The forms whose name is the longest that some part of the text starts with."""
    for part in segments(re.sub(r"^\W*\w{1,4}[.)-] |\d+|_", " ", text)):
        words = part.split()
        for count in range(min(len(words), _TITLE_WORDS + 2), 0, -1):
            if forms := forms_named(" ".join(words[:count]), lexicon):
                # "Plan de comunicaciones internas" is no "Plan".
                is_qualified = count == 1 and len(words) > 2 and words[1].lower() in ("de", "do", "da")
                return (is_qualified and forms_starting(" ".join(words[2:]), lexicon)) or forms
    return []


def _incident_in(text: str, lexicon: Lexicon) -> str:
    name = (
        _after_title(text, lexicon)
        if form_named(text.split()[0] if text.split() else "", lexicon) is None
        else text
    )
    return name if is_incidents_name(name) else ""


def is_incidents_name(text: str) -> bool:
    words = fold(text).split()
    return len(words) > 1 and words[0] in everyday()["looks"]["incident"].split()


def is_called(what: str, name: str) -> bool:
    """Whether a sheet's name or a title starts as those listed under `sheets` in everyday.yaml do."""
    words = [word for word in fold(name).split() if word.isalpha() and word not in ("sci", "ics")]
    return bool(words) and words[0] in everyday()["sheets"][what].split()
