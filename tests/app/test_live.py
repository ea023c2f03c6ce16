"""An incident's documents follow its files."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from PIL import Image

import sci_forms
from sci_forms.api import live, watching
from sci_forms.api.live import LiveIncident
from sci_forms.api.overview import Choice
from sci_forms.api.pages import pages_of
from tests.app.helpers import retype, save, save_yaml
from tests.support import pki
from tests.support.incidents import codes, small
from tests.support.pdfs import page_texts

pytestmark = pytest.mark.usefixtures("no_wait")
PLAN = Choice()


@pytest.fixture
def source(folder):
    return save_yaml(folder / "a.yaml")


@pytest.fixture
def incident(source):
    return LiveIncident([source])


@pytest.fixture
def no_patience(monkeypatch):
    monkeypatch.setattr(live, "LONGEST_SAVE_SECONDS", -1)
    monkeypatch.setattr(live, "RETRY_SECONDS", -1)


def text_of(view):
    return " ".join(page_texts(view.document))


def changed(before, after):
    return [new.section[:7] for old, new in zip(before, after, strict=True) if old.look != new.look]


def refusal(incident, view):
    with pytest.raises(sci_forms.SciFormsError) as caught:
        incident.as_shown(view.choice, view.version)
    return codes(caught.value.findings)


def test_it_shows_what_the_commands_make(incident, source, monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1700000000")
    assert incident.look(PLAN).document.pdf == sci_forms.pai(source).pdf
    assert incident.look(Choice("211")).document.pdf == sci_forms.fill(source, form=211).pdf


def test_a_look_at_unchanged_files_opens_nothing(incident, monkeypatch):
    first = incident.look(PLAN)
    monkeypatch.setattr(Path, "open", lambda *_: pytest.fail("a file was opened"))
    assert incident.look(first.choice) is first


def test_only_the_page_that_says_something_else_changes(incident, source):
    before = incident.look(PLAN)
    save(source, source.read_bytes().replace(b"151.250", b"151.255"))
    after = incident.look(PLAN)
    assert changed(before.pages, after.pages) == ["SCI-204", "SCI-205"] and "151.255" in text_of(after)
    assert refusal(incident, before) == ["app.plan-changed"]


def test_pages_that_differ_only_in_a_rare_letter_differ():
    """Each gets the same code, in a font subset of its own."""
    one, other = (sci_forms.pai(small() | {"incident": {"name": letter}}).pdf for letter in "Łő")
    assert pages_of(one)[0].look != pages_of(other)[0].look


def test_a_save_that_changes_nothing_keeps_the_very_bytes(incident, source, monkeypatch):
    before = incident.look(PLAN)
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1700000000")
    save_yaml(source)
    assert incident.as_shown(before.choice, before.version).document.pdf == before.document.pdf


def test_a_save_that_the_files_times_hide_is_still_caught_before_signing(incident, source, monkeypatch):
    monkeypatch.setattr(watching, "_stamp_of", lambda path: None)
    before = incident.look(PLAN)
    save_yaml(source, weather="Lluvia.")
    assert incident.look(PLAN) is before
    assert refusal(incident, before) == ["app.plan-changed"]


@pytest.mark.parametrize("moment", ["absent", "empty", "cut short"])
def test_the_middle_of_a_save_is_no_error_until_it_lasts(folder, moment, monkeypatch, request):
    monkeypatch.setattr(live, "LONGEST_SAVE_SECONDS", 1000)
    workbook = sci_forms.convert(small(), folder / "a.xlsx").path
    incident, whole = LiveIncident([workbook]), workbook.read_bytes()
    good = incident.look(PLAN)
    workbook.unlink()
    if moment != "absent":
        workbook.write_bytes(whole[: 0 if moment == "empty" else 3000])
    view = incident.look(PLAN)
    assert (view.state, view.pages, view.findings) == ("saving", good.pages, good.findings)
    assert refusal(incident, good) == ["app.old-plan"]
    request.getfixturevalue("no_patience")
    view = incident.look(PLAN)
    assert (view.state, view.pages, view.findings[0].severity) == ("broken", good.pages, "error")
    assert refusal(incident, good) == ["app.old-plan"]
    save(workbook, whole)
    assert (incident.look(PLAN).state, incident.look(PLAN).version) == ("current", good.version)


def test_a_file_that_changes_while_it_is_read_is_not_shown(incident, source, monkeypatch):
    before, build = incident.look(PLAN), live.document_of

    def build_while_saving(*arguments):
        monkeypatch.setattr(live, "document_of", build)
        document = build(*arguments)
        save_yaml(source, weather="Entero.")
        return document

    monkeypatch.setattr(live, "document_of", build_while_saving)
    save_yaml(source, weather="A medias.")
    view = incident.look(PLAN)
    assert (view.state, view.pages) == ("saving", before.pages)
    assert "Entero." in text_of(incident.look(PLAN))


def test_a_locked_file_is_read_once_it_is_free(incident, source, monkeypatch, no_patience):
    def locked(*_):
        raise PermissionError(13, "in use")

    with monkeypatch.context() as patch:
        opener = Path.open
        patch.setattr(Path, "open", lambda path, *more: (locked if path == source else opener)(path, *more))
        assert codes(incident.look(PLAN).findings) == ["file.unreadable"]
    assert incident.look(PLAN).state == "current"


def test_a_fault_of_the_program_keeps_the_old_plan(incident, source, monkeypatch):
    before = incident.look(PLAN)
    monkeypatch.setattr(live, "document_of", lambda *_: 1 / 0)
    save_yaml(source, weather="Lluvia.")
    view = incident.look(PLAN)
    assert (view.state, view.pages, codes(view.findings)) == ("broken", before.pages, ["app.fault"])


def test_a_map_is_followed_from_before_it_exists(incident, source, folder):
    save_yaml(source, map="mapas/norte.png")
    (folder / "mapas").mkdir()
    assert codes(incident.look(PLAN).findings) == ["file.missing"]
    Image.new("RGB", (60, 40), "red").save(folder / "mapas" / "norte.png")
    before = incident.look(PLAN)
    Image.new("RGB", (60, 40), "blue").save(folder / "mapas" / "norte.png")
    assert changed(before.pages, incident.look(PLAN).pages) == ["Anexo 1"]


def test_a_picture_on_another_computer_is_not_watched(incident, source, monkeypatch):
    looked_at = []
    monkeypatch.setattr(watching, "_stamp_of", looked_at.append)
    save_yaml(source, map=r"\\servidor.invalid\mapas\norte.png")
    assert codes(incident.look(PLAN).findings) == ["picture.other-share"]
    assert source in looked_at and not [path for path in looked_at if "servidor" in str(path)]


def test_every_finding_of_check_is_told_once_with_the_documents_own_first(incident, source):
    typed = small()
    typed["resources"][0]["arrived_at"] = "al rato"
    save_yaml(source, typed, safety_message="")
    view = incident.look(PLAN)
    assert (codes(view.findings), codes(view.other_findings)) == (
        ["plan.no-safety-message"],
        ["value.not-a-date"],
    )
    assert sorted(codes(view.findings + view.other_findings)) == sorted(codes(sci_forms.check(source)))


def test_the_agencys_edition_is_followed_from_before_it_exists(incident, folder):
    assert "10/05/2026" in text_of(incident.look(PLAN))
    edition = folder / "sci-agencia" / "edition.yaml"
    edition.parent.mkdir()
    for date_format, printed in (("dd-mm-yy", "10-05-26"), ("yyyy.mm.dd", "2026.05.10")):
        save(edition, f"based_on: ofda\ndate_format: {date_format}\n".encode())
        assert printed in text_of(incident.look(PLAN))
    save(edition, b"based_on: ofda\npaper: napkin\n")
    assert incident.look(PLAN).state == "broken"
    save(edition, b"based_on: ofda\n")
    assert incident.look(PLAN).state == "current"


def test_a_period_or_form_that_is_gone_gives_way_to_the_last_plan(incident, source):
    two = small()
    two["periods"].append({"number": "2"})
    save_yaml(source, two)
    assert incident.look(PLAN).choice == Choice("pai", 2)
    assert incident.look(Choice("999", 1)).choice == Choice("pai", 1)
    save_yaml(source)
    view = incident.look(Choice("pai", 2))
    assert (view.choice, view.state) == (Choice("pai", 1), "current")


def test_a_finding_comes_with_the_text_of_its_cell_or_line(folder, incident, source):
    workbook = sci_forms.convert(small(), folder / "a.xlsx").path
    sheet, cell = retype(workbook, "10/05/2026 06:45", "31/02/2026")
    texts = LiveIncident([workbook]).look(PLAN).texts
    assert {(place.sheet, place.cell): text for place, text in texts.items()}[sheet, cell] == "31/02/2026"
    save_yaml(source, start="31/02/2026")
    assert "start: 31/02/2026" in incident.look(PLAN).texts.values()


def test_signatures_stay_with_their_pages_and_return_with_them(incident, source, folder, tmp_path):
    unsigned = incident.look(PLAN)
    once = pki.signed_by(unsigned.document, tmp_path, pki.PREPARER)
    once.save(folder / "a-pai-1-signed.pdf")
    view = incident.look(PLAN)
    assert view.document.pdf == once.pdf and changed(unsigned.pages, view.pages) == ["Portada"]
    assert [(s.role, s.has_signed) for s in view.signers] == [("prepared", True), ("approved", False)]
    assert refusal(incident, unsigned) == ["app.plan-changed"]

    twice = pki.signed_elsewhere(once, "Ana Ficticia")
    save(folder / "a-pai-1-signed_assinado.pdf", twice)
    view = incident.look(PLAN)
    assert view.document.pdf == twice and not view.other_copies and all(s.has_signed for s in view.signers)

    save_yaml(source, weather="Lluvia.")
    view = incident.look(PLAN)
    assert view.signed is None and [copy.pdf for copy in view.other_copies] == [twice]
    save_yaml(source)
    assert incident.look(PLAN).document.pdf == twice
    following = LiveIncident([sci_forms.next_period(source).path])
    assert following.look(Choice("pai", 1)).document.pdf == twice
    assert following.look(Choice("pai", 2)).other_copies == ()


def test_a_plan_that_another_process_made_earlier_is_the_same_plan(incident, source, folder, tmp_path):
    earlier = os.environ | {"SOURCE_DATE_EPOCH": "1700000000"}
    subprocess.run([sys.executable, "-m", "sci_forms", "pai", source], env=earlier, check=True)
    pki.signed_by(folder / "a-pai-1.pdf", tmp_path, pki.PREPARER).save(folder / "a-pai-1-signed.pdf")
    assert incident.look(PLAN).signed.path.name == "a-pai-1-signed.pdf"


def test_a_file_that_only_passes_for_the_signed_plan_is_not_shown(incident, folder, tmp_path):
    plan = incident.look(PLAN).document
    signed = pki.signed_by(plan, tmp_path, pki.PREPARER)
    save(folder / "a-pai-1-after.pdf", pki.updated(signed.pdf, pki.change_page))
    save(folder / "a-pai-1-before.pdf", pki.signed_elsewhere(pki.updated(plan.pdf, pki.change_page), "X Y"))
    save(folder / "a-pai-1-junk.pdf", b"%PDF-1.7 /ByteRange [0 1 2 3]")
    shutil.copy(signed.save(folder / "a-pai-10.pdf"), folder / "a-2-pai-1.pdf")
    view = incident.look(PLAN)
    assert view.signed is None and view.state == "current"
    assert [copy.is_intact for copy in view.other_copies] == [False, True, False]


def test_what_is_kept_does_not_grow(incident, source):
    incident.look(PLAN)
    for form in incident.overview.forms:
        assert incident.look(Choice(form)).state == "current"
    assert len(incident.overview.forms) > len(incident._watched) == 6
