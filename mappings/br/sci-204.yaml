# Made from blank_forms/layouts by `make generated`. Do not edit.
format: 1
form: '204'
title: Lista de Designações
provenance: translation
source: FEMA ICS 204
blank: ../../blank_forms/br/sci-204.pdf
blank_sha256: 217274aaf94f124b9a75efcb8c62eb7eabe610c5d1d37b205336c633c4c53598
pdfa_ready: true
each: assignment
spare_box: [30, 14, 207.64, 22]
blocks:
  - {kind: text, block: '1', label: Nome do Incidente, value: incident.name, box: [31, 70.84, 159.08, 28.76], repeat: true, size: 10, bold: true}
  - {kind: text, block: '2', label: Data de início, value: 'period.start:date', box: [247.05, 70.84, 51.79, 11.98], repeat: true, valign: middle}
  - {kind: text, block: '2', label: Data de término, value: 'period.end:date', box: [368.59, 70.84, 43, 11.98], repeat: true, valign: middle}
  - {kind: text, block: '2', label: Hora de início, value: 'period.start:time', box: [247.71, 84.62, 51.12, 11.98], repeat: true, valign: middle}
  - {kind: text, block: '2', label: Hora de término, value: 'period.end:time', box: [369.25, 84.62, 42.34, 11.98], repeat: true, valign: middle}
  - {kind: text, block: '4', label: Chefe da Seção de Operações, value: organization.operations_chief.name, box: [147, 112.84, 131.28, 14.05], repeat: true, join: '; ', valign: middle}
  - {kind: text, block: '4', label: Contato, value: organization.operations_chief.contact, box: [320.26, 112.84, 91.33, 14.05], repeat: true, join: '; ', valign: middle}
  - {kind: text, block: '4', label: Coordenador de Setor, value: assignment.director.name, box: [147, 128.69, 131.28, 14.05], repeat: true, join: '; ', valign: middle}
  - {kind: text, block: '4', label: Contato, value: assignment.director.contact, box: [320.26, 128.69, 91.33, 14.05], repeat: true, join: '; ', valign: middle}
  - {kind: text, block: '4', label: Supervisor de Divisão/Grupo, value: assignment.supervisor.name, box: [147, 144.55, 131.28, 14.05], repeat: true, join: '; ', valign: middle}
  - {kind: text, block: '4', label: Contato, value: assignment.supervisor.contact, box: [320.26, 144.55, 91.33, 14.05], repeat: true, join: '; ', valign: middle}
  - {kind: text, block: '3', label: Setor, value: assignment.branch, box: [417.59, 70.84, 146.69, 12.76], repeat: true, bold: true}
  - {kind: text, block: '3', label: Divisão, value: assignment.division, box: [417.59, 96.84, 146.69, 12.76], repeat: true, bold: true}
  - {kind: text, block: '3', label: Grupo, value: assignment.group, box: [417.59, 122.84, 146.69, 12.76], repeat: true, bold: true}
  - {kind: text, block: '3', label: Área de espera, value: assignment.staging_area, box: [417.59, 148.84, 146.69, 12.76], repeat: true}
  - kind: table
    block: '5'
    label: Recursos Designados
    value: assignment.resources
    box: [30, 208, 535.28, 256.82]
    columns:
      - {label: Identificador do Recurso, value: id, x: 30.67, width: 59.23}
      - {label: Líder, value: [leader, position], x: 91.58, width: 127.81}
      - {label: Nº de pessoas, value: people, x: 220.86, width: 41.07, align: center}
      - {label: 'Contato (telefone, localizador, frequência de rádio)', value: contact, x: 263.39, width: 93.19}
      - {label: 'Local de Apresentação, Equipamentos e Suprimentos Especiais, Observações, Notas, Informações', value: [task, location, notes], x: 358.58, width: 205.7, join: ' · '}
    rows: 8
    note_box: [365.28, 163, 199, 12]
  - {kind: text, block: '6', label: Designações de Trabalho, value: assignment.work, box: [31, 477.66, 533.28, 53]}
  - {kind: text, block: '7', label: Instruções Especiais, value: assignment.instructions, box: [31, 543.9, 533.28, 95.59], safety: true}
  - kind: table
    block: '8'
    label: Comunicações (rádio ou telefone para esta designação)
    value: assignment.contacts
    box: [30, 667.89, 535.28, 80]
    columns:
      - {label: Nome, value: name, x: 31, width: 119.65}
      - {label: Função, value: function, x: 152.65, width: 95.32}
      - {label: 'Contato principal: telefone ou rádio (frequência/sistema/canal)', value: contact, x: 249.98, width: 314.3}
    rows: 4
    note_box: [365.28, 640.89, 199, 12]
  - {kind: text, block: '9', label: Nome, value: assignment.prepared_by.name, box: [59.64, 760.73, 233, 13.98], repeat: true, join: '; ', valign: middle}
  - {kind: text, block: '9', label: Cargo/Função, value: assignment.prepared_by.position, box: [87.45, 776.51, 205.19, 13.98], repeat: true, join: '; ', valign: middle}
  - {kind: signature, block: '9', label: Assinatura, value: assignment.prepared_by, box: [343.35, 760.73, 216.93, 29.76], size: 8, caption: []}
  - {kind: page_number, box: [91, 794.89, 82, 16], size: 8}
  - {kind: text, label: Data/Hora, value: assignment.prepared_at, box: [218.9, 794.29, 345.38, 17.2], repeat: true, valign: middle}
