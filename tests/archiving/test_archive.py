import errno
import json
import shutil
import subprocess
import sys

import pytest
import yaml
from PIL import Image

import sci_forms
from sci_forms.base.resources import SPREADSHEETS
from tests.support import pki
from tests.support.archives import PAI, about_archive, changed, contents, index_of, refused
from tests.support.incidents import codes, small
from tests.support.pdfs import assert_pdfa, page_texts

SMALL_FILES = [
    "CONFIDENCIAL/sci-207-acv.pdf",
    "SHA256SUMS",
    "indice.pdf",
    "periodo-01/pai-01.pdf",
    "periodo-01/sci-214-division-alfa.pdf",
    "sci-201.pdf",
    "sci-211.pdf",
    "sci-forms.json",
    "sci-informe-final.pdf",
]


def test_names_index_and_manifest(folder):
    assert sorted(contents(folder)) == SMALL_FILES
    index, sums = index_of(folder), (folder / "SHA256SUMS").read_text().splitlines()
    assert len(sums) == len(SMALL_FILES) - 1
    for checksum, name in map(str.split, sums):
        assert name in ("indice.pdf", "sci-forms.json") or f"{name} SHA-256 {checksum}" in index
    assert json.loads((folder / "sci-forms.json").read_bytes())["format"] == 1
    result = sci_forms.verify(folder)
    assert (result.ok, result.intact, result.pdfa, result.findings) == (True, True, "pass", ())
    assert len(result.documents) == 7


@pytest.mark.parametrize("edition", ["ofda", "mx-forestal", "br"])
def test_every_form_of_every_period_is_there_once(edition, tmp_path):
    incident = small()
    first = incident["periods"][0]
    first["assignments"].append({"unit": "Fuerza 7", "level": "task_force", "resources": [{"id": "FT-77"}]})
    first["area_commands"] = [{"name": "Área Sur"}]
    incident["periods"].append(first | {"number": "2", "start": "10/05/2026 1900", "end": "11/05/2026 0700"})
    incident["demobilizations"] = [{"unit": "Brigada 1"}, {"unit": "Brigada 2"}]
    written = sci_forms.archive(incident, tmp_path, edition=edition)
    names = {path.relative_to(tmp_path).as_posix() for path in written.files}
    for n in ("01", "02"):
        stems = (f"pai-{n}", "sci-204-fuerza-7", "sci-214-division-alfa", "sci-222-area-sur")
        assert {name for name in names if name.startswith(f"periodo-{n}")} == {
            f"periodo-{n}/{s}.pdf" for s in stems
        }
        assert "FT-77" in " ".join(page_texts(tmp_path / f"periodo-{n}/sci-204-fuerza-7.pdf"))
    assert {"sci-201.pdf", "sci-211.pdf", "sci-221-brigada-1.pdf", "sci-221-brigada-2.pdf"} < names
    assert page_texts(tmp_path / PAI) == page_texts(sci_forms.pai(incident, edition=edition, period=1))


def test_the_example_drill_is_pdfa_throughout(tmp_path):
    written = sci_forms.archive(SPREADSHEETS / "drill-pt.yaml", tmp_path)
    pdfs = [path for path in written.files if path.suffix == ".pdf"]
    assert written.pages == sum(len(page_texts(path)) for path in pdfs)
    for path in pdfs:
        assert_pdfa(path)


def test_patients_are_only_in_the_confidential_folder_and_can_be_left_out(folder):
    naming = [p.parent.name for p in folder.rglob("*.pdf") if "Paciente Ficticio" in " ".join(page_texts(p))]
    assert naming == ["CONFIDENCIAL"]
    again = sci_forms.archive(small(), folder, victims=False)
    assert about_archive(again) == [("archive.removed", "sci-207-acv.pdf")]
    assert not (folder / "CONFIDENCIAL").exists()
    assert "CONFIDENCIAL" not in index_of(folder)


def test_awkward_names_stay_apart_and_inside(tmp_path):
    incident = small()
    units = ["../../fuera", "CON", "Beta", "BETA", "Béta", "?", "x" * 400]
    incident["periods"][0]["activity_logs"] = [{"unit": unit, "entries": [{"text": "x"}]} for unit in units]
    sci_forms.archive(incident, tmp_path / "a")
    logs = [name for name in contents(tmp_path) if "214" in name]
    assert len({name.casefold() for name in logs}) == len(units)
    assert all(name.startswith("a/periodo-01/sci-214") and len(name) < 70 for name in logs)


