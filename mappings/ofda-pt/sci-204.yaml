# Made from blank_forms/layouts by `make generated`. Do not edit.
format: 1
form: '204'
title: Designações Táticas
provenance: translation
source: USAID/OFDA, Manual de Campo SCI (2016)
blank: ../../blank_forms/ofda-pt/sci-204.pdf
blank_sha256: f278b2a0a6ffca10f16aba9c161fa5fef8b9f423a34b021192a2d13e6c1a7422
pdfa_ready: true
each: assignment
spare_box: [30, 14, 330.94, 22]
blocks:
  - {kind: text, block: '1', label: Nome do Incidente, value: incident.name, box: [31, 70.84, 409.52, 18.76], repeat: true, size: 10, bold: true}
  - {kind: text, block: '2', label: Data e hora de preparação, value: assignment.prepared_at, box: [442.52, 70.84, 217.48, 18.76], repeat: true}
  - {kind: text, block: '3', label: Período Operacional nº, value: period.number, box: [662, 70.84, 148.89, 18.76], repeat: true, size: 11, bold: true}
  - {kind: text, block: '4', label: Data e hora de início do Período Operacional, value: period.start, box: [31, 102.84, 388.94, 14.76], repeat: true}
  - {kind: text, block: '5', label: Data e hora de término do Período Operacional, value: period.end, box: [421.94, 102.84, 388.94, 14.76], repeat: true}
  - {kind: text, block: '6', label: Nome específico, value: [assignment.unit, assignment.leader.name], box: [446.16, 158.31, 360.73, 11.99], repeat: true, size: 10, join: ' — ', valign: middle, bold: true}
  - kind: choice
    block: '6'
    label: Função na Seção de Operações
    value: assignment.level
    repeat: true
    options:
      - {equals: section, label: Chefe da Seção, box: [35, 133.13, 9, 9]}
      - {equals: branch, label: Coordenador de Setor, box: [35, 146.72, 9, 9]}
      - {equals: division, label: Supervisor de Divisão, box: [35, 160.31, 9, 9]}
      - {equals: group, label: Supervisor de Grupo, box: [194.16, 133.13, 9, 9]}
      - {equals: task_force, label: Líder de Força-Tarefa, box: [194.16, 146.72, 9, 9]}
      - {equals: strike_team, label: Líder de Equipe de Intervenção, box: [194.16, 160.31, 9, 9]}
      - {equals: single_resource, label: Líder de Recurso Único, box: [369.24, 133.13, 9, 9]}
      - {equals: facility, label: Encarregado, box: [369.24, 146.72, 9, 9]}
      - {equals: other, label: Nome específico, box: [369.24, 160.31, 9, 9]}
  - kind: table
    block: '7'
    label: Recursos Designados
    value: assignment.resources
    box: [30, 210, 781.89, 299.28]
    columns:
      - {label: Nome do responsável sob seu comando, value: [leader, id, contact], x: 31, width: 186.97, join: ' · '}
      - {label: Função a desempenhar, value: position, x: 219.97, width: 105.98}
      - {label: Designação tática, value: task, x: 327.95, width: 177.97}
      - {label: Localização, value: location, x: 507.93, width: 114.98}
      - {label: Nº de pessoas na equipe, value: people, x: 624.6, width: 60.62, align: center}
      - {label: Observações, value: notes, x: 686.91, width: 123.98}
    rows: 11
    note_box: [611.89, 173, 199, 12]
  - {kind: page_number, box: [31, 510.28, 82, 54], size: 8}
  - {kind: signature, block: '8', label: 'Data/Hora, Preparado por', value: assignment.prepared_by, box: [115, 522.12, 322.6, 42.76], size: 8, caption: [name, position, at|assignment.prepared_at]}
  - {kind: signature, block: '9', label: 'Aprovado pelo Chefe da Seção de Operações, Data/Hora', value: assignment.approved_by, box: [439.6, 522.12, 371.29, 42.76], size: 8, role: approved, caption: [name, position, at]}
