# Made from blank_forms/layouts by `make generated`. Do not edit.
format: 1
form: '220'
title: Resumen de Operaciones Aéreas
provenance: translation
source: FEMA ICS 220
blank: ../../blank_forms/ofda/sci-220.pdf
blank_sha256: 415d8ee22f861ddce2bc00d23d48fc674a025992a92d60413b05149d63bf25c3
pdfa_ready: true
each: period
when: period.air_operations
spare_box: [30, 14, 306, 22]
blocks:
  - {kind: text, block: '1', label: Nombre del Incidente, value: incident.name, box: [31, 70.84, 255.19, 20.76], repeat: true, size: 10, bold: true}
  - {kind: text, block: '2', label: Periodo operacional, value: ['No. {period.number}', '{period.start} – {period.end}'], box: [288.19, 70.84, 294.76, 20.76], repeat: true, join: '   '}
  - {kind: text, block: '3', label: Salida del sol, value: period.air_operations.sunrise, box: [584.95, 70.84, 87.03, 20.76], repeat: true}
  - {kind: text, label: Puesta del sol, value: period.air_operations.sunset, box: [673.97, 70.84, 87.03, 20.76], repeat: true}
  - {kind: text, block: '4', label: 'Observaciones (seguridad, peligros, equipo especial)', value: period.air_operations.cautions, box: [31, 104.84, 339.6, 70.76]}
  - {kind: text, block: '5', label: Evacuación médica, value: period.air_operations.medevac, box: [372.6, 118.84, 193.2, 21.76]}
  - {kind: text, block: '5', label: Nuevo incidente, value: period.air_operations.standby, box: [372.6, 153.84, 193.2, 21.76]}
  - {kind: text, block: '6', label: Número, value: period.air_operations.restriction, box: [633.8, 106.4, 127.2, 22.53], valign: middle}
  - {kind: text, block: '6', label: Altitud, value: period.air_operations.altitude, box: [633.8, 129.73, 127.2, 22.53], valign: middle}
  - {kind: text, block: '6', label: Punto central, value: period.air_operations.centre, box: [633.8, 153.07, 127.2, 22.53], valign: middle}
  - {kind: text, block: '7', label: Coordinador de Operaciones Aéreas, value: [organization.air_branch_director.name, organization.air_branch_director.contact], box: [147, 190.4, 223.6, 29.2], join: ' · ', valign: middle}
  - {kind: text, block: '7', label: Supervisor de Soporte Aéreo, value: [organization.air_support_supervisor.name, organization.air_support_supervisor.contact], box: [147, 220.4, 223.6, 29.2], join: ' · ', valign: middle}
  - {kind: text, block: '7', label: Supervisor Táctico Aéreo, value: [organization.air_tactical_supervisor.name, organization.air_tactical_supervisor.contact], box: [147, 250.4, 223.6, 29.2], join: ' · ', valign: middle}
  - {kind: text, block: '7', label: Supervisor de Helicópteros, value: [organization.helicopter_supervisor.name, organization.helicopter_supervisor.contact], box: [147, 280.4, 223.6, 29.2], join: ' · ', valign: middle}
  - {kind: text, block: '7', label: Encargado de helibase, value: [period.air_operations.helibase_manager, period.air_operations.helibase_contact|period.air_operations.manager_contact], box: [147, 310.4, 223.6, 29.2], join: ' · ', valign: middle}
  - kind: table
    block: '8'
    label: Frecuencias
    value: period.air_operations.frequencies
    box: [371.6, 222.02, 195.2, 117.98]
    columns:
      - {label: Uso, value: use, x: 372.6, width: 95.6}
      - {label: AM, value: am, x: 469.74, width: 47.72, align: center}
      - {label: FM, value: fm, x: 518.54, width: 47.72, align: center}
    rows: 7
  - {kind: text, block: '9', label: Avión del supervisor táctico, value: period.air_operations.tactical_aircraft, box: [567.8, 202.84, 193.2, 46.76]}
  - {kind: text, block: '9', label: Otros aviones, value: period.air_operations.other_aircraft, box: [567.8, 262.84, 193.2, 76.76]}
  - kind: table
    block: '10'
    label: Helicópteros
    value: period.air_operations.helicopters
    box: [30, 369, 732, 161]
    columns:
      - {label: Identificador y matrícula, value: [id, registration], x: 31, width: 106.9, join: ' · '}
      - {label: 'Categoría, clase y tipo', value: [category, kind, type], x: 139.9, width: 126.7, join: ' · '}
      - {label: Marca y modelo, value: model, x: 268.6, width: 97}
      - {label: Base, value: base, x: 367.6, width: 97}
      - {label: Disponible desde, value: available_at, x: 466.44, width: 74.31, align: center}
      - {label: Primer vuelo, value: starts_at, x: 542.29, width: 60.62, align: center}
      - {label: Observaciones, value: notes, x: 604.6, width: 156.4}
    rows: 7
    note_box: [562, 341, 199, 12]
  - {kind: page_number, box: [31, 531, 82, 50], size: 8}
  - {kind: signature, block: '11', label: 'Preparado por (nombre, posición y firma)', value: period.air_operations.prepared_by, box: [115, 542.84, 522, 38.76], size: 8, caption: [name, position]}
  - {kind: text, label: Fecha y hora de preparación, value: period.air_operations.prepared_at|period.air_operations.prepared_by.at|period.prepared_at, box: [639, 542.84, 122, 38.76], repeat: true}
  - {kind: text, block: '1', label: Nombre del Incidente, value: incident.name, page: 2, box: [31, 70.84, 255.19, 20.76], repeat: true, size: 10, bold: true}
  - {kind: text, block: '2', label: Periodo operacional, value: ['No. {period.number}', '{period.start} – {period.end}'], page: 2, box: [288.19, 70.84, 294.76, 20.76], repeat: true, join: '   '}
  - {kind: text, block: '3', label: Salida del sol, value: period.air_operations.sunrise, page: 2, box: [584.95, 70.84, 87.03, 20.76], repeat: true}
  - {kind: text, label: Puesta del sol, value: period.air_operations.sunset, page: 2, box: [673.97, 70.84, 87.03, 20.76], repeat: true}
  - kind: table
    block: '12'
    label: Misiones (reconocimiento, transporte, búsqueda y rescate, descarga de agua u otra)
    value: period.air_operations.missions
    page: 2
    box: [30, 122, 732, 408]
    columns:
      - {label: Aeronave, value: aircraft, x: 30.83, width: 72.79}
      - {label: Misión, value: mission, x: 105.44, width: 136.25}
      - {label: 'Pasajeros, carga o instrucciones', value: load, x: 243.7, width: 242.6}
      - {label: Despegue, value: takes_off, x: 487.99, width: 60.62, align: center}
      - {label: Origen, value: fly_from, x: 550.3, width: 104.35}
      - {label: Destino, value: fly_to, x: 656.65, width: 104.35}
    rows: 15
    note_box: [562, 93, 199, 12]
  - {kind: page_number, page: 2, box: [31, 531, 82, 50], size: 8}
  - {kind: signature, block: '11', label: 'Preparado por (nombre, posición y firma)', value: period.air_operations.prepared_by, page: 2, box: [115, 542.84, 522, 38.76], size: 8, caption: [name, position]}
  - {kind: text, label: Fecha y hora de preparación, value: period.air_operations.prepared_at|period.air_operations.prepared_by.at|period.prepared_at, page: 2, box: [639, 542.84, 122, 38.76], repeat: true}