@pytest.mark.skipif(not shutil.which("sha256sum"), reason="sha256sum is not installed")
def test_sha256sum_accepts_the_manifest(folder):
    for name in ["foto del río.jpg", " * raro"] + ["a\\b", "dos\nlíneas"] * (sys.platform != "win32"):
        (folder / name.replace("*", "" if sys.platform == "win32" else "*")).write_bytes(b"x")
    sci_forms.archive(small(), folder)
    command = ["sha256sum", "--strict", "-c", "SHA256SUMS"]
    checked = subprocess.run(command, cwd=folder, capture_output=True)
    assert (checked.returncode, len(checked.stdout.splitlines())) == (0, len(contents(folder)) - 1)
    assert sci_forms.verify(folder).ok
    (folder / "sci-201.pdf").write_bytes(b"x")
    assert subprocess.run(command, cwd=folder, capture_output=True).returncode == 1


def test_verify_finds_changed_missing_and_added_files(folder):
    with (folder / PAI).open("ab") as stream:
        stream.write(b" ")
    (folder / "sci-211.pdf").unlink()
    (folder / "periodo-01/nota.txt").write_text("nueva")
    (folder / "Thumbs.db").write_text("Windows was here")
    result = sci_forms.verify(folder)
    assert (result.ok, result.intact) == (False, False)
    assert sorted(f for f in about_archive(result) if f[0].startswith("verify.file")) == [
        ("verify.file-added", "nota.txt"),
        ("verify.file-changed", "pai-01.pdf"),
        ("verify.file-missing", "sci-211.pdf"),
    ]


def test_striking_a_file_from_the_manifest_does_not_hide_its_loss(folder):
    (folder / "sci-211.pdf").unlink()
    lines = (folder / "SHA256SUMS").read_bytes().splitlines()
    (folder / "SHA256SUMS").write_bytes(b"\r\n".join(line for line in lines if b"sci-211" not in line))
    assert about_archive(sci_forms.verify(folder)) == [("verify.file-missing", "sci-211.pdf")]


@pytest.mark.parametrize(
    ("text", "code"), [(None, "no-manifest"), ("", "bad-manifest"), ("x y", "bad-manifest")]
)
def test_verify_needs_a_manifest(text, code, tmp_path):
    if text is not None:
        (tmp_path / "SHA256SUMS").write_text(text)
    with pytest.raises(sci_forms.SciFormsError) as caught:
        sci_forms.verify(tmp_path)
    assert codes(caught.value.findings) == [f"archive.{code}"]


def test_a_later_run_with_the_same_data_changes_no_byte(folder, monkeypatch):
    before = contents(folder)
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "2000000000")
    assert about_archive(sci_forms.archive(small(), folder)) == []
    assert contents(folder) == before


def test_a_second_run_drops_only_its_own_stale_files(folder):
    (folder / "periodo-01/foto.jpg").write_bytes(b"mine")
    (folder / "sci-201.pdf").write_bytes(b"with my notes")
    result = sci_forms.archive(changed(), folder)
    assert sorted(about_archive(result)) == [
        ("archive.moved-aside", "sci-201.pdf"),
        ("archive.removed", "sci-214-division-alfa.pdf"),
        ("archive.taken-in", "foto.jpg"),
    ]
    now = contents(folder)
    assert (now["periodo-01/foto.jpg"], now["sci-201-modificado.pdf"]) == (b"mine", b"with my notes")
    assert [name for name in now if "214" in name] == ["periodo-01/sci-214-division-bravo.pdf"]
    assert "151.700" in " ".join(page_texts(folder / PAI))
    assert sci_forms.verify(folder).findings == ()

    (folder / "periodo-01/foto.jpg").write_bytes(b"retouched")
    (folder / "sci-201-modificado.pdf").unlink()
    assert about_archive(sci_forms.archive(changed(), folder)) == [
        ("archive.changed-since", "foto.jpg"),
        ("archive.lost-since", "sci-201-modificado.pdf"),
    ]


def test_a_register_that_names_other_files_removes_none(folder):
    outside = folder.parent / "outside.pdf"
    shutil.copy(folder / "sci-201.pdf", outside)
    register = folder / "sci-forms.json"
    register.write_text(register.read_text().replace("sci-201.pdf", "../outside.pdf"))
    sci_forms.archive(small(), folder)
    assert outside.exists()
    register.write_text('{"format": 3}')
    assert refused(small(), folder) == ["read.newer-format"]


