use: form
title: Plano de Comunicações via Rádio do Incidente
each: period
when: period.channels
landscape: true
pages:
  - - h: 42
      cells:
        - {use: name, w: 1.3}
        - {block: 2, label: "Data/Hora de Preparação:", bare: true, repeat: true, w: 0.6, rows: [{label: "Data:", value: "period.communications.prepared_at:date"}, {label: "Hora:", value: "period.communications.prepared_at:time"}]}
        - {use: period_span, block: 3}
    - kind: table
      block: 4
      label: "Uso Básico dos Canais de Rádio:"
      value: period.channels
      head: 32
      pitch: 26
      columns:
        - {pt: 40, label: Zona/ Grupo, value: zone, align: center}
        - {pt: 34, label: Canal nº, value: number, align: center}
        - {w: 0.8, label: Função, value: function}
        - {w: 1.2, label: Nome do Canal / Grupo de Conversação Troncalizado, value: [system, channel], join: " · "}
        - {w: 1.1, label: Designação, value: assigned_to}
        - {pt: 58, label: Freq. RX (N ou W), value: rx, align: center}
        - {pt: 46, label: Tom/NAC RX, value: rx_tone, align: center}
        - {pt: 58, label: Freq. TX (N ou W), value: tx, align: center}
        - {pt: 46, label: Tom/NAC TX, value: tx_tone, align: center}
        - {pt: 42, label: "Modo (A, D ou M)", value: mode, align: center}
        - {w: 1.5, label: Observações, value: [location, notes], join: " · "}
    - {h: 70, block: 5, label: "Instruções Especiais:", value: period.communications.instructions}
    - use: signed
      h: 42
      block: 6
      label: "Preparado por (Líder da Unidade de Comunicações):"
      cells:
        - {use: signer_name, value: [period.communications.prepared_by.name]}
        - {use: signer_ink, value: period.communications.prepared_by}
    - {h: 18, cells: [{use: form_number, label: SCI 205}, {use: page}, {use: when_prepared, value: period.communications.prepared_at}]}
