# Hecho por sci-forms adopt. Puede editarlo; después revíselo con sci-forms proof.
# Un box es [x, y, ancho, alto] en puntos desde arriba a la izquierda. Un bloque sin box va a la hoja de continuación.
format: 1
form: '205'
title: Plan de Comunicaciones
language: es
blank: sci-205.pdf
blank_sha256: 9008e627371c842ae7106fa41156679afcb16dd315ff031f66a7dcc52854d8c2
pdfa_ready: true
each: period
when: period.channels
blocks:
  - {kind: text, label: Nombre del incidente, value: incident.name, box: [160, 88, 400, 14], repeat: true, size: 10, valign: bottom, bold: true}
  - {kind: text, label: Periodo operacional, value: ['No. {period.number}', '{period.start} – {period.end}'], box: [160, 113, 400, 14], repeat: true, join: '   ', valign: bottom}
  - {kind: text, label: Radios prestados, value: period.communications.radios_prestados, box: [160, 138, 400, 14], valign: bottom}
  - kind: table
    label: Distribución de Canales de Comunicación
    value: period.channels
    box: [50, 204, 510, 216]
    size: 9.5
    columns:
      - {label: Sistema, value: system, x: 51, width: 98}
      - {label: Canal, value: tuning, x: 151, width: 118}
      - {label: Asignado a, value: assigned_to, x: 271, width: 118}
      - {label: Ubicación, value: location}
      - {label: Observaciones, value: notes, x: 391, width: 88}
      - {label: Batería, value: bateria, x: 481, width: 78}
    rows: 9
  - {kind: signature, label: Responsable, value: period.communications.prepared_by, box: [160, 452, 400, 30], size: 8, doubt: wording, caption: [name, position, at]}
  # El formulario no pide estos datos. Para imprimir uno, quite el # y póngale page y box.
  # - {kind: text, label: Fecha y hora de preparación, value: period.communications.prepared_at, repeat: true}
# As adopted: c762f02b0dd49d9e
