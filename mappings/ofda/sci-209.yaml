# Made from blank_forms/layouts by `make generated`. Do not edit.
format: 1
form: '209'
title: Resumen del Estado del Incidente
provenance: translation
source: FEMA ICS 209
blank: ../../blank_forms/ofda/sci-209.pdf
blank_sha256: f674e217d67b4febc3b45a943a9f8950edfcb640040417daf71033a86000969d
pdfa_ready: true
each: period
archived_when: period.status_summary
spare_box: [30, 14, 216, 22]
blocks:
  - {kind: text, block: '1', label: Nombre del Incidente, value: incident.name, box: [31, 70.84, 366, 16.76], repeat: true, size: 10, bold: true}
  - {kind: text, block: '2', label: Número del Incidente, value: incident.number, box: [399, 70.84, 182, 16.76], repeat: true}
  - kind: choice
    block: '3'
    label: Versión del informe
    value: period.status_summary.version
    options:
      - {equals: initial, label: Inicial, box: [35, 103.38, 9, 9]}
      - {equals: update, label: Actualización, box: [35, 117.47, 9, 9]}
      - {equals: final, label: Final, box: [35, 131.56, 9, 9]}
  - {kind: text, label: Informe No., value: period.status_summary.serial, box: [77.89, 143.9, 48.86, 17.7], valign: middle}
  - kind: table
    block: '4'
    label: Comandantes e instituciones
    value: organization.incident_commander
    box: [127.75, 102, 218.5, 60]
    columns:
      - {value: [name, agency], x: 128.75, width: 216.5, join: ' · '}
  - {kind: text, block: '5', label: Organización que gestiona, value: period.status_summary.management, box: [347.25, 100.84, 118.75, 60.76]}
  - {kind: text, block: '6', label: Inicio del incidente, value: incident.started, box: [468, 100.84, 113, 42.26]}
  - {kind: text, label: Huso horario, value: period.status_summary.time_zone, box: [520.83, 143.9, 60.17, 17.7], valign: middle}
  - {kind: text, block: '7', label: Extensión actual, value: period.status_summary.size, box: [31, 174.84, 100.22, 40.76]}
  - {kind: text, block: '8', label: Porcentaje controlado, value: period.status_summary.contained, box: [133.22, 174.84, 125.78, 13.76]}
  - {kind: text, label: Porcentaje completado, value: period.status_summary.completed, box: [133.22, 201.84, 125.78, 13.76]}
  - {kind: text, block: '9', label: Tipo de evento, value: period.status_summary.definition, box: [261, 174.84, 100.22, 40.76]}
  - {kind: text, block: '10', label: Nivel de complejidad, value: period.status_summary.complexity, box: [363.22, 184.28, 90, 31.32]}
  - {kind: text, block: '11', label: Periodo informado, value: ['No. {period.number}', 'De {period.start}', 'a {period.end}'], box: [455.22, 174.84, 125.78, 40.76], repeat: true}
  - {kind: signature, block: '12', label: 'Preparado por (nombre, posición y firma)', value: period.status_summary.prepared_by, box: [31, 242.84, 289.4, 38.76], size: 8, caption: [name, position]}
  - {kind: text, label: Fecha y hora de preparación, value: period.status_summary.prepared_at|period.status_summary.prepared_by.at, box: [322.4, 242.84, 122, 38.76]}
  - {kind: text, block: '13', label: Fecha y hora de envío, value: period.status_summary.sent_at, box: [446.4, 242.84, 134.6, 38.76]}
  - {kind: signature, block: '14', label: 'Aprobado por (nombre, posición y firma)', value: period.status_summary.approved_by, box: [31, 294.84, 404.74, 38.76], size: 8, role: approved, caption: [name, position, at]}
  - {kind: text, block: '15', label: Enviado a, value: period.status_summary.sent_to, box: [437.74, 294.84, 143.26, 38.76]}
  - {kind: text, block: '16', label: Estado o departamento, value: period.status_summary.state, box: [31, 360.84, 182, 13.76]}
  - {kind: text, block: '17', label: Municipio o cantón, value: period.status_summary.county, box: [215, 360.84, 182, 13.76]}
  - {kind: text, block: '18', label: Ciudad o localidad, value: period.status_summary.city, box: [399, 360.84, 182, 13.76]}
  - {kind: text, block: '19', label: Otra demarcación, value: period.status_summary.other_area, box: [31, 387.84, 182, 13.76]}
  - {kind: text, block: '20', label: Jurisdicción, value: period.status_summary.jurisdiction, box: [215, 387.84, 182, 13.76]}
  - {kind: text, block: '21', label: Propietario del terreno, value: period.status_summary.ownership, box: [399, 387.84, 182, 13.76]}
  - {kind: text, block: '22', label: Longitud, value: period.status_summary.longitude, box: [97, 402.4, 116, 15.2], valign: middle}
  - {kind: text, label: Latitud, value: period.status_summary.latitude, box: [97, 418.4, 116, 15.2], valign: middle}
  - {kind: text, block: '23', label: Cuadrícula, value: period.status_summary.grid, box: [215, 414.84, 182, 18.76]}
  - {kind: text, block: '24', label: Referencia catastral, value: period.status_summary.parcel, box: [399, 414.84, 182, 18.76]}
  - {kind: text, block: '25', label: Lugar o zona afectada, value: incident.location, box: [31, 446.84, 366, 22.76]}
  - {kind: text, block: '26', label: Coordenadas UTM, value: period.status_summary.utm, box: [399, 446.84, 182, 22.76]}
  - {kind: text, block: '27', label: 'Datos geoespaciales adjuntos (formato, contenido y hora)', value: period.status_summary.geodata, box: [31, 482.84, 550, 14.76]}
  - {kind: text, block: '28', label: Hechos relevantes del periodo, value: period.status_summary.events, box: [31, 524.84, 550, 88.76]}
  - {kind: text, block: '29', label: Materiales o peligros principales, value: period.status_summary.materials, box: [31, 626.84, 550, 24.76]}
  - {kind: text, block: '30', label: Evaluación de daños, value: period.status_summary.damage, box: [31, 664.84, 238, 80.76]}
  - kind: table
    value: period.status_summary.structures
    box: [270, 674, 312, 72]
    columns:
      - {label: 'Edificación (viviendas, comercios, otras)', value: structure, x: 271, width: 136}
      - {label: Amenazadas en 72 h, value: threatened, x: 408.64, width: 56.71, align: center}
      - {label: Dañadas, value: damaged, x: 466.64, width: 56.71, align: center}
      - {label: Destruidas, value: destroyed, x: 524.64, width: 56.71, align: center}
    rows: 5
  - {kind: page_number, box: [31, 747, 550, 14], size: 8}
  - {kind: text, block: '1', label: Nombre del Incidente, value: incident.name, page: 2, box: [31, 70.84, 366, 16.76], repeat: true, size: 10, bold: true}
  - {kind: text, block: '2', label: Número del Incidente, value: incident.number, page: 2, box: [399, 70.84, 182, 16.76], repeat: true}
  - kind: table
    label: Víctimas registradas (SCI-207)
    value: period.status_summary.casualties
    page: 2
    box: [30, 128, 552, 74]
    columns:
      - {label: 'Clasificación (negro: fallecidos; las demás: lesionados o enfermos)', value: triage, x: 31, width: 246, default: Sin clasificar}
      - {label: En el periodo, group: 31. Población, value: public_new, x: 278.84, width: 74.31, align: center}
      - {label: Acumulado, group: 31. Población, value: public_total, x: 354.84, width: 74.31, align: center}
      - {label: En el periodo, group: 32. Respondedores, value: responders_new, x: 430.84, width: 74.31, align: center}
      - {label: Acumulado, group: 32. Respondedores, value: responders_total, x: 506.84, width: 74.31, align: center}
    rows: 5
    note_box: [382, 89, 199, 12]
  - {kind: text, label: Total del periodo, value: period.status_summary.public_new, page: 2, box: [279, 214.84, 74, 13.76], align: center, bold: true}
  - {kind: text, label: Total acumulado, value: period.status_summary.public_total, page: 2, box: [355, 214.84, 74, 13.76], align: center, bold: true}
  - {kind: text, label: Total del periodo, value: period.status_summary.responders_new, page: 2, box: [431, 214.84, 74, 13.76], align: center, bold: true}
  - {kind: text, label: Total acumulado, value: period.status_summary.responders_total, page: 2, box: [507, 214.84, 74, 13.76], align: center, bold: true}
  - kind: table
    label: Otras personas afectadas
    value: period.status_summary.affected
    page: 2
    box: [30, 269, 552, 118]
    columns:
      - {label: 'Condición (atrapados, desaparecidos, evacuados, confinados, albergados, vacunados, en cuarentena)', value: condition, x: 31, width: 246}
      - {label: En el periodo, group: 31. Población, value: public_new, x: 278.84, width: 74.31, align: center}
      - {label: Acumulado, group: 31. Población, value: public_total, x: 354.84, width: 74.31, align: center}
      - {label: En el periodo, group: 32. Respondedores, value: responders_new, x: 430.84, width: 74.31, align: center}
      - {label: Acumulado, group: 32. Respondedores, value: responders_total, x: 506.84, width: 74.31, align: center}
    rows: 8
    note_box: [382, 230, 199, 12]
  - {kind: text, block: '33', label: 'Amenazas a la vida, la seguridad y la salud', value: period.status_summary.health, page: 2, box: [31, 399.84, 359.66, 81.76]}
  - {kind: text, block: '35', label: Tiempo actual y previsto, value: [period.weather, period.weather_notes], page: 2, box: [31, 494.84, 359.66, 81.76]}
  - {kind: tick, block: '34', label: Amenaza improbable, value: period.status_summary.measures.no_threat, page: 2, box: [395.66, 401.21, 9, 9]}
  - {kind: tick, block: '34', label: Posible amenaza futura, value: period.status_summary.measures.future_threat, page: 2, box: [395.66, 413.75, 9, 9]}
  - {kind: tick, block: '34', label: Alerta masiva en curso, value: period.status_summary.measures.alerting, page: 2, box: [395.66, 426.29, 9, 9]}
  - {kind: tick, block: '34', label: Alerta masiva terminada, value: period.status_summary.measures.alerted, page: 2, box: [395.66, 438.83, 9, 9]}
  - {kind: tick, block: '34', label: Sin evacuación inminente, value: period.status_summary.measures.no_evacuation, page: 2, box: [395.66, 451.37, 9, 9]}
  - {kind: tick, block: '34', label: Se planea evacuar, value: period.status_summary.measures.evacuation_planned, page: 2, box: [395.66, 463.91, 9, 9]}
  - {kind: tick, block: '34', label: Se planea confinar, value: period.status_summary.measures.sheltering_planned, page: 2, box: [395.66, 476.45, 9, 9]}
  - {kind: tick, block: '34', label: Evacuación en curso, value: period.status_summary.measures.evacuating, page: 2, box: [395.66, 488.99, 9, 9]}
  - {kind: tick, block: '34', label: Confinamiento en curso, value: period.status_summary.measures.sheltering, page: 2, box: [395.66, 501.53, 9, 9]}
  - {kind: tick, block: '34', label: Retorno en curso, value: period.status_summary.measures.returning, page: 2, box: [395.66, 514.07, 9, 9]}
  - {kind: tick, block: '34', label: Vacunación en curso, value: period.status_summary.measures.immunising, page: 2, box: [395.66, 526.61, 9, 9]}
  - {kind: tick, block: '34', label: Vacunación terminada, value: period.status_summary.measures.immunised, page: 2, box: [395.66, 539.15, 9, 9]}
  - {kind: tick, block: '34', label: Cuarentena en curso, value: period.status_summary.measures.quarantine, page: 2, box: [395.66, 551.69, 9, 9]}
  - {kind: tick, block: '34', label: Acceso restringido, value: period.status_summary.measures.restricted, page: 2, box: [395.66, 564.23, 9, 9]}
  - {kind: text, block: '36', label: Evolución prevista del incidente, value: period.status_summary.projection, page: 2, box: [31, 598.6, 550, 76.58]}
  - {kind: text, block: '37', label: Objetivos estratégicos (estado final deseado), value: period.status_summary.end_state|period.objectives.objective, page: 2, box: [31, 688.42, 550, 57.18]}
  - {kind: page_number, page: 2, box: [31, 747, 550, 14], size: 8}
  - {kind: text, block: '1', label: Nombre del Incidente, value: incident.name, page: 3, box: [31, 70.84, 366, 16.76], repeat: true, size: 10, bold: true}
  - {kind: text, block: '2', label: Número del Incidente, value: incident.number, page: 3, box: [399, 70.84, 182, 16.76], repeat: true}
  - {kind: text, block: '38', label: 'Amenazas y riesgos previstos para personas, bienes, servicios y ambiente', value: period.status_summary.risks, page: 3, box: [31, 109.6, 550, 99.3]}
  - {kind: text, block: '39', label: 'Necesidades críticas de recursos, por prioridad', value: period.status_summary.critical_needs, page: 3, box: [31, 230.9, 550, 99.3]}
  - {kind: text, block: '40', label: Análisis estratégico, value: period.status_summary.discussion, page: 3, box: [31, 352.21, 550, 99.3]}
  - {kind: text, block: '41', label: Acciones previstas para el siguiente periodo, value: period.status_summary.next_actions, page: 3, box: [31, 464.75, 550, 83.8]}
  - {kind: text, block: '42', label: Extensión final prevista, value: period.status_summary.final_size, page: 3, box: [241, 549.36, 340, 19.2], valign: middle}
  - {kind: text, block: '43', label: Fecha prevista de cierre, value: period.status_summary.expected_end, page: 3, box: [241, 569.36, 340, 19.2], valign: middle}
  - {kind: text, block: '44', label: Inicio previsto de la desmovilización, value: period.status_summary.expected_release, page: 3, box: [241, 589.36, 340, 19.2], valign: middle}
  - {kind: text, block: '45', label: Costo estimado hasta la fecha, value: period.status_summary.cost, page: 3, box: [241, 609.36, 340, 19.2], valign: middle}
  - {kind: text, block: '46', label: Costo final previsto, value: period.status_summary.final_cost, page: 3, box: [241, 629.36, 340, 19.2], valign: middle}
  - {kind: text, block: '47', label: Observaciones, value: period.status_summary.notes, page: 3, box: [31, 661.8, 550, 83.8]}
  - {kind: page_number, page: 3, box: [31, 747, 550, 14], size: 8}
  - {kind: text, block: '1', label: Nombre del Incidente, value: incident.name, page: 4, box: [31, 70.84, 366, 16.76], repeat: true, size: 10, bold: true}
  - {kind: text, block: '2', label: Número del Incidente, value: incident.number, page: 4, box: [399, 70.84, 182, 16.76], repeat: true}
  - kind: table
    label: Recursos presentes durante el periodo (SCI-211)
    value: period.status_summary.by_agency_and_kind
    page: 4
    box: [30, 128, 552, 231]
    size: 8.5
    columns:
      - {block: '48', label: Institución, value: agency, x: 31, width: 233.64, default: Sin indicar}
      - {label: Clase, group: 49. Recursos, value: kind, x: 266.64, width: 194.36, default: Sin indicar}
      - {label: Cantidad, group: 49. Recursos, value: number, x: 462.67, width: 58.67, align: center}
      - {label: Personas, group: 49. Recursos, value: people, x: 522.67, width: 58.67, align: center}
    rows: 14
    note_box: [382, 89, 199, 12]
  - kind: table
    label: Personal por institución
    value: period.status_summary.by_agency
    page: 4
    box: [30, 389, 552, 128]
    size: 8.5
    columns:
      - {label: Institución, value: agency, x: 31, width: 262, default: Sin indicar}
      - {label: En los recursos, value: in_resources, x: 295, width: 94, align: center}
      - {block: '50', label: Personal adicional, value: additional, x: 391, width: 94, align: center}
      - {block: '51', label: Total de personal, value: people, x: 487, width: 94, align: center}
    rows: 8
    note_box: [382, 360, 199, 12]
  - kind: table
    block: '52'
    label: Total por clase de recurso
    value: period.status_summary.by_kind
    page: 4
    box: [30, 547, 552, 128]
    size: 8.5
    columns:
      - {label: Clase de recurso, value: kind, x: 31, width: 358, default: Sin indicar}
      - {label: Total de recursos, value: number, x: 391, width: 94, align: center}
      - {label: Total de personas, value: people, x: 487, width: 94, align: center}
    rows: 8
    note_box: [382, 518, 199, 12]
  - {kind: text, label: Total general de recursos, value: period.status_summary.total_resources, page: 4, box: [31, 687.84, 136, 13.76], align: center, bold: true}
  - {kind: text, label: Personal en los recursos, value: period.status_summary.total_in_resources, page: 4, box: [169, 687.84, 136, 13.76], align: center, bold: true}
  - {kind: text, label: Total de personal adicional, value: period.status_summary.total_additional, page: 4, box: [307, 687.84, 136, 13.76], align: center, bold: true}
  - {kind: text, label: Total general de personal, value: period.status_summary.total_people, page: 4, box: [445, 687.84, 136, 13.76], align: center, bold: true}
  - {kind: text, block: '53', label: Otras organizaciones que colaboran, value: period.status_summary.cooperating, page: 4, box: [31, 714.84, 550, 30.76]}
  - {kind: page_number, page: 4, box: [31, 747, 82, 14], size: 8}
