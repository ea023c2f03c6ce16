import json

import pytest

import sci_forms
from tests.support.incidents import SMALL, codes, small

OF_OTHER_FORMS = (
    "plan.entry-outside-period",
    "plan.registered-twice",
    "value.several-choices",
    "value.bad-items",
)
LATER = {"number": 2, "start": "10/05/2026 1900", "end": "11/05/2026 0700"}


def changed(**changes):
    """The small incident with keys of its period replaced."""
    data = small()
    data["periods"][0] |= changes
    return data


def with_posts(*posts):
    data = small()
    data["organization"] += posts
    return data


def with_second_period(**changes):
    data = small()
    data["periods"].append(data["periods"][0] | LATER | {"activity_logs": []} | changes)
    return data


def assigned(*ids, unit="División Alfa", level="division"):
    return {"unit": unit, "level": level, "resources": [{"id": each, "task": "Tarea"} for each in ids]}


def logged(*times):
    return changed(
        activity_logs=[{"unit": "División Alfa", "entries": [{"at": at, "text": "x"} for at in times]}]
    )


@pytest.mark.parametrize("edition", ["ofda", "mx", "mx-forestal", "ofda-pt", "br"])
def test_a_small_sound_incident_gets_no_noise(edition):
    assert sci_forms.check(SMALL, edition=edition) == []


def test_the_formats_sample_gets_no_noise(real):
    assert sci_forms.check(real.parent / "samples" / "incident.yaml") == []


@pytest.mark.parametrize(
    ("data", "code"),
    [
        (changed(channels=[]), "plan.missing-form"),
        (changed(medical={"prepared_by": "Otra Persona"}), "plan.missing-form"),
        (changed(objectives=[]), "plan.no-objective"),
        (changed(safety_message=""), "plan.no-safety-message"),
        (changed(approved_by=""), "plan.no-approver"),
        (changed(approved_by="Pablo Muestra"), "plan.approver-not-commander"),
        (changed(end=""), "plan.no-times"),
        (changed(end="10/05/2026 0600"), "plan.period-backwards"),
        (changed(end="10/05/2026 0700"), "plan.period-backwards"),
        (changed(end="11/05/2026 0701"), "plan.period-too-long"),
        (changed(annexes=[{"title": "Mapa"}]), "plan.annex-without-file"),
        (with_second_period(start="10/05/2026 1859"), "plan.periods-overlap"),
        (with_second_period(start="09/05/2026 0700", end="09/05/2026 1900"), "plan.periods-out-of-order"),
        (logged("06:59"), "plan.entry-outside-period"),
        (logged("11/05/2026 08:00"), "plan.entry-outside-period"),
        (changed(assignments=[]), "plan.unit-without-assignment"),
        (
            changed(channels=[{"channel": "1", "assigned_to": "División Alfalfa"}]),
            "plan.unit-without-channel",
        ),
        (changed(assignments=[assigned("BRI-01"), assigned(unit="Otra", level="")]), "plan.no-level"),
        (changed(assignments=[assigned("BRI-01", "bri 01")]), "plan.assigned-twice"),
        (
            changed(assignments=[assigned("BRI-01"), assigned("BRI-01", unit="B", level="group")]),
            "plan.assigned-twice",
        ),
        (changed(assignments=[assigned("BRI-99")]), "plan.not-registered"),
        (changed(assignments=[assigned(*["PD"] * 8)]), "plan.span-of-control"),
        (small() | {"resources": [{"id": "BRI-01", "released_at": "10/05/2026 0650"}]}, "plan.demobilised"),
        (small() | {"resources": [{"id": "BRI-01"}, {"id": "BRI-01"}]}, "plan.registered-twice"),
        (
            small() | {"resources": [{"id": "BRI-01", "status": "Disponible, Asignado"}]},
            "value.several-choices",
        ),
        (small() | {"incident": {"location": "Aquí"}}, "plan.no-name"),
        (small() | {"demobilizations": [{"planning": {"done": "1-9"}}]}, "value.bad-items"),
        (small() | {"demobilizations": [{"finance": {"done": "casi todo"}}]}, "value.bad-items"),
        (
            with_posts(*({"position": "task_force_leader", "unit": f"FT {n}"} for n in range(7))),
            "plan.span-of-control",
        ),
        (with_posts({"position": "Guía", "name": "Gil", "reports_to": "Nadie"}), "plan.unknown-superior"),
        (
            with_posts({"name": "A", "reports_to": "B"}, {"name": "B", "reports_to": "A"}),
            "plan.unknown-superior",
        ),
        (with_posts({"position": "planning_chief", "name": "Otro"}), "plan.position-twice"),
        (changed(weather="Sol ☀"), "print.no-glyph"),
    ],
)
def test_each_fault_gives_its_one_warning_and_still_a_pdf(data, code):
    findings = sci_forms.check(data)
    assert codes(findings) == [code]
    assert findings[0].severity == "warning"
    assert all("{" not in findings[0].text(lang) for lang in ("es", "pt", "en"))
    assert list(sci_forms.pai(data).findings) == ([] if code in OF_OTHER_FORMS else findings)


