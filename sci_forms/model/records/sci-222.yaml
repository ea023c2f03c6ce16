# An area command's critical resources.
records:
  periods.area_commands:
    label: [Comandos de área, Comandos de área, Area commands]
    class: AreaCommand
    form: "222"
    each: area_command
    key: [name]
    sheet:
      name: [Comando de Área, Comando de Área, Area command]
      title: [Comando de Área, Comando de Área, Area command]
      hint:
        - Un recurso crítico de un incidente por fila. Los faltantes y los totales se calculan solos.
        - Um recurso crítico de um incidente por linha. As faltas e os totais são calculados.
        - One critical resource of one incident per row. Shortfalls and totals are worked out.
      rows: [periods.area_commands.needs]
    fields:
      name: {label: [Comando de Área, Comando de Área, Area command]}
      prepared_at: {column: optional}
      prepared_by: {}
  periods.area_commands.needs:
    label: [Recursos críticos, Recursos críticos, Needs]
    class: Need
    tells: [required]
    fields:
      priority: {label: [Prioridad del incidente, Prioridade do incidente, Incident priority], width: 13}
      incident: {label: [Incidente, Incidente, Incident]}
      resource: {label: [Recurso crítico, Recurso crítico, Critical resource], looks: resource}
      required: {label: [Requiere, Necessita, Required], kind: number, width: 9}
      available: {label: [Tiene, Possui, Available], kind: number, width: 9}
      resource_priority: {label: [Prioridad del recurso, Prioridade do recurso, Resource priority], width: 13}
      notes: {}
tallies:
  periods.area_commands.needs.shortfall: {subtract: [required, available]}
  # Boats and helicopters do not add up, so each total also gives its kinds apart.
  periods.area_commands.total_required: {sum: needs.required, optional: required, by: resource, plurals: resource}
  periods.area_commands.total_available: {sum: needs.available, optional: available, by: resource, plurals: resource}
  periods.area_commands.total_shortfall: {sum: needs.shortfall, optional: shortfall, by: resource, plurals: resource}
