# Made from blank_forms/layouts by `make generated`. Do not edit.
format: 1
form: '204'
title: Lista de Asignaciones
provenance: published
source: Formatos SCI para incendios forestales (México)
blank: ../../blank_forms/mx-forestal/sci-204.pdf
blank_sha256: 5d7d2d4b2ca38f337c575a2a2b1b114e4e01afe8d0ab940fad66de42e060648b
pdfa_ready: true
each: assignment
blocks:
  - {kind: text, block: '1', label: Nombre del Incidente, value: incident.name, box: [31, 70.84, 171.33, 28.76], repeat: true, size: 10, bold: true}
  - {kind: text, block: '2', label: De, value: period.start, box: [221.59, 70.84, 89.41, 25.76], repeat: true, valign: middle}
  - {kind: text, block: '2', label: A, value: period.end, box: [329.66, 70.84, 94, 25.76], repeat: true, valign: middle}
  - {kind: text, block: '4', label: Jefe de la Secc. de Operaciones, value: organization.operations_chief.name, box: [147, 112.84, 139.2, 14.05], repeat: true, join: '; ', valign: middle}
  - {kind: text, block: '4', label: Contacto, value: organization.operations_chief.contact, box: [331.87, 112.84, 91.8, 14.05], repeat: true, join: '; ', valign: middle}
  - {kind: text, block: '4', label: Director de Rama, value: assignment.director.name, box: [147, 128.69, 139.2, 14.05], repeat: true, join: '; ', valign: middle}
  - {kind: text, block: '4', label: Contacto, value: assignment.director.contact, box: [331.87, 128.69, 91.8, 14.05], repeat: true, join: '; ', valign: middle}
  - {kind: text, block: '4', label: Supervisor de Grupo/División, value: assignment.supervisor.name, box: [147, 144.55, 139.2, 14.05], repeat: true, join: '; ', valign: middle}
  - {kind: text, block: '4', label: Contacto, value: assignment.supervisor.contact, box: [331.87, 144.55, 91.8, 14.05], repeat: true, join: '; ', valign: middle}
  - {kind: text, block: '3', label: Rama, value: assignment.branch, box: [429.67, 70.84, 151.33, 12.76], repeat: true, bold: true}
  - {kind: text, block: '3', label: División, value: assignment.division, box: [429.67, 96.84, 151.33, 12.76], repeat: true, bold: true}
  - {kind: text, block: '3', label: Grupo, value: assignment.group, box: [429.67, 122.84, 151.33, 12.76], repeat: true, bold: true}
  - {kind: text, block: '3', label: Área de espera, value: assignment.staging_area, box: [429.67, 148.84, 151.33, 12.76], repeat: true}
  - kind: table
    block: '5'
    label: Recursos asignados
    value: assignment.resources
    box: [30, 208, 552, 203.66]
    columns:
      - {label: Identificador de recurso, value: id, x: 30.3, width: 76.13, default: PD}
      - {label: Líder, value: [leader, position], x: 107.03, width: 107.72}
      - {label: '# de personas', value: people, x: 215.34, width: 41.4, align: center}
      - {label: 'Contacto (ej. Teléfono, localizador, frecuencia de radio)', value: contact, x: 257.34, width: 107.72}
      - {label: 'Punto de notificación, Equipo Especial y Suministros, Transporte, Observaciones, Notas, Información', value: [task, location, notes], x: 365.66, width: 216.04, join: ' · '}
    rows: 6
    note_box: [412, 163, 169, 12]
  - {kind: text, block: '6', label: Asignaciones de trabajo, value: assignment.work, box: [31, 424.5, 550, 64.78]}
  - {kind: text, block: '7', label: Instrucciones especiales, value: assignment.instructions, box: [31, 502.52, 550, 53.08]}
  - kind: table
    block: '8'
    label: Comunicaciones (teléfono o radio para esta asignación)
    value: assignment.contacts
    box: [30, 584, 552, 68]
    columns:
      - {label: Nombre, value: name, x: 30.3, width: 144.66}
      - {label: Función, value: function, x: 175.56, width: 115.61}
      - {label: 'Contacto principal: Teléfono/radio (frec., sistema y canal)', value: contact, x: 291.77, width: 289.93}
    rows: 4
    note_box: [412, 557, 169, 12]
  - {kind: text, block: '9', label: Nombre, value: assignment.prepared_by.name, box: [67.13, 664.84, 233.87, 13.98], repeat: true, join: '; ', valign: middle}
  - {kind: text, block: '9', label: Posición, value: assignment.prepared_by.position, box: [68.46, 680.62, 232.54, 13.98], repeat: true, join: '; ', valign: middle}
  - {kind: signature, block: '9', label: Firma, value: assignment.prepared_by, box: [335.23, 664.84, 241.77, 29.76], size: 8, caption: []}
  - {kind: text, block: '10', label: Nombre, value: assignment.approved_by_command.name, box: [67.13, 710.84, 233.87, 13.98], repeat: true, join: '; ', valign: middle}
  - {kind: text, block: '10', label: Posición, value: assignment.approved_by_command.position, box: [68.46, 726.62, 232.54, 13.98], repeat: true, join: '; ', valign: middle}
  - {kind: signature, block: '10', label: Firma, value: assignment.approved_by_command, box: [335.23, 710.84, 241.77, 29.76], size: 8, role: approved, caption: []}
  - {kind: page_number, box: [91, 745, 82, 16], size: 8}
  - {kind: text, block: '11', label: Fecha/hora de preparación, value: assignment.prepared_at, box: [288.09, 744.4, 292.91, 17.2], repeat: true, valign: middle}
