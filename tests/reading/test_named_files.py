"""Files that a source names: outside its folder, behind a link, or on the network.

Network paths are judged as text, with made-up links. No test touches one.
"""

import json
from pathlib import PureWindowsPath

import pytest
from pikepdf import Name

import sci_forms
from sci_forms.reading import attachments, named_files
from sci_forms.reading.named_files import leaves_for_network, share_of
from tests.support.fillable import Fillable, line
from tests.support.incidents import codes, small

LOCAL, SHARED = PureWindowsPath(r"C:\incidentes"), PureWindowsPath(r"\\Base\Planes\2026")


def is_refused(folder, name, links=None):
    """Also checks that no path was asked about on another share."""
    own, asked = {share_of(str(folder))}, []

    def link_at(path):
        asked.append(str(path))
        return (links or {}).get(str(path))

    refused = leaves_for_network(folder, name, own, link_at)
    assert {share_of(path) for path in asked} <= own | {None}
    return refused


@pytest.mark.parametrize("folder", [LOCAL, SHARED])
@pytest.mark.parametrize(
    "name",
    [
        r"\\otro\planes\a.pdf",
        "//otro/planes/a.pdf",
        r"\/otro\planes/a.pdf",
        r"\\base\nómina\a.pdf",
        r"\\base\planes2\a.pdf",
        r"\\base.otro\planes\a.pdf",
        r"\\base@SSL\planes\a.pdf",
        r"\\\otro\planes\a.pdf",
        r"\\otro",
        r"\\?\UNC\otro\planes\a.pdf",
        r"\\.\unc\otro\planes\a.pdf",
        r"\??\UNC\otro\planes\a.pdf",
        "//?/UNC/base/planes/../../otro/planes/a.pdf",
        r"\\.\C:\..\UNC\otro\planes\a.pdf",
        r"\\?\GLOBALROOT\Device\Mup\otro\planes\a.pdf",
        r"\\.\pipe\algo",
    ],
)
def test_another_share_or_a_device_is_refused(folder, name):
    assert is_refused(folder, name)


@pytest.mark.parametrize(
    "name", [r"\\base\planes\a.pdf", "//BASE/Planes/x/a.pdf", r"\\?\UNC\base\planes\a.pdf"]
)
def test_a_share_is_followed_only_from_itself(name):
    assert (is_refused(SHARED, name), is_refused(LOCAL, name)) == (False, True)


@pytest.mark.parametrize("folder", [LOCAL, SHARED])
@pytest.mark.parametrize("name", ["a.pdf", r"..\..\..\a.pdf", r"D:\a.pdf", r"\a.pdf", r"\\?\C:\a.pdf"])
def test_a_local_name_is_followed(folder, name):
    assert not is_refused(folder, name)


@pytest.mark.parametrize("name", [r"red\a.pdf", r"atajo\a.pdf", r"disco\..\red\a.pdf"])
def test_a_link_to_another_share_is_not_followed(name):
    links = {
        r"C:\incidentes\red": r"\\?\UNC\otro\planes",
        r"C:\incidentes\atajo": r"..\incidentes\red",
        r"C:\incidentes\disco": r"\\?\Volume{1}\mapas",
        r"C:\incidentes\bucle": "bucle",
    }
    assert is_refused(LOCAL, name, links)
    assert not any(is_refused(LOCAL, rf"{link}\a.pdf", links) for link in ("disco", "bucle"))


@pytest.fixture
def findings_for(tmp_path):
    def check(name):
        incident = small()
        incident["periods"][-1]["annexes"] = [{"title": "Anexo", "file": str(name)}]
        (source := tmp_path / "sent/incident.yaml").write_text(json.dumps(incident), "utf-8")
        return [finding for finding in sci_forms.check(source) if finding.code.startswith("picture.")]

    (tmp_path / "sent").mkdir()
    return check


def test_a_refused_path_is_never_opened(findings_for, monkeypatch):
    touched = []
    monkeypatch.setattr(attachments, "read_file", lambda *arguments: touched.append(arguments))
    monkeypatch.setattr(named_files, "link_at", touched.append)
    assert (codes(findings_for(r"\\otro.invalid\planes\a.pdf")), touched) == (["picture.other-share"], [])


def test_a_file_outside_the_folder_is_named_with_its_full_path(findings_for, picture):
    for name in (f"../{picture.name}", picture):
        (finding,) = findings_for(name)
        assert (finding.code, finding.severity, finding.place.line) == (
            "picture.outside-folder",
            "warning",
            1,
        )
        assert str(picture.resolve()) in finding.cause()


def test_a_file_inside_the_folder_needs_no_word_however_it_is_named(findings_for, picture, tmp_path):
    (tmp_path / "sent/mapas").mkdir()
    inside = picture.rename(tmp_path / "sent/mapas/a.png")
    assert [findings_for(name) for name in (r"mapas\a.png", "../sent/mapas/a.png", inside)] == [[], [], []]


def test_a_link_that_leads_outside_is_resolved(findings_for, picture, tmp_path):
    try:
        (tmp_path / "sent/mapa.png").symlink_to(picture)
    except OSError:
        pytest.skip("this account may not make links")
    (finding,) = findings_for("mapa.png")
    assert str(picture.resolve()) in finding.cause()


def test_flat_data_is_held_to_the_same_rule(picture, tmp_path):
    (tmp_path / "sent").mkdir()
    form = Fillable(tmp_path / "sent")
    form.text("firma", line(0), FT=Name.Sig)
    document = form.adopt().fill(form.csv(["firma"], [f"../{picture.name}"]))
    assert codes(document.findings) == ["picture.outside-folder"]


def test_an_edition_or_a_blank_on_another_share_is_refused_too(tmp_path, monkeypatch):
    monkeypatch.setattr(named_files, "link_at", lambda path: None)
    (incident := tmp_path / "a.yaml").write_text("edition: //otro.invalid/ediciones/a")
    assert codes(sci_forms.check(incident)) == ["picture.other-share"]
    (mapping := tmp_path / "m.yaml").write_text("blank: //otro.invalid/formas/a.pdf")
    with pytest.raises(sci_forms.SciFormsError) as refusal:
        sci_forms.fill({"format": 1}, mapping=mapping)
    assert codes(refusal.value.findings) == ["picture.other-share"]
