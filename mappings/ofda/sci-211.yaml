# Made from blank_forms/layouts by `make generated`. Do not edit.
format: 1
form: '211'
title: Registro y Control de Recursos
provenance: published
source: USAID/OFDA, Manual de Campo SCI (2016)
blank: ../../blank_forms/ofda/sci-211.pdf
blank_sha256: 361927b22dc94a355d17b5260645689f6d57200eec3b9eb86f7e7c4dd2909ea9
pdfa_ready: true
each: resource_register
slots: resource_register.recorders
spare_box: [30, 14, 306, 22]
blocks:
  - {kind: text, label: Nombre del Incidente, value: incident.name, box: [31, 70.84, 330.73, 14.76], repeat: true, size: 10, bold: true}
  - {kind: text, label: Fecha y hora de preparación, value: resource_register.prepared_at, box: [363.73, 70.84, 164.36, 14.76], repeat: true}
  - {kind: text, label: Lugar de Registro, value: resource_register.place, box: [530.09, 70.84, 230.91, 14.76], repeat: true}
  - kind: table
    value: resource_register.resources
    box: [30, 130, 732, 408]
    size: 8
    columns:
      - {block: '1', label: '¿Por quién?', group: A. SOLICITUD DE RECURSO, value: requested_by, x: 30.44, width: 39.11}
      - {block: '2', label: Fecha y hora, group: A. SOLICITUD DE RECURSO, value: requested_at, x: 70.5, width: 44}
      - {block: '3', label: Clase, group: A. SOLICITUD DE RECURSO, value: kind, x: 115.64, width: 56.71}
      - {block: '4', label: Tipo, group: A. SOLICITUD DE RECURSO, value: type, x: 173.31, width: 27.38, align: center}
      - {block: '5', label: Codificación asignada en el incidente, group: A. SOLICITUD DE RECURSO, value: id, x: 201.58, width: 50.84}
      - {block: '6', label: Fecha y hora, group: B. ARRIBO REAL, value: arrived_at, x: 253.58, width: 50.84}
      - {block: '7', label: Institución, group: C. SUMINISTRADO POR, value: agency, x: 305.67, width: 58.67}
      - {block: '8', label: Matrícula, group: C. SUMINISTRADO POR, value: plate, x: 365.51, width: 44.98}
      - {block: '9', label: Número de personas, group: C. SUMINISTRADO POR, value: people, x: 411.4, width: 35.2, align: center}
      - {block: '10', label: Disponible, group: D. ESTADO DE LOS RECURSOS, value: status, x: 447.42, width: 37.16, kind: tick, equals: available}
      - {block: '11', label: No disponible, group: D. ESTADO DE LOS RECURSOS, value: status, x: 485.47, width: 41.07, kind: tick, equals: unavailable}
      - {block: '12', label: Asignado a, group: D. ESTADO DE LOS RECURSOS, value: status, x: 527.58, width: 50.84, kind: tick, equals: assigned, detail: assigned_unit}
      - {block: '13', label: '¿Por quién?', group: E. DESMOVILIZADO, value: released_by, x: 579.44, width: 39.11}
      - {block: '14', label: Fecha y hora, group: E. DESMOVILIZADO, value: released_at, x: 619.5, width: 44}
      - {block: '15', label: Observaciones, value: remarks, x: 665, width: 96, unticked: status, join: ' · '}
    rows: 14
  - {kind: page_number, box: [31, 539, 82, 42], size: 8}
  - {kind: signature, label: Nombre del Registrador 1, value: ., box: [115, 550.84, 214, 30.76], slot: 1, size: 8, caption: [name, position, at]}
  - {kind: signature, label: Nombre del Registrador 2, value: ., box: [331, 550.84, 214, 30.76], slot: 2, size: 8, caption: [name, position, at]}
  - {kind: signature, label: Nombre del Registrador 3, value: ., box: [547, 550.84, 214, 30.76], slot: 3, size: 8, caption: [name, position, at]}
