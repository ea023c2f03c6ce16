"""Several files as one incident."""

from tests.support.incidents import SMALL
from tests.support.workbooks import errors, quietly, read, workbook


def test_forty_logs_and_a_csv_join_the_plan(tmp_path):
    logs = [
        workbook(
            tmp_path / f"{n}.xlsx",
            [["Unidad:", f"Brigada {n}"], ["Periodo:", 1], ["Hora", "Actividad"], ["08:15", "Sale"]],
        )
        for n in range(40)
    ]
    (tmp_path / "radios.csv").write_text("Periodo;Sistema;Canal\n1;HF;7.100\n")
    (alone,), (joined,) = quietly(SMALL)["periods"], quietly(SMALL, *logs, tmp_path / "radios.csv")["periods"]
    assert joined["channels"] == [*alone["channels"], {"system": "HF", "channel": "7.100"}]
    assert [log["unit"] for log in joined["activity_logs"][-40:]] == [f"Brigada {n}" for n in range(40)]


def test_a_file_given_twice_adds_nothing():
    assert quietly(SMALL, SMALL) == quietly(SMALL)


def test_a_conflict_names_both_places(tmp_path):
    (finding,) = errors(SMALL, workbook(tmp_path / "a.xlsx", [["Nombre del incidente", "Otro"]]))
    assert (finding.code, finding.place.cell) == ("read.conflict", "B1")
    assert f"{SMALL}, line" in finding.cause()


def test_another_spelling_is_no_conflict_unless_it_changes_a_number():
    first = {"incident": {"name": "Río Añil", "number": "1.5", "started": "03/04/2026 0800"}}
    assert quietly(first, {"incident": {"name": "RIO ANIL", "started": "2026-04-03T08:00"}}) == first
    assert [finding.code for finding in errors(first, {"incident": {"number": "1-5"}})] == ["read.conflict"]


def test_data_without_a_period_goes_by_its_start_or_else_to_the_last():
    plan = {"periods": [{"number": 1, "start": "3/4/26 8:00"}, {"number": 2, "start": "3/4/26 20:00"}]}
    assert (
        quietly(plan, {"periods": {"start": "03/04/2026 0800", "weather": "Sol"}})["periods"][0]["weather"]
        == "Sol"
    )
    data, findings = read(plan, {"periods": {"weather": "Sol"}})
    assert (data["periods"][1]["weather"], [f.code for f in findings]) == ("Sol", ["read.period-assumed"])


def test_forms_with_hours_but_no_number_are_numbered_in_order():
    day, night = {"start": "3/4/26 8:00", "end": "20:00"}, {"start": "3/4/26 20:00", "end": "08:00"}
    assert quietly({"periods": night}, {"periods": day}, {"periods": night})["periods"] == [
        {"number": 1, **day},
        {"number": 2, **night},
    ]


def test_like_unnamed_resources_on_two_sheets_are_two(tmp_path):
    rows = [["Clase", "Tipo"], ["Ambulancia", "II"]]
    assert len(quietly(workbook(tmp_path / "a.xlsx", {"211 a": rows, "211 b": rows}))["resources"]) == 2
