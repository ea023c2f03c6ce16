import re
from string import Formatter

import pytest

from sci_forms.base.messages import CATALOGUES, LANGUAGES, catalogue
from sci_forms.model.terms import families, recognise

TOPICS = sorted(path.stem for path in CATALOGUES.glob("*.yaml"))
SOURCE = "\n".join(path.read_text("utf-8") for path in CATALOGUES.parents[1].rglob("*.py"))


def placeholders(message):
    return {
        name
        for text in ([message] if isinstance(message, str) else message)
        for _, name, *_ in Formatter().parse(text)
        if name
    }


@pytest.mark.parametrize("topic", TOPICS)
def test_no_catalogue_has_a_gap(topic):
    for name, entry in catalogue(topic).items():
        assert set(entry) - {"severity"} == set(LANGUAGES), name
        for lang in LANGUAGES:
            if "severity" in entry:
                assert entry["severity"] in ("error", "warning", "note"), name
                assert isinstance(entry[lang], list) and len(entry[lang]) == 2 and all(entry[lang]), name
            else:
                assert isinstance(entry[lang], str) and entry[lang], name
            if topic != "click":  # Click's English names the Python type; the translations need not
                assert placeholders(entry[lang]) == placeholders(entry["en"]), name
        if "severity" in entry:
            assert entry["en"] not in (entry["es"], entry["pt"]), name


def test_every_key_that_the_code_names_exists():
    keys = re.findall(
        rf"""\b(?:add|failure|say|tr|tell|Phrase|Finding)\(\s*"({"|".join(TOPICS)})\.([\w-]+)\"""", SOURCE
    )
    assert len(keys) > 100
    assert [key for key in keys if key[1] not in catalogue(key[0])] == []


def test_every_finding_is_raised_somewhere():
    findings = [
        f"{topic}.{name}"
        for topic in TOPICS
        for name, entry in catalogue(topic).items()
        if "severity" in entry
    ]
    assert [code for code in findings if f'"{code}"' not in SOURCE] == []


def test_every_spelling_of_a_term_means_that_term():
    for family, terms in families().items():
        for key, words in terms.items():
            for spelling in (*(words[lang] for lang in LANGUAGES), *words.get("also", ())):
                assert recognise(family, spelling.upper()).key == key
