# Made from blank_forms/layouts by `make generated`. Do not edit.
format: 1
form: '203'
title: Listado de Personal y Asignación de Posiciones en el Incidente
provenance: published
source: USAID/OFDA, Manual de Campo SCI (2016)
blank: ../../blank_forms/ofda/sci-203.pdf
blank_sha256: dd583b9e1f8f7e093eabffe827efabae9bb9e5487b3ff369b676d6c04c03585d
pdfa_ready: true
each: period
when: organization.posts
slots: organization.branches
spare_box: [30, 14, 216, 22]
blocks:
  - {kind: text, block: '1', label: Nombre del Incidente, value: incident.name, box: [31, 70.84, 310, 16.76], repeat: true, size: 10, bold: true}
  - {kind: text, block: '2', label: Fecha de preparación, value: 'period.prepared_at:date', box: [343, 70.84, 118, 16.76], repeat: true}
  - {kind: text, block: '3', label: Hora de preparación, value: 'period.prepared_at:time', box: [463, 70.84, 118, 16.76], repeat: true}
  - {kind: text, block: '4', label: Periodo Operacional (Fecha / Hora), value: ['No. {period.number}', '{period.start} – {period.end}'], box: [167.79, 88.4, 413.21, 15.2], repeat: true, join: '   ', valign: middle}
  - {kind: text, block: '5', label: Comandante del Incidente, value: organization.unified_command|organization.incident_commander.name, box: [135, 118.4, 170, 30.17], join: '; ', valign: middle}
  - {kind: text, block: '5', label: Comandante Adjunto, value: organization.deputy_commander.name, box: [135, 149.37, 170, 14.69], join: '; ', valign: middle}
  - {kind: text, block: '5', label: Oficial de Seguridad, value: organization.safety_officer.name, box: [135, 164.86, 170, 14.69], join: '; ', valign: middle}
  - {kind: text, block: '5', label: Oficial de Información Pública, value: organization.public_information_officer.name, box: [135, 180.34, 170, 14.69], join: '; ', valign: middle}
  - {kind: text, block: '5', label: Oficial de Enlace, value: organization.liaison_officer.name, box: [135, 195.83, 170, 14.69], join: '; ', valign: middle}
  - kind: table
    block: '5'
    label: Otros
    value: organization.command_others
    box: [134, 210.91, 172, 15.49]
    columns:
      - {value: '{title}: {name}', x: 135, width: 170}
    rows: 1
  - kind: table
    block: '6'
    label: Representantes Institucionales
    value: organization.agency_representative
    box: [30, 253.4, 276, 80.1]
    columns:
      - {label: Institución, value: agency|unit, x: 31, width: 136}
      - {label: Nombre, value: name, x: 169, width: 136}
    rows: 5
  - {kind: text, block: '7', label: Jefe, value: organization.planning_chief.name, box: [135, 347.9, 170, 14.63], join: '; ', valign: middle}
  - {kind: text, block: '7', label: Adjunto, value: organization.planning_deputy.name, box: [135, 363.33, 170, 14.63], join: '; ', valign: middle}
  - {kind: text, block: '7', label: Unidad de Recursos, value: organization.resources_unit_leader.name, box: [135, 378.76, 170, 14.63], join: '; ', valign: middle}
  - {kind: text, block: '7', label: Unidad de Situación, value: organization.situation_unit_leader.name, box: [135, 394.19, 170, 14.63], join: '; ', valign: middle}
  - {kind: text, block: '7', label: Unidad de Documentación, value: organization.documentation_unit_leader.name, box: [135, 409.62, 170, 14.63], join: '; ', valign: middle}
  - {kind: text, block: '7', label: Unidad de Desmovilización, value: organization.demobilization_unit_leader.name, box: [135, 425.05, 170, 14.63], join: '; ', valign: middle}
  - kind: table
    block: '7'
    label: Técnicos especialistas
    value: organization.technical_specialist
    box: [134, 440.08, 172, 46.29]
    columns:
      - {value: [name, unit], x: 135, width: 170, join: ' · '}
    rows: 3
  - kind: table
    block: '7'
    label: Otros
    value: organization.planning_others
    box: [134, 486.37, 172, 15.43]
    columns:
      - {value: '{title}: {name}', x: 135, width: 170}
    rows: 1
  - {kind: text, block: '8', label: Jefe, value: organization.logistics_chief.name, box: [135, 516.2, 170, 14.6], join: '; ', valign: middle}
  - {kind: text, block: '8', label: Adjunto, value: organization.logistics_deputy.name, box: [135, 531.6, 170, 14.6], join: '; ', valign: middle}
  - {kind: text, block: '8', label: Coordinador, value: organization.support_branch_director.name, box: [135, 562.4, 170, 14.6], join: '; ', valign: middle}
  - {kind: text, block: '8', label: Unidad de Suministros, value: organization.supply_unit_leader.name, box: [135, 577.8, 170, 14.6], join: '; ', valign: middle}
  - {kind: text, block: '8', label: Unidad de Instalaciones, value: organization.facilities_unit_leader.name, box: [135, 593.2, 170, 14.6], join: '; ', valign: middle}
  - {kind: text, block: '8', label: Unidad de Transporte, value: organization.ground_support_unit_leader.name, box: [135, 608.6, 170, 14.6], join: '; ', valign: middle}
  - {kind: text, block: '8', label: Coordinador, value: organization.service_branch_director.name, box: [135, 639.4, 170, 14.6], join: '; ', valign: middle}
  - {kind: text, block: '8', label: Unidad de Comunicaciones, value: organization.communications_unit_leader.name, box: [135, 654.8, 170, 14.6], join: '; ', valign: middle}
  - {kind: text, block: '8', label: Unidad Médica, value: organization.medical_unit_leader.name, box: [135, 670.2, 170, 14.6], join: '; ', valign: middle}
  - {kind: text, block: '8', label: Unidad de Alimentación, value: organization.food_unit_leader.name, box: [135, 685.6, 170, 14.6], join: '; ', valign: middle}
  - kind: table
    block: '8'
    label: Otros
    value: organization.logistics_others
    box: [134, 700.6, 172, 15.4]
    columns:
      - {value: '{title}: {name}', x: 135, width: 170}
    rows: 1
  - {kind: text, block: '9', label: Jefe, value: organization.operations_chief.name, box: [411, 118.4, 170, 13.11], join: '; ', valign: middle}
  - {kind: text, block: '9', label: Adjunto, value: organization.operations_deputy.name, box: [411, 132.31, 170, 13.11], join: '; ', valign: middle}
  - {kind: text, block: '9', label: Área de Espera, value: organization.staging_area_manager.name, box: [411, 146.21, 170, 13.11], join: '; ', valign: middle}
  - kind: table
    block: '9'
    label: Otros
    value: organization.operations_others
    box: [410, 159.72, 172, 13.91]
    columns:
      - {value: '{title}: {name}', x: 411, width: 170}
    rows: 1
  - {kind: text, block: '9', label: A. Rama I, value: director.unit, box: [411, 174.03, 170, 13.11], repeat: true, slot: 1, valign: middle, bold: true}
  - {kind: text, block: '9', label: Coordinador, value: director.name, box: [411, 187.93, 170, 13.11], slot: 1, join: '; ', valign: middle}
  - {kind: text, block: '9', label: Adjunto, value: deputy.name, box: [411, 201.84, 170, 13.11], slot: 1, join: '; ', valign: middle}
  - kind: table
    block: '9'
    label: División / Grupo
    value: units
    box: [368, 215.35, 214, 69.53]
    slot: 1
    columns:
      - {value: title, x: 368.97, width: 85.41}
      - {value: name, x: 456.35, width: 124.65}
    rows: 5
  - {kind: text, block: '9', label: B. Rama II, value: director.unit, box: [411, 285.28, 170, 13.11], repeat: true, slot: 2, valign: middle, bold: true}
  - {kind: text, block: '9', label: Coordinador, value: director.name, box: [411, 299.18, 170, 13.11], slot: 2, join: '; ', valign: middle}
  - {kind: text, block: '9', label: Adjunto, value: deputy.name, box: [411, 313.09, 170, 13.11], slot: 2, join: '; ', valign: middle}
  - kind: table
    block: '9'
    label: División / Grupo
    value: units
    box: [368, 326.6, 214, 69.53]
    slot: 2
    columns:
      - {value: title, x: 368.97, width: 85.41}
      - {value: name, x: 456.35, width: 124.65}
    rows: 5
  - {kind: text, block: '9', label: C. Rama III, value: director.unit, box: [411, 396.53, 170, 13.11], repeat: true, slot: 3, valign: middle, bold: true}
  - {kind: text, block: '9', label: Coordinador, value: director.name, box: [411, 410.44, 170, 13.11], slot: 3, join: '; ', valign: middle}
  - {kind: text, block: '9', label: Adjunto, value: deputy.name, box: [411, 424.34, 170, 13.11], slot: 3, join: '; ', valign: middle}
  - kind: table
    block: '9'
    label: División / Grupo
    value: units
    box: [368, 437.85, 214, 69.53]
    slot: 3
    columns:
      - {value: title, x: 368.97, width: 85.41}
      - {value: name, x: 456.35, width: 124.65}
    rows: 5
  - {kind: text, block: '9', label: Coordinador, value: organization.air_branch_director.name, box: [411, 521.69, 170, 13.11], join: '; ', valign: middle}
  - {kind: text, block: '9', label: Supervisor táctico, value: organization.air_tactical_supervisor.name, box: [411, 535.59, 170, 13.11], join: '; ', valign: middle}
  - {kind: text, block: '9', label: Supervisor de soporte, value: organization.air_support_supervisor.name, box: [411, 549.5, 170, 13.11], join: '; ', valign: middle}
  - {kind: text, block: '9', label: Supervisor de helicópteros, value: organization.helicopter_supervisor.name, box: [411, 563.41, 170, 13.11], join: '; ', valign: middle}
  - {kind: text, block: '9', label: Supervisor de ala fija, value: organization.fixed_wing_supervisor.name, box: [411, 577.31, 170, 13.11], join: '; ', valign: middle}
  - {kind: text, block: '9', label: Controlador aéreo, value: organization.air_controller.name, box: [411, 591.22, 170, 13.11], join: '; ', valign: middle}
  - {kind: text, block: '10', label: Jefe, value: organization.finance_chief.name, box: [411, 619.13, 170, 13.1], join: '; ', valign: middle}
  - {kind: text, block: '10', label: Adjunto, value: organization.finance_deputy.name, box: [411, 633.02, 170, 13.1], join: '; ', valign: middle}
  - {kind: text, block: '10', label: Unidad de Tiempos, value: organization.time_unit_leader.name, box: [411, 646.92, 170, 13.1], join: '; ', valign: middle}
  - {kind: text, block: '10', label: Unidad de Proveeduría, value: organization.procurement_unit_leader.name, box: [411, 660.82, 170, 13.1], join: '; ', valign: middle}
  - {kind: text, block: '10', label: Unidad de Pagos, value: organization.claims_unit_leader.name, box: [411, 674.71, 170, 13.1], join: '; ', valign: middle}
  - {kind: text, block: '10', label: Unidad de Costos, value: organization.cost_unit_leader.name, box: [411, 688.61, 170, 13.1], join: '; ', valign: middle}
  - kind: table
    block: '10'
    label: Otros
    value: organization.finance_others
    box: [410, 702.1, 172, 13.9]
    columns:
      - {value: '{title}: {name}', x: 411, width: 170}
    rows: 1
  - {kind: page_number, box: [31, 717, 82, 44], size: 8}
  - {kind: signature, block: '11', label: Preparado por, value: period.prepared_by, box: [115, 728.84, 466, 32.76], size: 8, caption: [name, position, at]}
