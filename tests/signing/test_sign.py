import io
import json
import shutil
import subprocess

import pikepdf
import pypdfium2
import pytest
from asn1crypto import x509
from PIL import Image, ImageChops, ImageDraw
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign.validation import validate_pdf_signature
from pyhanko.sign.validation.settings import KeyUsageConstraints
from pyhanko_certvalidator import ValidationContext
from pypdf import PdfReader

import sci_forms
from sci_forms.signing.names import likeness
from tests.support import pki
from tests.support.incidents import codes, small
from tests.support.pdfs import page_texts, text_in
from tests.support.pki import COMMANDER, PASSWORD, PREPARER, SECOND_COMMANDER, signed_by


@pytest.fixture(scope="module", params=[2, 3], ids=["two", "three"])
def complete(request, approved, unified_plan, keys):
    """A fully signed PAI, and its number of signatures. The second commander signs before the first."""
    if request.param == 2:
        return approved, 2
    return signed_by(unified_plan, keys, PREPARER, SECOND_COMMANDER, COMMANDER), 3


def blocks_of(document):
    return json.loads(PdfReader(io.BytesIO(document.pdf)).metadata["/SciForms"])["signers"]


def printed(document):
    """The PDF as it is on paper, with its stamps as part of the page."""
    with pikepdf.open(io.BytesIO(document.pdf)) as pdf:
        pdf.flatten_annotations()
        pdf.save(buffer := io.BytesIO())
    return buffer.getvalue()


def test_every_signature_validates_in_pyhanko(complete):
    document, count = complete
    signatures = PdfFileReader(io.BytesIO(document.pdf)).embedded_signatures
    roots = [x509.Certificate.load(pki.root().certificate.public_bytes(pki.DER))]
    assert len(signatures) == count
    for signature in signatures:
        status = validate_pdf_signature(
            signature,
            ValidationContext(trust_roots=roots),
            key_usage_settings=KeyUsageConstraints(key_usage={"digital_signature"}),
        )
        assert status.bottom_line
        assert signature.sig_object["/SubFilter"] == "/ETSI.CAdES.detached"
    assert status.coverage.name == "ENTIRE_FILE"


@pytest.mark.skipif(not shutil.which("pdfsig"), reason="poppler's pdfsig is not installed")
def test_every_signature_validates_in_poppler_and_every_font_is_embedded(complete, tmp_path):
    document, count = complete
    path = document.save(tmp_path / "plan.pdf")
    said = subprocess.run(["pdfsig", "-nocert", path], capture_output=True, text=True).stdout
    assert said.count("Signature is Valid") == count
    assert said.count("- Total document signed") == 1
    fonts = subprocess.run(["pdffonts", path], capture_output=True, text=True).stdout.splitlines()[2:]
    assert len(fonts) > count
    assert {line.split()[-5] for line in fonts} == {"yes"}


def test_a_signed_file_has_only_embedded_fonts_and_stays_pdfa(complete, verified):
    with pikepdf.open(io.BytesIO(complete[0].pdf)) as pdf:
        fonts = [o for o in pdf.objects if isinstance(o, pikepdf.Dictionary) and o.get("/Type") == "/Font"]
        assert fonts
        assert all("/FontFile2" in font.FontDescriptor for font in fonts)
    assert verified(complete[0]).pdfa == "pass"


def test_each_stamp_is_in_its_signers_own_block(complete):
    document, count = complete
    paper = printed(document)
    stamps = {block["name"]: text_in(paper, block["page"], block["box"]) for block in blocks_of(document)}
    expected = {"Pablo Muestra": PREPARER[1], "Ana Ficticia": COMMANDER[1], "João Fictício": "JOAO FICTICIO"}
    assert len(stamps) == count
    for name, stamp in stamps.items():
        assert stamp.startswith(f"Firmado digitalmente por {expected[name]} ")
    assert "00000000000" not in page_texts(paper)[0]  # the CPF


def test_signing_only_appends(plan, approved):
    assert approved.pdf.startswith(plan.pdf)
    assert (approved.pages, approved.findings) == (plan.pages, ())


@pytest.mark.parametrize(
    ("edition", "form"),
    [("ofda", 201), ("ofda", 204), ("ofda", 214), ("mx", 207), ("mx-forestal", 202), ("br", 205)],
)
def test_single_forms_are_signed_in_their_blocks(edition, form, keys, verified):
    document = sci_forms.fill(small(), form=form, edition=edition)
    blocks = blocks_of(document)
    document = signed_by(document, keys, *((b["role"], b["name"] or "Nadie Nombrado") for b in blocks))
    result = verified(document)
    assert (result.intact, result.pending, result.findings) == (True, (), ())
    paper = printed(document)
    assert blocks
    for block in blocks:
        assert f"digitalmente por {block['name']}" in text_in(paper, block["page"], block["box"])


def test_a_block_that_names_nobody_can_be_signed(keys):
    incident = small()
    del incident["periods"][0]["approved_by"]
    for form, signer in ((211, PREPARER), (202, COMMANDER)):
        document = signed_by(sci_forms.fill(incident, form=form), keys, signer)
        assert document.findings == ()
        assert signer[1] in page_texts(printed(document))[0]


def test_a_form_without_a_block_is_signed_unseen(keys, verified):
    document = signed_by(sci_forms.fill(small(), form=207), keys, PREPARER)
    assert codes(document.findings) == ["sign.no-block"]
    assert verified(document).pending == ()
    result = verified(signed_by(document, keys, COMMANDER))
    assert ([s.role for s in result.signatures], result.intact) == (["prepared", "approved"], True)
    assert result.pdfa == "pass"


