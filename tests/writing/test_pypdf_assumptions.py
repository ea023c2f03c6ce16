"""A pypdf whose private attributes work otherwise must stop the work, not drop part of the file."""

import pypdf
import pytest

import sci_forms
from tests.support.incidents import codes, small


@pytest.mark.parametrize(
    "forget",
    [lambda writer: setattr(writer, "_file_identifiers", None), lambda writer: writer._objects.pop()],
    ids=["the identifier", "an object"],
)
def test_a_writer_that_drops_something_is_noticed(monkeypatch, forget):
    write = pypdf.PdfWriter.write_stream
    monkeypatch.setattr(pypdf.PdfWriter, "write_stream", lambda self, file: (forget(self), write(self, file)))
    with pytest.raises(sci_forms.SciFormsError) as refusal:
        sci_forms.fill(small(), form=205)
    assert codes(refusal.value.findings) == ["file.other-pypdf"]
