# Made from blank_forms/layouts by `make generated`. Do not edit.
format: 1
form: '214'
title: Registro de Atividades
provenance: translation
source: USAID/OFDA, Manual de Campo SCI (2016)
blank: ../../blank_forms/ofda-pt/sci-214.pdf
blank_sha256: ce8588877ac6c3d09bf3f1642146d0a49752f5523aa8a79e456459caa5ea60e7
pdfa_ready: true
each: activity_log
spare_box: [30, 14, 207.64, 22]
blocks:
  - {kind: text, block: '1', label: Nome do Incidente, value: incident.name, box: [31, 70.84, 262.76, 20.76], repeat: true, size: 10, bold: true}
  - {kind: text, block: '2', label: Data e hora de preparação, value: activity_log.prepared_at, box: [295.76, 70.84, 147.65, 20.76], repeat: true}
  - {kind: text, block: '3', label: Período Operacional nº, value: period.number, box: [445.41, 70.84, 118.87, 20.76], repeat: true, size: 11, bold: true}
  - {kind: text, block: '4', label: Data e hora de início do Período Operacional, value: period.start, box: [31, 104.84, 265.64, 14.76], repeat: true}
  - {kind: text, block: '5', label: Data e hora de término do Período Operacional, value: period.end, box: [298.64, 104.84, 265.64, 14.76], repeat: true}
  - {kind: text, block: '6', label: Nome da Pessoa Responsável, value: [activity_log.name, activity_log.agency], box: [31, 132.84, 265.64, 16.76], repeat: true, join: ' · '}
  - {kind: text, block: '7', label: Cargo/Função, value: [activity_log.position, activity_log.unit], box: [298.64, 132.84, 265.64, 16.76], repeat: true, join: ' · '}
  - kind: table
    block: '8'
    label: Lista do Pessoal Designado
    value: activity_log.personnel
    box: [30, 178, 535.28, 126]
    columns:
      - {label: Nome completo, value: name, x: 31, width: 176.43}
      - {label: Cargo/Função, value: position, x: 209.43, width: 176.43}
      - {label: Instituição a que pertence, value: agency, x: 387.85, width: 176.43}
    rows: 7
    note_box: [365.28, 151, 199, 12]
  - kind: table
    block: '9'
    label: Registro de Atividades e dificuldades encontradas
    value: activity_log.entries
    box: [30, 332, 535.28, 423.89]
    columns:
      - {label: Hora, value: at, x: 30.93, width: 82.13}
      - {label: Ações, value: text, x: 115, width: 449.28}
    rows: 18
    note_box: [365.28, 305, 199, 12]
  - {kind: page_number, box: [31, 756.89, 82, 54], size: 8}
  - {kind: signature, block: '10', label: 'Preparado por (nome completo, assinatura e função)', value: activity_log.prepared_by, box: [115, 768.73, 449.28, 42.76], size: 8, caption: [name, position, at]}
