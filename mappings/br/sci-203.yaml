# Made from blank_forms/layouts by `make generated`. Do not edit.
format: 1
form: '203'
title: Lista de Designação da Organização
provenance: translation
source: FEMA ICS 203
blank: ../../blank_forms/br/sci-203.pdf
blank_sha256: 0a8ab608add191342b939af5e647f1726be5c10d8c1075633b239cf8756f0d5e
pdfa_ready: true
each: period
when: organization.posts
slots: organization.branches
spare_box: [30, 14, 207.64, 22]
blocks:
  - {kind: text, block: '1', label: Nome do Incidente, value: incident.name, box: [31, 70.84, 221.03, 28.76], repeat: true, size: 10, bold: true}
  - {kind: text, block: '2', label: Data de início, value: 'period.start:date', box: [309, 70.84, 95.16, 11.98], repeat: true, valign: middle}
  - {kind: text, block: '2', label: Data de término, value: 'period.end:date', box: [473.91, 70.84, 86.37, 11.98], repeat: true, valign: middle}
  - {kind: text, block: '2', label: Hora de início, value: 'period.start:time', box: [309.67, 84.62, 94.49, 11.98], repeat: true, valign: middle}
  - {kind: text, block: '2', label: Hora de término, value: 'period.end:time', box: [474.57, 84.62, 85.71, 11.98], repeat: true, valign: middle}
  - {kind: text, block: '3', label: Comandante do Incidente, value: organization.unified_command|organization.incident_commander.name, box: [135, 114.4, 161.64, 32.34], join: '; ', valign: middle}
  - {kind: text, block: '3', label: Comandante Adjunto, value: organization.deputy_commander.name, box: [135, 147.54, 161.64, 15.77], join: '; ', valign: middle}
  - {kind: text, block: '3', label: Oficial de Segurança, value: organization.safety_officer.name, box: [135, 164.1, 161.64, 15.77], join: '; ', valign: middle}
  - {kind: text, block: '3', label: Oficial de Informações Públicas, value: organization.public_information_officer.name, box: [135, 180.67, 161.64, 15.77], join: '; ', valign: middle}
  - {kind: text, block: '3', label: Oficial de Ligação, value: organization.liaison_officer.name, box: [135, 197.24, 161.64, 15.77], join: '; ', valign: middle}
  - kind: table
    block: '3'
    label: Outros
    value: organization.command_others
    box: [134, 213.41, 163.64, 16.57]
    columns:
      - {value: '{title}: {name}', x: 135, width: 161.64}
    rows: 1
  - kind: table
    block: '4'
    label: Representantes das Instituições
    value: organization.agency_representative
    box: [30, 256.98, 267.64, 86.73]
    columns:
      - {label: Instituição, value: agency|unit, x: 31, width: 131.82}
      - {label: Nome, value: name, x: 164.82, width: 131.82}
    rows: 5
  - {kind: text, block: '5', label: Chefe, value: organization.planning_chief.name, box: [135, 358.11, 161.64, 15.67], join: '; ', valign: middle}
  - {kind: text, block: '5', label: Adjunto, value: organization.planning_deputy.name, box: [135, 374.58, 161.64, 15.67], join: '; ', valign: middle}
  - {kind: text, block: '5', label: Unidade de Recursos, value: organization.resources_unit_leader.name, box: [135, 391.05, 161.64, 15.67], join: '; ', valign: middle}
  - {kind: text, block: '5', label: Unidade de Situação, value: organization.situation_unit_leader.name, box: [135, 407.52, 161.64, 15.67], join: '; ', valign: middle}
  - {kind: text, block: '5', label: Unidade de Documentação, value: organization.documentation_unit_leader.name, box: [135, 424, 161.64, 15.67], join: '; ', valign: middle}
  - {kind: text, block: '5', label: Unidade de Desmobilização, value: organization.demobilization_unit_leader.name, box: [135, 440.47, 161.64, 15.67], join: '; ', valign: middle}
  - kind: table
    block: '5'
    label: Especialistas técnicos
    value: organization.technical_specialist
    box: [134, 456.54, 163.64, 49.42]
    columns:
      - {value: [name, unit], x: 135, width: 161.64, join: ' · '}
    rows: 3
  - kind: table
    block: '5'
    label: Outros
    value: organization.planning_others
    box: [134, 505.96, 163.64, 16.47]
    columns:
      - {value: '{title}: {name}', x: 135, width: 161.64}
    rows: 1
  - {kind: text, block: '6', label: Chefe, value: organization.logistics_chief.name, box: [135, 536.83, 161.64, 15.62], join: '; ', valign: middle}
  - {kind: text, block: '6', label: Adjunto, value: organization.logistics_deputy.name, box: [135, 553.25, 161.64, 15.62], join: '; ', valign: middle}
  - {kind: text, block: '6', label: Coordenador, value: organization.support_branch_director.name, box: [135, 586.09, 161.64, 15.62], join: '; ', valign: middle}
  - {kind: text, block: '6', label: Unidade de Suprimentos, value: organization.supply_unit_leader.name, box: [135, 602.51, 161.64, 15.62], join: '; ', valign: middle}
  - {kind: text, block: '6', label: Unidade de Instalações, value: organization.facilities_unit_leader.name, box: [135, 618.93, 161.64, 15.62], join: '; ', valign: middle}
  - {kind: text, block: '6', label: Unidade de Apoio Terrestre, value: organization.ground_support_unit_leader.name, box: [135, 635.35, 161.64, 15.62], join: '; ', valign: middle}
  - {kind: text, block: '6', label: Coordenador, value: organization.service_branch_director.name, box: [135, 668.19, 161.64, 15.62], join: '; ', valign: middle}
  - {kind: text, block: '6', label: Unidade de Comunicações, value: organization.communications_unit_leader.name, box: [135, 684.61, 161.64, 15.62], join: '; ', valign: middle}
  - {kind: text, block: '6', label: Unidade Médica, value: organization.medical_unit_leader.name, box: [135, 701.03, 161.64, 15.62], join: '; ', valign: middle}
  - {kind: text, block: '6', label: Unidade de Alimentação, value: organization.food_unit_leader.name, box: [135, 717.45, 161.64, 15.62], join: '; ', valign: middle}
  - kind: table
    block: '6'
    label: Outros
    value: organization.logistics_others
    box: [134, 733.47, 163.64, 16.42]
    columns:
      - {value: '{title}: {name}', x: 135, width: 161.64}
    rows: 1
  - {kind: text, block: '7', label: Chefe, value: organization.operations_chief.name, box: [402.64, 114.4, 161.64, 13.99], join: '; ', valign: middle}
  - {kind: text, block: '7', label: Adjunto, value: organization.operations_deputy.name, box: [402.64, 129.19, 161.64, 13.99], join: '; ', valign: middle}
  - {kind: text, block: '7', label: Área de Espera, value: organization.staging_area_manager.name, box: [402.64, 143.98, 161.64, 13.99], join: '; ', valign: middle}
  - kind: table
    block: '7'
    label: Outros
    value: organization.operations_others
    box: [401.64, 158.38, 163.64, 14.79]
    columns:
      - {value: '{title}: {name}', x: 402.64, width: 161.64}
    rows: 1
  - {kind: text, block: '7', label: Setor, value: director.unit, box: [402.64, 173.57, 161.64, 13.99], repeat: true, slot: 1, valign: middle, bold: true}
  - {kind: text, block: '7', label: Coordenador, value: director.name, box: [402.64, 188.36, 161.64, 13.99], slot: 1, join: '; ', valign: middle}
  - {kind: text, block: '7', label: Adjunto, value: deputy.name, box: [402.64, 203.15, 161.64, 13.99], slot: 1, join: '; ', valign: middle}
  - kind: table
    block: '7'
    label: Divisão / Grupo
    value: units
    box: [359.64, 217.55, 205.64, 73.96]
    slot: 1
    columns:
      - {value: title, x: 360.57, width: 82.07}
      - {value: name, x: 444.57, width: 119.71}
    rows: 5
  - {kind: text, block: '7', label: Setor, value: director.unit, box: [402.64, 291.91, 161.64, 13.99], repeat: true, slot: 2, valign: middle, bold: true}
  - {kind: text, block: '7', label: Coordenador, value: director.name, box: [402.64, 306.7, 161.64, 13.99], slot: 2, join: '; ', valign: middle}
  - {kind: text, block: '7', label: Adjunto, value: deputy.name, box: [402.64, 321.49, 161.64, 13.99], slot: 2, join: '; ', valign: middle}
  - kind: table
    block: '7'
    label: Divisão / Grupo
    value: units
    box: [359.64, 335.88, 205.64, 73.96]
    slot: 2
    columns:
      - {value: title, x: 360.57, width: 82.07}
      - {value: name, x: 444.57, width: 119.71}
    rows: 5
  - {kind: text, block: '7', label: Setor, value: director.unit, box: [402.64, 410.24, 161.64, 13.99], repeat: true, slot: 3, valign: middle, bold: true}
  - {kind: text, block: '7', label: Coordenador, value: director.name, box: [402.64, 425.04, 161.64, 13.99], slot: 3, join: '; ', valign: middle}
  - {kind: text, block: '7', label: Adjunto, value: deputy.name, box: [402.64, 439.83, 161.64, 13.99], slot: 3, join: '; ', valign: middle}
  - kind: table
    block: '7'
    label: Divisão / Grupo
    value: units
    box: [359.64, 454.22, 205.64, 73.96]
    slot: 3
    columns:
      - {value: title, x: 360.57, width: 82.07}
      - {value: name, x: 444.57, width: 119.71}
    rows: 5
  - {kind: text, block: '7', label: Coordenador, value: organization.air_branch_director.name, box: [402.64, 543.37, 161.64, 13.99], join: '; ', valign: middle}
  - {kind: text, block: '7', label: Supervisor tático, value: organization.air_tactical_supervisor.name, box: [402.64, 558.17, 161.64, 13.99], join: '; ', valign: middle}
  - {kind: text, block: '7', label: Supervisor de apoio, value: organization.air_support_supervisor.name, box: [402.64, 572.96, 161.64, 13.99], join: '; ', valign: middle}
  - {kind: text, block: '7', label: Supervisor de helicópteros, value: organization.helicopter_supervisor.name, box: [402.64, 587.75, 161.64, 13.99], join: '; ', valign: middle}
  - {kind: text, block: '7', label: Supervisor de asa fixa, value: organization.fixed_wing_supervisor.name, box: [402.64, 602.54, 161.64, 13.99], join: '; ', valign: middle}
  - {kind: text, block: '7', label: Controlador aéreo, value: organization.air_controller.name, box: [402.64, 617.34, 161.64, 13.99], join: '; ', valign: middle}
  - {kind: text, block: '8', label: Chefe, value: organization.finance_chief.name, box: [402.64, 646.13, 161.64, 14.08], join: '; ', valign: middle}
  - {kind: text, block: '8', label: Adjunto, value: organization.finance_deputy.name, box: [402.64, 661.01, 161.64, 14.08], join: '; ', valign: middle}
  - {kind: text, block: '8', label: Unidade de Controle de Tempo, value: organization.time_unit_leader.name, box: [402.64, 675.89, 161.64, 14.08], join: '; ', valign: middle}
  - {kind: text, block: '8', label: Unidade de Compras, value: organization.procurement_unit_leader.name, box: [402.64, 690.77, 161.64, 14.08], join: '; ', valign: middle}
  - {kind: text, block: '8', label: Unidade de Pagamentos, value: organization.claims_unit_leader.name, box: [402.64, 705.65, 161.64, 14.08], join: '; ', valign: middle}
  - {kind: text, block: '8', label: Unidade de Custos, value: organization.cost_unit_leader.name, box: [402.64, 720.53, 161.64, 14.08], join: '; ', valign: middle}
  - kind: table
    block: '8'
    label: Outros
    value: organization.finance_others
    box: [401.64, 735.01, 163.64, 14.88]
    columns:
      - {value: '{title}: {name}', x: 402.64, width: 161.64}
    rows: 1
  - {kind: text, block: '9', label: Nome, value: period.prepared_by.name, box: [59.64, 762.73, 233, 13.98], repeat: true, join: '; ', valign: middle}
  - {kind: text, block: '9', label: Cargo/Função, value: period.prepared_by.position, box: [87.45, 778.51, 205.19, 13.98], repeat: true, join: '; ', valign: middle}
  - {kind: signature, block: '9', label: Assinatura, value: period.prepared_by, box: [343.35, 762.73, 216.93, 29.76], size: 8, caption: []}
  - {kind: page_number, box: [91, 796.89, 82, 14], size: 8}
  - {kind: text, label: Data/Hora, value: period.prepared_at, box: [218.9, 796.29, 345.38, 15.2], repeat: true, valign: middle}
