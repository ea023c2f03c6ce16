"""A Word or Excel file as a PDF, made by LibreOffice where that is installed."""

import io
import os
import shutil
import signal
import subprocess
import sys
import zipfile
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryDirectory

from sci_forms.adopting import thresholds as th
from sci_forms.base.files import read_file
from sci_forms.base.findings import Findings, Place, failure

PROGRAM_VARIABLE = "SCI_FORMS_SOFFICE"

_ZIP, _COMPOUND, _RICH_TEXT = b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"{\\rtf"
_PARTS = {"word/document.xml": ".docx", "xl/workbook.xml": ".xlsx"}
_OPEN_DOCUMENTS = {b"opendocument.text": ".odt", b"opendocument.spreadsheet": ".ods"}
_STREAMS = {"WordDocument": ".doc", "Workbook": ".xls", "EncryptedPackage": ".docx"}
_OFFICE_SUFFIXES = (".docx", ".doc", ".odt", ".rtf", ".xlsx", ".xls", ".ods")
# A blank is someone else's file: its macros must not run, and its links must not be followed.
_SETTINGS = """<?xml version="1.0" encoding="UTF-8"?>
<oor:items xmlns:oor="http://openoffice.org/2001/registry">
<item oor:path="/org.openoffice.Office.Common/Security/Scripting">
<prop oor:name="DisableMacrosExecution" oor:op="fuse"><value>true</value></prop>
<prop oor:name="BlockUntrustedRefererLinks" oor:op="fuse"><value>true</value></prop>
</item>
<item oor:path="/org.openoffice.Office.Calc/Content/Update">
<prop oor:name="Link" oor:op="fuse"><value>1</value></prop>
</item>
<item oor:path="/org.openoffice.Office.Writer/Content/Update">
<prop oor:name="Link" oor:op="fuse"><value>2</value></prop>
</item>
</oor:items>
"""


def as_pdf(data: bytes, source: Path, findings: Findings) -> bytes:
    """The file's bytes as they are, unless they are an office document."""
    suffix, place = office_suffix(data, source), Place(str(source))
    if not suffix:
        return data
    program = find_libreoffice()
    if program is None:
        raise failure("adopt.needs-pdf", place)
    # LibreOffice may still hold its profile for a moment after it ends.
    with TemporaryDirectory(prefix="sci-forms-", ignore_cleanup_errors=True) as temporary:
        pdf = _convert(program, data, Path(temporary, f"blank{suffix}"), place)
    findings.add("adopt.converted", place)
    return pdf


def office_suffix(data: bytes, source: Path) -> str:
    """What kind of document it is, by its content. Empty for anything else."""
    if data.startswith(_RICH_TEXT):
        return ".rtf"
    if data.startswith(_COMPOUND):
        return next((suffix for name, suffix in _STREAMS.items() if name.encode("utf-16-le") in data), "")
    if not data.startswith(_ZIP):
        return ""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as package:
            names = package.namelist()
    except zipfile.BadZipFile:
        if source.suffix.lower() in _OFFICE_SUFFIXES:
            raise failure("adopt.not-converted", Place(str(source))) from None
        return ""
    # An OpenDocument file starts with its type, uncompressed.
    kinds = (suffix for kind, suffix in _OPEN_DOCUMENTS.items() if "mimetype" in names and kind in data[:200])
    return next((suffix for part, suffix in _PARTS.items() if part in names), next(kinds, ""))


def find_libreoffice() -> Path | None:
    named = os.environ.get(PROGRAM_VARIABLE)
    candidates = [Path(named)] if named else _usual_places()
    return next((path for path in candidates if path.is_file()), None)


def _usual_places() -> Iterator[Path]:
    # On Windows `which` looks in the current folder first, which may be a stranger's, and setup adds no PATH.
    for name in ("soffice", "libreoffice"):
        if (found := shutil.which(name)) and Path(found).is_absolute():
            yield Path(found)
    yield from (Path(folder, "soffice.exe") for folder in _registered_folders())
    for variable in ("ProgramFiles", "ProgramW6432", "ProgramFiles(x86)"):
        if folder := os.environ.get(variable):
            yield from sorted(Path(folder).glob("LibreOffice*/program/soffice.exe"), reverse=True)
    yield Path("/Applications/LibreOffice.app/Contents/MacOS/soffice")


def _registered_folders() -> list[str]:
    """Where Windows says that LibreOffice was installed."""
    folders: list[str] = []
    if sys.platform == "win32":
        import winreg

        for hive in (winreg.HKEY_LOCAL_MACHINE, winreg.HKEY_CURRENT_USER):
            with suppress(OSError):
                folders.append(winreg.QueryValue(hive, r"SOFTWARE\LibreOffice\UNO\InstallPath"))
    return folders


def _convert(program: Path, data: bytes, copy: Path, place: Place) -> bytes:
    """With a profile of its own, so that an open LibreOffice neither takes the job nor is disturbed."""
    folder = copy.parent
    settings = folder / "profile" / "user" / "registrymodifications.xcu"
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = [
        str(program),
        profile,
        "--headless",
        "--norestore",
        "--convert-to",
        "pdf",
        "--outdir",
        str(folder),
        str(copy),
    ]
    try:
        settings.parent.mkdir(parents=True)
        settings.write_text(_SETTINGS, encoding="utf-8")
        copy.write_bytes(data)
        _run(command, folder)
    except subprocess.TimeoutExpired:
        raise failure("adopt.conversion-too-slow", place, seconds=th.CONVERSION_SECONDS) from None
    except OSError:
        raise failure("adopt.not-converted", place) from None
    if not copy.with_suffix(".pdf").is_file():
        raise failure("adopt.not-converted", place)
    return read_file(copy.with_suffix(".pdf"), place)


def _run(command: list[str], folder: Path) -> None:
    quiet = subprocess.DEVNULL
    process = subprocess.Popen(
        command, cwd=folder, stdin=quiet, stdout=quiet, stderr=quiet, start_new_session=True
    )
    try:
        process.wait(th.CONVERSION_SECONDS)
    except BaseException:
        _stop(process)
        raise


def _stop(process: "subprocess.Popen[bytes]") -> None:
    """`soffice` only starts the program that does the work, so its children must end too."""
    with suppress(OSError):
        if sys.platform == "win32":
            taskkill = Path(os.environ.get("SYSTEMROOT", r"C:\Windows"), "System32", "taskkill.exe")
            subprocess.run([taskkill, "/F", "/T", "/PID", str(process.pid)], capture_output=True, check=False)
        else:
            os.killpg(process.pid, signal.SIGKILL)
    process.kill()
    process.wait()