def test_signed_plans_are_taken_in_byte_for_byte_and_never_replaced(folder, signed, monkeypatch):
    half, whole = signed
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "2000000000")
    assert about_archive(sci_forms.archive(small(), folder, signed=half)) == [("verify.pending", "half.pdf")]
    assert about_archive(sci_forms.archive(small(), folder, signed=[whole, half, whole])) == []
    assert "Aprobado por ANA FICTICIA LOPEZ" in index_of(folder)
    result = sci_forms.archive(changed(), folder, force=True)
    assert ("archive.signed-outdated", "pai-01-firmado-2.pdf") in about_archive(result)
    assert "Difiere de los datos actuales" in index_of(folder)
    assert {name: data for name, data in contents(folder).items() if "firmado" in name} == {
        "periodo-01/pai-01-firmado.pdf": half.read_bytes(),
        "periodo-01/pai-01-firmado-2.pdf": whole.read_bytes(),
    }
    checked = sci_forms.verify(folder, trust=pki.root().cer(half.parent))
    assert (checked.intact, checked.trusted) == (True, True)
    assert about_archive(checked) == [
        ("verify.plan-outdated", "pai-01-firmado-2.pdf"),
        ("verify.plan-unsigned", "pai-01.pdf"),
    ]


def test_a_plan_signed_in_place_stays_in_place(folder, signed):
    shutil.copy(signed[1], folder / PAI)
    assert about_archive(sci_forms.archive(small(), folder)) == []
    assert sorted(contents(folder)) == SMALL_FILES
    for _ in range(2):
        sci_forms.archive(changed(), folder)
    assert (folder / PAI).read_bytes() == signed[1].read_bytes()
    assert sorted(path.name for path in folder.rglob("pai*")) == ["pai-01-actual.pdf", "pai-01.pdf"]
    assert "151.700" in " ".join(page_texts(folder / "periodo-01/pai-01-actual.pdf"))
    assert sci_forms.verify(folder).ok


def test_a_plan_signed_under_an_earlier_name_is_outdated(folder, signed):
    sci_forms.archive(small(), folder, signed=signed[1])
    renamed = small()
    renamed["incident"]["name"] = "Simulacro Cerro Corregido"
    assert about_archive(sci_forms.archive(renamed, folder, force=True)) == [
        ("archive.signed-outdated", "pai-01-firmado.pdf")
    ]


def test_a_plan_is_outdated_by_its_looks_and_not_by_its_bytes(tmp_path):
    def with_map(shade, **options):
        Image.new("L", (200, 100), shade).save(tmp_path / "mapa.png", **options)
        incident = small()
        incident["periods"][0]["map"] = str(tmp_path / "mapa.png")
        return incident

    path = pki.signed_by(sci_forms.pai(with_map(200)), tmp_path, pki.PREPARER, pki.COMMANDER).save(
        tmp_path / "s.pdf"
    )
    assert (
        about_archive(sci_forms.archive(with_map(200, compress_level=0), tmp_path / "a", signed=path)) == []
    )
    other = sci_forms.archive(with_map(40), tmp_path / "b", signed=path)
    assert about_archive(other) == [("archive.signed-outdated", "s.pdf")]


def test_a_signed_victim_register_is_confidential_too(folder, tmp_path):
    path = pki.signed_by(sci_forms.fill(small(), form=207), tmp_path, pki.PREPARER).save(tmp_path / "207.pdf")
    sci_forms.archive(small(), folder, signed=path)
    result = sci_forms.archive(small(), folder, victims=False)
    assert ("archive.victims-remain", "sci-207-acv-firmado.pdf") in about_archive(result)
    assert [p.name for p in (folder / "CONFIDENCIAL").iterdir()] == ["sci-207-acv-firmado.pdf"]


def test_what_is_not_this_incidents_signed_plan_is_refused(folder, signed, tmp_path):
    before, other = contents(folder), small()
    other["incident"]["name"] = "Otro simulacro"
    stranger = pki.signed_by(sci_forms.pai(other), tmp_path, pki.PREPARER).save(tmp_path / "other.pdf")
    (tmp_path / "broken.pdf").write_bytes(signed[1].read_bytes() + b"more")
    assert refused(changed(), folder, signed=[stranger, tmp_path / "broken.pdf", folder / PAI]) == [
        "archive.not-signed",
        "archive.stranger",
        "archive.signed-refused",
    ]
    assert contents(folder) == before


