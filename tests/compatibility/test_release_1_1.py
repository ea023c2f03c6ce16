"""What users first stored with release 1.1. Like those of format 1, these files are never regenerated."""

import shutil
from pathlib import Path

import sci_forms
from tests.support.pdfs import page_texts

STORED = Path(__file__).parent / "release-1.1"
WORKBOOK = STORED / "own-workbook.xlsx"


def text_of(document):
    return " ".join(page_texts(document))


def test_a_stored_editions_words_and_fields_read_the_agencys_workbook():
    explanation = sci_forms.explain(WORKBOOK)
    assert [finding.code for finding in explanation.findings if finding.severity != "note"] == []
    register = text_of(sci_forms.fill(WORKBOOK, form=211))
    assert "B-1" in register and "medio" in register


def test_a_stored_editions_own_form_tally_and_safety_field_print_in_the_plan():
    pages = page_texts(sci_forms.pai(WORKBOOK))
    assert any("OF-77/2026" in page and "Proteger el caserío" in page for page in pages)
    assert any("Luis Muestra" in page and "Tres toques de sirena" in page for page in pages)
    assert all(value in pages[-1] for value in ("Pozo del molino", "950", "1350 L/min"))


def test_a_stored_adoption_prints_its_own_fields_and_keeps_its_doubt():
    period = {
        "channels": [{"channel": "154.250", "bateria": "cargada"}],
        "communications": {"radios_prestados": "R-7 y R-9"},
    }
    text = text_of(sci_forms.fill({"periods": [period]}, form=205, edition=STORED / "adopted"))
    assert all(value in text for value in ("154.250", "cargada", "R-7 y R-9"))
    findings = sci_forms.proof(STORED / "adopted" / "sci-205.yaml").findings
    assert ["Responsable" in f.cause() for f in findings if f.code == "adopt.guessed"] == [True]


def test_a_stored_sealed_archive_verifies_with_its_root():
    answer = sci_forms.verify(STORED / "sealed-archive", trust=[STORED / "root.cer"])
    assert answer.ok and answer.intact
    seal = answer.as_dict()["seal"]
    assert (seal["signer"], seal["intact"], seal["trusted"]) == ("DELIA DOCUMENTADA", True, True)


def test_a_stored_seal_still_shows_a_changed_file(tmp_path):
    folder = shutil.copytree(STORED / "sealed-archive", tmp_path / "archive")
    with (folder / "SHA256SUMS").open("ab") as checksums:
        checksums.write(b"\n")
    assert not sci_forms.verify(folder).as_dict()["seal"]["intact"]


def test_a_stored_sealed_archive_can_be_brought_up_to_date_and_keeps_its_signed_plan(tmp_path):
    folder = shutil.copytree(STORED / "sealed-archive", tmp_path / "archive")
    signed = Path("periodo-01/pai-01-firmado.pdf")
    sci_forms.archive(STORED.parent / "format-1" / "short.yaml", folder, force=True)
    assert sci_forms.verify(folder).ok
    assert (folder / signed).read_bytes() == (STORED / "sealed-archive" / signed).read_bytes()
