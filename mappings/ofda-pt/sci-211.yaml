# Made from blank_forms/layouts by `make generated`. Do not edit.
format: 1
form: '211'
title: Registro e Controle de Recursos
provenance: translation
source: USAID/OFDA, Manual de Campo SCI (2016)
blank: ../../blank_forms/ofda-pt/sci-211.pdf
blank_sha256: 7acbe0e53731065d3150829d9f6ba406c58c3bf175c2e6c5864cd46345abcc15
pdfa_ready: true
each: resource_register
slots: resource_register.recorders
spare_box: [30, 14, 330.94, 22]
blocks:
  - {kind: text, label: Nome do Incidente, value: incident.name, box: [31, 70.84, 353.4, 14.76], repeat: true, size: 10, bold: true}
  - {kind: text, label: Data e hora de preparação, value: resource_register.prepared_at, box: [386.4, 70.84, 175.7, 14.76], repeat: true}
  - {kind: text, label: Local de Registro, value: resource_register.place, box: [564.11, 70.84, 246.78, 14.76], repeat: true}
  - kind: table
    value: resource_register.resources
    box: [30, 130, 781.89, 391.28]
    size: 8
    columns:
      - {block: '1', label: 'Por quem?', group: A. SOLICITAÇÃO DO RECURSO, value: requested_by, x: 30.44, width: 39.11}
      - {block: '2', label: Data e hora, group: A. SOLICITAÇÃO DO RECURSO, value: requested_at, x: 70.5, width: 44}
      - {block: '3', label: Classe, group: A. SOLICITAÇÃO DO RECURSO, value: kind, x: 115.64, width: 56.71}
      - {block: '4', label: Tipo, group: A. SOLICITAÇÃO DO RECURSO, value: type, x: 173.31, width: 27.38, align: center}
      - {block: '5', label: Código atribuído no incidente, group: A. SOLICITAÇÃO DO RECURSO, value: id, x: 201.58, width: 50.84}
      - {block: '6', label: Data e hora, group: B. CHEGADA, value: arrived_at, x: 253.58, width: 50.84}
      - {block: '7', label: Instituição, group: C. FORNECIDO POR, value: agency, x: 305.67, width: 58.67}
      - {block: '8', label: Placa ou prefixo, group: C. FORNECIDO POR, value: plate, x: 365.51, width: 44.98}
      - {block: '9', label: Número de pessoas, group: C. FORNECIDO POR, value: people, x: 411.4, width: 35.2, align: center}
      - {block: '10', label: Disponível, group: D. SITUAÇÃO DOS RECURSOS, value: status, x: 447.42, width: 37.16, kind: tick, equals: available}
      - {block: '11', label: Indisponível, group: D. SITUAÇÃO DOS RECURSOS, value: status, x: 485.47, width: 41.07, kind: tick, equals: unavailable}
      - {block: '12', label: Designado para, group: D. SITUAÇÃO DOS RECURSOS, value: status, x: 527.58, width: 50.84, kind: tick, equals: assigned, detail: assigned_unit}
      - {block: '13', label: 'Por quem?', group: E. DESMOBILIZADO, value: released_by, x: 579.44, width: 39.11}
      - {block: '14', label: Data e hora, group: E. DESMOBILIZADO, value: released_at, x: 619.5, width: 44}
      - {block: '15', label: Observações, value: remarks, x: 665, width: 145.89, unticked: status, join: ' · '}
    rows: 13
  - {kind: page_number, box: [31, 522.28, 82, 42], size: 8}
  - {kind: signature, label: Nome do Registrador 1, value: ., box: [115, 534.12, 230.63, 30.76], slot: 1, size: 8, caption: [name, position, at]}
  - {kind: signature, label: Nome do Registrador 2, value: ., box: [347.63, 534.12, 230.63, 30.76], slot: 2, size: 8, caption: [name, position, at]}
  - {kind: signature, label: Nome do Registrador 3, value: ., box: [580.26, 534.12, 230.63, 30.76], slot: 3, size: 8, caption: [name, position, at]}
