"""A whole drill and the app, in a folder with spaces and accents.

With CI set, they run outside the checkout: once from a built wheel, and once from a git URL.
"""

import os
import subprocess
import sys
import venv
import zipfile
from pathlib import Path

import pytest

from tests.support.whole_drill import drill, serving, visit

ROOT = Path(__file__).resolve().parents[2]
pytestmark = pytest.mark.timeout(1200)


def built_wheel(folder):
    # By way of the source archive, so that a file missing from either is noticed.
    subprocess.run([sys.executable, "-m", "build", "-o", folder, ROOT], check=True, capture_output=True)
    (wheel,) = folder.glob("*.whl")
    with zipfile.ZipFile(wheel) as archive:
        assert not [name for name in archive.namelist() if "drafting" in name or "/layouts/" in name]
    return wheel


def installed(source, tmp_path):
    if not os.environ.get("CI"):
        return [sys.executable, "-m", "sci_forms"]
    folder = tmp_path / "instalación limpia"
    venv.create(folder, with_pip=True)
    scripts = folder / ("Scripts" if os.name == "nt" else "bin")
    package = built_wheel(tmp_path / "dist") if source == "wheel" else f"git+{ROOT.as_uri()}"
    subprocess.run(
        [scripts / "python", "-m", "pip", "install", "-q", package], check=True, capture_output=True
    )
    return [scripts / "sci-forms"]


@pytest.mark.parametrize(("source", "lang"), [("wheel", "es"), ("git", "pt")])
def test_a_whole_drill_and_the_app(source, lang, tmp_path):
    program, folder = installed(source, tmp_path), tmp_path / "Operación São Ejemplo"
    drill(program, folder, lang)
    with serving([*program, "app"], folder) as fetch:
        visit(fetch, "día 2.xlsx")
