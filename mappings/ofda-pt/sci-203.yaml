# Made from blank_forms/layouts by `make generated`. Do not edit.
format: 1
form: '203'
title: Lista de Pessoal e Designação de Funções no Incidente
provenance: translation
source: USAID/OFDA, Manual de Campo SCI (2016)
blank: ../../blank_forms/ofda-pt/sci-203.pdf
blank_sha256: 49f28c7406261573b3ca3530a8d73259243629f1ef7f88120d01815350d8fa05
pdfa_ready: true
each: period
when: organization.posts
slots: organization.branches
spare_box: [30, 14, 207.64, 22]
blocks:
  - {kind: text, block: '1', label: Nome do Incidente, value: incident.name, box: [31, 70.84, 300.55, 16.76], repeat: true, size: 10, bold: true}
  - {kind: text, block: '2', label: Data de preparação, value: 'period.prepared_at:date', box: [333.55, 70.84, 114.37, 16.76], repeat: true}
  - {kind: text, block: '3', label: Hora de preparação, value: 'period.prepared_at:time', box: [449.91, 70.84, 114.37, 16.76], repeat: true}
  - {kind: text, block: '4', label: Período Operacional (Data / Hora), value: ['Nº {period.number}', '{period.start} – {period.end}'], box: [163.51, 88.4, 400.77, 15.2], repeat: true, join: '   ', valign: middle}
  - {kind: text, block: '5', label: Comandante do Incidente, value: organization.unified_command|organization.incident_commander.name, box: [135, 118.4, 161.64, 33.02], join: '; ', valign: middle}
  - {kind: text, block: '5', label: Comandante Adjunto, value: organization.deputy_commander.name, box: [135, 152.22, 161.64, 16.11], join: '; ', valign: middle}
  - {kind: text, block: '5', label: Oficial de Segurança, value: organization.safety_officer.name, box: [135, 169.13, 161.64, 16.11], join: '; ', valign: middle}
  - {kind: text, block: '5', label: Oficial de Informações Públicas, value: organization.public_information_officer.name, box: [135, 186.04, 161.64, 16.11], join: '; ', valign: middle}
  - {kind: text, block: '5', label: Oficial de Ligação, value: organization.liaison_officer.name, box: [135, 202.96, 161.64, 16.11], join: '; ', valign: middle}
  - kind: table
    block: '5'
    label: Outros
    value: organization.command_others
    box: [134, 219.47, 163.64, 16.91]
    columns:
      - {value: '{title}: {name}', x: 135, width: 161.64}
    rows: 1
  - kind: table
    block: '6'
    label: Representantes das Instituições
    value: organization.agency_representative
    box: [30, 263.38, 267.64, 88.83]
    columns:
      - {label: Instituição, value: agency|unit, x: 31, width: 131.82}
      - {label: Nome, value: name, x: 164.82, width: 131.82}
    rows: 5
  - {kind: text, block: '7', label: Chefe, value: organization.planning_chief.name, box: [135, 366.61, 161.64, 16], join: '; ', valign: middle}
  - {kind: text, block: '7', label: Adjunto, value: organization.planning_deputy.name, box: [135, 383.41, 161.64, 16], join: '; ', valign: middle}
  - {kind: text, block: '7', label: Unidade de Recursos, value: organization.resources_unit_leader.name, box: [135, 400.21, 161.64, 16], join: '; ', valign: middle}
  - {kind: text, block: '7', label: Unidade de Situação, value: organization.situation_unit_leader.name, box: [135, 417.01, 161.64, 16], join: '; ', valign: middle}
  - {kind: text, block: '7', label: Unidade de Documentação, value: organization.documentation_unit_leader.name, box: [135, 433.82, 161.64, 16], join: '; ', valign: middle}
  - {kind: text, block: '7', label: Unidade de Desmobilização, value: organization.demobilization_unit_leader.name, box: [135, 450.62, 161.64, 16], join: '; ', valign: middle}
  - kind: table
    block: '7'
    label: Especialistas técnicos
    value: organization.technical_specialist
    box: [134, 467.02, 163.64, 50.41]
    columns:
      - {value: [name, unit], x: 135, width: 161.64, join: ' · '}
    rows: 3
  - kind: table
    block: '7'
    label: Outros
    value: organization.planning_others
    box: [134, 517.43, 163.64, 16.8]
    columns:
      - {value: '{title}: {name}', x: 135, width: 161.64}
    rows: 1
  - {kind: text, block: '8', label: Chefe, value: organization.logistics_chief.name, box: [135, 548.63, 161.64, 15.94], join: '; ', valign: middle}
  - {kind: text, block: '8', label: Adjunto, value: organization.logistics_deputy.name, box: [135, 565.37, 161.64, 15.94], join: '; ', valign: middle}
  - {kind: text, block: '8', label: Coordenador, value: organization.support_branch_director.name, box: [135, 598.86, 161.64, 15.94], join: '; ', valign: middle}
  - {kind: text, block: '8', label: Unidade de Suprimentos, value: organization.supply_unit_leader.name, box: [135, 615.6, 161.64, 15.94], join: '; ', valign: middle}
  - {kind: text, block: '8', label: Unidade de Instalações, value: organization.facilities_unit_leader.name, box: [135, 632.34, 161.64, 15.94], join: '; ', valign: middle}
  - {kind: text, block: '8', label: Unidade de Apoio Terrestre, value: organization.ground_support_unit_leader.name, box: [135, 649.09, 161.64, 15.94], join: '; ', valign: middle}
  - {kind: text, block: '8', label: Coordenador, value: organization.service_branch_director.name, box: [135, 682.57, 161.64, 15.94], join: '; ', valign: middle}
  - {kind: text, block: '8', label: Unidade de Comunicações, value: organization.communications_unit_leader.name, box: [135, 699.32, 161.64, 15.94], join: '; ', valign: middle}
  - {kind: text, block: '8', label: Unidade Médica, value: organization.medical_unit_leader.name, box: [135, 716.06, 161.64, 15.94], join: '; ', valign: middle}
  - {kind: text, block: '8', label: Unidade de Alimentação, value: organization.food_unit_leader.name, box: [135, 732.8, 161.64, 15.94], join: '; ', valign: middle}
  - kind: table
    block: '8'
    label: Outros
    value: organization.logistics_others
    box: [134, 749.15, 163.64, 16.74]
    columns:
      - {value: '{title}: {name}', x: 135, width: 161.64}
    rows: 1
  - {kind: text, block: '9', label: Chefe, value: organization.operations_chief.name, box: [402.64, 118.4, 161.64, 14.27], join: '; ', valign: middle}
  - {kind: text, block: '9', label: Adjunto, value: organization.operations_deputy.name, box: [402.64, 133.47, 161.64, 14.27], join: '; ', valign: middle}
  - {kind: text, block: '9', label: Área de Espera, value: organization.staging_area_manager.name, box: [402.64, 148.55, 161.64, 14.27], join: '; ', valign: middle}
  - kind: table
    block: '9'
    label: Outros
    value: organization.operations_others
    box: [401.64, 163.22, 163.64, 15.07]
    columns:
      - {value: '{title}: {name}', x: 402.64, width: 161.64}
    rows: 1
  - {kind: text, block: '9', label: A. Setor I, value: director.unit, box: [402.64, 178.69, 161.64, 14.27], repeat: true, slot: 1, valign: middle, bold: true}
  - {kind: text, block: '9', label: Coordenador, value: director.name, box: [402.64, 193.76, 161.64, 14.27], slot: 1, join: '; ', valign: middle}
  - {kind: text, block: '9', label: Adjunto, value: deputy.name, box: [402.64, 208.84, 161.64, 14.27], slot: 1, join: '; ', valign: middle}
  - kind: table
    block: '9'
    label: Divisão / Grupo
    value: units
    box: [359.64, 223.51, 205.64, 75.36]
    slot: 1
    columns:
      - {value: title, x: 360.57, width: 82.07}
      - {value: name, x: 444.57, width: 119.71}
    rows: 5
  - {kind: text, block: '9', label: B. Setor II, value: director.unit, box: [402.64, 299.27, 161.64, 14.27], repeat: true, slot: 2, valign: middle, bold: true}
  - {kind: text, block: '9', label: Coordenador, value: director.name, box: [402.64, 314.35, 161.64, 14.27], slot: 2, join: '; ', valign: middle}
  - {kind: text, block: '9', label: Adjunto, value: deputy.name, box: [402.64, 329.42, 161.64, 14.27], slot: 2, join: '; ', valign: middle}
  - kind: table
    block: '9'
    label: Divisão / Grupo
    value: units
    box: [359.64, 344.09, 205.64, 75.36]
    slot: 2
    columns:
      - {value: title, x: 360.57, width: 82.07}
      - {value: name, x: 444.57, width: 119.71}
    rows: 5
  - {kind: text, block: '9', label: C. Setor III, value: director.unit, box: [402.64, 419.86, 161.64, 14.27], repeat: true, slot: 3, valign: middle, bold: true}
  - {kind: text, block: '9', label: Coordenador, value: director.name, box: [402.64, 434.93, 161.64, 14.27], slot: 3, join: '; ', valign: middle}
  - {kind: text, block: '9', label: Adjunto, value: deputy.name, box: [402.64, 450, 161.64, 14.27], slot: 3, join: '; ', valign: middle}
  - kind: table
    block: '9'
    label: Divisão / Grupo
    value: units
    box: [359.64, 464.67, 205.64, 75.36]
    slot: 3
    columns:
      - {value: title, x: 360.57, width: 82.07}
      - {value: name, x: 444.57, width: 119.71}
    rows: 5
  - {kind: text, block: '9', label: Coordenador, value: organization.air_branch_director.name, box: [402.64, 555.51, 161.64, 14.27], join: '; ', valign: middle}
  - {kind: text, block: '9', label: Supervisor tático, value: organization.air_tactical_supervisor.name, box: [402.64, 570.58, 161.64, 14.27], join: '; ', valign: middle}
  - {kind: text, block: '9', label: Supervisor de apoio, value: organization.air_support_supervisor.name, box: [402.64, 585.66, 161.64, 14.27], join: '; ', valign: middle}
  - {kind: text, block: '9', label: Supervisor de helicópteros, value: organization.helicopter_supervisor.name, box: [402.64, 600.73, 161.64, 14.27], join: '; ', valign: middle}
  - {kind: text, block: '9', label: Supervisor de asa fixa, value: organization.fixed_wing_supervisor.name, box: [402.64, 615.8, 161.64, 14.27], join: '; ', valign: middle}
  - {kind: text, block: '9', label: Controlador aéreo, value: organization.air_controller.name, box: [402.64, 630.87, 161.64, 14.27], join: '; ', valign: middle}
  - {kind: text, block: '10', label: Chefe, value: organization.finance_chief.name, box: [402.64, 659.95, 161.64, 14.39], join: '; ', valign: middle}
  - {kind: text, block: '10', label: Adjunto, value: organization.finance_deputy.name, box: [402.64, 675.14, 161.64, 14.39], join: '; ', valign: middle}
  - {kind: text, block: '10', label: Unidade de Controle de Tempo, value: organization.time_unit_leader.name, box: [402.64, 690.33, 161.64, 14.39], join: '; ', valign: middle}
  - {kind: text, block: '10', label: Unidade de Compras, value: organization.procurement_unit_leader.name, box: [402.64, 705.52, 161.64, 14.39], join: '; ', valign: middle}
  - {kind: text, block: '10', label: Unidade de Pagamentos, value: organization.claims_unit_leader.name, box: [402.64, 720.71, 161.64, 14.39], join: '; ', valign: middle}
  - {kind: text, block: '10', label: Unidade de Custos, value: organization.cost_unit_leader.name, box: [402.64, 735.91, 161.64, 14.39], join: '; ', valign: middle}
  - kind: table
    block: '10'
    label: Outros
    value: organization.finance_others
    box: [401.64, 750.7, 163.64, 15.19]
    columns:
      - {value: '{title}: {name}', x: 402.64, width: 161.64}
    rows: 1
  - {kind: page_number, box: [31, 766.89, 82, 44], size: 8}
  - {kind: signature, block: '11', label: Preparado por, value: period.prepared_by, box: [115, 778.73, 449.28, 32.76], size: 8, caption: [name, position, at]}
