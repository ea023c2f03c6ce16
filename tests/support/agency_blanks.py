# ruff: noqa: E501 - a line is a table's row
"""Blanks of made-up agencies, worded and laid out unlike the built-in ones. See `office` for the notation."""

from tests.support.office import Document

LINE, DOTS = "_" * 30, "." * 70
LANDSCAPE, A4 = (792, 612), (595, 842)
PERIOD = (
    (3, 2, 2),
    "34|1.- Nombre del incidente:¶{incident.name}|2.- Fecha/hora de elaboración:¶{prepared_at}|3.- Período operativo N°¶{period.number}",
    "30|4.- Inicio del período (fecha y hora):¶{period.start}|5.- Término del período (fecha y hora):¶{period.end}|<",
)
INSTRUCTIONS = [
    "~Instructivo de llenado",
    "Propósito: este formulario sirve para dejar por escrito lo que el mando decide en las primeras horas.",
    (
        (1, 4, 10),
        "16|N°|Título|Instrucciones",
        "40|1|Nombre del incidente|Anote aquí el nombre con el que la central conoce al incidente.",
        "40|2|Fecha y hora de preparación|Anote el día y la hora en que empezó a llenar esta hoja.",
        "40|3|Lugar del incidente|Anote la dirección con todas las referencias que tenga a mano.",
        "40|4|Mensaje general de seguridad|Anote los peligros que todo el personal tiene que conocer.",
    ),
]

