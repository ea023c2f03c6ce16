# Made from blank_forms/layouts by `make generated`. Do not edit.
format: 1
form: '222'
title: 'Comando de Área: Prioridades e Alocação de Recursos'
provenance: translation
source: USAID/OFDA, Manual de Campo SCI (2016)
blank: ../../blank_forms/ofda-pt/sci-222.pdf
blank_sha256: 32dedbb62ec64f1250045136d3f881c02d76d0de6b99d735c6c222dcad9784ad
pdfa_ready: true
each: area_command
spare_box: [30, 14, 330.94, 22]
blocks:
  - {kind: text, block: '1', label: Identificação do Comando de Área, value: area_command.name|incident.name, box: [31, 70.84, 317.86, 20.76], repeat: true, size: 10, bold: true}
  - {kind: text, block: '2', label: Data e hora de preparação, value: area_command.prepared_at, box: [350.86, 70.84, 175.7, 20.76], repeat: true}
  - {kind: text, block: '3', label: Período operacional, value: ['Nº {period.number}', '{period.start} – {period.end}'], box: [528.57, 70.84, 282.32, 20.76], repeat: true, join: '   '}
  - kind: table
    value: area_command.needs
    box: [30, 120, 781.89, 343.28]
    columns:
      - {block: '4', label: Prioridade do incidente, value: priority, x: 30.69, width: 60.62, align: center}
      - {block: '5', label: Incidentes, value: incident, x: 93, width: 168.79}
      - {label: Recurso, group: 6. Recursos críticos, value: resource, x: 263.79, width: 153.26}
      - {label: Necessita, group: 6. Recursos críticos, value: required, x: 418.58, width: 46.93, align: center}
      - {label: Possui, group: 6. Recursos críticos, value: available, x: 466.58, width: 46.93, align: center}
      - {label: Falta, group: 6. Recursos críticos, value: shortfall, x: 514.58, width: 46.93, align: center}
      - {label: Prioridade, group: 6. Recursos críticos, value: resource_priority, x: 562.58, width: 46.93, align: center}
      - {block: '7', label: Observações, value: notes, x: 611.05, width: 199.84}
    rows: 13
  - {kind: text, block: '8', label: Total de recursos necessários, value: area_command.total_required, box: [31, 476.12, 258.63, 38.76]}
  - {kind: text, block: '9', label: Total de recursos disponíveis, value: area_command.total_available, box: [291.63, 476.12, 258.63, 38.76]}
  - {kind: text, block: '10', label: Total de recursos em falta, value: area_command.total_shortfall, box: [552.26, 476.12, 258.63, 38.76]}
  - {kind: page_number, box: [31, 516.28, 82, 48], size: 8}
  - {kind: signature, block: '11', label: Preparado por, value: area_command.prepared_by, box: [115, 528.12, 695.89, 36.76], size: 8, caption: [name, position, at]}
