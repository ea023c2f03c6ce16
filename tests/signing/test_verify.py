import io
import json
import random
import re
from datetime import UTC, datetime, timedelta

import pikepdf
import pytest
from cryptography.hazmat.primitives.serialization import Encoding, pkcs7
from pyhanko.pdf_utils import generic
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.sign import fields, signers
from pyhanko.sign.signers import pdf_signer

import sci_forms
from tests.support import pki
from tests.support.foreign import foreign
from tests.support.incidents import codes
from tests.support.pki import change_page, updated


def stamped_by_pyhanko(data, keys, field):
    signer = signers.SimpleSigner.load_pkcs12(
        pki.person("Otra Persona").pfx(keys), passphrase=pki.PASSWORD.encode()
    )
    description = signers.PdfSignatureMetadata(field_name=field.sig_field_name)
    writer = IncrementalPdfFileWriter(io.BytesIO(data))
    return signers.sign_pdf(writer, description, signer, new_field_spec=field).getvalue()


def test_who_signed_when_and_as_what(approved, root, verified):
    result = verified(approved, trust=root)
    assert [(s.role, s.signer, s.printed_name, s.issuer) for s in result.signatures] == [
        (*pki.PREPARER, "Pablo Muestra", "Autoridad de Prueba"),
        (*pki.COMMANDER, "Ana Ficticia", "Autoridad de Prueba"),
    ]
    assert abs(result.signatures[0].signed_at - datetime.now(UTC)) < timedelta(hours=1)
    assert (result.ok, result.intact, result.trusted, result.pdfa, result.findings) == (
        True,
        True,
        True,
        "pass",
        (),
    )


def test_intact_and_trusted_are_separate_answers(approved, plan, keys, root, verified):
    unasked, stranger = verified(approved), verified(approved, trust=pki.root("Otra Raíz").cer(keys))
    assert (unasked.ok, unasked.intact, unasked.trusted) == (True, True, None)
    assert (stranger.ok, stranger.intact, stranger.trusted) == (False, True, False)
    data = bytearray(approved.pdf)
    data[data.index(b"stream\n") + 20] ^= 1
    changed = verified(data, trust=root)
    assert (changed.ok, changed.intact, changed.trusted) == (False, False, True)
    assert codes(changed.findings) == ["verify.broken"] * 2


def test_a_root_of_the_same_name_is_not_the_root(approved, keys, verified):
    namesake = pki.issue("Raíz de Prueba", days=(-5, 5), uses="key_cert_sign")
    assert verified(approved, trust=namesake.cer(keys)).trusted is False


def test_a_flipped_byte_is_caught_wherever_it_is(approved, plan, verified):
    last_signature = list(re.finditer(rb"/Contents <([0-9A-Fa-f]{999,})>", approved.pdf))[-1]
    chance = random.Random(5)
    places = chance.sample(range(len(plan.pdf)), 8) + chance.sample(
        range(len(plan.pdf), len(approved.pdf)), 25
    )
    places += [
        approved.pdf.rindex(word) + 2 for word in (b"/ByteRange", b"/Sig", b"/AcroForm", b"%%EOF", b"xref")
    ]
    # A signature cannot sign itself; of its own bytes, the padding is the part that is known.
    places = [at for at in places if not last_signature.start(1) <= at < last_signature.end(1)]
    for at in [0, *places, last_signature.end(1) - 1]:
        data = bytearray(approved.pdf)
        data[at] ^= 1
        result = verified(data)
        assert (result.ok, result.intact) == (False, False), at


def change_record(writer):
    information = writer.trailer["/Info"]
    information["/SciForms"] = generic.TextStringObject(information["/SciForms"].replace("Ana", "Eva"))
    writer.update_container(information)


def add_note(writer):
    note = {
        "/Subtype": generic.NameObject("/Square"),
        "/Rect": generic.ArrayObject(map(generic.NumberObject, (0, 0, 9, 9))),
    }
    note = generic.DictionaryObject({generic.NameObject(key): value for key, value in note.items()})
    writer.register_annotation(writer.find_page_for_modification(1)[0], writer.add_object(note))


@pytest.mark.parametrize("change", [change_page, change_record, add_note])
def test_an_incremental_update_is_caught(change, approved, verified):
    result = verified(updated(approved.pdf, change))
    assert (result.ok, result.intact) == (False, False)
    assert codes(result.findings) == ["verify.changed-after"] * 2
    assert result.signatures[1].printed_name == "Ana Ficticia"


