# Made from blank_forms/layouts by `make generated`. Do not edit.
format: 1
form: '206'
title: Plano Médico
provenance: translation
source: USAID/OFDA, Manual de Campo SCI (2016)
blank: ../../blank_forms/ofda-pt/sci-206.pdf
blank_sha256: 5ba5036cbd0dde919f2df52d7a2bf9f2c092fa09906abb10df678642c680f875
pdfa_ready: true
each: period
when: period.medical.stations|period.medical.ambulances|period.medical.hospitals|period.medical.notes
spare_box: [30, 14, 207.64, 22]
blocks:
  - {kind: text, block: '1', label: Nome do Incidente, value: incident.name, box: [31, 70.84, 209.29, 24.76], repeat: true, size: 10, bold: true}
  - {kind: text, block: '2', label: Data e hora de preparação, value: period.medical.prepared_at, box: [242.29, 70.84, 138.86, 24.76], repeat: true}
  - {kind: text, block: '3', label: Nome e função, value: [period.medical.prepared_by.name, period.medical.prepared_by.position], box: [383.16, 70.84, 181.12, 24.76], repeat: true}
  - {kind: text, block: '4', label: Período Operacional nº, value: period.number, box: [31, 108.84, 111.23, 14.76], repeat: true, size: 11, bold: true}
  - {kind: text, block: '5', label: Data e hora de início do Período Operacional, value: period.start, box: [144.23, 108.84, 203.88, 14.76], repeat: true}
  - {kind: text, block: '6', label: Data e hora de término do Período Operacional, value: period.end, box: [350.11, 108.84, 214.17, 14.76], repeat: true}
  - kind: table
    label: A. Instalações de Atendimento Médico no incidente
    value: period.medical.stations
    box: [30, 162, 535.28, 151.96]
    columns:
      - {block: '7', label: Nome, value: name, x: 31, width: 109.1}
      - {block: '8', label: Localização Geográfica, value: location, x: 142.1, width: 104.05}
      - {block: '9', label: Nome do responsável e forma de contato, value: [responsible, contact], x: 248.14, width: 114.15}
      - {block: '10', label: Tipo de serviço que presta, value: service, x: 364.29, width: 99}
      - {block: '11', label: Observações, value: notes, x: 465.28, width: 99}
    rows: 4
    note_box: [365.28, 125, 199, 12]
  - kind: table
    label: B. Serviços de Ambulância necessários ou adicionais no incidente
    value: period.medical.ambulances
    box: [30, 351.96, 535.28, 151.96]
    columns:
      - {block: '12', label: Classe e Tipo, value: name, x: 31, width: 109.1}
      - {block: '13', label: Localização Geográfica, value: location, x: 142.1, width: 104.05}
      - {block: '14', label: Nome do responsável e forma de contato, value: [responsible, contact], x: 248.14, width: 114.15}
      - {block: '15', label: Tipo de serviço que presta, value: service, x: 364.29, width: 99}
      - {block: '16', label: Observações, value: notes, x: 465.28, width: 99}
    rows: 4
    note_box: [365.28, 314.96, 199, 12]
  - kind: table
    label: C. Hospitais para possível encaminhamento de vítimas do incidente (para os respondedores)
    value: period.medical.hospitals
    box: [30, 541.93, 535.28, 151.96]
    columns:
      - {block: '17', label: Nome, value: name, x: 31, width: 109.1}
      - {block: '18', label: Localização Geográfica, value: location, x: 142.1, width: 104.05}
      - {block: '19', label: Nome do responsável e forma de contato, value: [responsible, contact], x: 248.14, width: 114.15}
      - {block: '20', label: Tipo de serviço disponível, value: service, x: 364.29, width: 99}
      - {block: '21', label: Observações, value: notes, x: 465.28, width: 99}
    rows: 4
    note_box: [365.28, 504.93, 199, 12]
  - {kind: text, block: '22', label: Notas adicionais, value: period.medical.notes, box: [31, 706.73, 533.28, 48.76]}
  - {kind: page_number, box: [31, 756.89, 82, 54], size: 8}
  - {kind: signature, block: '23', label: Preparado pelo Líder da Unidade Médica, value: period.medical.prepared_by, box: [115, 768.73, 449.28, 42.76], size: 8, caption: [name, position, at]}
