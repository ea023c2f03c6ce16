"""`verify` and the index say no more about an archive than its files show."""

import json
import shutil

import pytest
from PIL import Image

import sci_forms
from tests.support import pki
from tests.support.archives import PAI, SIGNED_PAI, about_archive, changed, index_of, rewrite_checksums
from tests.support.incidents import codes, small


def call_it_generated(register):
    for file in register["files"]:
        file["origin"] = "generated"


@pytest.mark.parametrize("rewrite", ["checksums", "origins", "no register", "a new run"])
def test_a_signed_plan_swapped_for_an_unsigned_one_is_an_error(rewrite, folder, signed, root, run):
    sci_forms.archive(small(), folder, signed=signed[1])
    shutil.copy(folder / PAI, folder / SIGNED_PAI)
    if rewrite == "no register":
        (folder / "sci-forms.json").unlink()
    if rewrite == "a new run":
        sci_forms.archive(small(), folder)
    else:
        rewrite_checksums(folder, call_it_generated if rewrite == "origins" else None)
    result = sci_forms.verify(folder, trust=root)
    assert (result.ok, result.intact) == (False, False)
    assert ("verify.signature-gone", "pai-01-firmado.pdf") in about_archive(result)
    assert "Intact: NO" in run("verify", folder, "--trust", root).output


@pytest.mark.parametrize("edit", ["replaced", "deleted", "index deleted"])
def test_the_index_gives_rewritten_checksums_away(edit, folder, signed):
    sci_forms.archive(small(), folder, signed=signed[1])
    if edit == "replaced":
        shutil.copy(signed[0], folder / SIGNED_PAI)
    else:
        (folder / (SIGNED_PAI if edit == "deleted" else "indice.pdf")).unlink()
    rewrite_checksums(folder)
    result = sci_forms.verify(folder)
    assert (result.intact, codes(result.findings)[0]) == (False, "verify.index-differs")


def test_a_scan_may_be_called_signed(folder, picture):
    Image.open(picture).save(folder / SIGNED_PAI)
    sci_forms.archive(small(), folder)
    assert sci_forms.verify(folder).findings == ()


def test_each_plan_is_said_to_be_signed_unsigned_or_out_of_date(folder, signed, root, run):
    def states():
        return {plan.path.name: plan.state for plan in sci_forms.verify(folder).plans}

    assert states() == {"pai-01.pdf": "unsigned"}
    sci_forms.archive(small(), folder, signed=signed[0])
    assert states() == {"pai-01-firmado.pdf": "incomplete"}
    sci_forms.archive(small(), folder, signed=signed[1])
    assert states() == {"pai-01-firmado-2.pdf": "signed"}
    assert run("verify", folder, "--trust", root, "--strict").exit_code == 0

    incident = changed()
    incident["periods"].append(
        incident["periods"][0] | {"number": "2", "start": "10/05/2026 1900", "end": "2300"}
    )
    sci_forms.archive(incident, folder)
    assert states() == {
        "pai-01-firmado-2.pdf": "outdated",
        "pai-01.pdf": "unsigned",
        "pai-02.pdf": "unsigned",
    }
    said = run("verify", folder).output
    assert (
        "pai-01-firmado-2.pdf: signed, but OUT OF DATE" in said and "periodo-02/pai-02.pdf: UNSIGNED" in said
    )
    assert json.loads(run("verify", folder, "--json").output)["plans"][0]["state"] == "outdated"
    assert [run("verify", folder, "--trust", root, *more).exit_code for more in ([], ["--strict"])] == [0, 1]


def test_a_plan_signed_in_place_is_current_until_the_data_changes(folder, signed):
    shutil.copy(signed[1], folder / PAI)
    for incident, expected in ((small(), ["signed"]), (changed(), ["unsigned", "outdated"])):
        sci_forms.archive(incident, folder)
        assert [plan.state for plan in sci_forms.verify(folder).plans] == expected


def test_trust_with_nothing_to_judge_is_a_warning(folder, root, run):
    result = sci_forms.verify(folder, trust=root)
    assert (result.ok, result.trusted) == (True, None)
    assert codes(result.findings) == ["verify.plan-unsigned", "verify.nothing-judged"]
    said = run("verify", folder, "--trust", root).output
    assert "Sealed: no." in said and "Trusted: there is no signature to judge." in said


def test_the_index_remarks_on_an_approver_who_is_not_the_plans(folder, tmp_path):
    document = pki.signed_by(sci_forms.pai(small()), tmp_path, pki.PREPARER, ("approved", "Otra Persona"))
    result = sci_forms.archive(small(), folder, signed=document.save(tmp_path / "s.pdf"))
    assert "sign.name-differs" in codes(result.findings)
    assert index_of(folder).count("NO ES LA PERSONA NOMBRADA: el documento nombra a Ana Ficticia") == 1


def test_the_index_remarks_on_an_approved_draft_and_a_covered_page(tmp_path):
    incident = small()
    del incident["periods"][0]["channels"]
    path = tmp_path / "s.pdf"
    path.write_bytes(pki.signed_elsewhere(sci_forms.pai(incident), "Ana Ficticia", (40, 60, 300, 99), page=2))
    result = sci_forms.archive(incident, tmp_path / "a", signed=path)
    assert {"verify.draft-approved", "verify.stamp-covers"} < set(codes(result.findings))
    remarks = "UN BORRADOR NO SE PUEDE APROBAR — LA ESTAMPA TAPA PARTE DE LA PÁGINA 2"
    assert remarks in index_of(tmp_path / "a")


def test_a_page_that_was_changed_before_the_first_signature_is_not_current(folder, tmp_path):
    path = tmp_path / "s.pdf"
    path.write_bytes(pki.updated((folder / PAI).read_bytes(), pki.change_page))
    pki.signed_by(path, tmp_path, pki.PREPARER, pki.COMMANDER).save(path, force=True)
    assert about_archive(sci_forms.archive(small(), folder, signed=path)) == [
        ("archive.signed-outdated", "s.pdf")
    ]
