import errno
import os
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

import sci_forms
from sci_forms.base import limits
from sci_forms.base.files import Names, safe_name, write_file
from sci_forms.base.findings import SciFormsError
from sci_forms.base.text import clean
from tests.support.incidents import SMALL, codes


def failing(error):
    def fail(*_):
        raise error

    return fail


@pytest.mark.parametrize(
    ("owner", "name", "error", "code"),
    [
        (Path, "replace", PermissionError(errno.EACCES, "open in a viewer"), "file.in-use"),
        (os, "fsync", OSError(errno.ENOSPC, "full"), "file.disk-full"),
        (os, "fsync", OSError(errno.EIO, "broken"), "file.unwritable"),
    ],
)
def test_a_failed_write_names_the_file_and_leaves_the_old_one(
    tmp_path, monkeypatch, owner, name, error, code
):
    path = tmp_path / "pai.pdf"
    path.write_bytes(b"old")
    monkeypatch.setattr(owner, name, failing(error))
    with pytest.raises(SciFormsError) as raised:
        write_file(path, b"new")
    assert [(f.code, f.place.file) for f in raised.value.findings] == [(code, str(path))]
    assert [(p.name, p.read_bytes()) for p in tmp_path.iterdir()] == [("pai.pdf", b"old")]


def test_an_interrupted_write_leaves_nothing(tmp_path, monkeypatch):
    monkeypatch.setattr(os, "fsync", failing(KeyboardInterrupt()))
    with pytest.raises(KeyboardInterrupt):
        write_file(tmp_path / "pai.pdf", b"new")
    assert not list(tmp_path.iterdir())


def test_a_signed_pdf_is_replaced_only_by_force(tmp_path):
    path = tmp_path / "pai.pdf"
    path.write_bytes(b"%PDF-1.7 /ByteRange [0 1 2 3]")
    with pytest.raises(SciFormsError, match="signed"):
        write_file(path, b"new")
    write_file(path, b"new", force=True)
    assert path.read_bytes() == b"new"


@given(st.text(max_size=300) | st.sampled_from(["../x", "..", "C:\\x", "a.", " "]))
def test_any_text_makes_one_valid_file_name(text):
    name = safe_name(text)
    assert 0 < len(name.encode()) <= 101
    assert not set(name) & set('<>:"/\\|?*\0\n') and name[0] != "." and name[-1] not in ". "


def test_names_avoid_devices_and_each_other():
    names = Names()
    asked = ["CON", "nul.txt", "División Sur", "división/sur", "División Sur-2", "División Sur"]
    assert [names.unique(text) for text in asked] == [
        "_CON",
        "_nul.txt",
        "División-Sur",
        "división-sur-2",
        "División-Sur-2-2",
        "División-Sur-3",
    ]


@pytest.mark.parametrize(
    ("pasted", "printed"),
    [
        ("Sa\u0303o\xa0Jo\u200bão", "São João"),
        ("\uf0b7\tuno\r\n\t\uf0a7 dos  \x0btres", "• uno\n    • dos\ntres"),
        ("\x1b[31mrojo\u202e", "[31mrojo"),
        ("154\u2011250 “sí”", "154-250 “sí”"),
    ],
)
def test_pasted_text_is_made_plain(pasted, printed):
    assert clean(pasted) == printed


def test_excels_lock_file_is_passed_over_unless_it_is_all_that_was_named(tmp_path, run):
    book, lock = sci_forms.convert(SMALL, tmp_path / "plan.xlsx").path, tmp_path / "~$plan.xlsx"
    lock.write_bytes(bytes(165))
    assert sci_forms.check([lock, book]) == []
    assert run("pai", lock, book).exit_code == 0
    assert (tmp_path / "plan-pai-1.pdf").is_file()
    assert codes(sci_forms.check([lock])) == ["book.lock-file"]


def test_no_pdf_is_written_that_could_not_be_read(monkeypatch):
    monkeypatch.setattr(limits, "WRITTEN_PDF_BYTES", 10_000)
    assert codes(sci_forms.check(SMALL)) == ["file.output-too-large"]
