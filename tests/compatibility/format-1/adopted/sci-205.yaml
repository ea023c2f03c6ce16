# Hecho por sci-forms adopt. Puede editarlo; después revíselo con sci-forms proof.
# Un box es [x, y, ancho, alto] en puntos desde arriba a la izquierda. Un bloque sin box va a la hoja de continuación.
format: 1
form: '205'
title: Plan de Comunicaciones
language: es
blank: sci-205.pdf
blank_sha256: c5efd91d1ab626df4fbdac4372be17de1e60ff957c6fa471252b127be4b8b89a
pdfa_ready: true
each: period
when: period.channels
blocks:
  - {kind: text, block: '1', label: Nombre del Incidente, value: incident.name, box: [31, 69.8, 271, 21.7], repeat: true, size: 10, bold: true}
  - {kind: text, block: '2', label: Fecha y hora de preparación, value: period.communications.prepared_at, box: [304, 69.8, 152.2, 21.7], repeat: true}
  - {kind: text, block: '3', label: Periodo Operacional No., value: period.number, box: [458.2, 69.8, 122.8, 21.7], repeat: true, size: 11, bold: true}
  - {kind: text, block: '4', label: Fecha y hora de inicio del Periodo Operacional, value: period.start, box: [31, 103.8, 274, 15.7], repeat: true}
  - {kind: text, block: '5', label: Fecha y hora de finalización del Periodo Operacional, value: period.end, box: [307, 103.8, 274, 15.7], repeat: true}
  - kind: table
    label: Distribución de Canales de Comunicación
    value: period.channels
    box: [30, 152, 552, 554]
    size: 9.5
    columns:
      - {block: '6', label: Sistema / Equipo, value: system, x: 31, width: 96}
      - {block: '7', label: Canal, value: tuning, x: 129, width: 96}
      - {block: '8', label: Asignado a, value: assigned_to, x: 227, width: 113.8}
      - {block: '9', label: Ubicación, value: location, x: 342.8, width: 104.5}
      - {block: '10', label: Observaciones, value: notes, x: 449.2, width: 131.8}
    rows: 15
  - {kind: page_number, box: [31, 707, 82, 54], size: 8}
  - {kind: signature, block: '11', label: Preparado por el Líder de la Unidad de Comunicaciones (LUCO), value: period.communications.prepared_by, box: [115, 717.8, 466, 43.7], size: 8, caption: [name, position, at]}
# As adopted: 2654a1d2fd07aebc
