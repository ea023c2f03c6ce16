# Made from blank_forms/layouts by `make generated`. Do not edit.
format: 1
form: '214'
title: Registro de Atividades
provenance: translation
source: FEMA ICS 214
blank: ../../blank_forms/br/sci-214.pdf
blank_sha256: 370743c908fb1f2037ddd72e0892b60673ebcfaccd5b30ddbdcec283b7f53270
pdfa_ready: true
each: activity_log
spare_box: [30, 14, 207.64, 22]
blocks:
  - {kind: text, block: '1', label: Nome do Incidente, value: incident.name, box: [31, 70.84, 221.03, 28.76], repeat: true, size: 10, bold: true}
  - {kind: text, block: '2', label: Data de início, value: 'period.start:date', box: [309, 70.84, 95.16, 11.98], repeat: true, valign: middle}
  - {kind: text, block: '2', label: Data de término, value: 'period.end:date', box: [473.91, 70.84, 86.37, 11.98], repeat: true, valign: middle}
  - {kind: text, block: '2', label: Hora de início, value: 'period.start:time', box: [309.67, 84.62, 94.49, 11.98], repeat: true, valign: middle}
  - {kind: text, block: '2', label: Hora de término, value: 'period.end:time', box: [474.57, 84.62, 85.71, 11.98], repeat: true, valign: middle}
  - {kind: text, block: '3', label: Nome, value: activity_log.name, box: [31, 112.84, 176.43, 22.76], repeat: true}
  - {kind: text, block: '4', label: Função no SCI, value: activity_log.position, box: [209.43, 112.84, 176.43, 22.76], repeat: true}
  - {kind: text, block: '5', label: Instituição de Origem (e Unidade), value: [activity_log.agency, activity_log.unit], box: [387.85, 112.84, 176.43, 22.76], repeat: true, join: ' · '}
  - kind: table
    block: '6'
    label: Recursos Designados
    value: activity_log.personnel
    box: [30, 164, 535.28, 136]
    columns:
      - {label: Nome, value: name, x: 31, width: 176.43}
      - {label: Função no SCI, value: position, x: 209.43, width: 176.43}
      - {label: Instituição de Origem (e Unidade), value: agency, x: 387.85, width: 176.43}
    rows: 8
    note_box: [365.28, 137, 199, 12]
  - kind: table
    block: '7'
    label: Registro de Atividades
    value: activity_log.entries
    box: [30, 328, 535.28, 419.89]
    columns:
      - {label: Data/Hora, value: at, x: 30.93, width: 82.13}
      - {label: Atividades Relevantes, value: text, x: 115, width: 449.28}
    rows: 17
    note_box: [365.28, 301, 199, 12]
  - {kind: text, block: '8', label: Nome, value: activity_log.prepared_by.name, box: [59.64, 760.73, 233, 13.98], repeat: true, join: '; ', valign: middle}
  - {kind: text, block: '8', label: Cargo/Função, value: activity_log.prepared_by.position, box: [87.45, 776.51, 205.19, 13.98], repeat: true, join: '; ', valign: middle}
  - {kind: signature, block: '8', label: Assinatura, value: activity_log.prepared_by, box: [343.35, 760.73, 216.93, 29.76], size: 8, caption: []}
  - {kind: page_number, box: [91, 794.89, 82, 16], size: 8}
  - {kind: text, label: Data/Hora, value: activity_log.prepared_at, box: [218.9, 794.29, 345.38, 17.2], repeat: true, valign: middle}
