# A mapping for a fire brigade's own SCI-201 (revision of 2016), which the project does not carry.
format: 1
form: "201"
title: Resumen del Incidente
blank: ../../../shared/real/blanks/es_sci201_rev2016.pdf
blocks:
  - {block: 1, label: Nombre del Incidente, value: incident.name, box: [51, 108, 245, 21], repeat: true}
  - {block: 2, label: Fecha y hora del Incidente, value: incident.started, box: [300, 108, 259, 21], repeat: true}
  - {block: 3, label: Lugar del Incidente, value: incident.location, box: [165, 132, 394, 22], valign: middle}
  - {block: 4, label: Naturaleza del incidente, value: briefing.nature, box: [62, 191, 497, 41]}
  - {block: 4, label: Amenazas, value: briefing.threats, box: [62, 244, 497, 23]}
  - {block: 4, label: Áreas afectadas, value: briefing.affected_area, box: [62, 279, 497, 23]}
  - {block: 4, label: Aislamiento, value: briefing.isolation, box: [62, 314, 497, 22]}
  - kind: table
    label: Objetivos, estrategias y tácticas
    value: briefing.objectives
    box: [51, 356, 508, 135]
    columns:
      - {block: 5, label: Objetivo(s) inicial(es), value: objective, x: 51, width: 174}
      - {block: 6, label: Estrategias, value: strategy, x: 228, width: 175}
      - {block: 7, label: Tácticas, value: tactic, x: 406, width: 153}
  - {block: 8, label: Ubicación del PC, value: briefing.command_post, box: [51, 511, 245, 39]}
  - {block: 9, label: Ubicación del E, value: briefing.staging_area, box: [300, 511, 259, 39]}
  - {block: 10, label: Ruta Ingreso, value: briefing.entry_route, box: [51, 570, 245, 27]}
  - {block: 11, label: Ruta Egreso, value: briefing.exit_route, box: [300, 575, 259, 22]}
  - {block: 12, label: Mensaje general de seguridad, value: briefing.safety_message, box: [222, 600, 337, 48], valign: middle}
  - {block: 13, label: Distribución inicial de canales de comunicación, value: briefing.channels}
  - {kind: page_number, box: [51, 698, 82, 20], cover: true}
  - {kind: signature, block: 14, label: Comandante del Incidente, value: briefing.prepared_by, box: [137, 704, 288, 25]}
  - {block: 15, label: Fecha y Hora de Preparación, value: briefing.prepared_at, box: [497, 706, 62, 23], repeat: true}

  - {page: 2, kind: image, block: 16, label: Mapa Situacional o Croquis, value: briefing.map, box: [51, 114, 508, 567]}
  - {page: 2, kind: page_number, box: [51, 697, 82, 20], cover: true}
  - {page: 2, kind: signature, block: 14, label: Comandante del Incidente, value: briefing.prepared_by, box: [137, 701, 422, 28]}

  - page: 3
    kind: table
    block: 18
    label: Resumen de las Acciones
    value: briefing.actions
    box: [50, 123, 510, 553]
    row_edges: [123, 146, 170, 193, 216, 239, 262, 285, 308, 331, 354, 375, 398, 422, 445, 468, 491, 514, 537, 560, 583, 606, 629, 652, 676]
    columns:
      - {block: 17, label: Fecha y Hora, value: at, x: 51, width: 82}
      - {block: 18, label: Resumen de las Acciones, value: text, x: 136, width: 423}
  - {page: 3, kind: page_number, box: [51, 695, 82, 20], cover: true}
  - {page: 3, kind: signature, block: 13, label: Comandante del Incidente, value: briefing.prepared_by, box: [137, 695, 422, 35]}

  - {page: 4, block: 1, label: Nombre del Incidente, value: incident.name, box: [51, 114, 238, 28], repeat: true}
  - {page: 4, block: 2, label: Fecha y hora de Preparación, value: briefing.prepared_at, box: [293, 114, 266, 28], repeat: true}
  - {page: 4, kind: chart, block: 18, label: Organigrama Actual, value: organization.chart, box: [51, 169, 508, 512]}
  - {page: 4, kind: page_number, box: [60, 696, 100, 20], cover: true}
  - {page: 4, kind: signature, block: 14, label: Comandante del Incidente, value: briefing.prepared_by, box: [173, 701, 386, 25]}
