# Made from blank_forms/layouts by `make generated`. Do not edit.
format: 1
form: '201'
title: Resumen del Incidente
provenance: published
source: USAID/OFDA, Manual de Campo SCI (2016)
blank: ../../blank_forms/ofda/sci-201.pdf
blank_sha256: 49b9faba3ab00b62567a8ae55dbc4fd88a1decdd2c9bf50c5c89754068a2642a
pdfa_ready: true
when: briefing
spare_box: [30, 14, 216, 22]
blocks:
  - {kind: text, block: '1', label: Nombre del Incidente, value: incident.name, box: [31, 70.84, 337.69, 20.76], repeat: true, size: 10, bold: true}
  - {kind: text, block: '2', label: Fecha y hora de preparación, value: briefing.prepared_at, box: [370.69, 70.84, 210.31, 20.76], repeat: true}
  - {kind: text, block: '3', label: Lugar del Incidente, value: incident.location, box: [31, 104.84, 550, 20.76]}
  - {kind: text, block: '4', label: Naturaleza del incidente, value: briefing.nature, box: [135, 140.4, 446, 35.2], valign: middle}
  - {kind: text, block: '4', label: Amenazas, value: briefing.threats, box: [135, 176.4, 446, 35.2], valign: middle}
  - {kind: text, block: '4', label: Áreas afectadas, value: briefing.affected_area, box: [135, 212.4, 446, 35.2], valign: middle}
  - {kind: text, block: '4', label: Aislamiento, value: briefing.isolation, box: [135, 248.4, 446, 35.2], valign: middle}
  - kind: table
    value: briefing.objectives
    box: [30, 298, 552, 214]
    columns:
      - {block: '5', label: Objetivo(s) inicial(es), value: objective, x: 31, width: 182}
      - {block: '6', label: Estrategias, value: strategy, x: 215, width: 182}
      - {block: '7', label: Tácticas, value: tactic, x: 399, width: 182}
  - {kind: text, block: '8', label: Ubicación del PC, value: briefing.command_post, box: [31, 524.84, 274, 26.76]}
  - {kind: text, block: '9', label: Ubicación del E, value: briefing.staging_area, box: [307, 524.84, 274, 26.76]}
  - {kind: text, block: '10', label: Ruta Ingreso, value: briefing.entry_route, box: [31, 564.84, 274, 26.76]}
  - {kind: text, block: '11', label: Ruta Egreso, value: briefing.exit_route, box: [307, 564.84, 274, 26.76]}
  - {kind: text, block: '12', label: Mensaje General de Seguridad, value: briefing.safety_message, box: [31, 604.84, 550, 54.76]}
  - {kind: text, block: '13', label: Distribución de canales, value: briefing.channels, box: [31, 672.84, 550, 32.76]}
  - {kind: page_number, box: [31, 707, 82, 54], size: 8}
  - {kind: signature, block: '14', label: 'Comandante del Incidente (Nombre, Apellidos) y firma', value: briefing.prepared_by, box: [115, 718.84, 338, 42.76], size: 8, caption: [name, position, at]}
  - {kind: text, block: '15', label: Fecha y hora de preparación, value: briefing.prepared_at, box: [455, 718.84, 126, 42.76], repeat: true}
  - {kind: image, block: '16', label: Mapa Situacional o Croquis, value: briefing.map, page: 2, box: [31, 73, 550, 632]}
  - {kind: page_number, page: 2, box: [31, 707, 82, 54], size: 8}
  - {kind: signature, block: '14', label: 'Comandante del Incidente (Nombre, Apellidos) y firma', value: briefing.prepared_by, page: 2, box: [115, 718.84, 466, 42.76], size: 8, caption: [name, position, at]}
  - kind: table
    value: briefing.actions
    page: 3
    box: [30, 76, 552, 630]
    columns:
      - {block: '17', label: Fecha y Hora, value: at, x: 30.93, width: 82.13}
      - {block: '18', label: Resumen de las Acciones, value: text, x: 115, width: 466}
    rows: 26
  - {kind: page_number, page: 3, box: [31, 707, 82, 54], size: 8}
  - {kind: signature, block: '14', label: 'Comandante del Incidente (Nombre, Apellidos) y firma', value: briefing.prepared_by, page: 3, box: [115, 718.84, 466, 42.76], size: 8, caption: [name, position, at]}
  - {kind: text, block: '1', label: Nombre del Incidente, value: incident.name, page: 4, box: [31, 70.84, 337.69, 20.76], repeat: true, size: 10, bold: true}
  - {kind: text, block: '2', label: Fecha y hora de preparación, value: briefing.prepared_at, page: 4, box: [370.69, 70.84, 210.31, 20.76], repeat: true}
  - {kind: chart, block: '19', label: Organigrama Actual, value: organization.chart, page: 4, box: [31, 107, 550, 598]}
  - {kind: page_number, page: 4, box: [31, 707, 82, 54], size: 8}
  - {kind: signature, block: '14', label: 'Comandante del Incidente (Nombre, Apellidos) y firma', value: briefing.prepared_by, page: 4, box: [115, 718.84, 466, 42.76], size: 8, caption: [name, position, at]}
