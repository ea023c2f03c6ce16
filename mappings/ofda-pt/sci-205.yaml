# Made from blank_forms/layouts by `make generated`. Do not edit.
format: 1
form: '205'
title: Plano de Comunicações
provenance: translation
source: USAID/OFDA, Manual de Campo SCI (2016)
blank: ../../blank_forms/ofda-pt/sci-205.pdf
blank_sha256: ab040a08c92cf6ecac81e99edb7e4aad69c24c072b051ad1796c4af7ab2cc700
pdfa_ready: true
each: period
when: period.channels
spare_box: [30, 14, 207.64, 22]
blocks:
  - {kind: text, block: '1', label: Nome do Incidente, value: incident.name, box: [31, 70.84, 262.76, 20.76], repeat: true, size: 10, bold: true}
  - {kind: text, block: '2', label: Data e hora de preparação, value: period.communications.prepared_at, box: [295.76, 70.84, 147.65, 20.76], repeat: true}
  - {kind: text, block: '3', label: Período Operacional nº, value: period.number, box: [445.41, 70.84, 118.87, 20.76], repeat: true, size: 11, bold: true}
  - {kind: text, block: '4', label: Data e hora de início do Período Operacional, value: period.start, box: [31, 104.84, 265.64, 14.76], repeat: true}
  - {kind: text, block: '5', label: Data e hora de término do Período Operacional, value: period.end, box: [298.64, 104.84, 265.64, 14.76], repeat: true}
  - kind: table
    label: Distribuição dos Canais de Comunicação
    value: period.channels
    box: [30, 152, 535.28, 603.89]
    size: 9.5
    columns:
      - {block: '6', label: Sistema / Equipamento, value: system, x: 31, width: 88.59}
      - {block: '7', label: Canal, value: tuning, x: 121.59, width: 121.53}
      - {block: '8', label: Designado para, value: assigned_to, x: 245.11, width: 105.06}
      - {block: '9', label: Localização, value: location, x: 352.17, width: 88.59}
      - {block: '10', label: Observações, value: notes, x: 442.75, width: 121.53}
    rows: 17
    note_box: [365.28, 121, 199, 12]
  - {kind: page_number, box: [31, 756.89, 82, 54], size: 8}
  - {kind: signature, block: '11', label: Preparado pelo Líder da Unidade de Comunicações, value: period.communications.prepared_by, box: [115, 768.73, 449.28, 42.76], size: 8, caption: [name, position, at]}
