"""A value as its cell shows it. Dates are always day/month/year, whatever the cell's format."""

import math
import re
from collections.abc import Callable
from datetime import datetime, timedelta
from decimal import ROUND_HALF_UP, Context, Decimal
from functools import lru_cache, partial
from typing import NamedTuple

from sci_forms.model.values import DAY
from sci_forms.reading.books.grid import Concealed, Serial

Show = Callable[[float], str]

BUILT_IN = {
    **{1: "0", 2: "0.00", 3: "#,##0", 4: "#,##0.00", 9: "0%", 10: "0.00%", 12: "# ?/?", 13: "# ??/??"},
    **dict.fromkeys((14, 15, 16, 17, *range(27, 32), 36, *range(50, 59)), "dmy"),
    **dict.fromkeys((18, 19, 20, 21, *range(32, 36)), "h:mm"),
    **{22: "dmy h:mm", 37: "#,##0", 38: "#,##0", 39: "#,##0.00", 40: "#,##0.00"},
    **{45: "mm:ss", 46: "[h]:mm", 47: "mm:ss"},
}
_TOKEN = re.compile(r'"[^"]*"?|\\.|[_*].|\[[^\]]*\]|general|e[+-]|.', re.IGNORECASE | re.DOTALL)
_CONDITION = re.compile(r"\[([<>=]{1,2})(-?\d+(?:\.\d+)?)\]")
_ELAPSED = re.compile(r"\[(h+|m+|s+)\]")
_ISO_CLOCK = re.compile(r"PT(\d+)H(\d+)M([\d.]+)S|T?(\d+):(\d+)(?::([\d.]+))?(?:Z|[+-][\d:]+)?")
_DIGITS = ("0", "#", "?")
_YEAR_10000 = 2_957_000
_EXACT = Context(prec=700, rounding=ROUND_HALF_UP)


class _Section(NamedTuple):
    """The part of a format between two semicolons."""

    show: Show
    condition: re.Match[str] | None
    signs: frozenset[str]  # the characters that it prints beside the digits
    is_blank: bool

    def admits(self, number: float) -> bool:
        if not self.condition:
            return True
        operator, bound = self.condition[1], float(self.condition[2])
        return ("<" if number < bound else ">" if number > bound else "=") in operator


@lru_cache(maxsize=512)
def shower(code: str, from_1904: bool) -> Show:
    """The function that shows a number in the format `code`. A zero that the format hides is empty."""
    for_numbers, for_text = _split(code)
    # With nothing but a part for text, as in `"ABT-"@`, a number stands where the text would.
    parts = for_numbers or [["General" if token == "@" else token for token in for_text or ()]]
    sections = [_section(tokens, _epoch(from_1904)) for tokens in parts]
    if len(sections) == 1 and not (sections[0].is_blank and for_numbers and for_text is not None):
        return sections[0].show
    return partial(_by_sections, sections)


@lru_cache(maxsize=512)
def text_shower(code: str) -> Callable[[str], str] | None:
    """The function that shows a text in the format `code`, if the format changes it."""
    _, tokens = _split(code)
    if tokens is None or _has_bare_letters(tokens) or _words(tokens) == "@":
        return None
    if not _words(tokens):
        return Concealed
    return lambda text: "".join(text if token == "@" else _literal(token) for token in tokens).strip()


def serial_of(iso: str, from_1904: bool = False) -> float:
    """An ISO date, time or duration as days since the epoch, by the clock of whoever wrote it."""
    if clock := _ISO_CLOCK.fullmatch(iso):
        hours, minutes, *seconds = map(float, filter(None, clock.groups()))
        return (hours * 3600 + minutes * 60 + sum(seconds)) / DAY
    return (datetime.fromisoformat(iso).replace(tzinfo=None) - _epoch(from_1904)).total_seconds() / DAY


def _epoch(from_1904: bool) -> datetime:
    return datetime(1904, 1, 1) if from_1904 else datetime(1899, 12, 30)


