"""Makes the zip that an officer unpacks on Windows: `python -m portable RUNTIME.zip OUTPUT.zip`.

RUNTIME is Python's official "Windows embeddable package (64-bit)".
"""

import argparse
import compileall
import py_compile
import shutil
import sys
import tempfile
import zipfile
from pathlib import Path

from portable.libraries import missing_libraries
from portable.licences import gather_licences
from portable.runtime import BuildError, unpack_runtime
from portable.wheels import install_for_windows

HERE = Path(__file__).resolve().parent
NAME = "sci-forms"


def build(runtime_zip: Path, output: Path) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch, NAME)
        runtime = unpack_runtime(runtime_zip, folder / "python")
        install_for_windows(HERE.parent, runtime.site, runtime.version, Path(scratch, "wheels"))
        if missing := missing_libraries(runtime.folder):
            raise BuildError(f"A plain Windows lacks libraries that these files need: {missing}")
        gather_licences(runtime, folder / "licenses")
        _add_own_files(folder, runtime.folder)
        if sys.version_info[:2] == runtime.version:
            _compile(runtime.site, folder)
        _zip(folder, output)


def _add_own_files(folder: Path, runtime: Path) -> None:
    shutil.copy(HERE / "start.py", runtime)
    for path in (HERE / "files").iterdir():
        # cmd.exe misreads other line ends, and an old Notepad needs the mark to show accents.
        encoding = "ascii" if path.suffix == ".cmd" else "utf-8-sig"
        (folder / path.name).write_text(path.read_text("utf-8"), encoding, newline="\r\n")


def _compile(site: Path, folder: Path) -> None:
    """The folder may be read-only where it runs, and unzipping changes the times that Python would check."""
    unchecked = py_compile.PycInvalidationMode.UNCHECKED_HASH
    compileall.compile_dir(site, quiet=2, stripdir=str(folder), invalidation_mode=unchecked, force=True)


def _zip(folder: Path, output: Path) -> None:
    output.parent.mkdir(parents=True, exist_ok=True)
    partial = output.with_suffix(".partial")
    with zipfile.ZipFile(partial, "w", zipfile.ZIP_DEFLATED, strict_timestamps=False) as archive:
        for path in sorted(folder.rglob("*")):
            if path.is_file():
                archive.write(path, path.relative_to(folder.parent))
    partial.replace(output)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("runtime", type=Path)
    parser.add_argument("output", type=Path)
    arguments = parser.parse_args()
    try:
        build(arguments.runtime, arguments.output)
    except BuildError as error:
        sys.exit(str(error))
    print(f"Wrote {arguments.output} ({arguments.output.stat().st_size // 2**20} MB)")
