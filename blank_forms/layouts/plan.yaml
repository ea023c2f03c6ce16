use: form
title: Plan de Acción del Incidente // Plano de Ação do Incidente
each: period
landscape: true
pages:
  - - {h: 32, cells: [{use: name, w: 3}, {use: prepared_at, value: period.prepared_at, w: 1.6}, {use: period, w: 1.1}]}
    - {use: span}
    - &objectives
      kind: table
      value: period.objectives
      head: 27
      pitch: 47
      columns:
        - {w: 2, block: 6, label: "Objetivo(s):", value: objective}
        - {w: 1.8, block: 7, label: "Estrategias: // Estratégias:", mx: {label: "Estrategia(s):"}, value: strategy}
        - {w: 1.8, block: 8, label: "Tácticas: // Táticas:", mx: {label: "Táctica(s):"}, value: tactic}
        - {group: 9. Cantidad de Recursos // 9. Quantidade de Recursos, label: En el lugar // No local, value: on_scene}
        - {group: 9. Cantidad de Recursos // 9. Quantidade de Recursos, label: Por solicitar // A solicitar, value: to_order}
        - {w: 1.7, block: 10, label: "Asignación(es) / Ubicación: // Designação / Localização:", value: assignment}
    - &footer
      h: 56
      cells:
        - {use: page}
        - {kind: signature, block: 11, label: "Preparado por el JSP: // Preparado pelo Chefe da Seção de Planejamento:", value: period.prepared_by, mx: {block: 13, label: "Preparado por el Jefe de la Sección de Planificación:"}}
        - {kind: signature, w: 1.4, role: approved, block: 12, label: "Aprobado por el CI: // Aprovado pelo Comandante do Incidente:", value: period.approved_by, mx: {block: 14, label: "Nombre y firma de aprobación por el Comandante de Incidente:"}}
  - - *objectives
    - {h: 140, block: 13, mx: {block: 11}, label: "Mensaje General de Seguridad de acuerdo a la(s) amenaza(s) identificada(s): // Mensagem Geral de Segurança, conforme a(s) ameaça(s) identificada(s):", value: period.safety_message, size: 10}
    - {h: 96, block: 14, mx: {block: 12}, label: "Pronóstico del Tiempo: // Previsão do Tempo:", value: [period.weather, period.weather_notes], size: 10}
    - *footer
  - - {kind: chart, block: 15, label: "Organigrama para el Periodo Operacional: // Organograma para o Período Operacional:", value: organization.chart_with_resources}
    - *footer
