# Made from blank_forms/layouts by `make generated`. Do not edit.
format: 1
form: '201'
title: Briefing do Incidente
provenance: published
source: Briefing do Incidente, SCI 201 (Brasil)
blank: ../../blank_forms/br/sci-201.pdf
blank_sha256: 6e33a76633b0081575fc1f59a9e274f792e82b68f11db252b0af50f554d2e31f
pdfa_ready: true
when: briefing
spare_box: [30, 14, 207.64, 22]
blocks:
  - {kind: text, block: '1', label: Nome do Incidente, value: incident.name, box: [31, 70.84, 243.94, 22.76], repeat: true, size: 10, bold: true}
  - {kind: text, block: '2', label: Número do Incidente, value: incident.number, box: [276.94, 70.84, 128.2, 22.76], repeat: true}
  - {kind: text, block: '3', label: Data, value: 'briefing.prepared_at:date', box: [431.49, 70.84, 59.6, 19.76], repeat: true, valign: middle}
  - {kind: text, block: '3', label: Hora, value: 'briefing.prepared_at:time', box: [522.1, 70.84, 38.18, 19.76], repeat: true, valign: middle}
  - {kind: image, block: '4', label: Mapa/Croquis, value: briefing.map, box: [31, 119.76, 533.28, 384.95]}
  - {kind: text, block: '5', label: Resumo da situação e briefing de saúde e segurança, value: ['Local: {incident.location}', 'Início do incidente: {incident.started}', 'Natureza: {briefing.nature}', 'Ameaças: {briefing.threats}', 'Áreas afetadas: {briefing.affected_area}', 'Isolamento: {briefing.isolation}', 'Segurança: {briefing.safety_message}', 'Posto de comando: {briefing.command_post}', 'Área de espera: {briefing.staging_area}', 'Rota de entrada: {briefing.entry_route}', 'Rota de saída: {briefing.exit_route}', 'Canais: {briefing.channels}'], box: [31, 527.31, 533.28, 220.18]}
  - {kind: text, block: '6', label: Nome, value: briefing.prepared_by.name, box: [59.64, 760.73, 233, 13.98], repeat: true, join: '; ', valign: middle}
  - {kind: text, block: '6', label: Cargo/Função, value: briefing.prepared_by.position, box: [87.45, 776.51, 205.19, 13.98], repeat: true, join: '; ', valign: middle}
  - {kind: signature, block: '6', label: Assinatura, value: briefing.prepared_by, box: [343.35, 760.73, 216.93, 29.76], size: 8, caption: []}
  - {kind: page_number, box: [91, 794.89, 82, 16], size: 8}
  - {kind: text, label: Data/Hora, value: briefing.prepared_at, box: [218.9, 794.29, 345.38, 17.2], repeat: true, valign: middle}
  - {kind: text, block: '1', label: Nome do Incidente, value: incident.name, page: 2, box: [31, 70.84, 243.94, 22.76], repeat: true, size: 10, bold: true}
  - {kind: text, block: '2', label: Número do Incidente, value: incident.number, page: 2, box: [276.94, 70.84, 128.2, 22.76], repeat: true}
  - {kind: text, block: '3', label: Data, value: 'briefing.prepared_at:date', page: 2, box: [431.49, 70.84, 59.6, 19.76], repeat: true, valign: middle}
  - {kind: text, block: '3', label: Hora, value: 'briefing.prepared_at:time', page: 2, box: [522.1, 70.84, 38.18, 19.76], repeat: true, valign: middle}
  - kind: table
    block: '7'
    label: Objetivos atuais e planejados
    value: briefing.objectives
    page: 2
    box: [30, 108, 535.28, 190.34]
    columns:
      - {value: [objective, '– Estratégia: {strategy}', '– Tática: {tactic}'], x: 31, width: 533.28, numbered: true}
    note_box: [365.28, 95, 199, 12]
  - kind: table
    block: '8'
    label: Ações, estratégias e táticas atuais e planejadas
    value: briefing.actions
    page: 2
    box: [30, 326.34, 535.28, 421.55]
    columns:
      - {label: Data/Horário, value: at, x: 30.93, width: 82.13}
      - {label: Ações, value: text, x: 115, width: 449.28}
    rows: 18
    note_box: [365.28, 299.34, 199, 12]
  - {kind: text, block: '6', label: Nome, value: briefing.prepared_by.name, page: 2, box: [59.64, 760.73, 233, 13.98], repeat: true, join: '; ', valign: middle}
  - {kind: text, block: '6', label: Cargo/Função, value: briefing.prepared_by.position, page: 2, box: [87.45, 776.51, 205.19, 13.98], repeat: true, join: '; ', valign: middle}
  - {kind: signature, block: '6', label: Assinatura, value: briefing.prepared_by, page: 2, box: [343.35, 760.73, 216.93, 29.76], size: 8, caption: []}
  - {kind: page_number, page: 2, box: [91, 794.89, 82, 16], size: 8}
  - {kind: text, label: Data/Hora, value: briefing.prepared_at, page: 2, box: [218.9, 794.29, 345.38, 17.2], repeat: true, valign: middle}
  - {kind: text, block: '1', label: Nome do Incidente, value: incident.name, page: 3, box: [31, 70.84, 243.94, 22.76], repeat: true, size: 10, bold: true}
  - {kind: text, block: '2', label: Número do Incidente, value: incident.number, page: 3, box: [276.94, 70.84, 128.2, 22.76], repeat: true}
  - {kind: text, block: '3', label: Data, value: 'briefing.prepared_at:date', page: 3, box: [431.49, 70.84, 59.6, 19.76], repeat: true, valign: middle}
  - {kind: text, block: '3', label: Hora, value: 'briefing.prepared_at:time', page: 3, box: [522.1, 70.84, 38.18, 19.76], repeat: true, valign: middle}
  - {kind: chart, block: '9', label: Organização Atual, value: organization.chart, page: 3, box: [31, 119.76, 533.28, 627.13]}
  - {kind: text, block: '6', label: Nome, value: briefing.prepared_by.name, page: 3, box: [59.64, 760.73, 233, 13.98], repeat: true, join: '; ', valign: middle}
  - {kind: text, block: '6', label: Cargo/Função, value: briefing.prepared_by.position, page: 3, box: [87.45, 776.51, 205.19, 13.98], repeat: true, join: '; ', valign: middle}
  - {kind: signature, block: '6', label: Assinatura, value: briefing.prepared_by, page: 3, box: [343.35, 760.73, 216.93, 29.76], size: 8, caption: []}
  - {kind: page_number, page: 3, box: [91, 794.89, 82, 16], size: 8}
  - {kind: text, label: Data/Hora, value: briefing.prepared_at, page: 3, box: [218.9, 794.29, 345.38, 17.2], repeat: true, valign: middle}
  - {kind: text, block: '1', label: Nome do Incidente, value: incident.name, page: 4, box: [31, 70.84, 243.94, 22.76], repeat: true, size: 10, bold: true}
  - {kind: text, block: '2', label: Número do Incidente, value: incident.number, page: 4, box: [276.94, 70.84, 128.2, 22.76], repeat: true}
  - {kind: text, block: '3', label: Data, value: 'briefing.prepared_at:date', page: 4, box: [431.49, 70.84, 59.6, 19.76], repeat: true, valign: middle}
  - {kind: text, block: '3', label: Hora, value: 'briefing.prepared_at:time', page: 4, box: [522.1, 70.84, 38.18, 19.76], repeat: true, valign: middle}
  - kind: table
    block: '10'
    label: Resumo dos Recursos
    value: resources
    page: 4
    box: [30, 134, 535.28, 613.89]
    columns:
      - {label: Recurso, value: [kind, type], x: 31, width: 109.87, join: ' · '}
      - {label: Identificador do Recurso, value: id, x: 142.67, width: 70.4}
      - {label: Data/Hora da Solicitação, value: requested_at, x: 214.52, width: 56.71}
      - {label: HPC, value: expected_at, x: 272.52, width: 56.71}
      - {label: No Local, value: on_scene, x: 330.23, width: 31.29, kind: tick}
      - {label: Notas (Localização/Designação/Status), value: [location, assigned_to|assigned_unit, status, 'Desmobilizado: {released_at}', notes], x: 362.87, width: 201.41, join: ' · '}
    rows: 24
    note_box: [365.28, 95, 199, 12]
  - {kind: text, block: '6', label: Nome, value: briefing.prepared_by.name, page: 4, box: [59.64, 760.73, 233, 13.98], repeat: true, join: '; ', valign: middle}
  - {kind: text, block: '6', label: Cargo/Função, value: briefing.prepared_by.position, page: 4, box: [87.45, 776.51, 205.19, 13.98], repeat: true, join: '; ', valign: middle}
  - {kind: signature, block: '6', label: Assinatura, value: briefing.prepared_by, page: 4, box: [343.35, 760.73, 216.93, 29.76], size: 8, caption: []}
  - {kind: page_number, page: 4, box: [91, 794.89, 82, 16], size: 8}
  - {kind: text, label: Data/Hora, value: briefing.prepared_at, page: 4, box: [218.9, 794.29, 345.38, 17.2], repeat: true, valign: middle}