def test_new_checksums_do_not_hide_a_broken_signature(folder, signed):
    (folder / "firmado.pdf").write_bytes(signed[1].read_bytes() + b"more")
    assert about_archive(sci_forms.archive(small(), folder)) == [("archive.signed-broken", "firmado.pdf")]
    assert sci_forms.verify(folder).intact is False


def test_the_wrong_folder(folder, tmp_path):
    other = small()
    other["incident"] = {"name": "Otro simulacro", "location": "Otro lugar"}
    assert refused(other, folder) == ["archive.other-incident"]
    assert sci_forms.archive(other, folder, force=True).files
    assert refused(small(), folder / "indice.pdf") == ["archive.not-a-folder"]
    (tmp_path / "b/sci-201.pdf").mkdir(parents=True)
    assert refused(small(), tmp_path / "b") == ["archive.in-the-way"]
    for number in range(201):
        (tmp_path / f"b/{number}.txt").touch()
    assert refused(small(), tmp_path / "b") == ["archive.crowded"]


def test_a_full_disk_or_an_open_file_changes_nothing(folder, monkeypatch):
    def fail(error):
        def failing(*_):
            raise error

        return failing

    before = contents(folder)
    for target, error, code in (
        ("os.fsync", OSError(errno.ENOSPC, "full"), "file.disk-full"),
        ("os.open", PermissionError(), "file.in-use"),
    ):
        with monkeypatch.context() as patch:
            patch.setattr(target, fail(error))
            assert refused(changed(), folder) == [code]
        assert contents(folder) == before


KILLED_RUN = """
import os, sys, sci_forms
source, folder, phase, left = sys.argv[1:4] + [int(sys.argv[4])]
def die(event, arguments):
    global left
    if event == "os.rename" and (".sci-partial" in str(arguments[1])) == (phase == "writing"):
        left -= 1
        if not left:
            os._exit(9)
sys.addaudithook(die)
sci_forms.archive(source, folder)
"""


@pytest.mark.parametrize("phase", ["writing", "renaming"])
def test_a_run_that_is_killed_leaves_earlier_output_whole(phase, folder, signed, tmp_path):
    sci_forms.archive(small(), folder, signed=signed[1])
    before, source = contents(folder), tmp_path / "changed.yaml"
    source.write_text(yaml.safe_dump(changed()))
    assert subprocess.run([sys.executable, "-c", KILLED_RUN, source, folder, phase, "3"]).returncode == 9
    left = {name: data for name, data in contents(folder).items() if ".sci-partial" not in name}
    if phase == "writing":
        assert left == before
        assert sci_forms.verify(folder).findings == ()
    else:
        assert left["periodo-01/pai-01-firmado.pdf"] == signed[1].read_bytes()
        result = sci_forms.verify(folder)
        assert (result.pdfa, "verify.interrupted" in codes(result.findings)) == ("pass", True)
    sci_forms.archive(source, folder)
    assert sorted(contents(folder)) == sorted(name.replace("alfa", "bravo") for name in before)
    assert sci_forms.verify(folder).findings == ()


def test_no_signing_library_is_loaded_without_a_signed_file(tmp_path):
    source = tmp_path / "small.yaml"
    source.write_text(yaml.safe_dump(small()))
    script = "import sys, sci_forms; sci_forms.archive(*sys.argv[1:]); print(*sys.modules)"
    loaded = subprocess.run(
        [sys.executable, "-c", script, source, tmp_path / "a"], capture_output=True, text=True
    )
    assert "sci_forms.archiving.archive" in loaded.stdout.split()
    assert not {"pyhanko", "pikepdf", "pypdfium2"} & set(loaded.stdout.split())


def test_the_commands(run, signed, tmp_path):
    source = tmp_path / "small.yaml"
    source.write_text(yaml.safe_dump(small()))
    assert run("archive", source, "--no-victims", "--signed", signed[1]).exit_code == 0
    folder = tmp_path / "small-archive"
    assert not (folder / "CONFIDENCIAL").exists()
    said = run("verify", folder)
    assert (said.exit_code, "Approved by ANA" in said.output, "Intact: yes" in said.output) == (0, True, True)
    (folder / "sci-201.pdf").unlink()
    said = run("verify", folder, "--json")
    assert (said.exit_code, json.loads(said.output)["findings"][0]["code"]) == (1, "verify.file-missing")
