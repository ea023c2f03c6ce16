# The operational periods. Nothing of a period is carried to the next unless it says so.
records:
  periods:
    label: [Periodos, Períodos, Periods]
    class: Period
    form: "202"
    each: period
    key: [number]
    tells: [start]
    sheet:
      name: [Periodos, Períodos, Periods]
      title: [Periodos operacionales, Períodos operacionais, Operational periods]
      hint:
        - 'Una fila por periodo. Sin "Aprobado por", el PAI sale como BORRADOR. En comando unificado, cada comandante más va en la fila siguiente.'
        - 'Uma linha por período. Sem "Aprovado por", o PAI sai como RASCUNHO. Em comando unificado, cada comandante a mais vai na linha seguinte.'
        - 'One row per period. Without "Approved by", the PAI is a draft. In unified command, each further commander goes on the next row.'
    fields:
      number:
        label: [Periodo operacional No., Período operacional nº, Operational period]
        kind: number
        hint: ["El número del periodo: 1, 2, 3…", "O número do período: 1, 2, 3…", "The period's number: 1, 2, 3…"]
      start: {label: [Inicio del periodo, Início do período, Start], kind: moment}
      end: {label: [Fin del periodo, Fim do período, End], kind: moment, after: start}
      prepared_at: {}
      prepared_by: {}
      approved_by:
        kind: signers
        fields:
          name:
            column: main
            hint:
              - "El nombre del comandante, cuando ya aprobó el plan."
              - "O nome do comandante, depois de aprovar o plano."
              - "The commander's name, once the plan is approved."
          at: {column: main}
      emphasis: {label: [Énfasis del mando, Ênfase do comando, Command emphasis], width: 34, carried: yes}
      safety_message: {carried: yes, safety: yes}
      safety_plan_required: {label: [Requiere plan de seguridad, Exige plano de segurança, Safety plan required], kind: tick, carried: yes}
      safety_plan_location: {label: [Ubicación del plan de seguridad, Localização do plano de segurança, Safety plan location], carried: yes}
      weather: {label: [Pronóstico del tiempo, Previsão do tempo, Weather], width: 50}
      weather_notes: {label: [Observaciones del tiempo, Observações sobre o tempo, Weather notes], width: 34}
      map: {pdf: yes}
  periods.organization: {form: "203", same_as: organization, on_sheet_of: organization}
  periods.objectives:
    class: Objective
    shorthand: objective
    carried: yes
    tells: [objective]
    sheet:
      name: [Objetivos, Objetivos, Objectives]
      title: [Objetivos de cada periodo, Objetivos de cada período, Objectives of each period]
      hint: ["Un objetivo por fila, con el número de su periodo.", "Um objetivo por linha, com o número do período.", One objective per row.]
    fields:
      objective: {}
      strategy: {}
      tactic: {}
      on_scene: {label: [Recursos en el lugar, Recursos no local, On scene]}
      to_order: {label: [Recursos por solicitar, Recursos a solicitar, To order]}
      assignment: {label: [Asignación / Ubicación, Designação / Localização, Assignment]}
  periods.annexes:
    label: [Anexos, Anexos, Annexes]
    class: Annex
    shorthand: file
    tells: [file]
    sheet:
      numbered: no
      name: [Anexos, Anexos, Annexes]
      title: [Anexos del PAI, Anexos do PAI, Annexes of the PAI]
      hint:
        - Un PDF o una imagen por fila; se agregan al final del PAI de ese periodo.
        - Um PDF ou uma imagem por linha; entram no fim do PAI daquele período.
        - "One PDF or picture per row, added at the end of that period's PAI."
    fields:
      title: {label: [Título, Título, Title]}
      kind: {label: [Tipo de anexo, Tipo de anexo, Kind], kind: term, terms: annex}
      file:
        label: [Archivo, Arquivo, File]
        kind: file
        pdf: yes
        hint:
          - "El nombre de un PDF o imagen de la carpeta de este libro, como ruta.pdf."
          - "O nome de um PDF ou imagem da pasta desta planilha, como rota.pdf."
          - "The name of a PDF or picture in this workbook's folder, such as ruta.pdf."
