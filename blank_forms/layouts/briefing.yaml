use: form
title: Resumen del Incidente // Resumo do Incidente
when: briefing
pages:
  - - &header {h: 34, cells: [{use: name, w: 1.6}, {use: prepared_at, value: briefing.prepared_at}]}
    - {h: 34, block: 3, label: "Lugar del Incidente: // Local do Incidente:", value: incident.location}
    - block: 4
      label: "Evaluación Inicial: // Avaliação Inicial:"
      h: 158
      label_w: 104
      rows:
        - {label: Naturaleza del incidente // Natureza do incidente, value: briefing.nature}
        - {label: Amenazas // Ameaças, value: briefing.threats}
        - {label: Áreas afectadas // Áreas afetadas, value: briefing.affected_area}
        - {label: Aislamiento // Isolamento, value: briefing.isolation}
    - kind: table
      value: briefing.objectives
      head: 14
      columns:
        - {block: 5, label: "Objetivo(s) inicial(es): // Objetivo(s) inicial(is):", value: objective, mx: {label: "Objetivo(s):"}}
        - {block: 6, label: "Estrategias: // Estratégias:", value: strategy}
        - {block: 7, label: "Tácticas: // Táticas:", value: tactic}
    - h: 40
      cells:
        - {block: 8, label: "Ubicación del PC: // Localização do PC:", value: briefing.command_post}
        - {block: 9, label: "Ubicación del E: // Localização da Área de Espera:", value: briefing.staging_area}
    - h: 40
      cells:
        - {block: 10, label: "Ruta Ingreso: // Rota de Entrada:", value: briefing.entry_route}
        - {block: 11, label: "Ruta Egreso: // Rota de Saída:", value: briefing.exit_route}
    - {h: 68, block: 12, label: "Mensaje General de Seguridad: // Mensagem Geral de Segurança:", value: briefing.safety_message}
    - {h: 46, block: 13, label: "Distribución de canales: // Distribuição de canais:", value: briefing.channels, mx: {label: "Distribución de canales de comunicación:"}}
    - h: 56
      cells:
        - {use: page}
        - &commander {kind: signature, block: 14, label: "Comandante del Incidente (Nombre, Apellidos) y firma: // Comandante do Incidente (nome completo) e assinatura:", value: briefing.prepared_by}
        - {only: ofda, pt: 128, block: 15, label: "Fecha y hora de preparación: // Data e hora de preparação:", value: briefing.prepared_at, repeat: true}
  - - {kind: image, block: 16, mx: {block: 15}, label: "Mapa Situacional o Croquis: // Mapa da Situação ou Croqui:", value: briefing.map}
    - &footer {h: 56, cells: [{use: page}, *commander]}
  - - kind: table
      value: briefing.actions
      head: 18
      pitch: 24
      columns:
        - {pt: 84, block: 17, mx: {block: 16}, label: "Fecha y Hora: // Data e Hora:", value: at}
        - {block: 18, mx: {block: 17}, label: "Resumen de las Acciones: // Resumo das Ações:", value: text}
    - *footer
  - - *header
    - {kind: chart, block: 19, mx: {block: 18}, label: "Organigrama Actual: // Organograma Atual:", value: organization.chart}
    - *footer
