# Made from blank_forms/layouts by `make generated`. Do not edit.
format: 1
form: '205'
title: Plano de Comunicações via Rádio do Incidente
provenance: translation
source: FEMA ICS 205
blank: ../../blank_forms/br/sci-205.pdf
blank_sha256: 2871413a02a2fbfd1fd96cd6151bcd6d0454a10cc2f52a69f89f52cfc6f347de
pdfa_ready: true
each: period
when: period.channels
spare_box: [30, 14, 330.94, 22]
blocks:
  - {kind: text, block: '1', label: Nome do Incidente, value: incident.name, box: [31, 70.84, 306.02, 28.76], repeat: true, size: 10, bold: true}
  - {kind: text, block: '2', label: Data, value: 'period.communications.prepared_at:date', box: [363.36, 70.84, 111.82, 11.98], repeat: true, valign: middle}
  - {kind: text, block: '2', label: Hora, value: 'period.communications.prepared_at:time', box: [364.03, 84.62, 111.15, 11.98], repeat: true, valign: middle}
  - {kind: text, block: '3', label: Data de início, value: 'period.start:date', box: [536.15, 70.84, 104.89, 11.98], repeat: true, valign: middle}
  - {kind: text, block: '3', label: Data de término, value: 'period.end:date', box: [710.79, 70.84, 96.1, 11.98], repeat: true, valign: middle}
  - {kind: text, block: '3', label: Hora de início, value: 'period.start:time', box: [536.81, 84.62, 104.22, 11.98], repeat: true, valign: middle}
  - {kind: text, block: '3', label: Hora de término, value: 'period.end:time', box: [711.45, 84.62, 95.44, 11.98], repeat: true, valign: middle}
  - kind: table
    block: '4'
    label: Uso Básico dos Canais de Rádio
    value: period.channels
    box: [30, 146, 781.89, 289.28]
    columns:
      - {label: Zona/ Grupo, value: zone, x: 30.44, width: 39.11, align: center}
      - {label: Canal nº, value: number, x: 70.38, width: 33.24, align: center}
      - {label: Função, value: function, x: 104.88, width: 77.86}
      - {label: Nome do Canal / Grupo de Conversação Troncalizado, value: [system, channel], x: 184.63, width: 117.45, join: ' · '}
      - {label: Designação, value: assigned_to, x: 304.08, width: 107.5}
      - {label: Freq. RX (N ou W), value: rx, x: 413.22, width: 56.71, align: center}
      - {label: Tom/NAC RX, value: rx_tone, x: 471.09, width: 44.98, align: center}
      - {label: Freq. TX (N ou W), value: tx, x: 517.22, width: 56.71, align: center}
      - {label: Tom/NAC TX, value: tx_tone, x: 575.09, width: 44.98, align: center}
      - {label: 'Modo (A, D ou M)', value: mode, x: 621.04, width: 41.07, align: center}
      - {label: Observações, value: [location, notes], x: 663.58, width: 147.31, join: ' · '}
    rows: 11
    note_box: [611.89, 101, 199, 12]
  - {kind: text, block: '5', label: Instruções Especiais, value: period.communications.instructions, box: [31, 448.12, 779.89, 56.76]}
  - {kind: text, block: '6', label: Nome, value: period.communications.prepared_by.name, box: [59.64, 518.12, 356.31, 25.76], repeat: true, join: '; ', valign: middle}
  - {kind: signature, block: '6', label: Assinatura, value: period.communications.prepared_by, box: [466.66, 518.12, 340.23, 25.76], size: 8, caption: []}
  - {kind: page_number, box: [91, 548.28, 82, 16], size: 8}
  - {kind: text, label: Data/Hora, value: period.communications.prepared_at, box: [218.9, 547.68, 591.99, 17.2], repeat: true, valign: middle}
