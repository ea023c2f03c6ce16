import pickle
from dataclasses import FrozenInstanceError, field, replace

import pytest

from sci_forms.base.by_fields import ByFields, FrozenByFields


class Crew(ByFields):
    people: list[str] = field(default_factory=list)
    line: int = field(default=0, compare=False, repr=False)


class Radio(FrozenByFields):
    channel: str
    tone: str = ""


class Repeater(Radio):
    pass


def test_each_has_its_own_list_and_compares_by_its_fields():
    one, other = Crew(line=1), Crew(line=2)
    assert one == other
    one.people.append("Ana")
    assert one != other
    assert repr(one) == "Crew(people=['Ana'])"


@pytest.mark.parametrize("values", [{}, {"channel": "1", "tones": "2"}])
def test_a_missing_or_unknown_field_is_refused(values):
    with pytest.raises(TypeError):
        Radio(**values)


def test_a_frozen_one_is_a_value():
    radio = Radio(channel="1")
    assert len({radio, pickle.loads(pickle.dumps(radio)), Repeater(channel="1")}) == 2
    assert replace(radio, tone="2") == Radio(channel="1", tone="2")
    with pytest.raises(FrozenInstanceError):
        radio.tone = "2"
