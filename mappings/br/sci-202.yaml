# Made from blank_forms/layouts by `make generated`. Do not edit.
format: 1
form: '202'
title: Objetivos do Incidente
provenance: translation
source: FEMA ICS 202
blank: ../../blank_forms/br/sci-202.pdf
blank_sha256: 87fd620a1aaa25c44cf7acaf5fb2b35d0e83e6bc26a66d7373935855bdfb167d
pdfa_ready: true
each: period
spare_box: [30, 14, 207.64, 22]
blocks:
  - {kind: text, block: '1', label: Nome do Incidente, value: incident.name, box: [31, 70.84, 221.03, 28.76], repeat: true, size: 10, bold: true}
  - {kind: text, block: '2', label: Data de início, value: 'period.start:date', box: [309, 70.84, 95.16, 11.98], repeat: true, valign: middle}
  - {kind: text, block: '2', label: Data de término, value: 'period.end:date', box: [473.91, 70.84, 86.37, 11.98], repeat: true, valign: middle}
  - {kind: text, block: '2', label: Hora de início, value: 'period.start:time', box: [309.67, 84.62, 94.49, 11.98], repeat: true, valign: middle}
  - {kind: text, block: '2', label: Hora de término, value: 'period.end:time', box: [474.57, 84.62, 85.71, 11.98], repeat: true, valign: middle}
  - kind: table
    block: '3'
    label: Objetivo(s)
    value: period.objectives
    box: [30, 114, 535.28, 259.8]
    columns:
      - {value: [objective, '– Estratégia: {strategy}', '– Tática: {tactic}', resources_line], x: 31, width: 533.28, numbered: true}
    note_box: [365.28, 101, 199, 12]
  - {kind: text, block: '4', label: Ênfase do Comando para o Período Operacional, value: period.emphasis, box: [31, 386.64, 533.28, 71.01]}
  - {kind: text, label: Consciência Situacional Geral, value: ['Segurança: {period.safety_message}', 'Previsão do tempo: {period.weather}', period.weather_notes], box: [31, 470.89, 533.28, 102.6]}
  - kind: choice
    block: '5'
    label: Exige Plano de Segurança do Local?
    value: period.safety_plan_required
    options:
      - {equals: 'yes', label: Sim, box: [171.06, 577.89, 9, 9]}
      - {equals: 'no', label: Não, box: [215.06, 577.89, 9, 9]}
  - {kind: text, block: '5', label: Localização do(s) Plano(s) de Segurança aprovado(s), value: period.safety_plan_location, box: [220.22, 591.29, 340.06, 15.2], valign: middle}
  - {kind: tick, block: '6', label: SCI 202, value: pai.holds, box: [34, 625.59, 9, 9], equals: '202'}
  - {kind: tick, block: '6', label: SCI 203, value: pai.holds, box: [34, 641.1, 9, 9], equals: '203'}
  - {kind: tick, block: '6', label: SCI 204, value: pai.holds, box: [34, 656.61, 9, 9], equals: '204'}
  - {kind: tick, block: '6', label: SCI 205, value: pai.holds, box: [34, 672.12, 9, 9], equals: '205'}
  - {kind: tick, block: '6', label: SCI 205A, value: pai.holds, box: [34, 687.63, 9, 9], equals: contact_list}
  - {kind: tick, block: '6', label: SCI 206, value: pai.holds, box: [114, 625.59, 9, 9], equals: '206'}
  - {kind: tick, block: '6', label: Organograma, value: pai.holds, box: [114, 641.1, 9, 9], equals: organization_chart}
  - {kind: tick, block: '6', label: SCI 208, value: pai.holds, box: [114, 656.61, 9, 9], equals: safety_plan}
  - {kind: tick, block: '6', label: Mapa/Croqui, value: pai.holds, box: [114, 672.12, 9, 9], equals: map}
  - {kind: tick, block: '6', label: Previsão do Tempo/Marés/Correntes, value: pai.holds, box: [114, 687.63, 9, 9], equals: weather}
  - {kind: text, block: '6', label: Outros Anexos, value: pai.other_annexes.ticked_title, box: [311, 635.17, 253.28, 64.32], lines: 4}
  - {kind: text, block: '7', label: Nome, value: period.prepared_by.name, box: [59.64, 714.73, 233, 13.98], repeat: true, join: '; ', valign: middle}
  - {kind: text, block: '7', label: Cargo/Função, value: period.prepared_by.position, box: [87.45, 730.51, 205.19, 13.98], repeat: true, join: '; ', valign: middle}
  - {kind: signature, block: '7', label: Assinatura, value: period.prepared_by, box: [343.35, 714.73, 216.93, 29.76], size: 8, caption: []}
  - {kind: text, block: '8', label: Nome, value: period.approved_by.name, box: [59.64, 760.73, 233, 29.76], repeat: true, join: '; ', valign: middle}
  - {kind: signature, block: '8', label: Assinatura, value: period.approved_by, box: [343.35, 760.73, 216.93, 29.76], size: 8, role: approved, caption: []}
  - {kind: page_number, box: [91, 794.89, 82, 16], size: 8}
  - {kind: text, label: Data/Hora, value: period.prepared_at, box: [218.9, 794.29, 345.38, 17.2], repeat: true, valign: middle}
