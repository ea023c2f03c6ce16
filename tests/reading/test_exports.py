"""What Google Forms, Microsoft Forms and KoboToolbox export."""


def codes(findings):
    return sorted(code for code, _ in findings)


def test_the_stamp_of_google_forms_is_the_arrival_if_no_answer_gives_one(reading):
    data, findings = reading("""# Respuestas de formulario 1
        Marca temporal|Dirección de correo electrónico|¿Cuál es su código?|¿De qué institución viene?
        13/04/2026 08:10:22|a@example.org|B-12|Bomberos""")
    assert data["resources"] == [{"id": "B-12", "arrived_at": "13/04/2026 08:10:22", "agency": "Bomberos"}]
    assert codes(findings) == ["sheet.export-columns", "sheet.stamp-used"]


def test_the_stamp_gives_its_day_to_an_answer_that_is_only_a_time(reading):
    data, _ = reading("""# Form Responses 1
        Timestamp|Código|Clase|Hora de llegada
        4/13/2026 08:10:22|B-1|Pipa|08:00
        4/14/2026 00:05:00|B-2|Grúa|23:50""")
    assert [each["arrived_at"] for each in data["resources"]] == ["13/04/2026 08:00", "13/04/2026 23:50"]


def test_the_times_of_microsoft_forms_make_no_periods(reading):
    data, findings = reading("""# Sheet1
        ID|Hora de inicio|Hora de finalización|Correo electrónico|Nombre|Código|Clase
        1|13/04/2026 08:40:05|13/04/2026 08:41:50|anonymous||B-1|Pipa""")
    assert data["resources"] == [{"id": "B-1", "kind": "Pipa", "arrived_at": "13/04/2026 08:41:50"}]
    assert ("periods" in data, codes(findings)) == (False, ["sheet.export-columns", "sheet.stamp-used"])


def test_answers_with_their_times_are_each_teams_log(reading):
    data, _ = reading("""# Sheet1
        Id|Hora de início|Hora de conclusão|Sua equipe|Chefe da equipe|Quando aconteceu?|O que foi feito?
        1|05/06/2026 10:01|05/06/2026 10:03|Alfa|Sgt Lima|05/06/2026 09:40|Vistoria
        2|05/06/2026 11:01|05/06/2026 11:03|Bravo|Cb Souza|05/06/2026 10:50|Poda
        3|05/06/2026 12:01|05/06/2026 12:03|Alfa|Sgt Lima|05/06/2026 11:50|Lonas""")
    logs = [
        (log["unit"], log["name"], [e["text"] for e in log["entries"]])
        for log in data["periods"][0]["activity_logs"]
    ]
    assert logs == [("Alfa", "Sgt Lima", ["Vistoria", "Lonas"]), ("Bravo", "Cb Souza", ["Poda"])]


def test_kobos_own_columns_are_left_out(reading):
    data, findings = reading("""# registro
        datos/codigo|datos/clase|datos/estado|_id|_status
        B-1|Pipa|disponible|4471|submitted_via_web""")
    assert data["resources"] == [{"id": "B-1", "kind": "Pipa", "status": "available"}]
    assert findings == [("sheet.export-columns", "D1")]


def test_one_answer_in_every_row_is_the_incidents_name(reading):
    data, findings = reading("""# Respuestas
        Marca temporal|¿A qué emergencia se presenta?|Código|Clase|Llegada
        06/11/2026 07:14|Tormenta del Valle|B-1|Pipa|06/11/2026 07:05
        06/11/2026 07:41|Tormenta del Valle|B-2|Grúa|06/11/2026 07:30""")
    assert (data["incident"], findings) == ({"name": "Tormenta del Valle"}, [("sheet.column-guessed", "B2")])


def test_who_reports_is_not_what_is_reported(reading):
    data, _ = reading("""# Respuestas
        Marca temporal|Brigada|¿Quién reporta?|Cuéntenos qué sucedió
        04/04/2026 10:00:00|Brigada 1|Ana Ruiz|Se abrió la brecha""")
    (log,) = data["periods"][0]["activity_logs"]
    assert (log["name"], log["entries"][0]["text"]) == ("Ana Ruiz", "Se abrió la brecha")
