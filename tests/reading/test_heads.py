"""Which field a column is, in the words and groupings that agencies use."""

import pytest

WARNED = ("read.head-guessed", "sheet.column-guessed")


@pytest.mark.parametrize(
    ("head", "typed", "field"),
    [
        ("N° de personas", "4", "people"),
        ("Elementos", "4", "people"),
        ("EFET.", "4", "people"),
        ("¿Cuántas personas vienen?", "4", "people"),
        ("H. llegada", "08:10", "arrived_at"),
        ("Llegó", "08:10", "arrived_at"),
        ("Chegada (data e hora)", "08:10", "arrived_at"),
        ("Llegada aprox.", "08:10", "expected_at"),
        ("Hora de salida", "17:00", "released_at"),
        ("OBM", "3º BBM", "agency"),
        ("Observaciones", "Sí", "notes"),
    ],
)
def test_everyday_heads_of_resources(reading, head, typed, field):
    data, findings = reading(f"# 211\n** Código|Clase|{head}\nB-1|Autobomba|{typed}")
    assert (data["resources"][0][field], findings) == (typed, [])


@pytest.mark.parametrize(
    ("head", "field"),
    [("Levada para", "destination"), ("Derivado a", "destination"), ("Quem levou", "transport")],
)
def test_everyday_heads_of_patients(reading, head, field):
    data, _ = reading(f"# 207\n** Nome|Idade|{head}\nAna Ruiz|30|Santa Casa")
    assert data["victim_registers"][0]["victims"][0][field] == "Santa Casa"


@pytest.mark.parametrize("channel", ["2", "007", "154.250", "Canal 2"])
def test_a_channel_may_be_only_a_number(reading, channel):
    data, findings = reading(f"# Hoja1\nSistema|Canal\nVHF|{channel}")
    assert (data["periods"][0]["channels"], findings) == ([{"system": "VHF", "channel": channel}], [])


def test_a_frequency_beside_a_channel_does_not_take_its_place(reading):
    data, findings = reading("# 205\n** CH|Frecuencia|Asignado a\n1|154.250|Mando")
    assert data["periods"][0]["channels"] == [{"channel": "1", "assigned_to": "Mando", "rx": "154.250"}]
    assert findings == [("read.head-guessed", "B2")]


def test_a_date_and_a_time_belong_to_their_group(reading):
    data, findings = reading("""# 211
        ** Código|Entrada|<|Salida|<|Revisión|<
        ^|*Fecha|*Hora|*Fecha|*Hora|*Fecha|*Hora
        B-1|13/04/2026|08:00|14/04/2026|17:00|15/04/2026|09:00""")
    assert data["resources"] == [
        {"id": "B-1", "arrived_at": "13/04/2026 08:00", "released_at": "14/04/2026 17:00"}
    ]
    assert findings == [("sheet.unused-column", "F3"), ("sheet.unused-column", "G3")]


def test_a_relative_is_not_joined_to_the_patient(reading):
    data, findings = reading("""# 207
        ** Paciente|<|Familiar|<
        ** Nombre|Edad|Nombre|Edad
        Ana Ruiz|8|Eva Sol|35""")
    assert data["victim_registers"][0]["victims"] == [{"name": "Ana Ruiz", "age": "8"}]
    assert findings == [("sheet.unused-column", "C3"), ("sheet.unused-column", "D3")]


@pytest.mark.parametrize(
    "surnames",
    [
        "1er apellido|2do apellido",
        "Apellido paterno|Apellido materno",
        "1º apellido|2º apellido",
        "Apellido 1|Apellido 2",
    ],
)
def test_a_name_in_three_columns(reading, surnames):
    data, findings = reading(f"# 207\n** {surnames}|Nombre(s)|Edad\nRuiz|Paz|Ana|30\nGil||Luis|8")
    assert [each["name"] for each in data["victim_registers"][0]["victims"]] == ["Ana Ruiz Paz", "Luis Gil"]
    assert findings == []


def test_a_part_of_a_name_under_an_unknown_head_is_kept_with_a_warning(reading):
    data, findings = reading("# 207\n** Nombre|Sobr.x|Edad\nAna|Ruiz|30\nLuis|Gil|8")
    assert [each["name"] for each in data["victim_registers"][0]["victims"]] == ["Ana Ruiz", "Luis Gil"]
    assert findings and all(code in WARNED for code, _ in findings)


def test_surnames_belong_to_whoever_has_the_given_name(reading):
    data, findings = reading("""# Personal
        ** Grado|Apellidos|Nombres|Puesto en el SCI
        Cap.|Ruiz Paz|Ana|Comandante del Incidente
        Tte.|Gil Mora|Luis|Jefe de Operaciones""")
    assert [each["name"] for each in data["organization"]] == ["Ana Ruiz Paz", "Luis Gil Mora"]
    assert findings == [("sheet.unused-column", "A2")]


