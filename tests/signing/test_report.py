"""Signing the final report."""

import pytest

import sci_forms
from sci_forms.base.findings import Place
from sci_forms.signing.record import read_record
from tests.support import pki
from tests.support.incidents import codes
from tests.support.pdfs import text_in
from tests.support.reports import finished


def test_each_commander_signs_in_a_block_of_their_own(tmp_path):
    data = finished()
    data["periods"][0]["organization"] = [{"position": "CI", "name": "João Fictício"}]
    report = sci_forms.report(data)
    signed = pki.signed_by(report, tmp_path, pki.PREPARER, pki.SECOND_COMMANDER, pki.COMMANDER)
    answer = sci_forms.verify(signed.save(tmp_path / "signed.pdf"), trust=pki.root().cer(tmp_path))
    assert answer.ok and answer.trusted and answer.pdfa == "pass" and not answer.findings
    assert [each.printed_name for each in answer.signatures] == [
        "Pablo Muestra",
        "João Fictício",
        "Ana Ficticia",
    ]
    for block in read_record(report.pdf, Place()).blocks:
        below = (block.box.x, block.box.bottom, block.box.width, 16)
        assert text_in(report, block.page, below) == block.name and not text_in(report, block.page, block.box)


@pytest.mark.parametrize("has_preparer", [True, False])
def test_a_commander_is_told_of_a_preparer_only_if_there_is_one(has_preparer, tmp_path):
    data = finished()
    del data["organization"][9 if has_preparer else 1 :]
    signed = pki.signed_by(sci_forms.report(data), tmp_path, pki.COMMANDER)
    assert codes(signed.findings) == ["sign.not-prepared"] * has_preparer
    assert len(sci_forms.verify(signed.save(tmp_path / "signed.pdf")).pending) == has_preparer
