# ruff: noqa: E501 - a line is a table's row
"""More blanks of made-up agencies, each with layouts that once went wrong. See `office` for the notation.

Each entry gives the form's number, and whether the blank is so plain that nothing may be in doubt.
"""

from tests.support.office import Document

LINE, SHORT, WIDE = "_" * 30, "_" * 14, "_" * 98
LANDSCAPE, A4 = (792, 612), (595, 842)
CONTROL = "Elaboró: Oficina de Planeación     Aprobado por: Dirección General     Fecha: 12/03/2021"


def gap(count):
    return " " * count


BLANKS = {
    "matrix-of-signers": (
        "205",
        Document(
            [
                [
                    "*~PLAN DE COMUNICACIONES",
                    (
                        (2, 3, 2, 3),
                        "14|#*Código|PC-F-014|#*Fecha de aprobación|03/05/2020",
                        "14|#*Elaboró|Oficina de Calidad|#*Aprobó|Junta Directiva",
                    ),
                    "",
                    (
                        (2, 3, 2, 3),
                        "20|#*Emergencia|{incident.name}|#*Periodo operacional N°|{period.number}",
                    ),
                    "",
                    (
                        (2, 2, 2),
                        "14|#|#*Fecha|#*Hora",
                        "18|#*Inicio|{period.start:date}|{period.start:time}",
                        "18|#*Término|{period.end:date}|{period.end:time}",
                    ),
                    "",
                    (
                        (0.6, 2, 2, 2, 1.4, 3, 3),
                        "24|#*N°|#*Sistema|#*Canal|#*Frecuencia (MHz)|#*Tono|#*Asignado a|#*Observaciones",
                        "20|1|{system}|{channel}|{rx}|{rx_tone}|{assigned_to}|{notes}",
                        *(f"20|{n}" for n in range(2, 9)),
                    ),
                    "",
                    (
                        (2, 3, 3, 3, 2),
                        "14|#|#*Nombre|#*Cargo|#*Firma|#*Fecha",
                        "26|#*Elaboró|{communications.prepared_by.name}|{prepared_by.position}|{communications.prepared_by}|{prepared_by.at}",
                        "26|#*Revisó|{reviso.name}|{reviso.position}|{reviso}|{reviso.at}",
                    ),
                ]
            ],
            footer=CONTROL,
        ),
    ),
    "no-frames": (
        "201",
        Document(
            [
                [
                    "*~Informe inicial del incidente (SCI 201)",
                    "%Este formato fue aprobado por el Consejo de Oficiales y es de uso obligatorio en toda emergencia.",
                    "*I. DATOS GENERALES",
                    f"Nombre del incidente: {{incident.name}}{LINE}{SHORT}   Fecha y hora de elaboración: {{briefing.prepared_at}}{SHORT}______",
                    f"Lugar: {{incident.location}}{LINE * 3}",
                    "",
                    "*II. EVALUACIÓN INICIAL",
                    "*Naturaleza del incidente",
                    f"{{briefing.nature}}{WIDE}",
                    "*Amenazas",
                    "%Anote las que haya y las que puedan aparecer después.",
                    f"{{briefing.threats}}{WIDE}",
                    WIDE,
                    "*Área afectada",
                    f"{{briefing.affected_area}}{WIDE}",
                    "*Aislamiento",
                    f"{{briefing.isolation}}{WIDE}",
                    "",
                    "*III. OBJETIVOS",
                    f"1. {{objective}}{WIDE[3:]}",
                    f"2. {WIDE[3:]}",
                    f"3. {WIDE[3:]}",
                    "",
                    "*IV. INSTALACIONES",
                    f"Puesto de comando: {{briefing.command_post}}{LINE}     Área de espera: {{briefing.staging_area}}{LINE}",
                    f"Rutas de ingreso y egreso: {{briefing.entry_route}}{LINE * 2}",
                    "",
                    "*V. HELIPUERTO",
                    f"Lugar: {{helipuerto_lugar}}{LINE}     Hora: {{helipuerto_hora}}{SHORT}",
                    "",
                    "*VI. MAPA O CROQUIS",
                ],
                [
                    "",
                    ((1,), "260|{briefing.map}"),
                    "",
                    "*VII. RESUMEN DE LAS ACCIONES",
                    (("=", 1, 5), "16|*Hora|*Acción realizada", "8*18|{at}|{text}"),
                    "",
                    "",
                    "",
                    f"~{{briefing.prepared_by}}{gap(2)}{LINE}",
                    "~Comandante del Incidente",
                    "%~Nombre y firma",
                ],
            ],
            footer=CONTROL,
        ),
    ),
    "heads-without-cells": (
        "211",
        Document(
            [
                [
                    "*~Control de recursos SCI-211",
                    (
                        ("!", 2, 4, 2, 4),
                        "18|*Incidente:|={incident.name}|*Lugar de registro:|={resource_register.place}",
                    ),
                    "",
                    (
                        (2, 2, 1, 2, 2, 2, 1.4, 2, 2, 3),
                        "24|!*Código|!*Clase|!*Tipo|!*Institución de¶*procedencia|!*Placa|!*Fecha y hora¶*de llegada|!*N° de¶*personas|!*Estado|!*Nivel de¶*combustible|!*Observaciones",
                        "12*20|{id}|{kind}|{type}|{agency}|{plate}|{arrived_at}|{people}|{status}|{nivel_de_combustible}|{remarks}",
                    ),
                    "",
                    f"Nombre del registrador: {{name}}{LINE}     Firma: {{.}}{LINE}",
                ]
            ],
            size=LANDSCAPE,
        ),
    ),
    "turned-heads": (
        "207",
        Document(
            [
                [
                    "*~Registro de vítimas",
                    (
                        (1, 1),
                        "14|#*Nome da ocorrência|#*Responsável",
                        "20|{incident.name}|{victim_register.responsible}",
                    ),
                    "",
                    f"Local de registro:   {{acv}}☐ ACV     {{medical_unit}}☐ Unidade Médica     {{other}}☐ Outro: {{other_place}}{LINE}",
                    "",
                    (
                        (5, 0.8, 0.8, 0.7, 0.7, 0.7, 0.7, 3, 3, 2),
                        "60|#*Nome da vítima|#@*Sexo|#@*Idade|#@*Vermelho|#@*Amarelo|#@*Verde|#@*Preto|#*Hospital de¶*destino|#*Transportado¶*por|#*Horário",
                        "14*20|{name}|{sex}|{age}|{red}|{yellow}|{green}|{black}|{destination}|{transport}|{at}",
                    ),
                ]
            ],
            size=A4[::-1],
        ),
    ),
    "titled-ticks": (
        "202",
        Document(
            [
                [
                    "*~Objetivos del incidente — SCI 202",
                    (
                        (3, 2, 2),
                        "32|*Nombre del incidente¶{incident.name}|*Periodo operacional¶Desde: {period.start}|¶Hasta: {period.end}",
                    ),
                    "",
                    ((0.5, 9), "14|#*Objetivos del periodo|<", "24|1|{objective}", "24|2", "24|3", "24|4"),
                    "",
                    "*Mensaje de seguridad",
                    ((1,), "60|{period.safety_message}"),
                    "",
                    "*Pronóstico del tiempo",
                    ((1,), "50|{period.weather}"),
                    "",
                    "*Documentos que acompañan al plan",
                    (
                        ("!", 1, 1),
                        "14|{203}☐ Relación de cargos (SCI 203)|{206}☐ Plan médico (SCI 206)",
                        "14|{204}☐ Lista de asignaciones (SCI 204)|{map}☐ Mapa del incidente",
                        "14|{205}☐ Plan de comunicaciones|{plan_de_transito}☐ Plan de tránsito",
                    ),
                    "",
                    "Una vez aprobado, el plan se entrega a cada supervisor.",
                    "",
                    (
                        (1, 1),
                        "14|#*~Elaboró|#*~Aprobó",
                        "20|Nombre: {prepared_by.name}|Nombre: {approved_by.name}",
                        "20|Cargo: {prepared_by.position}|Cargo: {approved_by.position}",
                        "34|Firma: {period.prepared_by}|Firma: {period.approved_by}",
                    ),
                ]
            ]
        ),
    ),
    "spanish-like-brazil": (
        "206",
        Document(
            [
                [
                    "*~PLAN MÉDICO (SCI 206)",
                    (
                        (1, 1),
                        "40|*1. Nombre del incidente:¶{incident.name}|*2. Periodo operacional:¶"
                        + f"Fecha desde: {{period.start:date}}{gap(30)}Fecha hasta: {{period.end:date}}¶Hora desde: {{period.start:time}}{gap(32)}Hora hasta: {{period.end:time}}",
                    ),
                    (
                        (3, 3, 3, 2),
                        "14|#*3. Puestos de atención médica|<|<|<",
                        "14|Nombre|Ubicación|Teléfono / frecuencia|¿Hay paramédicos?",
                        "3*20|{stations/name}|{stations/location}|{stations/responsible}|{stations/yes}☐ Sí  {stations/no}☐ No",
                        "14|#*4. Transporte|<|<|<",
                        "14|Servicio de ambulancia|Ubicación|Teléfono / frecuencia|Nivel de servicio",
                        "3*20|{ambulances/name}|{ambulances/location}|{ambulances/responsible}|{advanced}☐ SVA  {basic}☐ SVB",
                    ),
                    (
                        (3, 3, 2, 1, 1, 1.6),
                        "14|#*5. Hospitales|<|<|<|<|<",
                        "14|Hospital|Dirección|Teléfono|Tiempo de traslado|<|Helipuerto",
                        "14|^|^|^|Aire|Tierra|^",
                        "4*24|{hospitals/name}|{hospitals/location}|{hospitals/contact}|{air_time}|{ground_time}|{hospitals/yes}☐ Sí {hospitals/no}☐ No",
                    ),
                    ((1,), "80|*6. Procedimientos especiales de emergencia médica:¶{medical.notes}"),
                    (
                        (1, 1),
                        "40|*7. Preparado por (Líder de la Unidad Médica):¶{medical.prepared_by}|*8. Aprobado por (Oficial de Seguridad):¶{medical.approved_by}",
                    ),
                ]
            ]
        ),
    ),
    "positions-in-rows": (
        "203",
        Document(
            [
                [
                    "*~Organización del incidente · SCI-203",
                    ((2, 4, 2, 4), "20|#Incidente|{incident.name}|#Periodo operacional|{period.number}"),
                    "",
                    (
                        (4, 4, 3, 2),
                        "14|#*Cargo|#*Nombre|#*Institución|#*Teléfono",
                        "14|#*MANDO|<|<|<",
                        "18|Comandante del incidente|{incident_commander.name}|{incident_commander.agency}|{incident_commander.contact}",
                        "18|Oficial de seguridad|{safety_officer.name}|{safety_officer.agency}|{safety_officer.contact}",
                        "18|Oficial de enlace|{liaison_officer.name}|{liaison_officer.agency}|{liaison_officer.contact}",
                        "14|#*SECCIÓN DE OPERACIONES|<|<|<",
                        "18|Jefe de sección|{operations_chief.name}|{operations_chief.agency}|{operations_chief.contact}",
                        "18|Adjunto|{operations_deputy.name}|{operations_deputy.agency}|{operations_deputy.contact}",
                        "14|#*SECCIÓN DE LOGÍSTICA|<|<|<",
                        "18|Jefe de sección|{logistics_chief.name}|{logistics_chief.agency}|{logistics_chief.contact}",
                        "18|Comunicaciones|{communications_unit_leader.name}|{communications_unit_leader.agency}|{communications_unit_leader.contact}",
                        "14|#*SECCIÓN DE PLANIFICACIÓN|<|<|<",
                        "18|Jefe de sección|{planning_chief.name}|{planning_chief.agency}|{planning_chief.contact}",
                        "18|Unidad de recursos|{resources_unit_leader.name}|{resources_unit_leader.agency}|{resources_unit_leader.contact}",
                    ),
                    "",
                    f"Preparado por: {{period.prepared_by}}{LINE * 2}",
                ]
            ]
        ),
    ),
    "labels-under-lines": (
        "214",
        Document(
            [
                [
                    "*~Registro de atividades — SCI 214",
                    "",
                    (
                        ("!", 5, 0.4, 3, 0.4, 3),
                        "22|={incident.name}||={period.start}||={period.end}",
                        "12|%Nome do incidente||%Início do período||%Fim do período",
                    ),
                    (
                        ("!", 5, 0.4, 3, 0.4, 3),
                        "22|={activity_log.name}||={activity_log.position}||={activity_log.agency}",
                        "12|%Nome do responsável||%Função||%Instituição",
                    ),
                    "",
                    "*Pessoal designado",
                    (
                        (3, 2, 3, 2),
                        "14|#Nome|#Função|#Nome|#Função",
                        "3*16|{personnel/name}|{personnel/position}|{personnel/name}|{personnel/position}",
                    ),
                    "",
                    "*Atividades",
                    ((1, 1, 6), "14|#Data|#Hora|#Descrição da atividade", "20*20|{at:date}|{at:time}|{text}"),
                ],
                [
                    "",
                    ((1, 1, 6), "10*20|{at:date}|{at:time}|{text}"),
                    "",
                    (
                        ("!", 1, 4, 1),
                        "14||~Elaborado por|",
                        "36||={activity_log.prepared_by}|",
                        "14||%~Nome e assinatura|",
                    ),
                ],
            ],
            size=A4,
        ),
    ),
    "boxes-by-bare-labels": (
        "204",
        Document(
            [
                [
                    "*~Asignaciones tácticas",
                    (
                        (2, 3, 0.3, 2, 3),
                        "20|!*Incidente|{incident.name}|!|!*División / Grupo|{assignment.unit}",
                        "6|!|!|!|!|!",
                        "20|!*Inicio del periodo|{period.start}|!|!*Fin del periodo|{period.end}",
                    ),
                    "",
                    (
                        (3, 4, 3),
                        "14|#*Personal de operaciones|#*Nombre|#*Contacto",
                        "18|Jefe de operaciones|{operations_chief.name}|{operations_chief.contact}",
                        "18|Director de rama|{director.name}|{director.contact}",
                        "18|Supervisor|{supervisor.name}|{supervisor.contact}",
                    ),
                    "",
                    (
                        ("=", 2, 3, 1.4, 2, 4),
                        "26|#*Recurso|#*Líder|#*N° de¶*personas|#*Teléfono|#*Tarea asignada",
                        "6*22|{id}|{leader}|{people}|{contact}|{task}",
                    ),
                    "",
                    ((1,), "14|#*Instrucciones especiales", "60|{assignment.instructions}"),
                    "",
                    (
                        (2, 3, 2, 3),
                        "14|#*Punto de reunión|<|<|<",
                        "20|Lugar|{punto_de_reunion_lugar}|Hora|{punto_de_reunion_hora}",
                    ),
                    "",
                    (
                        (2, 3, 1, 3),
                        "26|#Elaboró|{assignment.prepared_by.name}|#Firma|{assignment.prepared_by}",
                        "26|#Aprobó|{approved_by_command.name}|#Firma|{approved_by_command}",
                    ),
                ]
            ]
        ),
    ),
    "message": (
        "213",
        Document(
            [
                [
                    "*~Mensaje general",
                    (
                        (1, 4, 1, 3),
                        "20|#Incidente|{incident.name}|<|<",
                        "20|#Para|{message.to}|#Fecha|{message.at:date}",
                        "20|#De|{message.from}|#Hora|{message.at:time}",
                        "20|#Asunto|{message.subject}|<|<",
                    ),
                    (
                        (1,),
                        "14|#Mensaje",
                        "200|{message.text}",
                        f"30|Aprobado por: {{approved_by.name}}{LINE}   Firma: {{message.approved_by}}{LINE}",
                        "14|#Respuesta",
                        "160|{message.reply}",
                    ),
                    "",
                    f"Respondido por: {{replied_by.name}}{LINE}   Firma: {{message.replied_by}}{SHORT}______   Fecha y hora: {{replied_by.at}}{SHORT}",
                ]
            ]
        ),
    ),
}
