format: 1
form: "205"
blank: adopted/sci-205.pdf
each: period
blocks:
  - {block: 1, label: Incidente, value: incident.name, box: [32, 70, 270, 20], repeat: true}
  - kind: table
    value: period.channels
    box: [30, 152, 552, 554]
    rows: 15
    columns:
      - {value: channel, x: 128, width: 97}
      - {value: [assigned_to, location], x: 226, width: 115}
  - {kind: page_number, box: [31, 708, 82, 52], cover: true}
