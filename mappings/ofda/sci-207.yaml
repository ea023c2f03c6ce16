# Made from blank_forms/layouts by `make generated`. Do not edit.
format: 1
form: '207'
title: Registro de Víctimas
provenance: published
source: USAID/OFDA, Manual de Campo SCI (2016)
blank: ../../blank_forms/ofda/sci-207.pdf
blank_sha256: 2a4162863530fb65d955479d5a812c53cd9cb7766d7ddbdbbdd47bf34eeca7dd
pdfa_ready: true
each: victim_register
spare_box: [30, 14, 306, 22]
blocks:
  - {kind: text, block: '1', label: Nombre del Incidente, value: incident.name, box: [31, 70.84, 730, 16.76], repeat: true, size: 10, bold: true}
  - {kind: text, block: '2', label: Otro, value: victim_register.other_place, box: [215.07, 101.14, 236.93, 17.16], repeat: true, valign: middle, bold: true}
  - kind: choice
    block: '2'
    label: Lugar de Registro
    value: victim_register.place
    repeat: true
    options:
      - {equals: acv, label: ACV, box: [35, 105.72, 9, 9]}
      - {equals: medical_unit, label: Unidad Médica, box: [89, 105.72, 9, 9]}
      - {equals: other, label: Otro, box: [183, 105.72, 9, 9]}
  - {kind: text, block: '3', label: Nombre del Responsable de la Posición, value: victim_register.responsible, box: [458, 100.84, 303, 18.76], repeat: true}
  - kind: table
    value: victim_register.victims
    box: [30, 148, 732, 418]
    columns:
      - {block: '4', label: Nombres del paciente, value: name, x: 31, width: 154.79, unticked: triage}
      - {block: '5', label: Sexo, value: sex, x: 187.37, width: 50.84, align: center}
      - {block: '6', label: Edad, value: age, x: 239.28, width: 43.02, align: center}
      - {label: Rojo, group: 7. Clasificación, value: triage, x: 283.23, width: 39.11, kind: tick, equals: red}
      - {label: Amarillo, group: 7. Clasificación, value: triage, x: 323.23, width: 39.11, kind: tick, equals: yellow}
      - {label: Verde, group: 7. Clasificación, value: triage, x: 363.23, width: 39.11, kind: tick, equals: green}
      - {label: Negro, group: 7. Clasificación, value: triage, x: 403.23, width: 39.11, kind: tick, equals: black}
      - {block: '8', label: Lugar de traslado o atendido en el sitio, value: destination, x: 443.79, width: 130.67}
      - {block: '9', label: Trasladado por o no requerido, value: transport, x: 576.45, width: 106.55}
      - {block: '10', label: Fecha y Hora, value: at, x: 684.87, width: 76.27}
    rows: 17
  - {kind: page_number, box: [31, 567, 730, 14], size: 8}
