"""Dates and times as people write them. The day always comes before the month."""

import re
import unicodedata
from datetime import date
from functools import lru_cache

from sci_forms.model.values import DAY, Moment

_MONTH_NAMES = (
    "enero janeiro january",
    "febrero fevereiro february",
    "marzo marco march",
    "abril april",
    "mayo maio may",
    "junio junho june",
    "julio julho july",
    "agosto august",
    "septiembre setiembre setembro september",
    "octubre outubro october",
    "noviembre novembro november",
    "diciembre dezembro december",
)
_MONTHS = {
    name[:length]: number
    for number, names in enumerate(_MONTH_NAMES, 1)
    for name in names.split()
    for length in (3, 4, None)
}
_MONTH = "|".join(sorted(_MONTHS, key=len, reverse=True))
_WEEKDAY = re.compile(
    r"^(?:(?:lunes|martes|miercoles|jueves|viernes|sabado|domingo"
    r"|(?:segunda|terca|quarta|quinta|sexta)(?:[- ]feira)?|(?:mon|tues|wednes|thurs|fri|satur|sun)day"
    r"|lun|mie|jue|vie|sab|dom|seg|ter|qua|qui|sex|mon|tue|wed|thu|fri|sat|sun)\b"
    r"|mar\b(?=\W+\d+(?:[/.-]| de )))[., ]*"
)
_GAP = r"(?:\s*[/.-]\s*|\s+del?\s+|,?\s*)"
_YEAR = r"(?P<y>\d{4}|\d{2})(?![\d:h])"
# Not compiled here: those with the names of months take long, and most workbooks never need them.
_DATES = (
    r"(?<![\d:])(?P<y>\d{4})(?P<s>[/.-])(?P<m>\d{1,2})(?P=s)(?P<d>\d{1,2})(?![\d:])",
    rf"(?<![\d:])(?P<d>\d{{1,2}}) ?(?P<s>[/.-]) ?(?P<m>\d{{1,2}}) ?(?P=s) ?{_YEAR}",
    rf"(?<![\d:])(?P<d>\d{{1,2}})(?:\.?[o°]|ro|st|nd|rd|th)?\.?{_GAP}(?P<m>{_MONTH})\.?{_GAP}{_YEAR}",
    rf"\b(?P<m>{_MONTH})\.? (?P<d>\d{{1,2}})(?:st|nd|rd|th)?(?:,| del?)? (?P<y>\d{{4}})(?!\d)",
    r"^(?P<d>\d{1,2}) (?P<m>\d{1,2}) (?P<y>\d{4})(?!\d)",
    r"^(?P<y>20\d\d)(?P<m>\d\d)(?P<d>\d\d)(?!\d)",
)
_CLOCK_ALONE = re.compile(r"[\d:]*:\d\d")
_UNIT = r"(?:horas?|hrs?|hs|h)\b\.?"
_TIME = re.compile(
    r"(?:(?P<h>\d{1,2}) ?[:.h] ?(?P<m>\d\d)(?:(?::|m|min) ?(?P<s>\d\d)(?:[.,]\d+)?s?| ?(?:min|m)\b\.?)?"
    rf"|(?P<military>\d{{3,4}})|(?P<hour>\d{{1,2}})(?= ?(?:{_UNIT}|[ap]\.? ?m|d[ea] )))"
    rf" ?(?:{_UNIT})? ?(?:(?P<half>[ap])\.? ?m\.?"
    r"|(?:de la|da) (?P<part>manana|manha|madrugada|tarde|noche|noite))?"
)
# The clock was the writer's own. UTC is not any post's, so such a time stays as typed.
_OFFSET = re.compile(
    r"(?:(?<=\d\d:\d\d:\d\d)|(?<=t\d\d:\d\d))"  # a bare `08:00-10:00` is a range
    r"(?:[.,]\d+)?[+−-](?!00)\d\d(?::?\d\d)?$"
    r"| \(?(?:gmt|utc) ?[+−-](?!0+\b|0000)\d\d?(?::?\d\d)?$"  # as Google Forms exports it
)
_LINK = re.compile(
    r"^(?:[\s,;|/@–—.-]|t(?=\d)"
    r"|(?:a las?|as?|at|el|las?|del?|das?|desde|dia|hora:?)\b(?!-))+"  # "A-812" is a code
    r"|(?:[\s,;|/–—-]|\b(?:del?|el|dia|on)\b)+$"
)


class ImpossibleMoment(ValueError):
    """Shaped like a date or time, but no such one exists."""


@lru_cache(maxsize=2048)
def parse_moment(text: str) -> Moment:
    """The moment, or just the text where any part of it is not understood."""
    letters = (c for c in unicodedata.normalize("NFKD", text.lower()) if not unicodedata.combining(c))
    rest = _WEEKDAY.sub("", " ".join("".join(letters).split()))
    day = None
    for pattern in () if _CLOCK_ALONE.fullmatch(rest) else _DATES:
        if found := re.search(pattern, rest):
            if found["m"].isalpha() and len(found["y"]) == 4 and not found["y"].startswith(("19", "20")):
                return Moment(text)  # `3 de abril 0800` has a time but no year
            day = _day(found)
            rest = f"{rest[: found.start()]} {rest[found.end() :]}"
            break
    rest = _LINK.sub("", _OFFSET.sub("", rest.strip(" ()")))
    if not rest:
        return Moment(text, day)
    clock = _TIME.fullmatch(rest)
    return Moment(text, day, _seconds(clock)) if clock else Moment(text)


def _day(found: re.Match[str]) -> date:
    year = int(found["y"]) + (2000 if len(found["y"]) == 2 else 0)
    if not 1901 <= year <= 2199:
        raise ImpossibleMoment
    try:
        return date(year, _MONTHS.get(found["m"]) or int(found["m"]), int(found["d"]))
    except ValueError:
        raise ImpossibleMoment from None


def _seconds(clock: re.Match[str]) -> int:
    if clock["military"]:
        hour, minute = divmod(int(clock["military"]), 100)
    else:
        hour, minute = int(clock["h"] or clock["hour"]), int(clock["m"] or 0)
    second = int(clock["s"] or 0)
    if hour == 12 and clock["part"] in ("noche", "noite"):
        hour = 24 if minute == second == 0 else 0
    elif clock["half"] == "p" or clock["part"] in ("tarde", "noche", "noite"):
        hour += 12 if hour < 12 else 0
    elif clock["half"] or clock["part"]:
        if hour > 12:
            raise ImpossibleMoment
        hour %= 12
    total = hour * 3600 + minute * 60 + second
    if minute > 59 or second > 59 or total > DAY:
        raise ImpossibleMoment
    return total