@pytest.mark.parametrize("damage", [lambda d: d + b"more", lambda d: d + b"\n%%EOF\n", lambda d: d[:-400]])
def test_bytes_added_or_lost_at_the_end_are_caught(damage, approved, verified):
    assert verified(damage(approved.pdf)).intact is False


def test_saving_it_in_another_program_is_caught(approved, verified):
    with pikepdf.open(io.BytesIO(approved.pdf)) as pdf:
        pdf.save(buffer := io.BytesIO())
    assert verified(buffer.getvalue()).intact is False


def test_an_unsigned_file_is_neither_intact_nor_trusted(plan, root, verified):
    result = verified(plan)
    assert (result.ok, result.intact, result.pdfa) == (True, None, "pass")
    assert codes(result.findings) == ["verify.unsigned"]
    assert [(block.role, block.name) for block in result.pending] == [
        ("prepared", "Pablo Muestra"),
        ("approved", "Ana Ficticia"),
    ]
    assert not verified(plan, trust=root).ok


def test_a_file_signed_by_another_program(keys, root, verified):
    with pikepdf.new() as pdf:
        pdf.add_blank_page()
        pdf.save(buffer := io.BytesIO())
    result = verified(
        stamped_by_pyhanko(buffer.getvalue(), keys, fields.SigFieldSpec("x", 0, (9, 9, 200, 60))), trust=root
    )
    assert (result.intact, result.trusted, result.signatures[0].role) == (True, True, None)
    assert (result.pdfa, codes(result.findings)) == ("fail", ["verify.not-pdfa"])


def test_filling_a_field_after_signing_is_a_change(keys, verified):
    def fill_in(writer):
        field = writer.root["/AcroForm"]["/Fields"][0].get_object()
        field["/V"] = generic.TextStringObject("154.999")
        writer.update_container(field)

    form = foreign(annotations=["/Subtype/Widget /FT/Tx /T(canal) /Rect[9 9 99 29]"])
    signed = stamped_by_pyhanko(form, keys, fields.SigFieldSpec("x"))
    assert (verified(signed).intact, verified(updated(signed, fill_in)).intact) == (True, False)


@pytest.mark.parametrize("encoding", [Encoding.DER, Encoding.PEM])
def test_roots_may_come_in_a_p7b_file(encoding, approved, tmp_path, verified):
    roots = [pki.root("Otra Raíz").certificate, pki.root().certificate]
    (tmp_path / "roots.p7b").write_bytes(pkcs7.serialize_certificates(roots, encoding))
    assert verified(approved, trust=tmp_path / "roots.p7b").trusted


def test_adobes_licence_to_fill_in_a_form_is_no_signature(verified):
    with pikepdf.new() as pdf:
        pdf.add_blank_page()
        pdf.Root.Perms = pikepdf.Object.parse(b"<</UR3 <</Type/Sig /ByteRange[0 1 2 3]>> >>")
        pdf.save(buffer := io.BytesIO())
    assert verified(buffer.getvalue()).intact is None


def test_real_blanks_are_reported_as_unsigned(real):
    results = [sci_forms.verify(path) for path in (real / "blanks").glob("*.pdf")]
    assert {(result.ok, result.intact) for result in results} == {(True, None)}


def test_the_pdfa_check_looks_into_stamps(plan, keys, verified):
    # pyHanko's own stamp is in a Courier that is not embedded.
    result = verified(stamped_by_pyhanko(plan.pdf, keys, fields.SigFieldSpec("x", 0, (9, 9, 200, 60))))
    assert result.pdfa != "pass"


def test_a_certificate_is_judged_at_the_time_of_signing(
    plan, keys, root, verified, monkeypatch, run, tmp_path
):
    class Earlier(datetime):
        @classmethod
        def now(cls, tz=None):
            return datetime.now(tz) - timedelta(days=200)

    key = pki.person("Pablo Muestra", days=(-400, -100)).pfx(keys)
    with monkeypatch.context() as patch:
        patch.setattr("sci_forms.signing.keys.datetime", Earlier)
        too_late = sci_forms.sign(plan, role="prepared", key=key, password=pki.PASSWORD)
        patch.setattr(pdf_signer, "datetime", Earlier)
        in_time = sci_forms.sign(plan, role="prepared", key=key, password=pki.PASSWORD)
    result = verified(too_late, trust=root)
    assert (result.trusted, codes(result.findings)) == (False, ["verify.expired", "verify.pending"])
    result = verified(in_time, trust=root)
    assert (result.trusted, codes(result.findings)) == (True, ["verify.expired-since", "verify.pending"])
    assert "Trusted: only if" in run("verify", in_time.save(tmp_path / "s.pdf"), "--trust", root).output


