# The communications plan.
records:
  periods.channels:
    label: [Canales, Canais, Channels]
    class: Channel
    form: "205"
    carried: yes
    concerns: assigned_to
    tells: [system, channel, rx, tx]
    on_sheet_of: periods.communications
    fields:
      system: {label: [Sistema / Equipo, Sistema / Equipamento, System], looks: radio}
      channel:
        looks: channel
        label: [Canal, Canal, Channel]
        hint: ["Se imprime tal como se escribe: 154.250.", "É impresso exatamente como digitado: 154.250.", "It prints exactly as typed: 154.250."]
      assigned_to:
        suggests: organization.unit
        hint:
          - "Las unidades que usan el canal, tal como están en la organización."
          - "As unidades que usam o canal, como estão na organização."
          - "The units that use the channel, as they are written in the organisation."
      location: {}
      zone: {label: [Zona / Grupo, Zona / Grupo, Zone], width: 9}
      number: {label: [Número de canal, Número do canal, Channel number], looks: count}
      function: {looks: net}
      rx:
        label: [Frecuencia RX, Frequência RX, RX frequency]
        looks: frequency
        width: 13
        hint: ["Se imprime tal como se escribe: 154.250.", "É impresso exatamente como digitado: 154.250.", "It prints exactly as typed: 154.250."]
      rx_tone: {label: [Tono RX, Tom RX, RX tone], width: 13}
      tx:
        label: [Frecuencia TX, Frequência TX, TX frequency]
        looks: frequency
        width: 13
        hint: ["Se imprime tal como se escribe: 154.250.", "É impresso exatamente como digitado: 154.250.", "It prints exactly as typed: 154.250."]
      tx_tone: {label: [Tono TX, Tom TX, TX tone], width: 13}
      mode: {label: [Modo, Modo, Mode], width: 9}
      notes: {}
  periods.communications:
    label: [Plan de comunicaciones, Plano de comunicações, Communications plan]
    single: yes
    class: Communications
    form: "205"
    carried: yes
    sheet:
      name: [Comunicaciones, Comunicações, Communications]
      title: [Plan de comunicaciones, Plano de comunicações, Communications plan]
      hint:
        - Un canal por fila. Obligatorio para el PAI. Lo que es de todo el plan se escribe solo en la primera fila del periodo.
        - Um canal por linha. Obrigatório para o PAI. O que vale para todo o plano vai só na primeira linha do período.
        - One channel per row. Required for the PAI. What concerns the whole plan goes on the period's first row only.
      rows: [periods.channels]
    fields:
      prepared_at: {column: optional}
      prepared_by: {}
      instructions: {safety: yes, safety_label: [Instrucciones de radio, Instruções de rádio, Radio instructions]}
