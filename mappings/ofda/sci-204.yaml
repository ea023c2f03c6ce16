# Made from blank_forms/layouts by `make generated`. Do not edit.
format: 1
form: '204'
title: Asignaciones Tácticas
provenance: published
source: USAID/OFDA, Manual de Campo SCI (2016)
blank: ../../blank_forms/ofda/sci-204.pdf
blank_sha256: 31038e377d85654961b98d97012842982a29de8e7e9ab642c5921a919f15d416
pdfa_ready: true
each: assignment
spare_box: [30, 14, 306, 22]
blocks:
  - {kind: text, block: '1', label: Nombre del Incidente, value: incident.name, box: [31, 70.84, 383.26, 18.76], repeat: true, size: 10, bold: true}
  - {kind: text, block: '2', label: Fecha y hora de preparación, value: assignment.prepared_at, box: [416.26, 70.84, 203.47, 18.76], repeat: true}
  - {kind: text, block: '3', label: Periodo Operacional No., value: period.number, box: [621.74, 70.84, 139.26, 18.76], repeat: true, size: 11, bold: true}
  - {kind: text, block: '4', label: Fecha y hora de inicio del Periodo Operacional, value: period.start, box: [31, 102.84, 364, 14.76], repeat: true}
  - {kind: text, block: '5', label: Fecha y hora de finalización del Periodo Operacional, value: period.end, box: [397, 102.84, 364, 14.76], repeat: true}
  - {kind: text, block: '6', label: Nombre específico, value: [assignment.unit, assignment.leader.name], box: [432.43, 158.31, 324.57, 11.99], repeat: true, size: 10, join: ' — ', valign: middle, bold: true}
  - kind: choice
    block: '6'
    label: Posición en la Sección de Operaciones
    value: assignment.level
    repeat: true
    options:
      - {equals: section, label: Jefe de la Sección, box: [35, 133.13, 9, 9]}
      - {equals: branch, label: Coordinador de Rama, box: [35, 146.72, 9, 9]}
      - {equals: division, label: Supervisor de División, box: [35, 160.31, 9, 9]}
      - {equals: group, label: Supervisor de Grupo, box: [183.98, 133.13, 9, 9]}
      - {equals: task_force, label: Líder Fuerza de Tarea, box: [183.98, 146.72, 9, 9]}
      - {equals: strike_team, label: Líder Equipo de Intervención, box: [183.98, 160.31, 9, 9]}
      - {equals: single_resource, label: Líder Recurso Simple, box: [347.86, 133.13, 9, 9]}
      - {equals: facility, label: Encargado, box: [347.86, 146.72, 9, 9]}
      - {equals: other, label: Nombre específico, box: [347.86, 160.31, 9, 9]}
  - kind: table
    block: '7'
    label: Recursos Asignados
    value: assignment.resources
    box: [30, 210, 732, 316]
    columns:
      - {label: Nombre del responsable bajo su cargo, value: [leader, id, contact], x: 31, width: 173.88, join: ' · '}
      - {label: Posición a desempeñar, value: position, x: 206.88, width: 98.5}
      - {label: Asignación táctica, value: task, x: 307.38, width: 165.5}
      - {label: Ubicación, value: location, x: 474.88, width: 106.88}
      - {label: No. Personas a cargo, value: people, x: 583.44, width: 60.62, align: center}
      - {label: Observaciones, value: notes, x: 645.75, width: 115.25}
    rows: 11
    note_box: [562, 173, 199, 12]
  - {kind: page_number, box: [31, 527, 82, 54], size: 8}
  - {kind: signature, block: '8', label: 'Fecha/Hora, Preparado por', value: assignment.prepared_by, box: [115, 538.84, 299.4, 42.76], size: 8, caption: [name, position, at|assignment.prepared_at]}
  - {kind: signature, block: '9', label: 'Aprobado por el Jefe de Sección de Operaciones, Fecha / Hora', value: assignment.approved_by, box: [416.4, 538.84, 344.6, 42.76], size: 8, role: approved, caption: [name, position, at]}
