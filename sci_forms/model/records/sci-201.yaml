# The briefing.
records:
  briefing:
    label: [Resumen del incidente, Briefing do incidente, Briefing]
    single: yes
    class: Briefing
    form: "201"
    sheet:
      name: [Resumen, Resumo, Briefing]
      title: [Resumen del incidente, Resumo do incidente, Incident briefing]
      hint:
        - La evaluación inicial. Sus objetivos y acciones van en las dos hojas siguientes.
        - A avaliação inicial. Os objetivos e as ações vão nas duas abas seguintes.
        - The first assessment. Its objectives and actions go on the next two sheets.
    fields:
      prepared_at: {}
      prepared_by: {label: [Preparado por, Preparado por, Prepared by], kind: signers}
      nature: {label: [Naturaleza del incidente, Natureza do incidente, Nature], long: yes}
      threats: {label: [Amenazas, Ameaças, Threats], long: yes}
      affected_area: {label: [Áreas afectadas, Áreas afetadas, Affected area], long: yes}
      isolation: {label: [Aislamiento, Isolamento, Isolation], long: yes}
      command_post: {label: [Ubicación del PC, Localização do PC, Command post]}
      staging_area: {}
      entry_route: {label: [Ruta de ingreso, Rota de entrada, Entry route], long: yes}
      exit_route: {label: [Ruta de egreso, Rota de saída, Exit route], long: yes}
      safety_message: {}
      channels: {label: [Distribución de canales, Distribuição de canais, Channels], long: yes}
      map: {column: last}
  briefing.objectives:
    shorthand: objective
    tells: [objective]
    sheet:
      name: [Objetivos, Objetivos, Objectives]
      title: [Objetivos iniciales, Objetivos iniciais, Initial objectives]
      hint: [Un objetivo por fila., Um objetivo por linha., One objective per row.]
    fields:
      objective: {label: [Objetivo inicial, Objetivo inicial, Initial objective]}
      strategy: {}
      tactic: {}
  briefing.actions:
    label: [Acciones, Ações, Actions]
    shape: entry
    tells: [text]
    sheet:
      name: [Acciones, Ações, Actions]
      title: [Resumen de las acciones, Resumo das ações, Summary of actions]
      hint: ["Una acción por fila, con su fecha y hora.", "Uma ação por linha, com data e hora.", "One action per row, with its date and time."]
    fields:
      text: {label: [Resumen de las acciones, Resumo das ações, Summary of actions]}
