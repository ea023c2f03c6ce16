"""What a release promised: its public names, and the files that users stored with it."""

import dataclasses
import inspect
import json
import shutil
from pathlib import Path

import pytest
import yaml

import sci_forms
from sci_forms.base.messages import CATALOGUES, catalogue
from sci_forms.cli import COMMANDS, main
from tests.support.pdfs import page_texts

HERE = Path(__file__).parent
STORED = HERE / "format-1"


def public_surface():
    for name in sci_forms.__all__:
        item = getattr(sci_forms, name)
        if inspect.isfunction(item):
            for index, p in enumerate(inspect.signature(item).parameters.values()):
                position = "" if p.kind is p.KEYWORD_ONLY else f" at {index}"
                yield f"{name}({p.name}{'' if p.default is p.empty else f'={p.default!r}'}){position}"
        else:
            fields = (
                [field.name for field in dataclasses.fields(item)] if dataclasses.is_dataclass(item) else []
            )
            yield from (f"{name}.{member}" for member in (*fields, *vars(item)) if member[0] != "_")
    for command in COMMANDS:
        flags = (flag for p in main.get_command(None, command).params for flag in p.opts if flag[0] == "-")
        yield from (f"sci-forms {command} {flag}" for flag in flags)
    for path in CATALOGUES.glob("*.yaml"):
        yield from (
            f"finding {path.stem}.{name}"
            for name, entry in catalogue(path.stem).items()
            if "severity" in entry
        )


def test_the_public_surface_is_the_promised_one():
    promised, present = set((HERE / "public.txt").read_text().splitlines()), set(public_surface())
    assert promised - present == set(), "a promise is broken"
    assert present - promised == set(), (
        "these would become promises: add them to public.txt, or make them private"
    )


@pytest.mark.parametrize("name", ["ofda.xlsx", "ofda.yaml", "br.xlsx"])
def test_a_stored_incident_opens_whole(name, tmp_path):
    assert [f for f in sci_forms.check(STORED / name) if f.severity != "note"] == []
    sci_forms.convert(STORED / name, tmp_path / "now.yaml")
    sci_forms.convert(STORED / f"{name.partition('.')[0]}.yaml", tmp_path / "then.yaml")
    now, then = (yaml.load((tmp_path / f"{n}.yaml").read_bytes(), yaml.BaseLoader) for n in ("now", "then"))
    for incident in (now, then):  # a pasted picture has no name of its own
        incident["briefing"]["map"] = (tmp_path / incident["briefing"]["map"]).read_bytes()
    assert now == then
    text = " ".join(page_texts(sci_forms.pai(STORED / name)))
    assert all(value in text for value in ("SIM-007/2026", "154.310", "5550-0195", "15/09/2026 08:00"))


def test_a_stored_adopted_edition_and_its_mapping_still_print():
    by_edition = sci_forms.pai(STORED / "ofda.yaml", edition=STORED / "adopted")
    by_mapping = sci_forms.fill(STORED / "ofda.yaml", mapping=STORED / "adopted" / "sci-205.yaml")
    for document in (by_edition, by_mapping):
        assert not document.findings
        assert any(
            "Repetidor del cerro" in text and "Valeria Rendón" in text for text in page_texts(document)
        )


def test_a_stored_hand_written_mapping_and_sheet_map_still_print():
    document = sci_forms.fill(
        STORED / "cells.csv", sheet_map=STORED / "sheet-map.yaml", mapping=STORED / "by-hand.yaml"
    )
    (text,) = page_texts(document)
    assert all(value in text for value in ("Simulacro Antiguo", "154.250", "Mando", "Página 1 de 1"))


def test_a_stored_archive_with_a_signed_plan_verifies_and_can_be_brought_up_to_date(tmp_path):
    folder = shutil.copytree(STORED / "archive", tmp_path / "archive")
    for _ in range(2):
        answer = sci_forms.verify(folder)
        assert answer.ok
        (signed,) = [document for document in answer.documents if document.signatures]
        assert [(s.role, s.intact) for s in signed.signatures] == [("prepared", True), ("approved", True)]
        assert json.dumps(answer.as_dict())
        sci_forms.archive(STORED / "short.yaml", folder)
