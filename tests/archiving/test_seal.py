import json
import shutil
import subprocess

import pytest
from cryptography.hazmat.primitives.serialization import Encoding

import sci_forms
from tests.support import pki
from tests.support.archives import PAI, about_archive, changed, contents, index_of, refused, rewrite_checksums
from tests.support.incidents import SMALL, codes, small

SEAL, KEEPER = "sci-forms-seal.p7s", "Delia Documentada"


@pytest.fixture
def key(tmp_path):
    return {"key": pki.person(KEEPER).pfx(tmp_path), "password": pki.PASSWORD}


@pytest.fixture
def sealed(folder, key, signed):
    (folder / "foto.jpg").write_bytes(b"a photo")
    assert sci_forms.archive(small(), folder, signed=signed[1], **key).sealed_by == KEEPER
    return folder


def errors_of(folder):
    result = sci_forms.verify(folder)
    assert (result.ok, result.intact) == (False, False)
    return [finding.code for finding in result.findings if finding.severity == "error"]


def test_a_seal_is_reported_and_judged(sealed, root, tmp_path):
    result = sci_forms.verify(sealed, trust=root)
    assert (result.intact, result.trusted, result.findings) == (True, True, ())
    assert (result.seal.signer, result.seal.intact, result.seal.trusted) == (KEEPER, True, True)
    assert result.seal.signed_at and sci_forms.verify(sealed).seal.trusted is None
    assert f"Sellado por {KEEPER}" in index_of(sealed)
    assert json.loads((sealed / "sci-forms.json").read_bytes())["format"] == 2


def test_a_forgers_own_seal_is_not_trusted(sealed, root, tmp_path):
    forged = pki.issue(KEEPER).pfx(tmp_path)
    sci_forms.archive(changed(), sealed, key=forged, password=pki.PASSWORD)
    result = sci_forms.verify(sealed, trust=root)
    assert (result.ok, result.trusted, about_archive(result)[0]) == (False, False, ("verify.untrusted", SEAL))


@pytest.mark.skipif(not shutil.which("openssl"), reason="OpenSSL is not installed")
def test_openssl_accepts_the_seal(sealed, tmp_path):
    (tmp_path / "root.pem").write_bytes(pki.root().certificate.public_bytes(Encoding.PEM))
    command = f"openssl cms -verify -binary -inform DER -in {SEAL} -content SHA256SUMS -purpose any -CAfile"
    for expected in (True, False):
        done = subprocess.run([*command.split(), tmp_path / "root.pem"], cwd=sealed, capture_output=True)
        assert (done.returncode == 0) == expected
        rewrite_checksums(sealed)


@pytest.mark.parametrize("name", ["foto.jpg", PAI, "indice.pdf", "added.txt"])
def test_no_checksum_can_be_rewritten_unseen(name, sealed, key):
    with (sealed / name).open("ab") as stream:
        stream.write(b"\n")
    assert sci_forms.verify(sealed).seal.intact is False
    rewrite_checksums(sealed)
    assert "verify.seal-broken" in errors_of(sealed)
    assert refused(small(), sealed, **key) == ["archive.seal-broken"]


@pytest.mark.parametrize("damage", [lambda d: b"", lambda d: d[:-9], lambda d: d[:-1] + bytes([d[-1] ^ 1])])
def test_a_damaged_seal(damage, sealed):
    (sealed / SEAL).write_bytes(damage((sealed / SEAL).read_bytes()))
    assert errors_of(sealed) == ["verify.seal-broken"]


def test_a_stripped_seal_is_missed_for_as_long_as_a_trace_is_left(sealed, key):
    (sealed / SEAL).unlink()
    assert errors_of(sealed) == ["verify.seal-missing"]
    assert refused(small(), sealed, **key) == ["archive.seal-broken"]
    rewrite_checksums(sealed, lambda register: register.update(format=1))
    assert errors_of(sealed) == ["verify.seal-missing"]
    # Written anew, it is an archive that was never sealed, and that is all that can be said.
    sci_forms.archive(small(), sealed)
    result = sci_forms.verify(sealed)
    assert (result.intact, result.seal) == (True, None)


