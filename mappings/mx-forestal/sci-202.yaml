# Made from blank_forms/layouts by `make generated`. Do not edit.
format: 1
form: '202'
title: Objetivos del Incidente
provenance: published
source: Formatos SCI para incendios forestales (México)
blank: ../../blank_forms/mx-forestal/sci-202.pdf
blank_sha256: e09179de52d9729b9f897012f31e0ce65208ace47ee249aaa240737d1bcf9ce1
pdfa_ready: true
each: period
spare_box: [30, 14, 216, 22]
blocks:
  - {kind: text, block: '1', label: Nombre del Incidente, value: incident.name, box: [31, 70.84, 228, 20.76], repeat: true, size: 10, bold: true}
  - {kind: text, block: '2', label: De, value: period.start, box: [278.26, 70.84, 137.74, 17.76], repeat: true, valign: middle}
  - {kind: text, block: '2', label: A, value: period.end, box: [434.66, 70.84, 142.34, 17.76], repeat: true, valign: middle}
  - kind: table
    block: '3'
    label: Objetivo(s)
    value: period.objectives
    box: [30, 106, 552, 262.55]
    columns:
      - {value: [objective, '– Estrategia: {strategy}', '– Táctica: {tactic}', resources_line], x: 31, width: 550, numbered: true}
    note_box: [382, 93, 199, 12]
  - {kind: text, block: '4', label: Énfasis del mando para el periodo operacional, value: period.emphasis, box: [31, 381.39, 550, 71.85]}
  - {kind: text, block: '5', label: Mensaje de seguridad, value: period.safety_message, box: [31, 466.48, 550, 93.12]}
  - {kind: tick, block: '6', label: SCI 203, value: pai.holds, box: [34, 577.63, 9, 9], equals: '203'}
  - {kind: tick, block: '6', label: SCI 204, value: pai.holds, box: [34, 597.02, 9, 9], equals: '204'}
  - {kind: tick, block: '6', label: SCI 205, value: pai.holds, box: [34, 616.41, 9, 9], equals: '205'}
  - {kind: tick, block: '6', label: SCI 206, value: pai.holds, box: [34, 635.8, 9, 9], equals: '206'}
  - {kind: tick, block: '6', label: SCI 220, value: pai.holds, box: [114, 577.63, 9, 9], equals: air_operations}
  - {kind: tick, block: '6', label: Mapa del incidente, value: pai.holds, box: [114, 597.02, 9, 9], equals: map}
  - {kind: tick, block: '6', label: Comportamiento del fuego (modelo-pronóstico) / informe del tiempo, value: pai.holds, box: [114, 626.11, 9, 9], equals: weather}
  - {kind: text, block: '6', label: Otros Anexos, value: pai.other_annexes.ticked_title, box: [311, 585.28, 270, 64.32], lines: 4}
  - {kind: text, block: '7', label: Nombre, value: period.prepared_by.name, box: [67.13, 664.84, 233.87, 13.98], repeat: true, join: '; ', valign: middle}
  - {kind: text, block: '7', label: Posición, value: period.prepared_by.position, box: [68.46, 680.62, 232.54, 13.98], repeat: true, join: '; ', valign: middle}
  - {kind: signature, block: '7', label: Firma, value: period.prepared_by, box: [335.23, 664.84, 241.77, 29.76], size: 8, caption: []}
  - {kind: text, block: '8', label: Nombre, value: period.approved_by.name, box: [67.13, 710.84, 233.87, 13.98], repeat: true, join: '; ', valign: middle}
  - {kind: signature, block: '8', label: Firma, value: period.approved_by, box: [335.23, 710.84, 241.77, 29.76], size: 8, role: approved, caption: []}
  - {kind: page_number, box: [91, 745, 82, 16], size: 8}
  - {kind: text, block: '9', label: Fecha/hora de preparación, value: period.prepared_at, box: [283.98, 744.4, 297.02, 17.2], repeat: true, valign: middle}
  - {kind: text, block: '1', label: Nombre del Incidente, value: incident.name, page: 2, box: [31, 70.84, 228, 20.76], repeat: true, size: 10, bold: true}
  - {kind: text, block: '2', label: De, value: period.start, page: 2, box: [278.26, 70.84, 137.74, 17.76], repeat: true, valign: middle}
  - {kind: text, block: '2', label: A, value: period.end, page: 2, box: [434.66, 70.84, 142.34, 17.76], repeat: true, valign: middle}
  - {kind: text, block: '10', label: Pronóstico del tiempo (extendido a 72h), value: period.weather, page: 2, box: [31, 113.6, 550, 322.62]}
  - {kind: text, label: Observaciones relevantes, value: period.weather_notes, page: 2, box: [31, 449.46, 550, 202.14]}
  - {kind: text, block: '7', label: Nombre, value: period.prepared_by.name, page: 2, box: [67.13, 664.84, 233.87, 13.98], repeat: true, join: '; ', valign: middle}
  - {kind: text, block: '7', label: Posición, value: period.prepared_by.position, page: 2, box: [68.46, 680.62, 232.54, 13.98], repeat: true, join: '; ', valign: middle}
  - {kind: signature, block: '7', label: Firma, value: period.prepared_by, page: 2, box: [335.23, 664.84, 241.77, 29.76], size: 8, caption: []}
  - {kind: text, block: '8', label: Nombre, value: period.approved_by.name, page: 2, box: [67.13, 710.84, 233.87, 13.98], repeat: true, join: '; ', valign: middle}
  - {kind: signature, block: '8', label: Firma, value: period.approved_by, page: 2, box: [335.23, 710.84, 241.77, 29.76], size: 8, role: approved, caption: []}
  - {kind: page_number, page: 2, box: [91, 745, 82, 16], size: 8}
  - {kind: text, block: '9', label: Fecha/hora de preparación, value: period.prepared_at, page: 2, box: [283.98, 744.4, 297.02, 17.2], repeat: true, valign: middle}
