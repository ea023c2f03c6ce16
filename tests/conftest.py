from pathlib import Path

import pytest
from click.testing import CliRunner
from hypothesis import settings
from PIL import Image

from sci_forms.cli import main

SHARED = Path(__file__).resolve().parents[2] / "shared"

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=60, database=None)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def english(monkeypatch):
    monkeypatch.setenv("SCI_FORMS_LANG", "en")


@pytest.fixture(scope="session")
def real():
    """The folder of blanks and workbooks made by others, which the project may not carry."""
    if not (SHARED / "real").is_dir():
        pytest.skip("../shared/real is absent")
    return SHARED / "real"


@pytest.fixture
def run():
    """Runs the command line in this process. An exception other than an exit fails the test."""

    def invoke(*arguments, **options):
        return CliRunner().invoke(main, [str(a) for a in arguments], catch_exceptions=False, **options)

    return invoke


@pytest.fixture
def picture(tmp_path):
    """A blue PNG file, twice as wide as it is high."""
    path = tmp_path / "imagen de prueba.png"
    Image.new("RGB", (200, 100), (0, 0, 255)).save(path)
    return path
