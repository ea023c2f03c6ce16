# The release of each unit.
records:
  demobilizations:
    label: [Desmovilizaciones, Desmobilizações, Demobilisations]
    class: Demobilization
    form: "221"
    each: demobilization
    key: [unit, period]
    tells: [estimated_end]
    sheet:
      name: [Desmovilización, Desmobilização, Demobilisation]
      title: [Verificación de la desmovilización, Verificação da desmobilização, Demobilisation check]
      hint:
        - Una fila por unidad que se retira. "Completado" marca toda la lista de una sección.
        - Uma linha por unidade liberada. "Concluído" marca toda a lista de uma seção.
        - One row per released unit. "Completed" ticks a section's whole list.
    fields:
      unit: {}
      period: {label: [Periodo operacional, Período operacional, Operational period], kind: number, width: 9}
      prepared_at: {}
      estimated_end: {label: [Tiempo estimado de conclusión, Previsão de conclusão, Estimated end], kind: moment}
      prepared_by: {}
      planning: {label: [Planificación, Planejamento, Planning], kind: checklist}
      operations: {label: [Operaciones, Operações, Operations], kind: checklist}
      logistics: {label: [Logística, Logística, Logistics], kind: checklist}
      finance: {label: [Administración y Finanzas, Administração e Finanças, Finance], kind: checklist}
