# Made from blank_forms/layouts by `make generated`. Do not edit.
format: 1
form: 205A
title: Lista de Contatos
provenance: translation
source: FEMA ICS 205A
blank: ../../blank_forms/ofda-pt/sci-205a.pdf
blank_sha256: 63ab9b332c61aa89a0d7201711b84e984eee003b9beffa06a6c49a5420d72290
pdfa_ready: true
each: period
when: period.contact_list.lines
archived_when: period.contact_list
spare_box: [30, 14, 207.64, 22]
blocks:
  - {kind: text, block: '1', label: Nome do Incidente, value: incident.name, box: [31, 70.84, 212.11, 20.76], repeat: true, size: 10, bold: true}
  - {kind: text, block: '2', label: Período operacional, value: ['Nº {period.number}', '{period.start} – {period.end}'], box: [245.11, 70.84, 319.17, 20.76], repeat: true, join: '   '}
  - kind: table
    block: '3'
    label: Dados de contato
    value: period.contact_list.lines
    box: [30, 122, 535.28, 637.89]
    size: 8.5
    columns:
      - {label: Função no incidente, value: function, x: 31, width: 262.76, join: ' · '}
      - {label: Nome (em ordem alfabética), value: name, x: 295.76, width: 153.4}
      - {label: Telefone ou rádio, value: contact, x: 451.17, width: 113.11}
    rows: 38
    note_box: [365.28, 93, 199, 12]
  - {kind: page_number, box: [31, 760.89, 82, 50], size: 8}
  - {kind: signature, block: '4', label: 'Preparado por (nome, função e assinatura)', value: period.contact_list.prepared_by, box: [115, 772.73, 325.28, 38.76], size: 8, caption: [name, position]}
  - {kind: text, label: Data e hora de preparação, value: period.contact_list.prepared_at|period.contact_list.prepared_by.at|period.prepared_at, box: [442.28, 772.73, 122, 38.76], repeat: true}
