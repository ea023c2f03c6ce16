use: form
title: Análisis de Seguridad del Plan de Acción // Análise de Segurança do Plano de Ação
each: period
when: period.safety_analysis
pages:
  - - {h: 32, cells: [{use: name, w: 2}, {use: incident_number}]}
    - h: 30
      cells:
        - {use: prepared_at, block: 3, value: period.safety_analysis.prepared_at|period.prepared_at}
        - {use: period_line, block: 4, w: 2}
    - kind: table
      label: "Peligros de cada unidad: // Perigos de cada unidade:"
      value: period.safety_analysis.hazards
      head: 18
      pitch: 37
      columns:
        - {block: 5, label: Unidad o zona // Unidade ou área, value: [unit, location]}
        - {w: 1.8, block: 6, label: Peligros y riesgos // Perigos e riscos, value: hazard}
        - {w: 2.1, block: 7, label: Medidas de mitigación // Medidas de mitigação, value: mitigation}
    - h: 56
      cells:
        - {use: page}
        - {kind: signature, block: 8, label: "Preparado por (Oficial de Seguridad): // Preparado por (Oficial de Segurança):", value: period.safety_analysis.prepared_by}
        - {kind: signature, label: "Preparado por (Jefe de Operaciones): // Preparado por (Chefe de Operações):", value: period.safety_analysis.prepared_with}
