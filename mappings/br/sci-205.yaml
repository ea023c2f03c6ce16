# Made from blank_forms/layouts by `make generated`. Do not edit.
format: 1
form: '205'
title: Plano de Comunicações via Rádio do Incidente
provenance: translation
source: FEMA ICS 205
blank: ../../blank_forms/br/sci-205.pdf
blank_sha256: 8595b2592b2ba70ec34be215fb76296254d6b86b7ec349016e4537d3fb185c17
pdfa_ready: true
each: period
when: period.channels
blocks:
  - {kind: text, block: '1', label: Nome do Incidente, value: incident.name, box: [31, 70.84, 315.64, 28.76], repeat: true, size: 10, bold: true}
  - {kind: text, block: '2', label: Data, value: 'period.communications.prepared_at:date', box: [372.99, 70.84, 116.26, 11.98], repeat: true, valign: middle}
  - {kind: text, block: '2', label: Hora, value: 'period.communications.prepared_at:time', box: [373.65, 84.62, 115.6, 11.98], repeat: true, valign: middle}
  - {kind: text, block: '3', label: Data de início, value: 'period.start:date', box: [550.22, 70.84, 97.85, 11.98], repeat: true, valign: middle}
  - {kind: text, block: '3', label: Data de término, value: 'period.end:date', box: [717.82, 70.84, 89.07, 11.98], repeat: true, valign: middle}
  - {kind: text, block: '3', label: Hora de início, value: 'period.start:time', box: [550.88, 84.62, 97.19, 11.98], repeat: true, valign: middle}
  - {kind: text, block: '3', label: Hora de término, value: 'period.end:time', box: [718.48, 84.62, 88.41, 11.98], repeat: true, valign: middle}
  - kind: table
    block: '4'
    label: Uso Básico dos Canais de Rádio
    value: period.channels
    box: [30, 146, 781.89, 289.28]
    columns:
      - {label: Zona/ Grupo, value: zone, x: 30.3, width: 39.4, align: center}
      - {label: Canal nº, value: number, x: 70.3, width: 33.4, align: center}
      - {label: Função, value: function, x: 104.3, width: 79.03}
      - {label: Nome do Canal / Grupo de Conversação Troncalizado, value: [system, channel], x: 183.93, width: 118.85, join: ' · '}
      - {label: Designação, value: assigned_to, x: 303.38, width: 108.9}
      - {label: Freq. RX (N ou W), value: rx, x: 412.88, width: 57.4, align: center}
      - {label: Tom/NAC RX, value: rx_tone, x: 470.88, width: 45.4, align: center}
      - {label: Freq. TX (N ou W), value: tx, x: 516.88, width: 57.4, align: center}
      - {label: Tom/NAC TX, value: tx_tone, x: 574.88, width: 45.4, align: center}
      - {label: 'Modo (A, D ou M)', value: mode, x: 620.88, width: 41.4, align: center}
      - {label: Observações, value: [location, notes], x: 662.88, width: 148.71, join: ' · '}
    rows: 11
    note_box: [641.89, 101, 169, 12]
  - {kind: text, block: '5', label: Instruções Especiais, value: period.communications.instructions, box: [31, 448.12, 779.89, 56.76]}
  - {kind: text, block: '6', label: Nome, value: period.communications.prepared_by.name, box: [59.64, 518.12, 356.31, 25.76], repeat: true, join: '; ', valign: middle}
  - {kind: signature, block: '6', label: Assinatura, value: period.communications.prepared_by, box: [466.66, 518.12, 340.23, 25.76], size: 8, caption: []}
  - {kind: page_number, box: [91, 548.28, 82, 16], size: 8}
  - {kind: text, label: Data/Hora, value: period.communications.prepared_at, box: [218.9, 547.68, 591.99, 17.2], repeat: true, valign: middle}
