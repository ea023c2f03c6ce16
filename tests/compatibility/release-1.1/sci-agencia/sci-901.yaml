format: 1
form: "901"
title: Tomas de agua
blank: sci-901.pdf
each: period
blocks:
  - {label: Incidente, value: incident.name, box: [120, 90, 440, 20], repeat: true}
  - kind: table
    label: Tomas de agua
    value: period.wells
    box: [50, 150, 510, 200]
    rows: 10
    columns:
      - {label: Toma, value: name, x: 50, width: 350}
      - {label: Litros por minuto, value: litres, x: 400, width: 160}
  - {label: Total, value: "{period.flow} L/min", box: [400, 356, 160, 20]}
