use: form
title: Plan de Comunicaciones // Plano de Comunicações
each: period
when: period.channels
pages:
  - - {h: 34, cells: [{use: name, w: 2.3}, {use: prepared_at, value: period.communications.prepared_at, w: 1.3}, {use: period, w: 1.05}]}
    - {use: span}
    - kind: table
      label: Distribución de Canales de Comunicación // Distribuição dos Canais de Comunicação
      value: period.channels
      head: 18
      pitch: 36
      size: 9.5
      columns:
        - {w: 1.1, block: 6, label: "Sistema / Equipo: // Sistema / Equipamento:", value: system}
        - {w: 1.5, block: 7, label: "Canal:", value: tuning}
        - {w: 1.3, block: 8, label: "Asignado a: // Designado para:", value: assigned_to}
        - {w: 1.1, block: 9, label: "Ubicación: // Localização:", value: location}
        - {use: notes_column, w: 1.5, block: 10}
    - h: 56
      cells:
        - {use: page}
        - kind: signature
          block: 11
          label: "Preparado por el Líder de la Unidad de Comunicaciones (LUCO): // Preparado pelo Líder da Unidade de Comunicações:"
          mx: {label: "Preparado por el Líder de la Unidad de Comunicaciones (LUCO), nombre y firma de quien lo elaboró:"}
          value: period.communications.prepared_by
