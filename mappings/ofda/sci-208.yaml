# Made from blank_forms/layouts by `make generated`. Do not edit.
format: 1
form: '208'
title: Mensaje y Plan de Seguridad
provenance: translation
source: FEMA ICS 208
blank: ../../blank_forms/ofda/sci-208.pdf
blank_sha256: 1b805b1ff33ec15c237630e1c06140da74e77b483465ef384f35f442d7f9e47f
pdfa_ready: true
each: period
when: period.safety_plan|period.safety_message
archived_when: period.safety_plan
spare_box: [30, 14, 216, 22]
blocks:
  - {kind: text, block: '1', label: Nombre del Incidente, value: incident.name, box: [31, 70.84, 218.8, 20.76], repeat: true, size: 10, bold: true}
  - {kind: text, block: '2', label: Periodo operacional, value: ['No. {period.number}', '{period.start} – {period.end}'], box: [251.8, 70.84, 329.2, 20.76], repeat: true, join: '   '}
  - {kind: text, block: '3', label: 'Mensaje de seguridad, mensaje ampliado o plan de seguridad del sitio', value: [period.safety_message, period.safety_plan.text], box: [31, 104.84, 550, 558.76], size: 11, join: "\n\n"}
  - kind: choice
    block: '4'
    label: ¿Se requiere un plan de seguridad del sitio?
    value: period.safety_plan_required
    options:
      - {equals: 'yes', label: Sí, box: [35, 688.72, 9, 9]}
      - {equals: 'no', label: 'No', box: [83, 688.72, 9, 9]}
  - {kind: text, label: Dónde está el plan de seguridad aprobado, value: period.safety_plan_location, box: [243.31, 676.84, 337.69, 32.76], repeat: true}
  - {kind: page_number, box: [31, 711, 82, 50], size: 8}
  - {kind: signature, block: '5', label: 'Preparado por (nombre, posición y firma)', value: period.safety_plan.prepared_by, box: [115, 722.84, 342, 38.76], size: 8, caption: [name, position]}
  - {kind: text, label: Fecha y hora de preparación, value: period.safety_plan.prepared_at|period.safety_plan.prepared_by.at|period.prepared_at, box: [459, 722.84, 122, 38.76], repeat: true}
