"""The manual's commands and examples run, and its references are complete."""

import re
import shlex
from pathlib import Path

import pytest

import sci_forms
from sci_forms.cli import COMMANDS, main
from sci_forms.mapping import spec
from sci_forms.mapping.load import keys_of
from sci_forms.model.declaring import built_in_schema
from sci_forms.model.terms import families
from sci_forms.selection import paths

ROOT = Path(__file__).resolve().parents[2]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
FENCE = re.compile(r"^ *```(\w*)(?: file=(\S+))?\n(.*?)^ *```", re.MULTILINE | re.DOTALL)
every_page = pytest.mark.parametrize("page", PAGES, ids=lambda path: path.name)


def text_of(name):
    return (ROOT / "docs" / name).read_text("utf-8")


def flags_of(command):
    return {
        flag
        for parameter in main.get_command(None, command).params
        for flag in parameter.opts
        if flag[0] == "-"
    }


def commands_in(body):
    lines = re.findall(r"^ *(?:\$ )?(sci-forms .*)", body.replace("\\\n", " "), re.MULTILINE)
    return [shlex.split(line, comments=True)[1:] for line in lines]


@pytest.mark.parametrize(
    "page", [p for p in PAGES if "sci-forms " in p.read_text("utf-8")], ids=lambda path: path.name
)
def test_the_pages_examples_run_in_order(page, run, tmp_path, monkeypatch):
    """`console` and `python` blocks run. `sh` blocks need the reader's files, so only their flags count."""
    monkeypatch.chdir(tmp_path)
    for kind, file, body in FENCE.findall(page.read_text("utf-8")):
        if file:
            Path(file).parent.mkdir(exist_ok=True)
            Path(file).write_text(body, "utf-8")
        elif kind == "python":
            exec(body, {"__name__": "__main__"})
        for arguments in commands_in(body) if kind in ("console", "sh") else ():
            if kind == "console":
                result = run(*arguments)
                assert result.exit_code == 0, (arguments, result.output)
            else:
                assert {word for word in arguments if word.startswith("-")} <= flags_of(arguments[0])


@every_page
def test_links_lead_somewhere(page):
    for target, anchor in re.findall(r"\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)", page.read_text("utf-8")):
        linked = page.parent / target if target else page
        assert linked.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", linked.read_text("utf-8"), re.MULTILINE)
            assert anchor in [
                re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings
            ]


def test_the_readme_lists_every_page():
    readme = PAGES[0].read_text("utf-8")
    assert [page.name for page in PAGES[1:] if f"(docs/{page.name})" not in readme] == []


@pytest.mark.parametrize("command", COMMANDS)
def test_every_flag_is_documented_with_its_command(command):
    (row,) = re.findall(rf"^\| `{command}\b.*", text_of("commands.md"), re.MULTILINE)
    assert set(re.findall(r"(?<![\w-])--[\w-]+", row)) == flags_of(command) - {"--lang", "-o", "--output"}


def test_every_public_name_is_documented():
    assert [name for name in sci_forms.__all__ if not re.search(rf"`{name}\b", text_of("api.md"))] == []


def test_every_key_and_worked_out_value_of_a_mapping_is_documented():
    kinds = (spec.Mapping, spec.Column, spec.Option, *spec.KINDS.values())
    names = {key for kind in kinds for key in keys_of(kind)}
    for owner, steps in paths._DERIVED.items():
        names |= set(steps) - set(
            getattr(built_in_schema().record_of(owner), "fields", built_in_schema().root.fields)
        )
    assert {
        name
        for name in names - set(families()["position"])
        if not re.search(rf"`{name}\b", text_of("mappings.md"))
    } == set()