def _split(code: str) -> tuple[list[list[str]], list[str] | None]:
    """The tokens of each section for numbers, and those of the section for text."""
    sections: list[list[str]] = [[]]
    for token in _TOKEN.findall(code[:255]):
        if token == ";":
            sections.append([])
        else:
            sections[-1].append(token)
    if len(sections) > 3:
        return sections[:3], sections[3]
    if "@" in sections[-1] and not set(_DIGITS).intersection(sections[-1]):
        return sections[:-1], sections[-1]
    return sections, None


def _section(tokens: list[str], epoch: datetime) -> _Section:
    marks = {token.lower() for token in tokens}
    has_number = bool(marks & {*_DIGITS, "general"})
    words = _words([token for token in tokens if token.lower() not in (*_DIGITS, "general", ".", ",")])
    show: Show
    if any(map(_ELAPSED.fullmatch, marks)):
        show, has_number = partial(_elapsed, epoch), True
    elif marks & set("dmyhs") and (not marks & {"#", "0", "general"} or {":", "s"} <= marks):
        show = partial(_dated, epoch, marks)
    elif marks & {"e+", "e-"} or (not words and not marks & set(_DIGITS)):
        show = partial(_general, epoch)
    elif has_number:
        show = partial(_numeric, tokens)
    elif _has_bare_letters(tokens):
        show = partial(_general, epoch)  # a keyword that is not English, such as `Geral`
    else:
        show = partial(_only_words, words)
    condition = next(filter(None, map(_CONDITION.fullmatch, tokens)), None)
    return _Section(show, condition, frozenset(words) - {" "}, is_blank=not (has_number or words))


def _by_sections(sections: list[_Section], number: float) -> str:
    section = _section_for(sections, number)
    if section.is_blank:
        return Concealed(plain(number)) if number else ""
    if number < 0 and section is not _section_for(sections, math.ulp(0)):
        # `0.0"N";0.0"S"` has its own sign for a negative number. A colour is no sign on paper.
        positive = _section_for(sections, -number)
        return section.show(-number if section.signs - positive.signs else number)
    return section.show(number)


def _section_for(sections: list[_Section], number: float) -> _Section:
    if any(section.condition for section in sections):
        return next((section for section in sections if section.admits(number)), _AS_IT_IS)
    index = 0 if number > 0 else 1 if number < 0 else 2
    return sections[index if index < len(sections) else 0]


def _words(tokens: list[str]) -> str:
    return "".join(map(_literal, tokens)).strip()


def _has_bare_letters(tokens: list[str]) -> bool:
    return any(token.isascii() and token.isalpha() for token in tokens)


def _only_words(words: str, _: float) -> str:
    return words


def plain(number: float) -> str:
    """Excel's fifteen digits, with neither an exponent nor a needless `.0`."""
    text = f"{number:.15g}"
    return format(Decimal(text), "f") if "e" in text else text


_AS_IT_IS = _Section(plain, None, frozenset(), is_blank=False)


def _serial(text: str, moment: str) -> str:
    serial = Serial(text)
    serial.moment = moment
    return serial


def _general(epoch: datetime, number: float) -> str:
    # A date or time that has lost its format, as after "paste values".
    if 30_000 < number < 70_000:
        return _serial(plain(number), _moment(epoch, number, with_time=False))
    if 0 < number < 1 and number != round(number, 2):
        return _serial(plain(number), _clock(round(number * DAY)))
    return plain(number)


def _clock(seconds: int) -> str:
    return f"{seconds // 3600:02}:{seconds // 60 % 60:02}" + (f":{seconds % 60:02}" if seconds % 60 else "")