@pytest.mark.parametrize(
    ("last", "typed", "expected"),
    [("Vol.", "6", ("7", ["sheet.columns-added"])), ("Total", "9", ("9", ["sheet.unused-column"]))],
)
def test_parts_of_a_crew_add_up_unless_one_is_their_total(reading, last, typed, expected):
    data, findings = reading(f"# 211\n** Código|Dotación|<\n^|*Of.|*{last}\nB-1|1|{typed}")
    assert (data["resources"][0]["people"], [code for code, _ in findings]) == expected


def test_a_real_word_gets_no_hint_of_a_misspelling(reading):
    _, findings = reading("# 211\n** Código|Clase|Personas|Cantidad\nB-1|Pipa|4|1")
    assert findings == [("sheet.unused-column", "D2")]


def test_a_letter_of_triage_is_read_only_where_it_is_clear(reading):
    spanish, findings = reading("# 207\n** Nombre|Edad|Clasificación\nAna Ruiz|30|V")
    assert (spanish["victim_registers"][0]["victims"][0]["triage"], findings) == ("green", [])
    portuguese, findings = reading("# 207\n** Nome|Idade|Classificação\nAna Ruiz|30|V")
    assert portuguese["victim_registers"][0]["victims"][0]["triage"] == "V"
    assert [cell for _, cell in findings] == ["C2"]


def test_a_table_of_a_forms_sections(reading):
    data, findings = reading("""# Hoja1
        *Recurso liberado|ABT-12

        ** Seção|OK?|Quem conferiu|Data e hora
        Logística|Sim|Ten Melo|08/08/2026 14:00
        Planejamento|Não""")
    (release,) = data["demobilizations"]
    assert release["logistics"]["signed_by"] == {"name": "Ten Melo", "at": "08/08/2026 14:00"}
    assert (release["unit"], release["planning"], findings) == ("ABT-12", {"completed": "No"}, [])


def test_a_channels_number_beside_its_name(reading):
    data, _ = reading("# 205\n** Canal|Nome|Quem usa\n1|COMANDO|PC\n2|TÁTICO|Divisão A")
    assert data["periods"][0]["channels"][0] == {"number": "1", "channel": "COMANDO", "assigned_to": "PC"}


@pytest.mark.parametrize("typed", ["34 / F", "34 F", "34, F"])
def test_two_values_under_one_head(reading, typed):
    data, _ = reading(f"# 207\n** Paciente|Edad/Sexo\nAna Ruiz|{typed}")
    assert data["victim_registers"][0]["victims"] == [{"name": "Ana Ruiz", "sex": "F", "age": "34"}]


def test_sections_of_the_organisation_are_not_those_of_a_medical_plan(reading):
    data, _ = reading("""# Hoja1
        ** Sección|Puesto|Titular|Teléfono
        Comando|Comandante|Ana Ruiz|555-0101
        ^|Seguridad|Eva Sol|555-0102
        Operaciones|Jefe|Tito Paz|555-0103""")
    assert [post["position"] for post in data["organization"]][-1] == "operations_chief"


def test_the_same_table_for_each_agency(reading):
    data, _ = reading("""# Recursos
        *BOMBEROS|<|<||*SALUD|<|<
        ** Móvil|Pers.|Llegó||Móvil|Pers.|Llegó
        B-1|4|08:00||A-1|3|08:10""")
    assert [(each["id"], each["agency"]) for each in data["resources"]] == [
        ("B-1", "BOMBEROS"),
        ("A-1", "SALUD"),
    ]


def test_a_plain_moment_goes_with_the_column_before_it(reading):
    data, _ = reading("# 211\n** Código|Desmovilizado por|Fecha y hora\nB-1|CI|03/04/2026 18:00")
    assert data["resources"] == [{"id": "B-1", "released_by": "CI", "released_at": "03/04/2026 18:00"}]


def test_plain_numbers_under_an_unknown_head_are_no_times(reading):
    data, findings = reading("# 211\n** Código|Clase|Kilometraje\nB-1|Pipa|120")
    assert (data["resources"], findings) == ([{"id": "B-1", "kind": "Pipa"}], [("sheet.unused-column", "C2")])


def test_both_surnames_join_a_given_name_under_a_long_head(reading):
    data, _ = reading("""# 207
        ** Nombre(s) de la persona atendida | Apellido paterno | Apellido materno | Edad | Clasificación
        Ana | Ruiz | del Río | 30 | Rojo
        Luis | Paz | | 41 | Verde""")
    names = [each["name"] for each in data["victim_registers"][0]["victims"]]
    assert names == ["Ana Ruiz del Río", "Luis Paz"]