@pytest.mark.parametrize(
    "data",
    [
        changed(end="11/05/2026 0700"),
        changed(end="24:00"),
        changed(end="0700"),
        with_second_period(),
        logged("07:00", "19:00", "10/05/2026"),
        changed(channels=[{"channel": "1", "assigned_to": "Mando y division alfa"}]),
        changed(channels=[{"channel": "1", "assigned_to": "Todos"}]),
        changed(assignments=[assigned(*["PD"] * 7)]),
        changed(assignments=[assigned("BRI-01"), assigned("BRI-01", unit="BRI-01", level="single_resource")]),
        small() | {"resources": [{"id": "BRI-01", "released_at": "10/05/2026 1500"}]},
        small() | {"resources": []},
        with_posts(*({"position": "task_force_leader", "unit": f"FT {n}"} for n in range(6))),
        with_posts(*({"position": "agency_representative", "name": f"R{n}"} for n in range(9))),
        {"incident": "Solo el resumen", "briefing": {"nature": "Choque"}},
    ],
)
def test_what_is_just_within_doctrine_gets_no_warning(data):
    assert set(codes(sci_forms.check(data))) <= {"plan.left-out"}


def test_one_period_can_be_checked_alone():
    data = with_second_period()
    data["periods"][0]["safety_message"] = ""
    assert codes(sci_forms.check(data)) == ["plan.no-safety-message"]
    assert sci_forms.check(data, period=2) == []
    assert codes(sci_forms.check(data, period=3)) == ["read.no-such-period"]


def test_data_without_a_block_is_a_note_in_that_edition_alone():
    data = changed(emphasis="Primero las viviendas")
    (note,) = sci_forms.check(data)
    assert (note.code, note.severity, note.place.key) == ("print.no-block", "note", "periods[0].emphasis")
    assert "Énfasis del mando" in note.cause("es")
    assert sci_forms.check(data, edition="mx-forestal") == []


def test_check_reports_in_text_and_json_and_strict_fails_on_a_warning(run, tmp_path):
    source = tmp_path / "a.yaml"
    source.write_text(
        SMALL.read_text("utf-8").replace("0700", "1900").replace("BRI-01, kind", "'[red]X', kind"), "utf-8"
    )
    text = run("check", source)
    assert text.exit_code == 0
    assert f"Warning [plan.period-backwards] {source}, line 23" in text.stdout
    strict = run("check", source, "--json", "--strict", "--lang", "pt")
    report = json.loads(strict.stdout)
    assert (strict.exit_code, report["ok"], report["errors"], report["warnings"]) == (1, False, 0, 2)
    assert report["findings"][0] == {
        "code": "plan.period-backwards",
        "severity": "warning",
        "place": {"file": str(source), "sheet": None, "cell": None, "line": 23, "key": None},
        "cause": "O período 1 não termina depois de começar.",
        "remedy": "Corrija as datas; um período noturno termina no dia seguinte.",
    }
    assert list(tmp_path.iterdir()) == [source]


def test_check_finds_an_annex_that_would_stop_the_pai():
    findings = sci_forms.check(changed(annexes=[{"file": b"%PDF-1.7 roto"}]))
    assert [finding.severity for finding in findings] == ["error"]


@pytest.mark.parametrize(
    ("relief", "gone"),
    [(["Eva Nueva"], ["Ana Ficticia, Luis Ensayo"]), (["Eva Nueva", "Luis Ensayo"], []), ([], [])],
)
def test_a_relief_that_leaves_fewer_commanders_names_those_who_are_gone(relief, gone):
    data = with_second_period(organization=[{"position": "incident_commander", "name": n} for n in relief])
    data["organization"].append({"position": "incident_commander", "name": "Luis Ensayo"})
    causes = [f.cause() for f in sci_forms.check(data) if f.code == "plan.fewer-commanders"]
    assert causes == [f"From period 2, these are no longer in command: {names}." for names in gone]
