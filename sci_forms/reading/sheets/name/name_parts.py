"""The columns that one person's name may be spread over."""

from functools import cache

from sci_forms.base.text import fold
from sci_forms.vocabulary.meaning import (
    everyday,
    ideas_in_order,
)
from sci_forms.vocabulary.spelling import without_number

FIRST_SURNAME = 3  # its place among the `name_parts` of everyday.yaml
_NO_NAME = ((), ("patient",))  # "Apellidos del paciente" is "Apellidos"


@cache
def _name_parts() -> dict[str, int]:
    return {fold(text): order for order, texts in enumerate(everyday()["name_parts"], 1) for text in texts}


def name_part(words: str) -> int:
    """Where a column such as "Apellido materno" comes in a person's name; 0 for any other."""
    for typed in (words, without_number(words)):  # "2º apellido" has no block number
        own = (
            word for word in fold(typed.replace("(s)", "")).split() if ideas_in_order(word) not in _NO_NAME
        )
        if order := _name_parts().get(" ".join(own)):
            return order
    return 0
