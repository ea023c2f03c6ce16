"""A 203 kept in Excel as the paper form has it, where `Jefe` stands under four headings."""

from itertools import zip_longest

import pytest

import sci_forms
from tests.support.pdfs import page_texts
from tests.support.workbooks import merging, quietly, read, where, workbook

# Each line in Spanish and in Portuguese, what is typed beside it, and the post that it makes.
LEFT = [
    ("5. Comandante de incidente y Staff", "5. Comandante do Incidente e Staff", [], None),
    ("Comandante Incidente", "Comandante do Incidente", ["María"], "incident_commander"),
    (None, None, ["Mario"], "incident_commander"),
    ("Adjunto", "Adjunto", ["Beto"], "deputy_commander"),
    ("Oficial Seguridad", "Oficial de Segurança", [], None),
    ("6. Representantes Institucionales", "6. Representantes das Instituições", [], None),
    ("Institución", "Instituição", ["Nombre"], None),
    ("Aguas", "Aguas", ["Fermín"], "agency_representative"),
    ("7. SECCIÓN DE PLANIFICACIÓN", "7. Seção de Planejamento", [], None),
    ("Jefe", "Chefe", ["Lucía"], "planning_chief"),
    ("Adjunto", "Adjunto", ["Pato"], "planning_deputy"),
    ("Tecnicos especialistas", "Especialistas técnicos", ["Teo"], "technical_specialist"),
    ("8. Sección de Logística", "8. Seção de Logística", [], None),
    ("Jefe", "Chefe", [], None),
    ("A. Rama de Apoyo", "A. Setor de Apoio", [], None),
    ("Coordinador", "Coordenador", ["Abel"], "support_branch_director"),
    ("B. Rama de Servicios", "B. Setor de Serviços", [], None),
    ("Coordinador", "Coordenador", ["Sole"], "service_branch_director"),
]
RIGHT = [
    ("9. Sección de Operaciones", "9. Seção de Operações", [], None),
    ("Jefe", "Chefe", ["Óscar"], "operations_chief"),
    ("A. Rama I", "A. Setor I", ["Rescate"], None),
    ("Coordinador/Supervisor", "Coordenador", ["Ramón"], "branch_director"),
    ("Adjunto", "Adjunto", ["Rosa"], "branch_deputy"),
    ("División / Grupo", "Divisão / Grupo", ["Norte", "Nora"], "division_supervisor"),
    (None, None, ["Grupo Agua", "Gil"], "group_supervisor"),
    ("División / Grupo", "Divisão / Grupo", [], None),
    ("B. Rama II División / Grupos", "B. Setor II", [], None),
    ("Coordinador", "Coordenador", ["Raúl"], "branch_director"),
    ("D. Rama Operaciones Aéreas", "D. Setor de Operações Aéreas", [], None),
    ("Coordinador", "Coordenador", ["Ada"], "air_branch_director"),
    ("Supervisor táctico", "Supervisor tático", ["Tito"], "air_tactical_supervisor"),
    ("10. Sección de Finanzas", "10. Seção de Finanças", [], None),
    ("Adjunto", "Adjunto", ["Fito"], "finance_deputy"),
    ("Unidad de pagos", "Unidade de Pagamentos", ["Paz"], "claims_unit_leader"),
]
OPERATIONS = [["Sección de Operaciones"], ["Jefe", "Óscar"]]


def side_by_side(left, right):
    return [[*one, *[None] * (3 - len(one)), *other] for one, other in zip_longest(left, right, fillvalue=[])]


def form(layout, lang):
    left, right = ([[line[lang], *line[2]] for line in panel] for panel in (LEFT, RIGHT))
    return [
        ["1. Nombre del Incidente: Río"],
        *layout(left, right),
        ["11. Preparado por:", None, None, "Rita"],
    ]


@pytest.fixture
def sheet(tmp_path):
    return lambda rows, edit=None: workbook(tmp_path / "libro.xlsx", rows, edit)


@pytest.mark.parametrize("lang", [0, 1], ids=["es", "pt"])
@pytest.mark.parametrize("layout", [side_by_side, list.__add__])
def test_each_line_takes_its_meaning_from_its_heading(sheet, layout, lang):
    data = quietly(sheet(form(layout, lang)))
    (period,) = data["periods"]
    posts = {post["name"]: post for post in period["organization"]}
    assert {name: post["position"] for name, post in posts.items()} == {
        typed[-1]: position for _, _, typed, position in LEFT + RIGHT if position
    }
    assert {
        name: (post["unit"], post.get("reports_to")) for name, post in posts.items() if "unit" in post
    } == {
        "Ramón": ("Rescate", None),
        "Rosa": ("Rescate", None),
        "Nora": ("Norte", "Rescate"),
        "Gil": ("Grupo Agua", "Rescate"),
        "Raúl": (("Rama II", "Setor II")[lang], None),
    }
    assert (posts["Fermín"]["agency"], period["prepared_by"]) == ("Aguas", {"name": "Rita"})