def test_a_form_with_one_role_refuses_the_other(refusal):
    assert refusal(sci_forms.fill(small(), form=205), "approved") == "sign.no-such-role"


def test_a_draft_can_be_prepared_but_not_approved(keys, refusal, verified):
    incident = small()
    del incident["periods"][0]["channels"]
    draft = signed_by(sci_forms.pai(incident), keys, PREPARER)
    assert verified(draft).draft
    assert refusal(draft, *COMMANDER) == "sign.draft"


def test_approving_first_warns_and_the_preparer_can_follow(plan, keys, verified):
    document = signed_by(plan, keys, COMMANDER)
    assert codes(document.findings) == ["sign.not-prepared"]
    assert verified(signed_by(document, keys, PREPARER)).findings == ()


def test_another_persons_certificate_warns_now_and_when_verified(plan, keys, verified):
    document = signed_by(plan, keys, ("prepared", "Otra Persona"))
    assert codes(document.findings) == ["sign.name-differs"]
    assert "sign.name-differs" in codes(verified(document).findings)


def test_among_commanders_a_stranger_must_say_whose_block(unified_plan, keys, refusal, verified):
    assert refusal(unified_plan, "approved", "Suplente Ejemplo") == "sign.which-signer"
    for unknown in ("Nadie", "3", "0", ""):
        assert refusal(unified_plan, *COMMANDER, signer=unknown) == "sign.which-signer"
    key = pki.person("Suplente Ejemplo").pfx(keys)
    for signer in ("2", "joao"):
        result = verified(
            sci_forms.sign(unified_plan, role="approved", key=key, password=PASSWORD, signer=signer)
        )
        assert result.signatures[0].printed_name == "João Fictício"
        assert [block.name for block in result.pending] == ["Pablo Muestra", "Ana Ficticia"]


def test_nobody_signs_twice(unified_plan, approved, keys, refusal):
    once = signed_by(unified_plan, keys, COMMANDER)
    assert refusal(once, *COMMANDER) == "sign.already-signed"
    assert refusal(once, "approved", "Ana Ficticia") == "sign.already-signed"  # with her other certificate
    assert refusal(approved, "approved", "Otra Persona") == "sign.already-signed"


def test_a_scanned_signature_stays_in_view_beside_the_stamp(tmp_path, keys, verified):
    scan = Image.new("RGB", (600, 150), "white")
    ImageDraw.Draw(scan).line([(0, 140), (200, 10), (400, 140), (600, 10)], "red", 14)
    scan.save(tmp_path / "firma.png")
    incident = small()
    incident["periods"][0]["approved_by"]["signature"] = str(tmp_path / "firma.png")
    document = signed_by(sci_forms.pai(incident), keys, PREPARER, COMMANDER)
    x, y, width, height = blocks_of(document)[1]["box"]
    viewer = pypdfium2.PdfDocument(printed(document))
    red, _, blue = (
        viewer[0].render(scale=2).to_pil().crop([2 * n for n in (x, y, x + width, y + height)]).split()
    )
    viewer.close()
    ink = ImageChops.subtract(red, blue).point(lambda shade: 255 * (shade > 100)).getbbox()
    words = ImageChops.subtract(blue, red).point(lambda shade: 255 * (shade > 30)).getbbox()
    assert ink[2] <= words[0]
    assert (ink[2] - ink[0]) / (ink[3] - ink[1]) == pytest.approx(4, rel=0.15)
    assert verified(document).findings == ()


def test_files_that_are_not_ours_get_a_clear_answer(tmp_path, refusal, plan):
    path = tmp_path / "other.pdf"
    with pikepdf.new() as pdf:
        pdf.add_blank_page()
        pdf.save(path)
    assert refusal(path) == "sign.not-ours"
    path.write_text("no PDF")
    assert refusal(path) == "mapping.not-a-pdf"
    assert refusal(tmp_path / "absent.pdf") == "file.missing"
    with pikepdf.open(io.BytesIO(plan.pdf)) as pdf:
        pdf.docinfo.SciForms = '{"format": 2}'
        pdf.save(path)
    assert refusal(path) == "read.newer-format"


def test_a_file_that_was_changed_is_not_signed_again(plan, keys, tmp_path, refusal):
    data = bytearray(signed_by(plan, keys, PREPARER).pdf)
    data[len(plan.pdf) // 2] ^= 1
    (tmp_path / "changed.pdf").write_bytes(data)
    assert refusal(tmp_path / "changed.pdf", *COMMANDER) == "sign.already-changed"


@pytest.mark.parametrize(
    ("on_form", "certified", "expected"),
    [
        ("María Núñez", "MARIA NUNEZ", 2),
        ("Núñez, María", "MARIA NUNEZ", 2),
        ("Cap. María Núñez (Bomberos)", "MARIA DE LA LUZ NUNEZ LOPEZ", 1),
        ("M. Núñez", "MARIA NUNEZ LOPEZ", 1),
        ("Ten Cel BM João da Silva", "JOAO SILVA", 2),
        ("Mario Núñez", "MARIA NUNEZ", 0),
        ("María Núñez Soto", "MARIA NUNEZ LOPEZ", 0),
        ("M. N.", "MARIA NUNEZ", 0),
        ("María Núñez", "MARIA", 0),
        ("", "MARIA NUNEZ", 0),
    ],
)
def test_names(on_form, certified, expected):
    assert likeness(on_form, certified) == expected