BLANKS = {
    "es-201": (
        "ofda/201",
        Document(
            [
                INSTRUCTIONS,
                [
                    "~Bomberos de Villa Ejemplo · SCI - 201",
                    (
                        (2, 3, 2, 2),
                        "22|#NOMBRE DEL EVENTO|{incident.name}|#FECHA DE PREPARACION|{briefing.prepared_at:date}",
                        "22|#UBICACION DEL INCIDENTE|{incident.location}|#HORA DE PREPARACION|{briefing.prepared_at:time}",
                        "14|#~4. EVALUACION INICIAL|<|<|<",
                        "110|a) Naturaleza: {briefing.nature}¶¶b) Riesgos: {briefing.threats}¶¶c) Zona afectada: {briefing.affected_area}¶¶d) Aislamiento: {briefing.isolation}|<|<|<",
                    ),
                    (
                        (1, 1, 1),
                        "14|#~5. Objetivos|#~5. Estrategia|#~6. Táctica",
                        "4*34|{objective}|{strategy}|{tactic}",
                    ),
                    (
                        (1, 1),
                        "40|9. Ubicación del Área de Espera (E):¶{briefing.staging_area}|8. Ubicación del Puesto de Comando (PC):¶{briefing.command_post}",
                        "40|10. Vía de salida:¶{briefing.exit_route}|11. Vía de acceso:¶{briefing.entry_route}",
                        f"60|12. Mensaje de seguridad (peligros conocidos y medidas):¶{{briefing.safety_message}}{LINE * 3}¶{LINE * 3}¶{LINE * 3}|<",
                        "40|13. Canales de comunicacion:¶{briefing.channels}|<",
                        "40|Pág. 1/2{page}|14. Comandante del Incidente (nombre y firma):¶{briefing.prepared_by}",
                    ),
                ],
                [
                    "~Bomberos de Villa Ejemplo · SCI - 201",
                    (
                        (1, 4),
                        "14|#~15. Croquis|<",
                        "200|¶{briefing.map}|<",
                        "14|#~Hora|#~16. Resumen de acciones",
                        "8*18|{at}|{text}",
                        "230|17. Organización actual:¶¶{organization.chart}|<",
                        "40|Pág. 2/2{page}|14. Comandante del Incidente (nombre y firma):¶{briefing.prepared_by}",
                    ),
                ],
            ],
            font="Liberation Serif",
            points=10,
        ),
    ),
    "es-202": (
        "ofda/202",
        Document(
            [
                [
                    "~Plan de Acción del Incidente",
                    PERIOD,
                    (
                        (3, 3, 3, 1, 1, 3),
                        "14|6. Objetivo (s)|7. Estrategia (s)|8. Táctica (s)|9. Recursos requeridos|<|10. Asignación/ubicación",
                        "14|^|^|^|En el lugar|Por solicitar|^",
                        "5*30|{objective}|{strategy}|{tactic}|{on_scene}|{to_order}|{assignment}",
                    ),
                    (
                        (1, 1),
                        "80|11. Mensaje General de Seguridad de acuerdo a la(s) amenaza (s) indetificada(s):¶{period.safety_message}|12. Pronostico meteorológico:¶{period.weather}",
                    ),
                    "",
                    "",
                    "",
                    f"                {{period.prepared_by}}{LINE}{' ' * 90}{{period.approved_by}}{LINE}",
                    f"                       Elaboró: Jefe de Planificación{' ' * 112}Aprobado por el Comandante",
                ],
                [
                    "~Plan de Acción del Incidente",
                    ((1,), "400|15. Organigrama del período¶¶{organization.chart_with_resources}"),
                ],
            ],
            size=LANDSCAPE,
        ),
    ),
    "es-204": (
        "ofda/204",
        Document(
            [
                [
                    "~FORMATO SCI-204",
                    PERIOD,
                    (
                        (1, 1, 1),
                        "14|6. Posición en la Sección de Operaciones:|<|<",
                        "50|Jefe de Sección {section}☐¶Director de Rama {branch}☐¶Supervisor de División {division}☐"
                        "|Supervisor de Grupo {group}☐¶Líder de Fuerza de Tarea {task_force}☐¶Líder de Equipo de Intervención {strike_team}☐"
                        f"|Líder de Recurso Simple {{single_resource}}☐¶Encargado {{facility}}☐¶Nombre específico: {{assignment.unit}}{LINE}",
                    ),
                    (
                        (3, 2, 4, 2, 1.3, 3),
                        "14|#~7. Recursos asignados|<|<|<|<|<",
                        "24|Responsable bajo su cargo|Función|Asignación táctica|Lugar|N° de personas|Comentarios",
                        "8*24|{leader}|{position}|{task}|{location}|{people}|{notes}",
                    ),
                    (
                        (1, 1),
                        "50|8. Preparado por:¶{assignment.prepared_by}|9. Aprobado por Jefe Sección de Operaciones - Fecha / Hora:¶{assignment.approved_by}",
                    ),
                ]
            ],
            size=LANDSCAPE,
            border="0.5pt dotted #000000",
        ),
    ),
    "es-205": (
        "ofda/205",
        Document(
            [
                [
                    "~Plan de Comunicaciones (SCI 205)",
                    "",
                    f"Incidente: {{incident.name}}{DOTS}        Periodo operacional: {{period.number}}{'.' * 20}",
                    "",
                    "Fecha de inicio: {period.start:date}____/____/______        Hora de inicio: {period.start:time}_____:_____",
                    "",
                    "Fecha de término: {period.end:date}____/____/______        Hora de término: {period.end:time}_____:_____",
                    "",
                    (
                        (1, 3, 3, 3, 3, 2, 4),
                        "20|#N°|#Asignado a|#Sistema|#Canal / frecuencia|#Ubicación|#Batería|#Observaciones",
                        "20|1|{assigned_to}|{system}|{tuning}|{location}|{bateria}|{notes}",
                        *(f"20|{n}" for n in range(2, 12)),
                    ),
                    "",
                    "",
                    f"Elaborado por: {{period.communications.prepared_by.name}}{LINE}    Firma: {{period.communications.prepared_by}}{LINE}",
                    "",
                    f"Fecha y hora: {{prepared_by.at}}{LINE}",
                ]
            ],
            font="DejaVu Sans",
            points=8,
        ),
    ),
    "es-206": (
        "ofda/206",
        Document(
            [
                [
                    "~SCI 206 Plan Médico",
                    PERIOD,
                    (
                        (1, 1, 1, 1, 1),
                        "14|#Hospitales de derivación|<|<|<|<",
                        "24|Nombre|Ubicación|Responsable y contacto|Tipo de servicio|Observaciones",
                        "3*30|{hospitals/name}|{hospitals/location}|{hospitals/responsible}|{hospitals/service}|{hospitals/notes}",
                        "14|#Instalaciones de asistencia médica en el incidente|<|<|<|<",
                        "24|Nombre|Ubicación|Responsable y contacto|Tipo de servicio|Observaciones",
                        "3*30|{stations/name}|{stations/location}|{stations/responsible}|{stations/service}|{stations/notes}",
                    ),
                ],
                [
                    "~SCI 206 Plan Médico",
                    (
                        (1, 1, 1, 1, 1),
                        "14|#Servicios de ambulancia|<|<|<|<",
                        "24|Clase y tipo|Ubicación|Responsable y contacto|Tipo de servicio|Observaciones",
                        "3*30|{ambulances/name}|{ambulances/location}|{ambulances/responsible}|{ambulances/service}|{ambulances/notes}",
                    ),
                    "",
                    f"22.- Notas adicionales: {{period.medical.notes}}{LINE * 2}{'_' * 20}",
                    f"{LINE * 3}{'_' * 10}",
                    "",
                    "",
                    f"23.- Líder de la Unidad Médica, nombre y firma de quien lo elaboró: {{period.medical.prepared_by}}{LINE}",
                ],
            ]
        ),
    ),
    "es-207": (
        "ofda/207",
        Document(
            [
                [
                    "~Registro de pacientes atendidos - Formulario SCI 207",
                    (
                        (1, 1),
                        "20|1. Nombre del Incidente: {incident.name}|<",
                        "30|2. Lugar de Registro:   {acv}( ) ACV     {medical_unit}( ) UM     {other}( ) Otro {other_place}|3. Responsable de la posición:¶{victim_register.responsible}",
                    ),
                    (
                        (5, 1.2, 1.2, 0.7, 0.7, 0.7, 0.7, 3, 3, 2),
                        "14|4. Nombres y apellidos|5. Edad|6. Sexo|~7. Triage|<|<|<|8. Trasladado por|9. Lugar de traslado|10. Hora",
                        "14|^|^|^|~R|~A|~V|~N|^|^|^",
                        "14*20|{name}|{age}|{sex}|{red}|{yellow}|{green}|{black}|{transport}|{destination}|{at}",
                    ),
                    "Página ___ de ___{page}",
                ]
            ],
            size=LANDSCAPE,
            border="1.5pt double #000080",
        ),
    ),
    "es-211": (
        "ofda/211",
        Document(
            [
                [
                    "~SCI-211 Registro de recursos",
                    f"Nombre del incidente: {{incident.name}}{DOTS}     Lugar de registro: {{resource_register.place}}{DOTS}",
                    "",
                    (
                        (2, 2, 2, 1, 2, 2, 2, 1.6, 2, 2, 2, 2, 2, 3),
                        "14|#~Solicitud|<|<|<|#~Arribo|#~Suministrado por|<|<|#~Estado|<|<|#~Desmovilización|<|Observaciones",
                        "24|Por quién|Fecha y hora|Clase|Tipo|Fecha y hora|Institución|Placa|N° de personas|No disponible|Disponible|Fuera de servicio|Por quién|Fecha y hora|^",
                        "12*22|{requested_by}|{requested_at}|{kind}|{type}|{arrived_at}|{agency}|{plate}|{people}|{unavailable}|{available}|{out_of_service}|{released_by}|{released_at}|{remarks}",
                    ),
                    "",
                    "",
                    f"Nombre del registrador: {{recorders}}{LINE * 2}",
                ]
            ],
            size=LANDSCAPE,
            points=7,
        ),
    ),
    "es-214": (
        "ofda/214",
        Document(
            [
                [
                    "~Bitácora SCI-214",
                    PERIOD,
                    (
                        (1, 1, 1),
                        "30|6. Nombre de la persona a cargo¶{activity_log.name}|<|7. Cargo¶{activity_log.position}",
                        "14|#8. Personal asignado|<|<",
                        "14|Nombres y apellidos|Institución|Posición en el SCI",
                        "5*18|{name}|{agency}|{position}",
                    ),
                    (
                        (1, 5),
                        "14|#9. Registro de actividades (agregue hojas numeradas)|<",
                        "14|Hora|Eventos principales",
                        "12*18|{at}|{text}",
                        "40|Página 1 de 1{page}|10. Preparado por (nombres, apellidos, firma y posición):¶{activity_log.prepared_by}",
                    ),
                ]
            ]
        ),
    ),
    "es-221": (
        "ofda/221",
        Document(
            [
                [
                    "~Formulario SCI-221",
                    (
                        (1, 1),
                        "30|1. Nombre del incidente¶{incident.name}|2. Fecha/hora de preparación¶{prepared_at}",
                        "30|3. Periodo operacional¶{demobilization.period}|4. Tiempo estimado de conclusión (fecha/hora)¶{demobilization.estimated_end}",
                        "200|5. Lista de verificación de la Sección de Planificación¶{planning.ticked=1}☐ Terminar las tareas que pide el PAI."
                        "¶{planning.ticked=2}☐ Entregar los formularios SCI a la Unidad de Documentación.¶      {planning.ticked=3}☐ SCI-202 de todos los periodos."
                        "¶      {planning.ticked=4}☐ SCI-211.¶      {planning.ticked=5}☐ SCI-214 de las unidades activadas."
                        "¶{planning.ticked=6}☐ Reunir a la sección para anotar lo bueno y lo mejorable.¶{planning.ticked=9}☐ Apagar las luces al salir."
                        "¶{planning.ticked=7}☐ Explicar al personal cómo será la desmovilización.¶{planning.ticked=8}☐ Devolver los recursos de la sección.¶"
                        f"¶{{planning.completed}}☐ Completado          Firma de JSP {{planning.signed_by}}{LINE}¶Observaciones¶{{planning.notes}}{LINE * 3}¶{LINE * 3}|<",
                        "120|8. Lista de verificación de la Sección de Administración y Finanzas¶{finance.ticked=1}☐ Terminar las tareas que pide el PAI."
                        f"¶{{finance.ticked=2}}☐ Cerrar las cuentas.¶¶{{finance.completed}}☐ Completado          Firma de JSAF {{finance.signed_by}}{LINE}"
                        f"¶Observaciones¶{{finance.notes}}{LINE * 3}¶{LINE * 3}|<",
                        "40|9. Preparado por¶{demobilization.prepared_by}|10. Posición¶{prepared_by.position}",
                    ),
                ]
            ]
        ),
    ),
    "forest-202": (
        "mx-forestal/202",
        Document(
            [
                [
                    "~SCI 202: Objetivos del Incidente",
                    (
                        (1, 2, 2),
                        "14|1. Nombre del Incidente:|<|2. Periodo Operacional (Fecha - Hora):",
                        f"22|{{incident.name}}|<|De: {{period.start}}{' ' * 34}A: {{period.end}}",
                        "150|3. Objetivo(s):¶{objective}|<|<",
                        "80|4. Énfasis del mando para el periodo:¶{period.emphasis}|<|<",
                        "80|5. Mensaje de seguridad:¶{period.safety_message}|<|<",
                        "50|6. El PAI incluye los siguientes formatos:¶SCI 203 {203}☐          SCI 220 {air_operations}☐¶SCI 204 {204}☐          Mapa del incidente {map}☐"
                        "¶SCI 205 {205}☐          Informe del tiempo {weather}☐¶SCI 206 {206}☐|<|<",
                        "80|10. Pronóstico del tiempo:¶Incluya el viento, la lluvia y la humedad que se esperan para los próximos tres días¶{period.weather}|<|<",
                        "24|7. Preparado por:|Nombre: {prepared_by.name}|Firma: {period.prepared_by}",
                        "20|^|Posición: {prepared_by.position}|^",
                        "24|8. Aprobado por:|Nombre: {approved_by.name}|Firma: {period.approved_by}",
                        "20|^|Posición: Comandante del Incidente|^",
                        f"20|Página __{{page}}|9. Fecha/hora de preparación:|Fecha: {{prepared_at:date}}{' ' * 30}Hora: {{prepared_at:time}}",
                    ),
                ]
            ]
        ),
    ),
    "pt-201": (
        "br/201",
        Document(
            [
                [
                    "~Defesa Civil de Vila Exemplo — Briefing do Incidente",
                    (
                        (2, 2, 3),
                        "34|1. Nome da ocorrência:¶{incident.name}|2. Nº da ocorrência:¶{incident.number}|3. Data/Hora de Início:¶Data: {briefing.prepared_at:date}___/___/_____   Hora: {briefing.prepared_at:time}___:____",
                        "230|4. Mapa/Croqui (mostre a área de operações, os locais atingidos e a posição de cada recurso empregado no atendimento):¶¶{briefing.map}|<|<",
                        "160|5. Resumo da situação e briefing de saúde e segurança:¶{incident.location}|<|<",
                        "120|7. Objetivos atuais e planejados:¶{objective}|<|<",
                        f"30|6. Elaborado por:  Nome {{prepared_by.name}}{'_' * 20}  Função: {{prepared_by.position}}{'_' * 16}  Assinatura: {{briefing.prepared_by}}{'_' * 18}|<|<",
                        "18|SCI 201, Página 1{page}|Data/Hora: {briefing.prepared_at}|<",
                    ),
                ],
                [
                    "~Defesa Civil de Vila Exemplo — Briefing do Incidente",
                    (
                        (1, 4),
                        "14|#8. Ações, estratégias e táticas atuais e planejadas|<",
                        "14|Horário|Ações",
                        "8*18|{at}|{text}",
                        "260|9. Organização atual¶¶{organization.chart}|<",
                    ),
                    (
                        (3, 2, 2, 1, 1, 4),
                        "14|#10. Resumo dos recursos|<|<|<|<|<",
                        "24|Recurso|Prefixo|Data/hora do pedido|HPC|No local|Observações",
                        "6*18|{kind}|{id}|{requested_at}|{expected_at}|~{on_scene}☐|{resources/notes}",
                    ),
                ],
            ],
            size=A4,
        ),
    ),
    "pt-205": (
        "br/205",
        Document(
            [
                [
                    "~Plano de comunicações",
                    (
                        (2, 2, 3),
                        f"44|1. Nome do incidente¶{{incident.name}}|2. Data/hora da elaboração¶Data: {{prepared_at:date}}¶Hora: {{prepared_at:time}}"
                        f"|3. Período operacional¶Data de início: {{period.start:date}}{' ' * 30}Data final: {{period.end:date}}¶Hora de início: {{period.start:time}}{' ' * 30}Hora final: {{period.end:time}}",
                    ),
                    (
                        (1, 1, 2, 3, 2, 2, 1.4, 2, 1.4, 1, 3),
                        "14|Zona|Nº do canal|Função|Nome do canal|Designação|~Transmissão|<|~Recepção|<|Modo|Obs.",
                        "14|^|^|^|^|^|Frequência|Subtom|Frequência|Subtom|^|^",
                        "8*22|{zone}|{number}|{function}|{channel}|{assigned_to}|{tx}|{tx_tone}|{rx}|{rx_tone}|{mode}|{channels/notes}",
                    ),
                    (
                        (1,),
                        "70|5. Instruções especiais¶{communications.instructions}",
                        f"30|6. Elaborado por (nome e assinatura): {{communications.prepared_by}}{LINE * 2}",
                    ),
                ]
            ],
            size=A4[::-1],
            font="Liberation Serif",
        ),
    ),
}