def test_everybody_reaches_the_printed_203(sheet, tmp_path):
    sci_forms.fill(sheet(form(side_by_side, 0)), form="203").save(tmp_path / "203.pdf")
    (text,) = page_texts(tmp_path / "203.pdf")
    assert [typed for _, _, typed, _ in LEFT + RIGHT if not all(word in text for word in typed)] == []


@pytest.mark.parametrize(
    ("line", "post"),
    [
        (["Adjunto: ……Olga……"], {"position": "operations_deputy"}),
        (
            ["Adjunto", "Olga", "Tel.:", "5550-0101"],
            {"position": "operations_deputy", "contact": "5550-0101"},
        ),
        (["Buzo", "Olga"], {"position": "Buzo", "reports_to": "Sección de Operaciones"}),
        (["Otros", "Buzo", "Olga"], {"position": "Buzo", "reports_to": "Sección de Operaciones"}),
        (["Grupo Agua", "Olga"], {"position": "group_supervisor", "unit": "Grupo Agua"}),
        (["Supervisor de Grupo", "Olga"], {"position": "group_supervisor"}),
        (["Rama de Rescate", "Olga"], {"position": "branch_director", "unit": "Rama de Rescate"}),
    ],
)
def test_other_ways_to_name_somebody(sheet, line, post):
    assert quietly(sheet({"203": [*OPERATIONS, line]}))["organization"][1:] == [post | {"name": "Olga"}]


@pytest.mark.parametrize(
    ("line", "cell"),
    [
        ([None, "Olga"], "B3"),
        (["Rama I", "Rescate"], "B3"),
        (["División / Grupo", "División Sur"], "B3"),
        (["Adjunto", "Olga", "de noche"], "C3"),
    ],
)
def test_what_names_nobody_is_reported(sheet, line, cell):
    assert where(read(sheet({"203": [*OPERATIONS, line]}))[1]) == [("sheet.unused-text", cell)]


def test_representatives_follow_the_order_of_their_heads(sheet):
    rows = [["Representantes Institucionales"], ["Nombre", "Institución", "faltan dos"], ["Fermín", "Aguas"]]
    data, findings = read(sheet({"203": rows}))
    assert data["organization"] == [
        {"position": "agency_representative", "name": "Fermín", "agency": "Aguas"}
    ]
    assert where(findings) == [("sheet.unused-text", "C2")]


def test_panels_whose_headings_hold_the_chief_s_name(sheet):
    left, right = (
        [["Sección de Logística: Leo"], ["Adjunto"]],
        [["Sección de Operaciones: Óscar"], ["Adjunto", "Olga"]],
    )
    posts = quietly(sheet({"203": side_by_side(left, right)}))["organization"]
    assert {post["name"]: post["position"] for post in posts} == {
        "Leo": "logistics_chief",
        "Óscar": "operations_chief",
        "Olga": "operations_deputy",
    }


@pytest.mark.parametrize(
    ("name", "rows", "part"),
    [
        ("221", [*(["X", n, "Tarea"] for n in range(1, 9)), ["Observaciones:", "Bien"]], "demobilizations"),
        ("204", [["Responsable", "Asignación táctica"], *[["Ana", "Buscar"]] * 8], "periods"),
    ],
)
def test_a_section_s_heading_does_not_make_another_form_a_203(sheet, name, rows, part):
    data, _ = read(sheet({name: [["Sección de Operaciones"], *rows, [], ["Hecho a mano en la base"]]}))
    assert list(data) == [part]


def test_the_chief_under_an_unknown_heading_is_not_the_last_section_s(sheet):
    data, findings = read(sheet({"203": [*OPERATIONS, ["Célula de Investigación"], ["Jefe", "Inés"]]}))
    assert [post["position"] for post in data["organization"]] == ["operations_chief", "Jefe"]
    assert where(findings) == [("sheet.unused-text", "A3")]


def test_a_label_merged_down_its_lines(sheet):
    rows = [*OPERATIONS, ["División / Grupo", "A", "Ana"], [None, "B", "Bea"]]
    posts = quietly(sheet({"203": rows}, merging("A3:A4")))["organization"]
    assert [(post.get("unit"), post["name"]) for post in posts] == [
        (None, "Óscar"),
        ("A", "Ana"),
        ("B", "Bea"),
    ]


def test_the_forms_of_two_periods_down_one_sheet(sheet):
    def page(number, chief):
        return [["Nombre del Incidente: Río"], ["Periodo:", number], OPERATIONS[0], ["Jefe", chief]]

    periods = quietly(sheet({"203": [*page(1, "Óscar"), *page(2, "Olga")]}))["periods"]
    assert [[post["name"] for post in period["organization"]] for period in periods] == [["Óscar"], ["Olga"]]
