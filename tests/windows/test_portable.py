"""The portable zip, unpacked and run under Wine. `make test-windows` builds it and names it.

Wine is not Windows. It runs Windows' own Python and wheels, and has drive letters and files that cannot
be replaced while open. It has no Explorer, antivirus, Excel or OneDrive.
"""

import os
import shutil
import subprocess
import zipfile

import pytest

from tests.support.whole_drill import drill, serving, visit

ZIP = os.environ.get("SCI_FORMS_PORTABLE")
pytestmark = [
    pytest.mark.skipif(not ZIP, reason="run by `make test-windows`"),
    pytest.mark.timeout(1200),
]


@pytest.fixture(scope="module")
def unpacked(tmp_path_factory):
    folder = tmp_path_factory.mktemp("windows") / "Escritorio de José (copia)"
    with zipfile.ZipFile(ZIP) as archive:
        archive.extractall(folder)
    return folder / "sci-forms"


def on_windows(path):
    return "Z:" + str(path).replace("/", "\\")


def script(path):
    return ["wine", "cmd", "/c", "call", on_windows(path)]


def run(unpacked, folder, *arguments):
    command = [*script(unpacked / "sci-forms.cmd"), *arguments]
    return subprocess.run(command, cwd=folder, capture_output=True, text=True, errors="replace")


def python_says(unpacked, code):
    """Under Wine, Python needs pipes for all its streams."""
    command = ["wine", unpacked / "python" / "python.exe", "-c", code]
    return subprocess.run(command, input="", capture_output=True, text=True, check=True).stdout.strip()


def test_a_whole_drill(unpacked, tmp_path):
    drill(script(unpacked / "sci-forms.cmd"), tmp_path / "Operación São Ejemplo", "es")


def test_a_double_click_serves_the_app_on_a_folder_in_documents(unpacked, tmp_path):
    ask = "import start; print(start.documents().as_posix())"
    told = python_says(unpacked, ask)
    incidents = tmp_path.joinpath(os.environ["WINEPREFIX"], "drive_c", told[3:], "Incidentes SCI")
    shutil.rmtree(incidents, ignore_errors=True)
    assert run(unpacked, tmp_path, "new", "Río Añil.xlsx", "--example").returncode == 0
    with serving(script(unpacked / "Abrir sci-forms.cmd"), tmp_path) as fetch:
        shutil.move(tmp_path / "Río Añil.xlsx", incidents / "Río Añil.xlsx")
        visit(fetch, "Río Añil.xlsx")


def test_an_output_that_is_open_elsewhere_is_named_and_kept(unpacked, tmp_path):
    run(unpacked, tmp_path, "new", "día 1.xlsx", "--example")
    (tmp_path / "plan.pdf").write_bytes(b"the old plan")
    hold = "viewer = open('plan.pdf', 'rb'); print('open', flush=True); input()"
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
    with subprocess.Popen(
        ["wine", unpacked / "python" / "python.exe", "-c", hold], cwd=tmp_path, **pipes
    ) as viewer:
        assert viewer.stdout.readline().strip() == b"open"
        refused = run(unpacked, tmp_path, "pai", "día 1.xlsx", "-o", "plan.pdf")
        viewer.communicate(b"\n")
    assert refused.returncode == 1 and "[file.in-use] plan.pdf" in refused.stderr
    assert (tmp_path / "plan.pdf").read_bytes() == b"the old plan"
    assert sorted(path.name for path in tmp_path.iterdir()) == ["día 1.xlsx", "plan.pdf"]
    assert run(unpacked, tmp_path, "pai", "día 1.xlsx", "-o", "plan.pdf").returncode == 0


def test_the_compiled_libraries_that_a_drill_does_not_need_load_too(unpacked):
    imports = "import pi_heif, rapidfuzz.distance.metrics_cpp, ruamel.yaml; print(pi_heif.libheif_version())"
    assert python_says(unpacked, imports)


def test_every_package_has_its_licence_beside_it(unpacked):
    packages = list((unpacked / "python" / "site").glob("*.dist-info"))
    assert len((unpacked / "licenses" / "index.txt").read_text("utf-8").splitlines()) == len(packages) + 1
    assert (unpacked / "licenses" / "python" / "LICENSE.txt").is_file()
