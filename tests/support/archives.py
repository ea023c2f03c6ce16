"""Looking at an archive's folder, and editing it as a careless or a dishonest person would."""

import hashlib
import json
from pathlib import Path

import pytest

import sci_forms
from tests.support.incidents import small
from tests.support.pdfs import page_texts

PAI = "periodo-01/pai-01.pdf"
SIGNED_PAI = "periodo-01/pai-01-firmado.pdf"


def contents(folder):
    return {p.relative_to(folder).as_posix(): p.read_bytes() for p in folder.rglob("*") if p.is_file()}


def about_archive(result):
    """Each finding about the folder, with the name of its file."""
    found = (f for f in result.findings if f.code.startswith(("archive.", "verify.")))
    return [(finding.code, Path(finding.place.file).name) for finding in found]


def refused(*arguments, **options):
    with pytest.raises(sci_forms.SciFormsError) as caught:
        sci_forms.archive(*arguments, **options)
    return [finding.code for finding in caught.value.findings if finding.severity == "error"]


def changed():
    incident = small()
    incident["periods"][0]["channels"][0]["channel"] = "151.700"
    incident["periods"][0]["activity_logs"][0]["unit"] = "División Bravo"
    return incident


def index_of(folder):
    return " ".join(page_texts(folder / "indice.pdf"))


def rewrite_checksums(folder, change_register=None):
    """New checksums in the register and in the manifest, for the files as they are now."""

    def checksum(name):
        return hashlib.sha256((folder / name).read_bytes()).hexdigest()

    names = [name for name in contents(folder) if name not in ("SHA256SUMS", "sci-forms-seal.p7s")]
    if "sci-forms.json" in names:
        register = json.loads((folder / "sci-forms.json").read_bytes())
        files = [file for file in register["files"] if file["path"] in names]
        register["files"] = [file | {"sha256": checksum(file["path"])} for file in files]
        if change_register:
            change_register(register)
        (folder / "sci-forms.json").write_text(json.dumps(register))
    (folder / "SHA256SUMS").write_text("".join(f"{checksum(name)}  {name}\n" for name in names))


def as_release_1_left_it(folder):
    def strip(register):
        register.pop("victims", None)
        register["incident"] = {key: register["incident"][key] for key in ("name", "number", "outset")}

    rewrite_checksums(folder, strip)
