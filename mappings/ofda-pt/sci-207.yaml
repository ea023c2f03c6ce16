# Made from blank_forms/layouts by `make generated`. Do not edit.
format: 1
form: '207'
title: Registro de Vítimas
provenance: translation
source: USAID/OFDA, Manual de Campo SCI (2016)
blank: ../../blank_forms/ofda-pt/sci-207.pdf
blank_sha256: 4cf6e1f1bb82581fbbac7b1ac771dfd06dfd4855043d75d3d13c30899fc87df0
pdfa_ready: true
each: victim_register
spare_box: [30, 14, 330.94, 22]
blocks:
  - {kind: text, block: '1', label: Nome do Incidente, value: incident.name, box: [31, 70.84, 779.89, 16.76], repeat: true, size: 10, bold: true}
  - {kind: text, block: '2', label: Outro, value: victim_register.other_place, box: [219.7, 101.14, 261.4, 17.16], repeat: true, valign: middle, bold: true}
  - kind: choice
    block: '2'
    label: Local de Registro
    value: victim_register.place
    repeat: true
    options:
      - {equals: acv, label: ACV, box: [35, 105.72, 9, 9]}
      - {equals: medical_unit, label: Unidade Médica, box: [89, 105.72, 9, 9]}
      - {equals: other, label: Outro, box: [183, 105.72, 9, 9]}
  - {kind: text, block: '3', label: Nome do Responsável pela Posição, value: victim_register.responsible, box: [487.1, 100.84, 323.79, 18.76], repeat: true}
  - kind: table
    value: victim_register.victims
    box: [30, 148, 781.89, 401.28]
    columns:
      - {block: '4', label: Nome do paciente, value: name, x: 31, width: 174.44, unticked: triage}
      - {block: '5', label: Sexo, value: sex, x: 207.02, width: 50.84, align: center}
      - {block: '6', label: Idade, value: age, x: 258.93, width: 43.02, align: center}
      - {label: Vermelho, group: 7. Classificação, value: triage, x: 302.89, width: 39.11, kind: tick, equals: red}
      - {label: Amarelo, group: 7. Classificação, value: triage, x: 342.89, width: 39.11, kind: tick, equals: yellow}
      - {label: Verde, group: 7. Classificação, value: triage, x: 382.89, width: 39.11, kind: tick, equals: green}
      - {label: Preto, group: 7. Classificação, value: triage, x: 422.89, width: 39.11, kind: tick, equals: black}
      - {block: '8', label: Local de destino ou atendido na cena, value: destination, x: 463.44, width: 147.3}
      - {block: '9', label: Transportado por ou não necessário, value: transport, x: 612.74, width: 120.15}
      - {block: '10', label: Data e Hora, value: at, x: 734.76, width: 76.27}
    rows: 16
  - {kind: page_number, box: [31, 550.28, 779.89, 14], size: 8}
