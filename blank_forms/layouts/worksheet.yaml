# FEMA's has a column for each kind of resource. Here each kind has a row, so there may be any number of them.
use: form
title: Hoja de Planificación Operativa // Planilha de Planejamento Operacional
each: period
when: period.worksheet
landscape: true
pages:
  - - {use: name_and_hours}
    - kind: table
      label: "Trabajo y recursos de cada unidad: // Trabalho e recursos de cada unidade:"
      value: period.worksheet.lines
      head: 32
      pitch: 23
      size: 8.5
      columns:
        - {w: 0.8, block: 3, label: Rama // Setor, value: branch}
        - {w: 0.95, block: 4, label: "División, grupo u otro // Divisão, grupo ou outro", value: unit}
        - {w: 2.5, block: 5, label: Trabajo asignado e instrucciones especiales // Trabalho designado e instruções especiais, value: work, once: true}
        - {w: 0.85, group: 6. Recursos, label: Clase // Classe, value: kind}
        - &count {pt: 42, group: 6. Recursos, align: center, label: Requiere // Necessita, value: required}
        - {<<: *count, pt: 34, label: Tiene // Possui, value: have}
        - {<<: *count, pt: 34, label: Falta, value: need}
        - {w: 0.85, block: 7, label: Personal de supervisión // Pessoal de supervisão, value: rows.overhead}
        - {w: 1.1, block: 8, label: Equipo especial y suministros // Equipamentos especiais e suprimentos, value: rows.equipment}
        - {w: 0.9, block: 9, label: Lugar de presentación // Local de apresentação, value: rows.report_to}
        - {pt: 58, block: 10, label: Hora de presentación // Hora de apresentação, value: rows.report_at, align: center}
    - h: 54
      repeat: true
      cells:
        - {block: 11, label: "Total de recursos requeridos: // Total de recursos necessários:", value: period.worksheet.total_required}
        - {block: 12, label: "Total de recursos que se tienen: // Total de recursos existentes:", value: period.worksheet.total_have}
        - {block: 13, label: "Total de recursos por solicitar: // Total de recursos a solicitar:", value: period.worksheet.total_need}
    - h: 52
      cells:
        - {use: page}
        - {kind: notice, w: 1.7, size: 7, label: "Tiene: lo que asigna el SCI-204 de la unidad. Una cifra con ? no incluye lo que no se pudo contar. // Possui: o que o SCI-204 da unidade designa. Um número com ? não inclui o que não pôde ser contado."}
        - {use: preparer, block: 14, value: period.worksheet.prepared_by}
        - {use: prepared_when, value: period.worksheet.prepared_at|period.worksheet.prepared_by.at|period.prepared_at}