def test_the_same_data_leaves_the_seal_alone_with_or_without_the_key(sealed, key, monkeypatch):
    before = contents(sealed)
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "2000000000")
    for options in ({}, key, {"force": True}):
        result = sci_forms.archive(small(), sealed, **options)
        assert (result.sealed_by, about_archive(result), contents(sealed)) == (KEEPER, [], before)


def test_an_update_needs_a_key_and_keeps_each_earlier_seal(sealed, key, root, tmp_path):
    before = contents(sealed)
    assert refused(changed(), sealed) == ["archive.sealed"]
    assert contents(sealed) == before
    assert ("archive.seal-kept", "01.p7s") in about_archive(sci_forms.archive(changed(), sealed, **key))
    relief = pki.person("Relevo Ejemplo").pfx(tmp_path)
    sci_forms.archive(changed(), sealed, key=relief, password=pki.PASSWORD)
    kept = contents(sealed / "sellos-anteriores")
    assert sorted(kept) == ["01.p7s", "01.sha256", "02.p7s", "02.sha256"]
    assert (kept["01.p7s"], kept["01.sha256"]) == (before[SEAL], before["SHA256SUMS"])
    result = sci_forms.verify(sealed, trust=root)
    assert (result.intact, result.trusted, result.seal.signer) == (True, True, "Relevo Ejemplo")
    assert sci_forms.archive(changed(), sealed).sealed_by == "Relevo Ejemplo"


def test_force_unseals_and_that_shows(sealed):
    result = sci_forms.archive(changed(), sealed, force=True)
    assert (result.sealed_by, "archive.unsealed" in codes(result.findings)) == (None, True)
    checked = sci_forms.verify(sealed)
    assert (checked.intact, checked.seal, codes(checked.findings)) == (True, None, ["verify.once-sealed"])
    assert "Sellado por" not in index_of(sealed)


def test_what_the_seal_cannot_cover_is_named(sealed):
    shutil.copy(sealed / PAI, sealed / "._plan.pdf")
    (sealed / "Thumbs.db").write_text("Windows was here")
    assert about_archive(sci_forms.verify(sealed)) == [("verify.outside-seal", "._plan.pdf")]


def test_a_bad_key_changes_nothing_and_a_key_is_never_archived(folder, key):
    before = contents(folder)
    assert refused(changed(), folder, key=key["key"], password="no") == ["sign.wrong-password"]
    assert contents(folder) == before
    inside = shutil.copy(key["key"], folder)
    assert refused(small(), folder, key=inside, password=pki.PASSWORD) == ["archive.key-inside"]
    with pytest.raises(TypeError):
        sci_forms.archive(small(), folder, cert=inside)


def test_keys_and_roots_may_be_bytes(folder, root, tmp_path):
    holder = pki.person(KEEPER)
    key, cert = holder.key_file(tmp_path).read_bytes(), holder.cer(tmp_path).read_bytes()
    sci_forms.archive(small(), folder, key=key, cert=cert, password=pki.PASSWORD)
    assert sci_forms.verify(folder, trust=[root, pki.authority().cer(tmp_path).read_bytes()]).trusted


def test_the_commands(run, key, root, tmp_path):
    folder, nobody = tmp_path / "a", {"SCI_FORMS_KEY_PASSWORD": None}
    assert run("archive", SMALL, "-o", folder, "--cert", root).exit_code == 2
    said = run("archive", SMALL, "-o", folder, "--key", key["key"], input=f"{pki.PASSWORD}\n", env=nobody)
    assert (said.exit_code, f"It is sealed by {KEEPER}." in said.output) == (0, True)
    said = run("verify", folder, "--trust", root).output
    assert all(words in said for words in (f"Sealed by {KEEPER} on", "as it was sealed", "Trusted: yes"))
    assert json.loads(run("verify", folder, "--json").output)["seal"]["signer"] == KEEPER
    (folder / "sci-201.pdf").unlink()
    assert "does NOT hold" in run("verify", folder).output
