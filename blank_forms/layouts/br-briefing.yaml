use: form
title: Briefing do Incidente
when: briefing
pages:
  - - &header
      h: 36
      repeat: true
      cells:
        - {use: name, w: 1.7}
        - {w: 0.9, block: 2, label: "Número do Incidente:", value: incident.number}
        - block: 3
          label: "Data/Hora de Início:"
          bare: true
          w: 1.1
          cells:
            - {w: 1.3, label: "Data:", value: "briefing.prepared_at:date"}
            - {label: "Hora:", value: "briefing.prepared_at:time"}
    - kind: image
      grow: 1.7
      block: 4
      label: "Mapa/Croquis:"
      hint: Desenhe a área das operações, o local do incidente, as áreas atingidas e ameaçadas, o que se viu em sobrevoo, trajetórias, litoral afetado e a posição dos recursos.
      value: briefing.map
    - block: 5
      label: "Resumo da situação e briefing de saúde e segurança:"
      hint: Para briefings ou transferência de comando. Aponte os riscos e como proteger respondedores e demais envolvidos (eliminar o perigo, fornecer EPI, dar alertas).
      value:
        - "Local: {incident.location}"
        - "Início do incidente: {incident.started}"
        - "Natureza: {briefing.nature}"
        - "Ameaças: {briefing.threats}"
        - "Áreas afetadas: {briefing.affected_area}"
        - "Isolamento: {briefing.isolation}"
        - "Segurança: {briefing.safety_message}"
        - "Posto de comando: {briefing.command_post}"
        - "Área de espera: {briefing.staging_area}"
        - "Rota de entrada: {briefing.entry_route}"
        - "Rota de saída: {briefing.exit_route}"
        - "Canais: {briefing.channels}"
    - &signed
      use: signed
      block: 6
      cells:
        - rows: [{use: signer_name, value: briefing.prepared_by.name}, {use: signer_position, value: briefing.prepared_by.position}]
        - {use: signer_ink, value: briefing.prepared_by}
    - &footer {h: 18, cells: [{use: form_number, label: SCI 201}, {use: page}, {use: when_prepared, value: briefing.prepared_at}]}
  - - *header
    - kind: table
      block: 7
      label: "Objetivos atuais e planejados:"
      value: briefing.objectives
      columns: [{numbered: true, value: [objective, "– Estratégia: {strategy}", "– Tática: {tactic}"]}]
    - kind: table
      grow: 2.2
      block: 8
      label: "Ações, estratégias e táticas atuais e planejadas:"
      value: briefing.actions
      head: 14
      pitch: 24
      columns: [{pt: 84, label: "Data/Horário:", value: at}, {label: "Ações:", value: text}]
    - *signed
    - *footer
  - - *header
    - {kind: chart, block: 9, label: "Organização Atual:", hint: Acrescente as estruturas que forem necessárias., value: organization.chart}
    - *signed
    - *footer
  - - *header
    - kind: table
      block: 10
      label: Resumo dos Recursos
      value: resources
      head: 26
      pitch: 26
      columns:
        - {w: 1.1, label: Recurso, value: [kind, type], join: " · "}
        - {pt: 72, label: Identificador do Recurso, value: id}
        - {pt: 58, label: Data/Hora da Solicitação, value: requested_at}
        - {pt: 58, label: HPC, value: expected_at}
        - {pt: 32, label: No Local, kind: tick, value: on_scene}
        - {w: 2, label: Notas (Localização/Designação/Status), value: [location, assigned_to|assigned_unit, status, "Desmobilizado: {released_at}", notes], join: " · "}
    - *signed
    - *footer
