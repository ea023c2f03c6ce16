# Made from blank_forms/layouts by `make generated`. Do not edit.
format: 1
form: '206'
title: Plan Médico
provenance: published
source: USAID/OFDA, Manual de Campo SCI (2016)
blank: ../../blank_forms/ofda/sci-206.pdf
blank_sha256: 269db8f3af4a233077371f551a3190e7563dffb801ceae3ed93961c9e6cacf71
pdfa_ready: true
each: period
when: period.medical.stations|period.medical.ambulances|period.medical.hospitals|period.medical.notes
spare_box: [30, 14, 216, 22]
blocks:
  - {kind: text, block: '1', label: Nombre del Incidente, value: incident.name, box: [31, 70.84, 215.89, 24.76], repeat: true, size: 10, bold: true}
  - {kind: text, block: '2', label: Fecha y hora de preparación, value: period.medical.prepared_at, box: [248.89, 70.84, 143.26, 24.76], repeat: true}
  - {kind: text, block: '3', label: Nombre y posición, value: [period.medical.prepared_by.name, period.medical.prepared_by.position], box: [394.16, 70.84, 186.84, 24.76], repeat: true}
  - {kind: text, block: '4', label: Periodo Operacional No., value: period.number, box: [31, 108.84, 114.77, 14.76], repeat: true, size: 11, bold: true}
  - {kind: text, block: '5', label: Fecha y hora de inicio del Periodo Operacional, value: period.start, box: [147.77, 108.84, 210.31, 14.76], repeat: true}
  - {kind: text, block: '6', label: Fecha y hora de finalización del Periodo Operacional, value: period.end, box: [360.08, 108.84, 220.92, 14.76], repeat: true}
  - kind: table
    label: A. Instalaciones de Asistencia Médica en el incidente
    value: period.medical.stations
    box: [30, 162, 552, 135.33]
    columns:
      - {block: '7', label: Nombre, value: name, x: 31, width: 112.57}
      - {block: '8', label: Ubicación Geográfica, value: location, x: 145.57, width: 107.36}
      - {block: '9', label: Nombre del responsable y forma de contacto, value: [responsible, contact], x: 254.92, width: 117.77}
      - {block: '10', label: Tipo de servicio que presta, value: service, x: 374.7, width: 102.15}
      - {block: '11', label: Observaciones, value: notes, x: 478.85, width: 102.15}
    rows: 4
    note_box: [382, 125, 199, 12]
  - kind: table
    label: B. Servicios de Ambulancia requeridos o adicionales en el incidente
    value: period.medical.ambulances
    box: [30, 335.33, 552, 135.33]
    columns:
      - {block: '12', label: Clase y Tipo, value: name, x: 31, width: 112.57}
      - {block: '13', label: Ubicación Geográfica, value: location, x: 145.57, width: 107.36}
      - {block: '14', label: Nombre del responsable y forma de contacto, value: [responsible, contact], x: 254.92, width: 117.77}
      - {block: '15', label: Tipo de servicio que presta, value: service, x: 374.7, width: 102.15}
      - {block: '16', label: Observaciones, value: notes, x: 478.85, width: 102.15}
    rows: 4
    note_box: [382, 298.33, 199, 12]
  - kind: table
    label: C. Hospitales de potencial derivación de víctimas del incidente (para personal de respuesta)
    value: period.medical.hospitals
    box: [30, 508.67, 552, 135.33]
    columns:
      - {block: '17', label: Nombre, value: name, x: 31, width: 112.57}
      - {block: '18', label: Ubicación Geográfica, value: location, x: 145.57, width: 107.36}
      - {block: '19', label: Nombre del responsable y forma de contacto, value: [responsible, contact], x: 254.92, width: 117.77}
      - {block: '20', label: Tipo de servicio con el que cuenta, value: service, x: 374.7, width: 102.15}
      - {block: '21', label: Observaciones, value: notes, x: 478.85, width: 102.15}
    rows: 4
    note_box: [382, 471.67, 199, 12]
  - {kind: text, block: '22', label: Notas adicionales, value: period.medical.notes, box: [31, 656.84, 550, 48.76]}
  - {kind: page_number, box: [31, 707, 82, 54], size: 8}
  - {kind: signature, block: '23', label: Preparado por el Líder de la Unidad Médica (LUMED), value: period.medical.prepared_by, box: [115, 718.84, 466, 42.76], size: 8, caption: [name, position, at]}
