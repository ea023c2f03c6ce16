"""Signatures that gov.br, Acrobat and the like add to a plan, each in a field of its own."""

import dataclasses
import io

import pdfplumber
import pytest
from pyhanko.pdf_utils import generic
from pyhanko.sign import fields

import sci_forms
from tests.support import pki
from tests.support.incidents import codes, small
from tests.support.pdfs import page_texts
from tests.support.pki import COMMANDER, PREPARER, SECOND_COMMANDER, signed_by, signed_elsewhere, updated

ANA = COMMANDER[1]


@pytest.fixture(scope="module")
def prepared(plan, keys):
    return signed_by(plan, keys, PREPARER)


@pytest.fixture
def saved(tmp_path):
    def save(data):
        (tmp_path / "elsewhere.pdf").write_bytes(data)
        return tmp_path / "elsewhere.pdf"

    return save


def in_block(document, role="approved", down=1):
    """A stamp of gov.br's size."""
    x, y, width, _ = pki.block_of(document, role)
    return x + (width - 165) / 2, y + down, 165, 45


def roles(result):
    return [signature.role for signature in result.signatures]


@pytest.mark.parametrize("is_visible", [True, False])
def test_an_approval_after_ours_is_accepted_and_credited(is_visible, prepared, root, verified):
    result = verified(signed_elsewhere(prepared, ANA, in_block(prepared) if is_visible else None), trust=root)
    assert (result.intact, result.trusted, result.pending, result.findings) == (True, True, (), ())
    assert [(s.role, s.printed_name) for s in result.signatures][1] == ("approved", "Ana Ficticia")


@pytest.mark.parametrize("is_visible", [True, False])
@pytest.mark.parametrize("certify", [False, True])
def test_everyone_can_sign_after_it(certify, is_visible, unified_plan, keys, saved, refusal, verified):
    box = in_block(unified_plan, "prepared") if is_visible else None
    path = saved(signed_elsewhere(unified_plan, PREPARER[1], box, certify=certify))
    assert refusal(path, *PREPARER) == "sign.already-signed"
    document = signed_by(path, keys, SECOND_COMMANDER, COMMANDER)
    result = verified(document)
    assert (document.findings, result.intact, result.findings) == ((), True, ())
    assert roles(result) == ["prepared", "approved", "approved"]


def test_ours_and_theirs_in_turn(unified_plan, keys, saved, verified):
    path = saved(signed_elsewhere(signed_by(unified_plan, keys, PREPARER), ANA, in_block(unified_plan)))
    result = verified(signed_elsewhere(signed_by(path, keys, SECOND_COMMANDER), "Un Testigo", field="Otra"))
    assert (result.intact, roles(result)) == (True, ["prepared", "approved", "approved", None])


def test_a_document_that_its_signer_closed_says_so(plan, saved, refusal):
    closed = signed_elsewhere(plan, ANA, certify=True, docmdp_permissions=fields.MDPPerm.NO_CHANGES)
    assert refusal(saved(closed)) == "sign.closed"


def test_a_stranger_in_the_block_is_a_warning_and_its_owner_can_still_sign(prepared, keys, saved, verified):
    data = signed_elsewhere(prepared, "Otra Persona", in_block(prepared))
    assert (roles(verified(data))[1], codes(verified(data).findings)) == ("approved", ["sign.name-differs"])
    result = verified(signed_by(saved(data), keys, COMMANDER))
    assert (roles(result), codes(result.findings)) == (
        ["prepared", None, "approved"],
        ["verify.stamp-covers"],
    )


def test_one_commander_does_not_count_for_two(unified_plan, keys, verified):
    result = verified(
        signed_elsewhere(
            signed_by(unified_plan, keys, SECOND_COMMANDER), "JOAO FICTICIO", in_block(unified_plan)
        )
    )
    assert (roles(result), [block.name for block in result.pending][-1]) == (
        ["approved", None],
        "Ana Ficticia",
    )


def test_a_stamp_over_a_frequency_names_the_page(approved, verified):
    number = next(n for n, text in enumerate(page_texts(approved), 1) if "151.100" in text)
    with pdfplumber.open(io.BytesIO(approved.pdf)) as pdf:
        word = pdf.pages[number - 1].search("151.100")[0]
    last_digit = (word["x1"] - 4, word["top"], 4, word["bottom"] - word["top"])
    result = verified(signed_elsewhere(approved, "Otra Persona", last_digit, page=number))
    assert (result.intact, codes(result.findings)) == (True, ["verify.stamp-covers"])
    assert f"page {number} " in result.findings[0].cause()


