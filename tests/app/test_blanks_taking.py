"""Adding a blank: nothing is written until every question is answered."""

import pytest

from sci_forms import SciFormsError
from sci_forms.api.blanks.taking import Taken, Upload, WhichForm, WouldReplace, take_blank
from sci_forms.mapping.edition import load_edition
from tests.app.blanks_helpers import blank_205, edit, scan_of
from tests.app.helpers import files_in
from tests.support.incidents import codes


def take(folder, data, like="", may_replace=False, lang="es", progress=lambda *_: None):
    return take_blank(Upload("ours.pdf", data), folder / "sci-agencia", like, may_replace, lang, progress)


def with_own_field():
    sheet = blank_205()
    sheet.cell(320, 320, 260, 40, "12. Hidrante más cercano:")
    return sheet.data()


def test_a_blank_is_replaced_without_a_question_only_while_nobody_corrected_it(folder):
    taken = take(folder, blank_205().data())
    assert isinstance(take(folder, blank_205().data()), Taken)
    edit(taken.mapping, "format: 1", "format: 1  # revisado")
    assert take(folder, blank_205().data()) == WouldReplace("205", "")
    assert "revisado" in taken.mapping.read_text("utf-8")
    assert isinstance(take(folder, blank_205().data(), may_replace=True), Taken)


def test_a_pdf_of_the_copys_name_is_not_overwritten(folder):
    (folder / "sci-agencia").mkdir()
    (folder / "sci-agencia" / "sci-205.pdf").write_bytes(b"our original")
    taken = take(folder, blank_205().data())
    assert (folder / "sci-agencia" / "sci-205.pdf").read_bytes() == b"our original"
    assert "blank: sci-205-ready.pdf" in taken.mapping.read_text("utf-8")


@pytest.mark.parametrize("step", [0, 1, 2])
def test_a_cancel_writes_nothing(folder, step):
    def progress(done, _total):
        if done == step:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        take(folder, blank_205().data(), progress=progress)
    assert files_in(folder) == []


def test_a_scan_is_offered_the_forms_of_the_readers_language(folder, tmp_path):
    question = take(folder, scan_of(blank_205(), tmp_path), lang="pt")
    assert isinstance(question, WhichForm)
    assert {load_edition(like.partition("/")[0]).language for like in question.forms} == {"pt-BR"}


def test_naming_another_form_than_it_plainly_is_asks_again(folder):
    assert take(folder, blank_205().data(), like="206").reason == "other"


def test_an_edition_on_another_folder_keeps_its_base_and_comments(folder):
    for name, text in (("estado", "based_on: ofda\n"), ("sci-agencia", "based_on: ../estado  # nuestro\n")):
        (folder / name).mkdir()
        (folder / name / "edition.yaml").write_text(text)
    taken = take(folder, with_own_field())
    text = (folder / "sci-agencia" / "edition.yaml").read_text("utf-8")
    assert "based_on: ../estado " in text and "# nuestro" in text and "Hidrante" in text
    assert "Hidrante más cercano" in taken.notes[0].text("es")


def test_an_edition_that_changed_meanwhile_is_not_overwritten(folder):
    edition = folder / "sci-agencia" / "edition.yaml"

    def progress(done, _total):
        if done == 2:
            edition.parent.mkdir()
            edition.write_text("based_on: mx\n")

    with pytest.raises(SciFormsError) as raised:
        take(folder, with_own_field(), progress=progress)
    assert codes(raised.value.findings) == ["app-blanks.changed-meanwhile"]
    assert (files_in(folder), edition.read_text()) == (["sci-agencia/edition.yaml"], "based_on: mx\n")