def _moment(epoch: datetime, number: float, with_time: bool, step: int = 1) -> str:
    days, seconds = divmod(round(number * DAY) // step * step, DAY)
    day = f"{epoch + timedelta(days=days):%d/%m/%Y}"
    return f"{day} {_clock(seconds)}" if seconds or with_time else day


def _elapsed(epoch: datetime, number: float) -> str:
    if not 0 <= number < _YEAR_10000:
        return plain(number)
    shown = _clock(round(number * DAY))
    return _serial(shown, _moment(epoch, number, with_time=True)) if number > 30_000 else shown


def _dated(epoch: datetime, marks: set[str], number: float) -> str:
    has_time, step = bool(marks & {"h", "s"}), 1 if "s" in marks else 60
    if not 0 <= number < _YEAR_10000:
        return plain(number)
    if number < 2400 and number == int(number) and (number or not has_time):
        # No date of an incident: a count or `0800`, typed into a cell that was formatted for dates.
        return _serial(plain(number), "24:00") if number == 1 and has_time else plain(number)
    clock = _clock(round(number * DAY) % DAY // step * step)
    if number < 2:
        minutes, seconds = divmod(round(number * DAY), 60)
        return f"{minutes:02}:{seconds:02}" if "s" in marks and "h" not in marks else clock
    if number < 2400:
        return plain(number)
    whole = _moment(epoch, number, has_time, step)
    return whole if marks & {"d", "y"} or not has_time else _serial(clock, whole)


def _literal(token: str) -> str:
    if token.startswith("[$"):
        return token[2:-1].partition("-")[0]
    return {'"': token.strip('"'), "\\": token[1:], "_": "", "*": "", "[": ""}.get(token[0], token)


def _numeric(tokens: list[str], number: float) -> str:
    sign = "-" if number < 0 else ""
    slots = [index for index, token in enumerate(tokens) if token in _DIGITS]
    if not math.isfinite(number):
        return plain(number)
    if not slots:
        words = [plain(abs(number)) if token.lower() == "general" else _literal(token) for token in tokens]
        return sign + "".join(words).strip() or plain(number)
    if "/" in tokens and "?" in tokens:
        from fractions import Fraction

        whole, part = divmod(Fraction(abs(number)).limit_denominator(99), 1)
        return sign + (" ".join(str(piece) for piece in (whole, part) if piece) or "0")
    point = tokens.index(".") if "." in tokens else len(tokens)
    places = sum(slot > point for slot in slots)
    grouped = "," in tokens[slots[0] : slots[-1]]
    thousands = len(re.match(",*", "".join(tokens[slots[-1] + 1 :]))[0])  # type: ignore[index]
    value = Decimal(f"{abs(number):.15g}").scaleb(2 * tokens.count("%") - 3 * thousands)
    units, _, decimals = format(_EXACT.quantize(value, Decimal(1).scaleb(-places)), "f").partition(".")
    before = _units(tokens[:point], units.lstrip("0"), grouped)
    shown = (before + _decimals(tokens[point + 1 :], decimals.rstrip("0"))).strip()
    # `#` hides a zero on purpose, and 0.3 only by rounding.
    return sign + shown if shown or not number else "0"


def _units(tokens: list[str], digits: str, grouped: bool) -> str:
    """Fills the slots from the right; the first takes all that is left."""
    first = next((index for index, token in enumerate(tokens) if token in _DIGITS), None)
    if grouped and digits:
        digits = f"{int(digits):,}"
    shown = [digits] if first is None else []
    for index in reversed(range(len(tokens))):
        token = tokens[index]
        if token in _DIGITS:
            taken, digits = (digits, "") if index == first else (digits[-1:], digits[:-1])
            shown.append(taken or ("0" if token == "0" else ""))
        elif token != ",":
            shown.append(_literal(token))
    return "".join(reversed(shown))


def _decimals(tokens: list[str], digits: str) -> str:
    shown = ["."] if digits or "0" in tokens else []
    for token in tokens:
        if token in _DIGITS:
            shown.append(digits[:1] or ("0" if token == "0" else ""))
            digits = digits[1:]
        elif token != ",":
            shown.append(_literal(token))
    return "".join(shown)
