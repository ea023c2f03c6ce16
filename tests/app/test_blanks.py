"""The addresses of Our blanks: what they refuse, and what they say."""

import io
import os
import re

import pytest

from sci_forms.app.safety import MOST_BYTES
from sci_forms.app.screens import blanks
from sci_forms.base.messages import LANGUAGES
from tests.app.blanks_helpers import adopted, blank_205, edit
from tests.app.helpers import codes_in, files_in, words_in
from tests.support.drawn_blanks import loan_form

OURS = "sci-agencia/sci-205.yaml"
READS = ("edit", "state", "page", "rules", "meanings", "remove")


def add(officer, data, edition="sci-agencia", **more):
    return officer.act("/blanks/add", edition=edition, blank=(io.BytesIO(data), "ours.pdf"), **more)


def test_a_blank_outside_the_folder_is_refused(officer, folder, tmp_path):
    outside = adopted(tmp_path, tmp_path)
    before = outside.read_bytes()
    names = [f"../{OURS}", str(outside), "sci-agencia/edition.yaml", ""]
    if os.name != "nt":
        (folder / "sci-agencia").symlink_to(outside.parent)
        names.append(OURS)
    for name in names:
        for address in READS:
            asked = {"blank": name, "page": 1, "look": "x"}
            assert officer.get(f"/blanks/{address}", query_string=asked).status_code == 404
        for address in ("correct", "remove"):
            assert officer.act(f"/blanks/{address}?blank={name}", action="undo").status_code == 404
    for name in ("..", "../sci-agencia", str(outside.parent), "elsewhere"):
        assert add(officer, b"x", name).status_code == 404
        for address in ("/blanks", "/blanks/list"):
            assert officer.get(address, query_string={"edition": name}).status_code == 404
    assert outside.read_bytes() == before


def test_a_pdf_that_the_file_names_outside_the_folder_is_not_shown(officer, folder, tmp_path):
    mapping = adopted(folder, tmp_path)
    mapping.with_suffix(".pdf").rename(tmp_path / "sci-205.pdf")
    edit(mapping, "blank: sci-205.pdf", "blank: ../../sci-205.pdf")
    for address in ("state", "rules"):
        assert officer.get(f"/blanks/{address}?blank={OURS}&page=1").status_code == 404


def test_an_oversized_upload_is_refused(officer, folder, monkeypatch):
    too_long = {"CONTENT_LENGTH": str(MOST_BYTES + 1)}
    sent = {"data": {"edition": "sci-agencia"}, "headers": {"Origin": "http://localhost"}}
    assert officer.post("/blanks/add", environ_overrides=too_long, **sent).status_code == 413
    monkeypatch.setattr(blanks, "MOST_FILE_BYTES", 10)
    assert codes_in(add(officer, b"x" * 11).json["html"]) == ["app.too-large"]
    assert files_in(folder) == []


def test_an_agencys_folder_above_is_not_hidden_by_a_new_one(officer, folder, tmp_path):
    adopted(tmp_path, tmp_path)
    screen = officer.get("/blanks").text
    assert "outside the working folder" in screen and 'name="blank"' not in screen
    assert add(officer, blank_205().data()).status_code == 404


def test_another_edition_folder_can_be_chosen(officer, folder):
    (folder / "brigada").mkdir()
    (folder / "brigada" / "edition.yaml").write_text("based_on: ofda  # ours\n")
    assert "edition=brigada" in officer.get("/blanks").text
    assert officer.outcome(add(officer, blank_205().data(), "brigada"))["ok"]
    assert "SCI-205" in officer.get("/blanks?edition=brigada").text
    assert "SCI-205" not in officer.get("/blanks").text


def test_a_form_that_is_not_recognised_is_asked_about(officer, folder):
    assert "Which form is it?" in officer.outcome(add(officer, loan_form().data()))["html"]
    assert files_in(folder) == []


@pytest.mark.parametrize("box", [["nan", 1, 50, 50], [1, 2, 3], ["inf", 1, 50, 50]])
def test_a_box_that_is_none_is_refused(officer, folder, tmp_path, box):
    adopted(folder, tmp_path)
    answer = officer.act(f"/blanks/correct?blank={OURS}", action="draw", version="", part="0", box=box)
    assert answer.status_code == 400


@pytest.mark.parametrize("lang", LANGUAGES)
def test_no_path_or_jargon_is_on_the_screen(officer, folder, tmp_path, lang):
    edit(adopted(folder, tmp_path), "blocks:\n", "blocks:\n  - {value: period.safety_message}\n")
    officer.act("/language", lang=lang)
    state, meanings = (officer.get(f"/blanks/{each}?blank={OURS}").json for each in ("state", "meanings"))
    words = words_in(state["list"] + state["panels"] + meanings["html"] + officer.get("/blanks").text)
    assert re.findall(r"(?i)[a-z]+[._][a-z]+|yaml|mapping|mapeo", words) == []
