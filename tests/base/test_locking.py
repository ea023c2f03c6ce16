"""Two runs never write into one folder at once."""

import subprocess
import sys
from contextlib import contextmanager

import pytest

import sci_forms
from tests.support.archives import changed, contents, refused
from tests.support.incidents import SMALL, codes, small

# Stops when it first puts a file in place, and waits to be told to go on.
PAUSED_RUN = """
import sys, sci_forms
def pause(event, arguments, waits=[1]):
    if event == "os.rename" and ".sci-partial" in str(arguments[0]) and waits and waits.pop():
        print("writing", flush=True)
        sys.stdin.readline()
sys.addaudithook(pause)
getattr(sci_forms, sys.argv[1])(*sys.argv[2:])
"""


@contextmanager
def paused(function, folder):
    command = [sys.executable, "-c", PAUSED_RUN, function, SMALL, folder]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as process:
        assert process.stdout.readline() == "writing\n"
        yield process


def test_a_second_archive_is_refused_and_the_first_ends_whole(tmp_path):
    with paused("archive", tmp_path):
        assert refused(changed(), tmp_path, force=True) == ["file.busy"]
    assert sci_forms.verify(tmp_path).findings == ()
    assert [name for name in contents(tmp_path) if "partial" in name] == []


def test_a_second_batch_is_refused_but_not_one_with_an_output_of_its_own(tmp_path):
    (tmp_path / "t.csv").write_text("Unidad,Acciones\nBrigada 1,Sale.\n")
    with paused("batch", tmp_path / "out"):
        with pytest.raises(sci_forms.SciFormsError) as caught:
            sci_forms.batch(SMALL, tmp_path / "out")
        assert codes(caught.value.findings) == ["file.busy"]
        assert (
            sci_forms.batch(tmp_path / "t.csv", tmp_path / "out/a.pdf", per_row=True, form=214).written == 1
        )
    assert sci_forms.batch(SMALL, tmp_path / "out").skipped == 1


@pytest.mark.parametrize("function", ["archive", "batch"])
def test_a_dead_runs_lock_holds_nobody_up(function, tmp_path):
    with paused(function, tmp_path) as process:
        process.kill()
    assert (tmp_path / ".lock.sci-partial").exists()
    assert getattr(sci_forms, function)(SMALL, tmp_path).findings == ()
    assert [name for name in contents(tmp_path) if "partial" in name] == []


def test_a_refused_run_leaves_no_folder_behind(tmp_path):
    assert refused(small(), tmp_path / "a/b", signed=tmp_path / "absent.pdf") == ["file.missing"]
    assert list(tmp_path.iterdir()) == []
