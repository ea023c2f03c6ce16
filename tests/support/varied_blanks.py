# ruff: noqa: E501 - a line is a table's row
"""More blanks of made-up agencies, each with layouts that once went wrong. See `office` for the notation.

Each entry gives the form's number and its document.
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
                    f"Nombre del registrador: {{name}}{LINE}     Firma: {{recorders}}{LINE}",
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
                        "3*20|{stations/name}|{stations/location}|{stations/contact}|{stations/yes}☐ Sí  {stations/no}☐ No",
                        "14|#*4. Transporte|<|<|<",
                        "14|Servicio de ambulancia|Ubicación|Teléfono / frecuencia|Nivel de servicio",
                        "3*20|{ambulances/name}|{ambulances/location}|{ambulances/contact}|{advanced}☐ SVA  {basic}☐ SVB",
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
    "bands-in-one-table": (
        "206",
        Document(
            [
                [
                    "*~Plan de atención médica del personal",
                    "~Formato SCI-206",
                    f"Suceso atendido: {{incident.name}}{LINE * 2}",
                    "Periodo operacional: del {period.start:date}___/___/_____ a las {period.start:hour}___:{period.start:minute}___"
                    "  al {period.end:date}___/___/_____ a las {period.end:hour}___:{period.end:minute}___",
                    "",
                    (
                        (3, 3, 2, 2, 3),
                        "16|#*Nombre|#*Dónde se ubica|#*Persona de enlace|#*Teléfono|#*Qué atención ofrece",
                        "14|#Puestos de primeros auxilios|<|<|<|<",
                        "3*20|{stations/name}|{stations/location}|{stations/responsible}|{stations/contact}|{stations/service}",
                        "14|#Ambulancias de apoyo|<|<|<|<",
                        "3*20|{ambulances/name}|{ambulances/location}|{ambulances/responsible}|{ambulances/contact}|{ambulances/service}",
                        "14|#Centros de salud a los que se deriva|<|<|<|<",
                        "3*20|{hospitals/name}|{hospitals/location}|{hospitals/responsible}|{hospitals/contact}|{hospitals/service}",
                    ),
                    "",
                    "*Qué hacer si un respondedor se lesiona",
                    ((1,), "60|{medical.notes}"),
                    "",
                    "",
                    "",
                    (
                        ("!", 3, 1, 3),
                        "20|={medical.prepared_by}||={medical.approved_by}",
                        "14|~Médico de guardia||~Visto bueno",
                    ),
                ]
            ]
        ),
    ),
    "answers-in-columns": (
        "207",
        Document(
            [
                [
                    "*~Planilla de lesionados y traslados",
                    (
                        (2, 5, 2, 4),
                        "20|#Emergencia|{incident.name}|#Quien registra|{victim_register.responsible}",
                        "20|#Puesto de atención|{victim_register.place}|#Clima|{clima}",
                    ),
                    "",
                    (
                        (0.6, 4, 0.6, 0.6, 1, 3.4, 2.4, 2.4, 1.6, 2),
                        "14|#N.º|#Nombre de la persona atendida|#~Sexo|<|#Edad aprox.|#Prioridad|#Se remite a|#Vehículo que lo lleva|#Hora de partida|#Lesión principal",
                        "14|^|^|#~M|#~F|^|^|^|^|^|^",
                        "10*22||{name}|{M}|{F}|{age}|{red}☐R {yellow}☐A {green}☐V {black}☐N|{destination}|{transport}|{at}     :|{lesion_principal}",
                    ),
                ]
            ],
            size=LANDSCAPE,
        ),
    ),
    "area-command": (
        "222",
        Document(
            [
                [
                    "*~Comando de Área – distribuição de recursos críticos (SCI 222)",
                    (
                        (3, 2, 3),
                        "30|Identificação do comando de área¶{area_command.name}|Emitido em¶{area_command.prepared_at}|Período operacional (data e hora)¶{period.number}",
                    ),
                    "",
                    (
                        (1.4, 3, 3, 1.4, 1.4, 1.4, 3),
                        "14|#Ordem de prioridade|#Ocorrência|#Recurso escasso|#~Quantidade|<|<|#Anotações",
                        "14|^|^|^|#Necessária|#Existente|#Déficit|^",
                        "8*22|{priority}|{incident}|{resource}|{required}|{available}|{shortfall}|{notes}",
                    ),
                    "",
                    (
                        (1, 1, 1),
                        "34|Total necessário¶{total_required}|Total existente¶{total_available}|Total em falta¶{total_shortfall}",
                    ),
                    "",
                    f"Responsável pelo preenchimento: {{area_command.prepared_by}}{LINE * 2}",
                ]
            ],
            size=A4[::-1],
        ),
    ),
    "questions": (
        "201",
        Document(
            [
                [
                    "*~Primer reporte de la emergencia",
                    "%~SCI 201 · Lo llena el primer oficial que llega",
                    (
                        (3, 6),
                        "20|#¿Cómo se llama el incidente?|{incident.name}",
                        "20|#Correlativo interno|{incident.number}",
                        "20|#¿Dónde es?|{incident.location}",
                        "20|#Día y hora de este reporte|{briefing.prepared_at}",
                        "44|#¿Qué está pasando?|{briefing.nature}",
                        "44|#Peligros a la vista|{briefing.threats}",
                        "30|#Sector comprometido|{briefing.affected_area}",
                        "30|#Cortes y perímetros|{briefing.isolation}",
                        "20|#Dónde se instaló el mando|{briefing.command_post}",
                        "20|#Dónde esperan los recursos|{briefing.staging_area}",
                        "20|#Camino para entrar|{briefing.entry_route}",
                        "20|#Camino para salir|{briefing.exit_route}",
                        "20|#Radio (canales de trabajo)|{briefing.channels}",
                        "44|#Cuidados que debe tener el personal|{briefing.safety_message}",
                        "20|#Grifo más cercano|{grifo_mas_cercano}",
                    ),
                    "",
                    (
                        (1, 1, 1),
                        "14|#Lo que queremos lograr|#Cómo lo haremos|#Tareas concretas",
                        "3*26|{objective}|{strategy}|{tactic}",
                    ),
                    "",
                    ((1, 6), "14|#Cuándo|#Qué se hizo", "4*16|{at}|{text}"),
                    "",
                    f"Oficial al mando: {{prepared_by.name}}{LINE}    Firma: {{briefing.prepared_by}}{LINE}",
                ]
            ]
        ),
    ),
    "check-in": (
        "211",
        Document(
            [
                [
                    "*~Ficha de recepção de meios – SCI 211",
                    (
                        (1, 1, 1),
                        "14|#Desastre|#Base de recepção|#Aberta em",
                        "20|{incident.name}|{resource_register.place}|{resource_register.prepared_at}",
                    ),
                    "",
                    (
                        (1.4, 2, 2, 2, 1, 1.3, 1, 1.3, 1, 2, 2, 2),
                        "14|#Prefixo|#Natureza do recurso|#De onde vem|#Chefe da equipe|#Efetivo|#~Apresentação|<|#~Dispensa|<|#Condição|#Setor em que atua|#Obs.",
                        "14|^|^|^|^|^|#Dia|#Hora|#Dia|#Hora|^|^|^",
                        "12*22|{id}|{kind}|{agency}|{chefe_da_equipe}|{people}|{arrived_at:date}|{arrived_at:time}|{released_at:date}|{released_at:time}|{status}|{assigned_to}|{remarks}",
                    ),
                    "",
                    f"Controlador: {{name}}{LINE}     Assinatura: {{recorders}}{LINE}",
                ]
            ],
            size=A4[::-1],
        ),
    ),
    "radio-nets": (
        "205",
        Document(
            [
                [
                    "*~Cuadro de enlaces radiales (205)",
                    f"Operativo: {{incident.name}}{LINE}{SHORT}     Jornada N.º {{period.number}}{SHORT}",
                    f"Válido a partir de: {{period.start}}{LINE}     Caduca: {{period.end}}{LINE}",
                    "",
                    (
                        (2, 2, 2, 2, 1.4, 3, 3),
                        "24|#Tipo de enlace|#Nombre de la red|#Frec. de escucha|#Frec. de emisión|#Subtono|#Personal que lo ocupa|#Para qué se usa",
                        "8*24|{system}|{channel}|{rx}|{tx}|{rx_tone}|{assigned_to}|{function}",
                    ),
                    "",
                    "*Disciplina radial y otras pautas",
                    f"{{communications.instructions}}{WIDE}",
                    WIDE,
                    "",
                    (
                        (1, 1),
                        "44|Radiooperador de turno (nombre y firma)¶{communications.prepared_by}|Hecho el (día y hora)¶{communications.prepared_at}",
                    ),
                ]
            ]
        ),
    ),
    "sector-orders": (
        "204",
        Document(
            [
                [
                    "*~Ordem de missão por setor",
                    "~SCI-204",
                    (
                        (1, 1, 1),
                        "30|Ocorrência¶{incident.name}|Turno de trabalho nº¶{period.number}|Frente de atuação¶{assignment.unit}",
                        "30|Começa às¶{period.start}|Encerra às¶{period.end}|Quem chefia a frente¶{supervisor.name}",
                    ),
                    "",
                    (
                        (2, 3, 1.4, 2, 4),
                        "16|#Guarnição|#Comandante|#Militares|#Rádio|#O que deve fazer",
                        "6*22|{id}|{leader}|{people}|{contact}|{task}",
                    ),
                    "",
                    (
                        (1,),
                        "70|Missão geral da frente¶{assignment.work}",
                        "70|Cuidados e recomendações¶{assignment.instructions}",
                        "30|Horário da refeição¶{horario_da_refeicao}",
                    ),
                    "",
                    (
                        (1, 1),
                        "44|Confeccionada por¶{assignment.prepared_by}|De acordo (Comandante)¶{assignment.approved_by_command}",
                    ),
                ]
            ],
            size=A4,
        ),
    ),
}
