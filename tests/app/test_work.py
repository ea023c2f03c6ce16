"""Long work: its progress, its cancelling, and its verdicts."""

import os
import time
from dataclasses import replace
from functools import partial
from pathlib import Path

import pytest

import sci_forms
from sci_forms.api.background import Background
from sci_forms.api.verdict import standing, verify_content
from sci_forms.signing.report import Plan
from tests.app.helpers import codes_in, files_in, save_yaml
from tests.support import pki
from tests.support.incidents import codes, small


class Stop(Exception):
    pass


def test_an_archive_that_is_stopped_at_any_step_is_as_it_was(folder):
    steps = []
    sci_forms.archive(small(), folder / "old", progress=lambda *step: steps.append(step))
    assert steps == [(1, 4), (2, 4), (3, 4)]
    before = {name: (folder / name).read_bytes() for name in files_in(folder)}
    changed = small()
    changed["periods"][0]["weather"] = "Lluvia."

    def stop_at(last, done, _total):
        if done == last:
            raise Stop

    for last, _ in steps:
        for name in ("old", "new"):
            with pytest.raises(Stop):
                sci_forms.archive(changed, folder / name, progress=partial(stop_at, last))
    assert {name: (folder / name).read_bytes() for name in files_in(folder)} == before
    assert not (folder / "new").exists()


def test_a_cancelled_archive_writes_nothing_and_a_second_one_must_wait(officer, desk, folder, monkeypatch):
    save_yaml(folder / "a.yaml")
    work = Background(partial(sci_forms.archive, folder / "a.yaml", folder / "out"), writes=True)
    work.cancel()
    assert work.wait().kind == "cancelled" and files_in(folder) == ["a.yaml"]
    monkeypatch.setattr(desk, "running", lambda kind: work)
    assert codes_in(officer.act("/plan/archive?file=a.yaml", folder="out").json["html"]) == ["app.busy"]


def test_work_that_only_reads_is_stopped_at_once():
    work = Background(partial(time.sleep, 1000), writes=False)
    work.cancel()
    assert work.wait().kind == "cancelled"


@pytest.mark.parametrize(
    ("call", "code"),
    [
        (partial(os._exit, 1), "app.stopped"),
        (partial(int, "x"), "app.fault"),
        (partial(sci_forms.pai, "absent.xlsx"), "file.missing"),
    ],
)
def test_work_that_fails_ends_with_a_finding(call, code):
    ending = Background(call, writes=False).wait()
    assert (ending.kind, codes(ending.findings)) == ("failed", [code])


def test_only_a_file_with_nothing_open_stands_as_sound(tmp_path):
    plan = sci_forms.pai(small())
    once = pki.signed_by(plan, tmp_path, pki.PREPARER)
    twice = pki.signed_by(once, tmp_path, pki.COMMANDER).pdf
    by_another = pki.signed_by(once, tmp_path, ("approved", "Otra Persona")).pdf
    ours, theirs = ([root.cer(tmp_path).read_bytes()] for root in (pki.root(), pki.root("Otra")))
    cases = {
        "sound": (twice, ours),
        "unvouched": (twice, []),
        "untrusted": (twice, theirs),
        "doubtful": (by_another, ours),
        "incomplete": (once.pdf, ours),
        "unsigned": (plan.pdf, []),
        "faulty": (plan.pdf, ours),
        "changed": (pki.updated(twice, pki.change_page), ours),
    }
    assert [standing(verify_content(pdf, "a.pdf", roots)) for pdf, roots in cases.values()] == list(cases)

    sound = verify_content(twice, "a.pdf", ours)
    assert standing(replace(sound, plans=(Plan(path=Path("a.pdf"), state="outdated"),))) == "outdated"