@pytest.mark.parametrize(
    ("options", "code"),
    [({"days": (5, 9)}, "verify.not-yet-valid"), ({"uses": "key_agreement"}, "verify.not-for-signing")],
)
def test_distrust_is_given_its_own_reason(options, code, plan, root, verified):
    result = verified(
        pki.signed_elsewhere(plan, pki.person("Pablo Muestra", use_rsa=True, **options)), trust=root
    )
    assert (result.trusted, codes(result.findings)) == (False, [code, "verify.pending"])


def test_keys_and_roots_may_be_bytes(plan, keys, root, refusal, verified):
    key = pki.person("Pablo Muestra").pfx(keys).read_bytes()
    document = sci_forms.sign(plan, role="prepared", key=key, password=pki.PASSWORD)
    assert verified(document, trust=root.read_bytes()).trusted
    assert refusal(plan, key=key, password="no") == "sign.wrong-password"
    with pytest.raises(sci_forms.SciFormsError, match=r"^trust: This file holds no certificate"):
        verified(document, trust=b"")


def test_what_is_no_pdf_or_no_certificate(approved, tmp_path, verified):
    (tmp_path / "root.cer").write_text("no certificate")
    for attempt, code in (
        (lambda: verified(b"no PDF"), "mapping.not-a-pdf"),
        (lambda: verified(approved, trust=tmp_path / "root.cer"), "sign.not-a-certificate"),
    ):
        with pytest.raises(sci_forms.SciFormsError) as caught:
            attempt()
        assert codes(caught.value.findings) == [code]


def test_the_commands(plan, keys, root, run, tmp_path):
    path = plan.save(tmp_path / "plan.pdf")
    preparer, commander = (pki.person(name).pfx(keys) for _, name in (pki.PREPARER, pki.COMMANDER))
    nobody = {"SCI_FORMS_KEY_PASSWORD": None}
    unanswered = run("sign", path, "--role", "prepared", "--key", preparer, env=nobody)
    assert (unanswered.exit_code, "sign.password-needed" in unanswered.output) == (1, True)

    asked = run("sign", path, "--role", "prepared", "--key", preparer, input=f"{pki.PASSWORD}\n", env=nobody)
    assert (asked.exit_code, pki.PASSWORD in asked.output) == (0, False)
    assert "Yet to sign: Ana Ficticia, as approver." in asked.output
    half = tmp_path / "plan-signed.pdf"
    assert (run("verify", half).exit_code, run("verify", half, "--strict").exit_code) == (0, 1)

    known = {"SCI_FORMS_KEY_PASSWORD": pki.PASSWORD}
    assert run("sign", half, "--role", "approved", "--key", preparer, "--strict", env=known).exit_code == 1
    assert run("sign", half, "--role", "approved", "--key", commander, env=known).exit_code == 0
    again = run("sign", half, "--role", "approved", "--key", commander, env=known)
    assert (again.exit_code, "file.is-signed" in again.output) == (1, True)

    whole = tmp_path / "plan-signed-2.pdf"
    said = run("verify", whole, "--trust", root, "--strict")
    assert said.exit_code == 0
    for words in (
        "Approved by ANA FICTICIA LOPEZ, signed on",
        "Intact: yes",
        "Trusted: yes",
        "PDF/A-2b: passes",
    ):
        assert words in said.output
    assert "Íntegro: sim" in run("verify", whole, "--lang", "pt").output
    answer = json.loads(run("verify", whole, "--json").output)
    assert (answer["ok"], answer["intact"], answer["trusted"], answer["pending"]) == (True, True, None, [])
    assert datetime.fromisoformat(answer["signatures"][1]["signed_at"]).tzinfo

    whole.write_bytes(updated(whole.read_bytes(), change_page))
    said = run("verify", whole)
    assert (said.exit_code, "Intact: NO" in said.output) == (1, True)
