"""A number as its cell shows it. Dates are always day/month/year, whatever the cell's format."""

import math
import re
from collections.abc import Callable
from datetime import datetime, timedelta
from decimal import ROUND_HALF_UP, Context, Decimal
from functools import lru_cache, partial

from sci_forms.model.values import DAY
from sci_forms.reading.books.grid import Serial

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
_DIGITS = ("0", "#", "?")
_YEAR_10000 = 2_957_000
_EXACT = Context(prec=700, rounding=ROUND_HALF_UP)


@lru_cache(maxsize=512)
def shower(code: str, from_1904: bool) -> Show:
    """The function that shows a number in the format `code`."""
    epoch = datetime(1904, 1, 1) if from_1904 else datetime(1899, 12, 30)
    sections: list[list[str]] = [[]]
    for token in _TOKEN.findall(code[:255]):
        if token == ";":
            sections.append([])
        else:
            sections[-1].append(token)
    marks = {token.lower() for token in sections[0]}
    if any(re.fullmatch(r"\[(h+|m+|s+)\]", mark) for mark in marks):
        return partial(_elapsed, epoch)
    if marks & set("dmyhs") and (not marks & {"#", "0", "general"} or {":", "s"} <= marks):
        return partial(_dated, epoch, marks)
    if marks & {"e+", "e-"} or not marks & {*_DIGITS, "general"} or sections == [["General"]]:
        return partial(_general, epoch)
    return partial(_numeric, sections)


def plain(number: float) -> str:
    """Excel's fifteen digits, with neither an exponent nor a needless `.0`."""
    text = f"{number:.15g}"
    return format(Decimal(text), "f") if "e" in text else text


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


def _section(sections: list[list[str]], number: float) -> tuple[list[str], str]:
    """The part of the format for this number, and the sign that it does not print itself."""
    sign = "-" if number < 0 else ""
    tests = [next(filter(None, map(_CONDITION.fullmatch, section)), None) for section in sections]
    if any(tests):
        for section, test in zip(sections, tests, strict=True):
            if not test or "=><"[(number > float(test[2])) - (number < float(test[2]))] in test[1]:
                return section, sign
    if number < 0 and len(sections) > 1 and {"-", "(", "\\-", "\\("} & set(sections[1]):
        return sections[1], ""
    return sections[0], sign


def _literal(token: str) -> str:
    if token.startswith("[$"):
        return token[2:-1].partition("-")[0]
    return {'"': token.strip('"'), "\\": token[1:], "_": "", "*": "", "[": ""}.get(token[0], token)


def _numeric(sections: list[list[str]], number: float) -> str:
    tokens, sign = _section(sections, number)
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
    return sign + (before + _decimals(tokens[point + 1 :], decimals.rstrip("0"))).strip() or "0"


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
