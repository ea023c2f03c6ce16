"""Findings are about what is printed, and an officer can read them."""

import json

import pytest
import yaml

import sci_forms
from tests.support.incidents import codes, small


def with_faults():
    data = small()
    data["periods"][0]["channels"][0]["notes"] = "🙂"
    data["periods"][0]["channels"] = data["periods"][0]["channels"][:1]
    data["periods"][0]["channels"][0]["assigned_to"] = "Mando"
    data["resources"].append({"id": "X-9", "arrived_at": "luego"})
    return data


@pytest.mark.parametrize(
    ("form", "expected"),
    [(203, set()), (205, {"print.no-glyph", "plan.unit-without-channel"}), (211, {"value.not-a-date"})],
)
def test_a_form_reports_on_itself(form, expected):
    assert set(codes(sci_forms.fill(with_faults(), form=form).findings)) == expected


def test_a_pai_reports_on_its_own_period_and_check_on_all():
    data = with_faults()
    data["periods"].append(
        small()["periods"][0] | {"number": "2", "start": "1/1/2030 8:00", "end": "1/1/2030 9:00"}
    )
    faults = {"print.no-glyph", "plan.unit-without-channel"}
    assert not (faults | {"value.not-a-date"}) & set(codes(sci_forms.pai(data).findings))
    assert set(codes(sci_forms.pai(data, period=1).findings)) == faults
    assert set(codes(sci_forms.check(data))) > faults


def test_what_was_not_read_is_always_reported():
    assert codes(sci_forms.fill(small() | {"zzz": "1"}, form=203).findings) == ["read.unknown-key"]


@pytest.mark.parametrize("ending", ["xlsx", "yaml"])
def test_check_and_pai_agree_on_an_empty_template(tmp_path, ending):
    path = sci_forms.new(tmp_path / f"a.{ending}").path
    assert sci_forms.check(path) == list(sci_forms.pai(path).findings) != []


def test_like_findings_are_grouped_the_worst_first_and_counted(run, tmp_path):
    data = small()
    data["resources"] += [{"id": f"R-{n}", "arrived_at": "luego"} for n in range(30)]
    data["periods"][0]["safety_message"] = ""
    (path := tmp_path / "a.yaml").write_text(yaml.dump(data), "utf-8")
    lines = run("check", path).output.splitlines()
    assert [line.split()[1] for line in lines if "[" in line] == [
        "[plan.no-safety-message]",
        "[value.not-a-date]",
    ]
    assert "22 more" in lines[-2] and lines[-1] == "Errors: 0. Warnings: 31. Notes: 0." and len(lines) < 15
    assert len(json.loads(run("check", path, "--json").output)["findings"]) == 31


def test_a_resource_that_cannot_work_is_not_assigned_in_silence():
    data = small()
    assigned = data["periods"][0]["assignments"][0]["resources"][0]["id"]
    next(each for each in data["resources"] if each["id"] == assigned)["status"] = "out_of_service"
    assert codes(sci_forms.check(data)) == ["plan.not-in-service"]


def test_a_task_force_left_out_of_the_pai_gets_a_note_and_a_unit_without_level_its_own_place():
    data = small()
    data["periods"][0]["assignments"] += [{"unit": "Fuerza de Tarea 1"}, {"work": "Barrer", "unit": "Bodega"}]
    found = {f.code: f.place.key.rpartition(".")[2] for f in sci_forms.pai(data).findings}
    assert (found["plan.left-out"], found["plan.no-level"]) == ("unit", "unit")
