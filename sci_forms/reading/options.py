"""Which button of a radio group, or which item of a drop-down, a typed text means."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from sci_forms.base.findings import Findings, Place
from sci_forms.base.text import fold
from sci_forms.model.answers import parse_tick

# What PDF tools write for a group in which no button is on.
_NONE_CHOSEN = ("Off", "/Off")
_MOST_LISTED = 30


class Option(NamedTuple):
    equals: str
    label: str
    states: tuple[str, ...]  # the PDF's own names for a button that is on

    @property
    def shown(self) -> str:
        return self.label or self.equals


class Chosen(str):
    """The text that prints for an option. `equals` tells which option it is, and is what a sum adds."""

    equals: str

    def __new__(cls, text: str, equals: str) -> "Chosen":
        chosen = super().__new__(cls, text)
        chosen.equals = equals
        return chosen


def read_tick(text: str, states: Sequence[str], place: Place, findings: Findings) -> bool | None:
    """Whether a check box is ticked: by a yes, or by its own on-state."""
    answer = parse_tick(text)
    if text.removeprefix("/") in states:
        if text in states and answer is False:  # a box that stands for "No" often has that on-state
            findings.add("field.own-state", place, text=text, meant="☑")
        return True
    if answer is None and fold(text) and fold(text) in map(fold, states):
        return True
    if answer is None:
        findings.add("value.not-a-tick", place, text=text)
    return answer


def read_button(
    text: str, options: Sequence[Option], label: str, place: Place, findings: Findings
) -> Chosen | None:
    """One of a radio group; failing that, the option `other`."""
    option = _meant(text, options)
    if option is None:
        option = next((option for option in options if option.equals == "other"), None)
    if text in _NONE_CHOSEN and (option is None or option.equals != text):
        return None
    if option is None:
        findings.add("print.no-option", place, text=text, label=label, known=_listed(options))
        return None
    # With the buttons Yes and No numbered from 0, "1" is both a yes and the on-state of No.
    as_answer = _same_answer(text, options)
    if (
        text in option.states
        and text not in (option.equals, option.label)
        and as_answer not in ([], [option])
    ):
        findings.add("field.own-state", place, text=text, meant=option.shown)
    return Chosen(option.shown, option.equals)


def read_menu(
    text: str, options: Sequence[Option], takes: str, label: str, place: Place, findings: Findings
) -> str:
    """The text that a drop-down or a list displays for the value. What is no item prints as typed."""
    if option := _meant(text, options, loosely=takes != "any"):
        return Chosen(option.shown, option.equals)
    if takes == "several":
        parts = [part.strip("• ") for part in re.split("[\n;]" if re.search("[\n;]", text) else ",", text)]
        chosen = [_meant(part, options) for part in parts if part]
        if chosen and all(chosen):
            return ", ".join(option.shown for option in chosen if option)
    if takes != "any":
        findings.add("field.not-listed", place, text=text, label=label, known=_listed(options))
    return text


def _meant(text: str, options: Sequence[Option], loosely: bool = True) -> Option | None:
    for found in _exact_readings(text, options):
        if found:
            return found[0]
    for found in _loose_readings(text, options) if loosely else ():
        if found:
            # "A" is as near to "A+" as to "A-", and a wrong tick is worse than none.
            return found[0] if len({option.equals for option in found}) == 1 else None
    return None


def _exact_readings(text: str, options: Sequence[Option]) -> Iterator[list[Option]]:
    """The options that the text may mean, by one way of reading it after another, the surest first."""
    yield [option for option in options if option.equals == text]
    yield [option for option in options if option.label == text]
    # pypdf lists on-states with their slash.
    yield [option for option in options if text.removeprefix("/") in (option.states or (option.equals,))]


def _loose_readings(text: str, options: Sequence[Option]) -> Iterator[list[Option]]:
    yield [
        option for option in options if text.casefold() in (option.equals.casefold(), option.label.casefold())
    ]
    words = _words(text)
    yield [option for option in options if _words(option.equals) == words]
    yield [option for option in options if words in map(_words, (option.label, *option.states))]
    yield _same_answer(text, options)


def _words(text: str) -> str:
    """Folded, but with the sign that tells the blood group O+ from O-."""
    sign = re.search(r"[+-]$", text.replace("−", "-"))
    return (fold(text) or text) + (sign[0] if sign else "")


def _same_answer(text: str, options: Sequence[Option]) -> list[Option]:
    """The options that are a yes if the text is one, or a no if it is one. A numbered option is neither."""
    answer = parse_tick(text)
    return [
        option
        for option in options
        if answer is not None
        and any(not word.isdecimal() and parse_tick(word) is answer for word in (option.equals, option.label))
    ]


def _listed(options: Sequence[Option]) -> str:
    names = [
        option.equals
        if fold(option.label) in ("", fold(option.equals))
        else f"{option.equals} ({option.label})"
        for option in options
    ]
    names = list(dict.fromkeys(names))
    return ", ".join(names[:_MOST_LISTED]) + (" …" if len(names) > _MOST_LISTED else "")
