"""Dates, times, ticks, numbers and terms, as people type them."""

from datetime import date, datetime

import pytest
from hypothesis import given
from hypothesis import strategies as st

from sci_forms.model.answers import parse_number, parse_numbers, parse_tick
from sci_forms.model.terms import recognise
from sci_forms.model.values import DAY
from sci_forms.reading.moments import ImpossibleMoment, parse_moment

APRIL_3 = date(2026, 4, 3)
MONTHS = {
    "es": "enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre",
    "pt": "janeiro fevereiro março abril maio junho julho agosto setembro outubro novembro dezembro",
}


@pytest.mark.parametrize(
    "text",
    [
        *("03/04/2026 0800", "3/4/26 8:00", "03-04-2026 08h00", "03.04.2026 8h", "2026-04-03T08:00"),
        *(
            "3 de abril de 2026 08:00 hrs",
            "03/abr/26 8:00 a. m.",
            "03/04/26 0800 horas",
            "2026/04/03 08:00:00",
        ),
        *(
            "viernes, 3 de abril de 2026, a las 8:00",
            "sexta-feira, 3 de abril de 2026 às 8h",
            "3-ABR-2026 8 AM",
        ),
        *(
            "08:00 03/04/2026",
            "0800 hrs del 3 de abril del 2026",
            "April 3, 2026 8:00 AM",
            "03/04/2026 - 08.00",
        ),
        *("03/04/2026, 08:00 h", "03/04/2026 (08:00)", "2026-04-03 08:00:00-06:00"),
        *("2026-04-03T08:00:00.123-06:00", "2026-04-03T08:00:00,9999999-0300", "2026-04-03T08:00-06:00"),
        *("2026-04-03 08:00:00.5-06", "2026/04/03 8:00:00 a. m. GMT-6", "03/04/2026 08:00 (UTC−03:00)"),
        *("03ABR2026 0800", "03 / 04 / 2026 / 08:00", "03/04/2026 8 de la mañana", "03/04/2026\n08:00"),
        *(
            "3.º de abril de 2026 8:00",
            "03/04/2026 08:00hs.",
            "03/04/2026 08h00min",
            "2026-04-03T08:00:00.000",
        ),
    ],
)
def test_spellings_of_one_moment(text):
    assert parse_moment(text)[1:] == (APRIL_3, 8 * 3600)


@pytest.mark.parametrize(
    ("text", "seconds"),
    [
        ("0700", 25200),
        ("18:30", 66600),
        ("6:30 p.m.", 66600),
        ("12:15 am", 900),
        ("24:00", DAY),
        ("18:30:00.000-06:00", 66600),
        ("00:00", 0),
    ],
)
def test_a_time_alone(text, seconds):
    assert parse_moment(text)[1:] == (None, seconds)


def test_24_00_ends_its_day():
    assert parse_moment("03/04/2026 24:00").instant() == datetime(2026, 4, 4)


@pytest.mark.parametrize(
    "text",
    ["31/02/2026", "04/25/2026", "29/02/2027 08:00", "03/04/2026 25:00", "24:01", "8:75", "14:00 a.m."],
)
def test_impossible_moments_are_never_mended(text):
    with pytest.raises(ImpossibleMoment):
        parse_moment(text)


@pytest.mark.parametrize(
    "text",
    ["por confirmar", "03/04", "3 de abril 0800", "08:00 a 10:00", "46115", "~8:00", "2026-04-03T08:00:00Z"],
)
def test_what_is_only_partly_understood_stays_text(text):
    assert parse_moment(text) == (text, None, None)


@pytest.mark.parametrize(
    "text",
    ["08:00-10:00", "03/04/2026 08:00-10:00", "2026-04-03T08:00:00.000+00:00", "03/04/2026 8:00 GMT+0"],
)
def test_neither_a_range_nor_utc_is_a_local_time(text):
    assert parse_moment(text) == (text, None, None)


@given(
    st.datetimes(datetime(2000, 1, 1), datetime(2099, 12, 31)),
    st.sampled_from(
        [
            "{d}/{m}/{y}",
            "{d:02}-{m:02}-{yy}",
            "{d:02}.{m:02}.{y}",
            "{y}-{m:02}-{d:02}",
            "{d} de {name} de {y}",
            "{d}/{name:.3}/{yy}",
        ]
    ),
    st.sampled_from(
        ["{H}:{M:02}", "{H:02}{M:02}", "{H:02}h{M:02}", "{H:02}:{M:02} hrs", "{h}:{M:02} {half}. m."]
    ),
    st.sampled_from([" ", ", ", " - ", " a las ", " às ", "\xa0"]),
    st.sampled_from(sorted(MONTHS)),
    st.sampled_from([str, str.upper]),
)
def test_any_moment_in_any_spelling(moment, day, clock, gap, lang, case):
    parts = {"d": moment.day, "m": moment.month, "y": moment.year, "yy": f"{moment:%y}", "M": moment.minute}
    parts |= {"H": moment.hour, "h": moment.hour % 12 or 12, "half": "ap"[moment.hour >= 12]}
    text = case((day + gap + clock).format(name=MONTHS[lang].split()[moment.month - 1], **parts))
    assert parse_moment(text).instant() == moment.replace(second=0, microsecond=0)


@given(st.text("0123456789/:.- hHapmTdeabr²٣", max_size=20) | st.text(max_size=20))
def test_parsers_keep_the_text_and_raise_nothing_else(text):
    try:
        moment = parse_moment(text)
    except ImpossibleMoment:
        assert any(character.isdigit() for character in text)
    else:
        assert moment.text == text
        assert 0 <= (moment.seconds or 0) <= DAY
    assert parse_tick(text) in (True, False, None)
    assert (parse_number(text) or 0) >= 0
    assert all(number < 1000 for number in parse_numbers(text) or ())


@pytest.mark.parametrize(
    ("texts", "answer"),
    [("Sí si SIM X ✓ ✔ VERDADERO TRUE 1 (x) [X]", True), ("No não 0 FALSO - ☐", False), ("quizás 2 ?", None)],
)
def test_ticks(texts, answer):
    assert {parse_tick(text) for text in texts.split()} == {answer}


@given(
    st.integers(0, 99999),
    st.sampled_from(["{}", "{:03}", "{}.0", "No. {}", "Nº {}", "#{}", "{}º", "Periodo {}"]),
)
def test_whole_numbers(number, shape):
    assert parse_number(shape.format(number)) == number


@pytest.mark.parametrize("text", ["1.5", "1.000", "1,000", "dos", "1-2", "-1"])
def test_what_might_be_another_number_is_none(text):
    assert parse_number(text) is None


@given(st.sets(st.integers(1, 40), min_size=1), st.sampled_from([",", ", ", "; ", " ", " y "]))
def test_lists_of_numbers(numbers, gap):
    assert parse_numbers(gap.join(map(str, numbers))) == numbers
    assert parse_numbers(f"{min(numbers)} a {max(numbers)}") == set(range(min(numbers), max(numbers) + 1))


@pytest.mark.parametrize(
    ("family", "text", "key"),
    [
        ("triage", "Rojo", "red"),
        ("triage", "VERMELHO", "red"),
        ("position", "JSP", "planning_chief"),
        ("position", "jefa de planificacion", "planning_chief"),
        ("position", "Patrón de lancha", ""),
        ("status", "no disponible", "unavailable"),
    ],
)
def test_terms(family, text, key):
    assert recognise(family, text) == (family, key, text)
