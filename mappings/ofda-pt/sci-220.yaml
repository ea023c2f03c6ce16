# Made from blank_forms/layouts by `make generated`. Do not edit.
format: 1
form: '220'
title: Resumo de Operações Aéreas
provenance: translation
source: FEMA ICS 220
blank: ../../blank_forms/ofda-pt/sci-220.pdf
blank_sha256: 366591660720a12ea79bac1bc0207d69d85c5abfc4ed9d48232efdd62bb82d0f
pdfa_ready: true
each: period
when: period.air_operations
spare_box: [30, 14, 330.94, 22]
blocks:
  - {kind: text, block: '1', label: Nome do Incidente, value: incident.name, box: [31, 70.84, 272.72, 20.76], repeat: true, size: 10, bold: true}
  - {kind: text, block: '2', label: Período operacional, value: ['Nº {period.number}', '{period.start} – {period.end}'], box: [305.72, 70.84, 314.98, 20.76], repeat: true, join: '   '}
  - {kind: text, block: '3', label: Nascer do sol, value: period.air_operations.sunrise, box: [622.7, 70.84, 93.09, 20.76], repeat: true}
  - {kind: text, label: Pôr do sol, value: period.air_operations.sunset, box: [717.8, 70.84, 93.09, 20.76], repeat: true}
  - {kind: text, block: '4', label: 'Observações (segurança, perigos, equipamento especial)', value: period.air_operations.cautions, box: [31, 104.84, 362.88, 70.76]}
  - {kind: text, block: '5', label: Evacuação aeromédica, value: period.air_operations.medevac, box: [395.88, 118.84, 206.5, 21.76]}
  - {kind: text, block: '5', label: Novo incidente, value: period.air_operations.standby, box: [395.88, 153.84, 206.5, 21.76]}
  - {kind: text, block: '6', label: Número, value: period.air_operations.restriction, box: [670.39, 106.4, 140.5, 22.53], valign: middle}
  - {kind: text, block: '6', label: Altitude, value: period.air_operations.altitude, box: [670.39, 129.73, 140.5, 22.53], valign: middle}
  - {kind: text, block: '6', label: Ponto central, value: period.air_operations.centre, box: [670.39, 153.07, 140.5, 22.53], valign: middle}
  - {kind: text, block: '7', label: Coordenador de Operações Aéreas, value: [organization.air_branch_director.name, organization.air_branch_director.contact], box: [147, 190.4, 246.88, 29.2], join: ' · ', valign: middle}
  - {kind: text, block: '7', label: Supervisor de Apoio Aéreo, value: [organization.air_support_supervisor.name, organization.air_support_supervisor.contact], box: [147, 220.4, 246.88, 29.2], join: ' · ', valign: middle}
  - {kind: text, block: '7', label: Supervisor Tático Aéreo, value: [organization.air_tactical_supervisor.name, organization.air_tactical_supervisor.contact], box: [147, 250.4, 246.88, 29.2], join: ' · ', valign: middle}
  - {kind: text, block: '7', label: Supervisor de Helicópteros, value: [organization.helicopter_supervisor.name, organization.helicopter_supervisor.contact], box: [147, 280.4, 246.88, 29.2], join: ' · ', valign: middle}
  - {kind: text, block: '7', label: Encarregado da helibase, value: [period.air_operations.helibase_manager, period.air_operations.helibase_contact|period.air_operations.manager_contact], box: [147, 310.4, 246.88, 29.2], join: ' · ', valign: middle}
  - kind: table
    block: '8'
    label: Frequências
    value: period.air_operations.frequencies
    box: [394.88, 222.02, 208.5, 117.98]
    columns:
      - {label: Uso, value: use, x: 395.88, width: 102.25}
      - {label: AM, value: am, x: 499.71, width: 50.97, align: center}
      - {label: FM, value: fm, x: 551.84, width: 50.97, align: center}
    rows: 7
  - {kind: text, block: '9', label: Avião do supervisor tático, value: period.air_operations.tactical_aircraft, box: [604.39, 202.84, 206.5, 46.76]}
  - {kind: text, block: '9', label: Outros aviões, value: period.air_operations.other_aircraft, box: [604.39, 262.84, 206.5, 76.76]}
  - kind: table
    block: '10'
    label: Helicópteros
    value: period.air_operations.helicopters
    box: [30, 369, 781.89, 144.28]
    columns:
      - {label: Identificador e matrícula, value: [id, registration], x: 31, width: 116.05, join: ' · '}
      - {label: 'Categoria, classe e tipo', value: [category, kind, type], x: 149.05, width: 137.51, join: ' · '}
      - {label: Marca e modelo, value: model, x: 288.56, width: 105.31}
      - {label: Base, value: base, x: 395.87, width: 105.31}
      - {label: Disponível às, value: available_at, x: 503.03, width: 74.31, align: center}
      - {label: Primeiro voo, value: starts_at, x: 578.87, width: 60.62, align: center}
      - {label: Observações, value: notes, x: 641.19, width: 169.7}
    rows: 6
    note_box: [611.89, 341, 199, 12]
  - {kind: page_number, box: [31, 514.28, 82, 50], size: 8}
  - {kind: signature, block: '11', label: 'Preparado por (nome, função e assinatura)', value: period.air_operations.prepared_by, box: [115, 526.12, 571.89, 38.76], size: 8, caption: [name, position]}
  - {kind: text, label: Data e hora de preparação, value: period.air_operations.prepared_at|period.air_operations.prepared_by.at|period.prepared_at, box: [688.89, 526.12, 122, 38.76], repeat: true}
  - {kind: text, block: '1', label: Nome do Incidente, value: incident.name, page: 2, box: [31, 70.84, 272.72, 20.76], repeat: true, size: 10, bold: true}
  - {kind: text, block: '2', label: Período operacional, value: ['Nº {period.number}', '{period.start} – {period.end}'], page: 2, box: [305.72, 70.84, 314.98, 20.76], repeat: true, join: '   '}
  - {kind: text, block: '3', label: Nascer do sol, value: period.air_operations.sunrise, page: 2, box: [622.7, 70.84, 93.09, 20.76], repeat: true}
  - {kind: text, label: Pôr do sol, value: period.air_operations.sunset, page: 2, box: [717.8, 70.84, 93.09, 20.76], repeat: true}
  - kind: table
    block: '12'
    label: Missões (reconhecimento, transporte, busca e salvamento, lançamento de água ou outra)
    value: period.air_operations.missions
    page: 2
    box: [30, 122, 781.89, 391.28]
    columns:
      - {label: Aeronave, value: aircraft, x: 30.89, width: 78.21}
      - {label: Missão, value: mission, x: 110.99, width: 146.55}
      - {label: 'Passageiros, carga ou instruções', value: load, x: 259.54, width: 260.82}
      - {label: Decolagem, value: takes_off, x: 522.04, width: 60.62, align: center}
      - {label: Origem, value: fly_from, x: 584.35, width: 112.27}
      - {label: Destino, value: fly_to, x: 698.62, width: 112.27}
    rows: 14
    note_box: [611.89, 93, 199, 12]
  - {kind: page_number, page: 2, box: [31, 514.28, 82, 50], size: 8}
  - {kind: signature, block: '11', label: 'Preparado por (nome, função e assinatura)', value: period.air_operations.prepared_by, page: 2, box: [115, 526.12, 571.89, 38.76], size: 8, caption: [name, position]}
  - {kind: text, label: Data e hora de preparação, value: period.air_operations.prepared_at|period.air_operations.prepared_by.at|period.prepared_at, page: 2, box: [688.89, 526.12, 122, 38.76], repeat: true}
