use: form
title: "Comando de Área: Prioridades y Asignación de Recursos // Comando de Área: Prioridades e Alocação de Recursos"
each: area_command
landscape: true
pages:
  - - h: 34
      repeat: true
      cells:
        - {w: 1.8, block: 1, label: "Identificación Comando de Área: // Identificação do Comando de Área:", value: area_command.name|incident.name, bold: true, size: 10}
        - {use: prepared_at, value: area_command.prepared_at}
        - {w: 1.6, block: 3, label: "Periodo operacional: // Período operacional:", join: "   ", value: ["No. {period.number} // Nº {period.number}", "{period.start} – {period.end}"]}
    - kind: table
      value: area_command.needs
      head: 28
      pitch: 26
      columns:
        - {pt: 62, block: 4, label: Prioridad del incidente // Prioridade do incidente, value: priority, align: center}
        - {w: 1.1, block: 5, label: Incidentes, value: incident}
        - {group: 6. Recursos críticos, label: Recurso, value: resource}
        - &count {pt: 48, group: 6. Recursos críticos, align: center, label: Requiere // Necessita, value: required}
        - {<<: *count, label: Tiene // Possui, value: available}
        - {<<: *count, label: Falta, value: shortfall}
        - {<<: *count, label: Prioridad // Prioridade, value: resource_priority}
        - {use: notes_column, block: 7, w: 1.3}
    - h: 52
      cells:
        - {block: 8, label: "Total de recursos requeridos: // Total de recursos necessários:", value: area_command.total_required}
        - {block: 9, label: "Total de recursos disponibles: // Total de recursos disponíveis:", value: area_command.total_available}
        - {block: 10, label: "Total de recursos faltantes: // Total de recursos em falta:", value: area_command.total_shortfall}
    - {h: 50, cells: [{use: page}, {kind: signature, block: 11, label: "Preparado por:", value: area_command.prepared_by}]}