@pytest.mark.parametrize(
    ("down", "expected"),
    [
        (8, []),
        (25, ["verify.stamp-covers"]),
        (330, ["verify.stamp-elsewhere"]),
        (-250, ["verify.stamp-covers"]),
    ],
    ids=["over the line", "over the printed name", "on white paper", "on the title's band"],
)
def test_only_content_counts_as_covered(down, expected, prepared, verified):
    x, y, width, _ = in_block(prepared, down=down)
    assert codes(verified(signed_elsewhere(prepared, ANA, (x, y, width, 42))).findings) == expected


def test_a_field_that_nobody_signed_is_still_a_change(approved, verified):
    def add_field(writer):
        fields.append_signature_field(writer, fields.SigFieldSpec("x", 1, (50, 50, 500, 500)))

    data = updated(approved.pdf, add_field)
    assert verified(data).intact is False
    assert [s.intact for s in verified(signed_elsewhere(data, "Otra Persona")).signatures] == [
        False,
        False,
        True,
    ]


@pytest.mark.parametrize("is_altered", [False, True])
def test_the_output_intent_may_move_as_pdfbox_moves_it_but_not_change(is_altered, prepared, verified):
    def move(writer):
        intent = generic.DictionaryObject(writer.root["/OutputIntents"][0])
        if is_altered:
            del intent["/DestOutputProfile"]
        writer.root["/OutputIntents"] = generic.ArrayObject([writer.add_object(intent)])
        writer.update_root()

    assert verified(signed_elsewhere(updated(prepared.pdf, move), ANA)).intact is not is_altered


def test_new_objects_may_be_numbered_as_okular_numbers_them(plan, keys, saved, verified):
    size = int(plan.pdf.rpartition(b"/Size ")[2].split()[0])
    previous = plan.pdf.rpartition(b"startxref")[2].split()[0]
    trailer = plan.pdf.rpartition(b"trailer")[2].partition(b">>\nstartxref")[0]
    added = plan.pdf + b"%d 1 obj\nnull\nendobj\n" % size
    table = b"xref\n%d 1\n%010d 00001 n \n" % (size, len(plan.pdf))
    trailer = trailer.replace(b"/Size %d" % size, b"/Size %d" % (size + 1))
    added += table + b"trailer%s/Prev %s\n>>\nstartxref\n%d\n%%%%EOF\n" % (trailer, previous, len(added))
    assert verified(signed_by(saved(added), keys, PREPARER, COMMANDER)).intact is True


def test_a_draft_approved_elsewhere_fails_under_strict(keys, root, run, saved):
    incident = small()
    del incident["periods"][0]["channels"]
    draft = signed_by(sci_forms.pai(incident), keys, PREPARER)
    for field, box in (("Signature1", in_block(draft)), ("approved-1", None)):
        said = run(
            "verify", saved(signed_elsewhere(draft, ANA, box, field=field)), "--trust", root, "--strict"
        )
        assert (said.exit_code, "verify.draft-approved" in said.output) == (1, True)


def with_long_chain(name, count):
    holder = pki.person(name, use_rsa=True)
    spare = tuple(pki.root(f"Otra Raíz {number}").certificate for number in range(count))
    return dataclasses.replace(holder, chain=holder.chain + spare)


def test_a_signature_too_long_for_pdfa_is_said_to_be(prepared, verified):
    result = verified(signed_elsewhere(prepared, with_long_chain(ANA, 70)))
    assert (result.intact, result.pdfa, codes(result.findings)) == (True, "fail", ["verify.not-pdfa"])
    assert "/Contents" in result.findings[0].cause()


@pytest.mark.parametrize(
    ("count", "pdfa", "found"), [(70, "pass", []), (110, "fail", ["sign.too-large-for-pdfa"])]
)
def test_our_own_signature_stays_within_pdfa_if_it_can(count, pdfa, found, plan, tmp_path, verified):
    key = with_long_chain(PREPARER[1], count).pfx(tmp_path)
    document = sci_forms.sign(plan, role="prepared", key=key, password=pki.PASSWORD)
    assert (codes(document.findings), verified(document).pdfa) == (found, pdfa)
