import pytest

from tests.support.workbooks import drawn, read, where


@pytest.fixture
def reading(tmp_path):
    """Reads a workbook that is drawn in text. Gives the incident, and each finding's code and cell."""

    def read_drawn(text):
        lines = "\n".join(line.strip() for line in text.splitlines())
        data, findings = read(drawn(tmp_path / "libro.xlsx", lines))
        return data, where(findings)

    return read_drawn
