use: form
title: Objetivos del Incidente // Objetivos do Incidente
each: period
pages:
  - - {use: name_and_period}
    - kind: table
      grow: 2.6
      block: 3
      label: "Objetivo(s):"
      value: period.objectives
      columns:
        - numbered: true
          value:
            - objective
            - "– Estrategia: {strategy} // – Estratégia: {strategy}"
            - "– Táctica: {tactic} // – Tática: {tactic}"
            - resources_line
    - {grow: 0.8, block: 4, label: "Énfasis del mando para el periodo operacional: // Ênfase do Comando para o Período Operacional:", value: period.emphasis}
    - {only: forestal, block: 5, label: "Mensaje de seguridad:", value: period.safety_message}
    - {only: br, grow: 1.1, label: "Consciência Situacional Geral:", value: ["Segurança: {period.safety_message}", "Previsão do tempo: {period.weather}", period.weather_notes]}
    - only: br
      h: 36
      bare: true
      block: 5
      rows:
        - {kind: choice, block: 5, label: "Exige Plano de Segurança do Local?", value: period.safety_plan_required, options: [{equals: "yes", label: Sim, pt: 44}, {equals: "no", label: Não}]}
        - {label: "Localização do(s) Plano(s) de Segurança aprovado(s):", value: period.safety_plan_location}
    - h: 92
      bare: true
      block: 6
      label: "El Plan de Acción del Incidente (PAI) incluye los siguientes formatos: // Plano de Ação do Incidente (os itens marcados fazem parte deste PAI):"
      cells:
        - pt: 80
          rows:
            - &held {only: br, kind: tick, value: pai.holds, equals: 202, label: SCI 202}
            - &holds {kind: tick, value: pai.holds, equals: 203, label: SCI 203}
            - {<<: *holds, equals: 204, label: SCI 204}
            - {<<: *holds, equals: 205, label: SCI 205}
            - {<<: *holds, equals: 206, label: SCI 206, br: {equals: contact_list, label: SCI 205A}}
        - pt: 200
          rows:
            - {<<: *held, equals: 206, label: SCI 206}
            - {<<: *held, equals: organization_chart, label: Organograma}
            - {<<: *holds, equals: air_operations, label: SCI 220, br: {equals: safety_plan, label: SCI 208}}
            - {<<: *holds, equals: map, label: Mapa del incidente // Mapa/Croqui}
            - {<<: *holds, equals: weather, label: "Comportamiento del fuego (modelo-pronóstico) / informe del tiempo // Previsão do Tempo/Marés/Correntes", forestal: {grow: 2}}
        - {label: "Otros Anexos: // Outros Anexos:", value: pai.other_annexes.ticked_title, lines: 4}
    - &prepared {use: signed_by_planning, block: 7}
    - &approved
      use: signed
      block: 8
      label: "Aprobado por: // Aprovado pelo Comandante do Incidente:"
      cells:
        - rows:
            - {use: signer_name, value: period.approved_by.name}
            - {only: forestal, kind: notice, label: "Posición: Comandante(s) del Incidente"}
        - {use: signer_ink, role: approved, value: period.approved_by}
    - &footer
      h: 18
      cells:
        - {use: form_number, label: SCI 202}
        - {use: page}
        - {use: when_prepared, value: period.prepared_at, forestal: {block: 9, label: "Fecha/hora de preparación:"}}
  - only: forestal
    rows:
      - {use: name_and_period}
      - {grow: 1.6, block: 10, label: "Pronóstico del tiempo (extendido a 72h):", hint: "Viento (velocidad y dirección), lluvia, humedad relativa y otras variables útiles, para este periodo y las 48 horas siguientes.", value: period.weather}
      - {label: "Observaciones relevantes:", value: period.weather_notes}
      - *prepared
      - *approved
      - *footer
