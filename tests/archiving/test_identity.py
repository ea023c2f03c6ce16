"""One incident's archive never takes another's data or signed files."""

import pytest
import yaml

import sci_forms
from sci_forms.archiving.identity import is_typo
from tests.support import pki
from tests.support.archives import (
    SIGNED_PAI,
    about_archive,
    as_release_1_left_it,
    contents,
    index_of,
    refused,
)
from tests.support.incidents import SMALL

NAME = "Simulacro Cerro Ñandú"


def incident(day="10/05/2026", **identity):
    made = yaml.load(SMALL.read_text("utf-8").replace("10/05/2026", day), yaml.BaseLoader)
    made["incident"] |= identity
    return made


OTHERS = {
    "name and number": ({"number": "7"}, {"name": "Derrame en la ruta", "number": "8"}),
    "number alone": ({"number": "SIM-007/2026"}, {"number": "SIM-008/2026"}),
    "number dropped": ({"number": "7"}, {}),
    "another year": ({}, {"day": "10/05/2027"}),
    "another year, and no place": ({"location": ""}, {"location": "", "day": "10/05/2027"}),
    "a number used each year": ({"number": "7"}, {"number": "7", "day": "10/05/2027"}),
    "the next day": ({}, {"day": "11/05/2026"}),
    "another place": ({}, {"location": "Puerto Supuesto"}),
    "same day and place": ({}, {"name": "Derrame en la ruta"}),
    "a copied workbook": ({"number": "7"}, {"number": "7", "name": "Derrame", "location": "Puerto"}),
    "a start left in a copy": ({"started": "9/5/2026"}, {"started": "9/5/2026", "day": "10/05/2027"}),
}
CORRECTIONS = {
    "a typo": ({"name": "Simulacor Cero Ñandú"}, {}),
    "a typo, and no place": ({"name": "Simulacro Cero Nandu", "location": ""}, {"location": ""}),
    "a number given later": ({}, {"number": "7"}),
    "a number spelt anew": ({"number": "SIM-007/2026"}, {"number": "sim 7-2026"}),
    "renamed under its number": ({"number": "7"}, {"number": "7", "name": "Incendio del Cerro"}),
    "a closer place": ({"location": "Villa Ejemplo"}, {}),
    "a start given later": ({}, {"started": "08/05/2026 23:00"}),
}
of_either_release = pytest.mark.parametrize("is_old", [False, True], ids=["now", "1.0"])


def archive_of(first, folder, is_old):
    sci_forms.archive(incident(**first), folder)
    if is_old:
        as_release_1_left_it(folder)
    return contents(folder)


@of_either_release
@pytest.mark.parametrize("case", OTHERS)
def test_another_incident_or_a_doubt_is_refused(case, is_old, tmp_path):
    first, second = OTHERS[case]
    before = archive_of(first, tmp_path, is_old)
    assert refused(incident(**second), tmp_path) == ["archive.other-incident"]
    assert contents(tmp_path) == before


@of_either_release
@pytest.mark.parametrize("case", CORRECTIONS)
def test_a_correction_needs_no_force(case, is_old, tmp_path):
    first, second = CORRECTIONS[case]
    archive_of(first, tmp_path, is_old)
    result = sci_forms.archive(incident(**second), tmp_path)
    is_renamed = first.get("name", NAME) != second.get("name", NAME)
    assert [code for code, _ in about_archive(result)] == ["archive.renamed"] * is_renamed
    assert second.get("name", NAME) in index_of(tmp_path)


def test_an_incident_without_a_plan_is_known_by_its_first_date(tmp_path):
    def first_hours(day):
        return {key: value for key, value in incident(day).items() if key != "periods"}

    sci_forms.archive(first_hours("10/05/2026"), tmp_path)
    assert refused(first_hours("10/05/2027"), tmp_path) == ["archive.other-incident"]
    planned = first_hours("10/05/2026") | {"periods": incident("11/05/2026")["periods"]}
    assert about_archive(sci_forms.archive(planned, tmp_path)) == []


@pytest.mark.parametrize(
    ("one", "other", "expected"),
    [
        ("Creciente del Rio Ficticio", "CRECIENTE DEL RÍO FICTICIO", True),
        ("Cresiente del Roi Ficticio", "Creciente del Río Ficticio", True),
        ("Incendio LasFlores", "Incendio Las Flores", True),
        ("Incendio Este", "Incendio Oeste", False),
        ("Incêndio Sudeste", "Incêndio Sudoeste", False),
        ("Simulacro 2026", "Simulacro 2027", False),
        ("Sector A", "Sector B", False),
        ("Incendio Norte", "Incendio Norte II", False),
        ("Incendio Salto", "Incendio Santa", False),
    ],
)
def test_typos(one, other, expected):
    assert (is_typo(one, other), is_typo(other, one)) == (expected, expected)


def signed_file(source, folder, form=None, **options):
    document = sci_forms.fill(source, form=form, **options) if form else sci_forms.pai(source, **options)
    signers = [pki.PREPARER] if form else [pki.PREPARER, pki.COMMANDER]
    return pki.signed_by(document, folder, *signers).save(folder / "signed.pdf")


@pytest.mark.parametrize("edition", ["ofda", "mx-forestal", "br"])
@pytest.mark.parametrize("case", ["number alone", "another year", "another place"])
def test_a_namesakes_signed_plan_is_refused(case, edition, tmp_path):
    theirs, ours = OTHERS[case]
    path = signed_file(incident(**theirs), tmp_path, edition=edition)
    assert refused(incident(**ours), tmp_path / "a", signed=path, edition=edition) == ["archive.stranger"]
    assert not (tmp_path / "a").exists()


def test_a_namesakes_signed_form_is_refused(tmp_path):
    path = signed_file(incident("10/05/2025"), tmp_path, form=214)
    assert refused(incident(), tmp_path / "a", signed=path) == ["archive.stranger"]


@pytest.mark.parametrize("case", ["a typo", "a number given later", "a closer place"])
def test_a_plan_signed_before_a_correction_is_taken_in_as_outdated(case, tmp_path):
    then, now = CORRECTIONS[case]
    path = signed_file(incident(**then), tmp_path)
    result = sci_forms.archive(incident(**now), tmp_path / "a", signed=path)
    assert about_archive(result) == [("archive.signed-outdated", "signed.pdf")]
    assert (tmp_path / "a" / SIGNED_PAI).read_bytes() == path.read_bytes()


def test_a_namesakes_plan_that_lies_in_the_folder_is_not_listed_as_this_plan(folder):
    signed_file(incident("10/05/2025"), folder.parent).rename(folder / "viejo.pdf")
    sci_forms.archive(incident(), folder)
    assert "viejo.pdf" in index_of(folder).partition("Otros archivos")[2]
    assert [plan.state for plan in sci_forms.verify(folder).plans] == ["unsigned", "outdated"]
