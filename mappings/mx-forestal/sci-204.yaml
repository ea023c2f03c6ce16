# Made from blank_forms/layouts by `make generated`. Do not edit.
format: 1
form: '204'
title: Lista de Asignaciones
provenance: published
source: Formatos SCI para incendios forestales (México)
blank: ../../blank_forms/mx-forestal/sci-204.pdf
blank_sha256: f26bffe2ab1813fda87de52ec7ccfcb99f4959c6eeb39af7edbed20e2f380daf
pdfa_ready: true
each: assignment
spare_box: [30, 14, 216, 22]
blocks:
  - {kind: text, block: '1', label: Nombre del Incidente, value: incident.name, box: [31, 70.84, 164.11, 28.76], repeat: true, size: 10, bold: true}
  - {kind: text, block: '2', label: De, value: period.start, box: [214.37, 70.84, 93.02, 25.76], repeat: true, valign: middle}
  - {kind: text, block: '2', label: A, value: period.end, box: [326.05, 70.84, 97.61, 25.76], repeat: true, valign: middle}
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
    box: [30, 208, 552, 196.06]
    columns:
      - {label: Identificador de recurso, value: id, x: 30.7, width: 61.24, default: PD}
      - {label: Líder, value: [leader, position], x: 93.63, width: 132.21}
      - {label: '# de personas', value: people, x: 227.31, width: 41.07, align: center}
      - {label: 'Contacto (ej. Teléfono, localizador, frecuencia de radio)', value: contact, x: 269.84, width: 96.42}
      - {label: 'Punto de notificación, Equipo Especial y Suministros, Transporte, Observaciones, Notas, Información', value: [task, location, notes], x: 368.26, width: 212.74, join: ' · '}
    rows: 7
    note_box: [382, 163, 199, 12]
  - {kind: text, block: '6', label: Asignaciones de trabajo, value: assignment.work, box: [31, 416.9, 550, 39.71]}
  - {kind: text, block: '7', label: Instrucciones especiales, value: assignment.instructions, box: [31, 469.85, 550, 73.75], safety: true}
  - kind: table
    block: '8'
    label: Comunicaciones (contacto telefónico y/o radio, necesario para la presente asignación)
    value: assignment.contacts
    box: [30, 572, 552, 80]
    columns:
      - {label: Nombre, value: name, x: 31, width: 123.45}
      - {label: Función, value: function, x: 156.45, width: 98.36}
      - {label: 'Contacto principal: Teléfono/radio (frec., sistema y canal)', value: contact, x: 256.82, width: 324.18}
    rows: 4
    note_box: [382, 545, 199, 12]
  - {kind: text, block: '9', label: Nombre, value: assignment.prepared_by.name, box: [67.13, 664.84, 233.87, 13.98], repeat: true, join: '; ', valign: middle}
  - {kind: text, block: '9', label: Posición, value: assignment.prepared_by.position, box: [68.46, 680.62, 232.54, 13.98], repeat: true, join: '; ', valign: middle}
  - {kind: signature, block: '9', label: Firma, value: assignment.prepared_by, box: [335.23, 664.84, 241.77, 29.76], size: 8, caption: []}
  - {kind: text, block: '10', label: Nombre, value: assignment.approved_by_command.name, box: [67.13, 710.84, 233.87, 13.98], repeat: true, join: '; ', valign: middle}
  - {kind: text, block: '10', label: Posición, value: assignment.approved_by_command.position, box: [68.46, 726.62, 232.54, 13.98], repeat: true, join: '; ', valign: middle}
  - {kind: signature, block: '10', label: Firma, value: assignment.approved_by_command, box: [335.23, 710.84, 241.77, 29.76], size: 8, role: approved, caption: []}
  - {kind: page_number, box: [91, 745, 82, 16], size: 8}
  - {kind: text, block: '11', label: Fecha/hora de preparación, value: assignment.prepared_at, box: [288.09, 744.4, 292.91, 17.2], repeat: true, valign: middle}
