"""The final report in an archive, signed and unsigned."""

import shutil
from pathlib import Path

import pytest
import yaml

import sci_forms
from tests.support import pki
from tests.support.archives import about_archive, contents, index_of, refused
from tests.support.incidents import codes, small
from tests.support.pdfs import page_texts
from tests.support.reports import finished, text_of

REPORT, SIGNED_REPORT = "sci-informe-final.pdf", "sci-informe-final-firmado.pdf"
STORED = Path(__file__).parents[1] / "compatibility" / "format-1"


def signed_report(data, folder, name="signed.pdf"):
    return pki.signed_by(sci_forms.report(data), folder, pki.PREPARER, pki.COMMANDER).save(folder / name)


def test_the_archive_holds_the_report_and_tells_what_it_lacks_only_once_it_is_begun(tmp_path):
    result = sci_forms.archive(small(), tmp_path)
    assert page_texts(tmp_path / REPORT) == page_texts(sci_forms.report(small()))
    assert "Informe Final" in index_of(tmp_path) and not result.findings
    begun = small() | {"final_report": {"lessons": ["Llevar agua"]}}
    assert "report.no-conclusions" in codes(sci_forms.archive(begun, tmp_path).findings)


def test_a_batch_gives_a_report_for_each_drill(tmp_path):
    for edition in ("mx", "br"):
        sci_forms.new(tmp_path / "in" / f"{edition}.xlsx", edition=edition, example=True)
    assert sci_forms.batch(tmp_path / "in", tmp_path / "out", jobs=1).written == 2
    assert "778.6" in text_of(tmp_path / "out" / "mx" / REPORT)
    assert "778,6" in text_of(tmp_path / "out" / "br" / "sci-relatorio-final.pdf")


@pytest.mark.parametrize("victims", [True, False])
def test_a_signed_report_is_taken_in(victims, tmp_path, root):
    signed, folder = signed_report(finished(), tmp_path), tmp_path / "archive"
    assert about_archive(sci_forms.archive(finished(), folder, signed=signed, victims=victims)) == []
    assert (folder / SIGNED_REPORT).read_bytes() == signed.read_bytes()
    answer = sci_forms.verify(folder, trust=root)
    assert answer.ok and answer.trusted and "verify.report-outdated" not in codes(answer.findings)
    assert [plan.path.name for plan in answer.plans] == ["pai-01.pdf"]


@pytest.mark.parametrize("name", [SIGNED_REPORT, REPORT])
def test_a_signed_report_is_outdated_by_a_change_until_the_new_one_is_signed(name, tmp_path):
    folder = sci_forms.archive(finished(), tmp_path / "archive").folder
    (folder / name).write_bytes(signed_report(finished(), tmp_path).read_bytes())
    assert (
        about_archive(sci_forms.archive(finished(), folder)) == about_archive(sci_forms.verify(folder)) == []
    )
    changed = finished()
    changed["resources"][0]["people"] = "9"
    assert about_archive(sci_forms.archive(changed, folder)) == [("archive.signed-outdated", name)]
    assert about_archive(sci_forms.verify(folder)) == [("verify.report-outdated", name)]
    sci_forms.archive(changed, folder, signed=signed_report(changed, tmp_path, "again.pdf"))
    assert about_archive(sci_forms.verify(folder)) == []


@pytest.mark.parametrize(("old", "new"), [("/2026", "/2025"), ("Paraje Imaginario", "Llano Supuesto")])
def test_the_report_of_another_drill_of_that_name_is_refused(old, new, tmp_path):
    other = yaml.safe_load(yaml.safe_dump(finished(), width=999).replace(old, new))
    assert refused(finished(), tmp_path / "a", signed=signed_report(other, tmp_path)) == ["archive.stranger"]


def test_without_victims_the_report_has_counts_and_raises_no_alarm(tmp_path):
    data = finished()
    # Enough of them that one comes to the top of a page.
    data["final_report"]["conclusions"] = (
        "Faltó el registro de víctimas.\n" * 80 + "Paciente Ficticio Uno sanó."
    )
    assert about_archive(sci_forms.archive(data, tmp_path, victims=False)) == []
    assert about_archive(sci_forms.verify(tmp_path)) == []
    assert "Verde 1" in text_of(tmp_path / REPORT) and "Ficticio Uno" not in text_of(tmp_path / REPORT)


def test_a_seal_outlasts_a_later_run_and_new_conclusions_need_the_key(tmp_path, monkeypatch):
    folder, key = (
        tmp_path / "archive",
        {"key": pki.person("ROCIO SELLO").pfx(tmp_path), "password": pki.PASSWORD},
    )
    sci_forms.archive(small(), folder, **key)
    before = contents(folder)
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1900000000")
    assert sci_forms.archive(small(), folder).sealed_by and contents(folder) == before
    monkeypatch.delenv("SOURCE_DATE_EPOCH")
    assert refused(finished(), folder) == ["archive.sealed"] and contents(folder) == before
    sci_forms.archive(finished(), folder, signed=signed_report(finished(), tmp_path), **key)
    assert sci_forms.verify(folder).seal.intact and (folder / SIGNED_REPORT).is_file()


def test_an_archive_of_release_1_gains_the_report_and_keeps_the_commanders_own(tmp_path):
    folder = shutil.copytree(STORED / "archive", tmp_path / "archive")
    (folder / "informe-final.pdf").write_bytes(b"%PDF-1.4 written in Word")
    result = sci_forms.archive(STORED / "short.yaml", folder)
    assert folder / REPORT in result.files and sci_forms.verify(folder).ok
    assert (folder / "informe-final.pdf").read_bytes() == b"%PDF-1.4 written in Word"
