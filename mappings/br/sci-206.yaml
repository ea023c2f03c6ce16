# Made from blank_forms/layouts by `make generated`. Do not edit.
format: 1
form: '206'
title: Plano Médico
provenance: translation
source: FEMA ICS 206
blank: ../../blank_forms/br/sci-206.pdf
blank_sha256: 21b2fb5a852680497460fae314df45743d40fd485f747a510cb5bc3c1724641e
pdfa_ready: true
each: period
when: period.medical.stations|period.medical.ambulances|period.medical.hospitals|period.medical.notes
spare_box: [30, 14, 207.64, 22]
blocks:
  - {kind: text, block: '1', label: Nome do Incidente, value: incident.name, box: [31, 70.84, 221.03, 28.76], repeat: true, size: 10, bold: true}
  - {kind: text, block: '2', label: Data de início, value: 'period.start:date', box: [309, 70.84, 95.16, 11.98], repeat: true, valign: middle}
  - {kind: text, block: '2', label: Data de término, value: 'period.end:date', box: [473.91, 70.84, 86.37, 11.98], repeat: true, valign: middle}
  - {kind: text, block: '2', label: Hora de início, value: 'period.start:time', box: [309.67, 84.62, 94.49, 11.98], repeat: true, valign: middle}
  - {kind: text, block: '2', label: Hora de término, value: 'period.end:time', box: [474.57, 84.62, 85.71, 11.98], repeat: true, valign: middle}
  - kind: table
    block: '3'
    label: Postos de Atendimento Médico
    value: period.medical.stations
    box: [30, 140, 535.28, 109.11]
    columns:
      - {label: Nome, value: [name, service], x: 31, width: 147.09}
      - {label: Localização, value: [location, notes], x: 180.09, width: 147.09}
      - {label: Telefone(s) / Frequência, value: [responsible, contact], x: 329.19, width: 147.09}
      - {label: Sim, group: 'Socorristas no local?', value: paramedics, x: 477.77, width: 43.02, kind: tick, equals: 'yes'}
      - {label: Não, group: 'Socorristas no local?', value: paramedics, x: 521.77, width: 43.02, kind: tick, equals: 'no'}
    rows: 4
    note_box: [365.28, 101, 199, 12]
  - kind: table
    block: '4'
    label: Transporte (indique se aéreo ou terrestre)
    value: period.medical.ambulances
    box: [30, 289.11, 535.28, 109.11]
    columns:
      - {label: Serviço de Ambulância, value: [name, service], x: 31, width: 147.09, unticked: life_support}
      - {label: Localização, value: [location, notes], x: 180.09, width: 147.09}
      - {label: Telefone(s) / Frequência, value: [responsible, contact], x: 329.19, width: 147.09}
      - {label: Avançado, group: Nível de Serviço, value: life_support, x: 477.77, width: 43.02, kind: tick, equals: advanced}
      - {label: Básico, group: Nível de Serviço, value: life_support, x: 521.77, width: 43.02, kind: tick, equals: basic}
    rows: 4
    note_box: [365.28, 250.11, 199, 12]
  - kind: table
    block: '5'
    label: Hospitais
    value: period.medical.hospitals
    box: [30, 448.22, 535.28, 173.67]
    columns:
      - {label: Nome do Hospital, value: [name, service], x: 31, width: 100.43}
      - {label: 'Endereço; Latitude e Longitude, se houver Heliponto', value: [location, notes], x: 133.43, width: 110.67}
      - {label: Telefone(s) / Frequência, value: [responsible, contact], x: 246.1, width: 90.18}
      - {label: Aéreo, group: Tempo de Deslocamento, value: air_time, x: 337.66, width: 33.24, align: center}
      - {label: Terrestre, group: Tempo de Deslocamento, value: ground_time, x: 371.7, width: 37.16, align: center}
      - {label: Sim, group: Centro de Trauma, value: trauma_center, x: 409.51, width: 20.53, kind: tick, equals: 'yes'}
      - {label: Não, group: Centro de Trauma, value: trauma_center, x: 430.51, width: 20.53, kind: tick, equals: 'no'}
      - {label: Nível, group: Centro de Trauma, value: trauma_level, x: 451.57, width: 25.42, align: center}
      - {label: Sim, group: Centro de Queimados, value: burn_center, x: 477.54, width: 22.49, kind: tick, equals: 'yes'}
      - {label: Não, group: Centro de Queimados, value: burn_center, x: 500.54, width: 22.49, kind: tick, equals: 'no'}
      - {label: Sim, group: Heliponto, value: helipad, x: 523.51, width: 20.53, kind: tick, equals: 'yes'}
      - {label: Não, group: Heliponto, value: helipad, x: 544.51, width: 20.53, kind: tick, equals: 'no'}
    rows: 4
    note_box: [365.28, 399.22, 199, 12]
  - {kind: text, block: '6', label: Procedimentos Especiais de Emergência Médica, value: period.medical.notes, box: [31, 634.73, 533.28, 62.76]}
  - {kind: tick, block: '6', label: Há aeronaves no resgate (coordene com as Operações Aéreas), value: period.medical.air_rescue, box: [34, 700.39, 9, 9]}
  - {kind: text, block: '7', label: Nome, value: period.medical.prepared_by.name, box: [59.64, 726.73, 233, 23.76], repeat: true, join: '; ', valign: middle}
  - {kind: signature, block: '7', label: Assinatura, value: period.medical.prepared_by, box: [343.35, 726.73, 216.93, 23.76], size: 8, caption: []}
  - {kind: text, block: '8', label: Nome, value: period.medical.approved_by.name, box: [59.64, 766.73, 233, 23.76], repeat: true, join: '; ', valign: middle}
  - {kind: signature, block: '8', label: Assinatura, value: period.medical.approved_by, box: [343.35, 766.73, 216.93, 23.76], size: 8, role: approved, caption: []}
  - {kind: page_number, box: [91, 794.89, 82, 16], size: 8}
  - {kind: text, label: Data/Hora, value: period.medical.prepared_at, box: [218.9, 794.29, 345.38, 17.2], repeat: true, valign: middle}
