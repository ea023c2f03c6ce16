# Made from blank_forms/layouts by `make generated`. Do not edit.
format: 1
form: '213'
title: Mensaje General
provenance: translation
source: FEMA ICS 213
blank: ../../blank_forms/ofda/sci-213.pdf
blank_sha256: 9a21eda497fce407db48b7d917efa9e66a1c5dce0051ddc29ea5c5f9ef73f10c
pdfa_ready: true
each: message
spare_box: [30, 14, 216, 22]
blocks:
  - {kind: text, block: '1', label: Nombre del Incidente, value: incident.name, box: [31, 70.84, 550, 20.76], repeat: true, size: 10, bold: true}
  - {kind: text, block: '2', label: Destinatario (nombre y posición), value: message.to, box: [31, 104.84, 550, 18.76], repeat: true}
  - {kind: text, block: '3', label: Remitente (nombre y posición), value: message.from, box: [31, 136.84, 550, 18.76], repeat: true}
  - {kind: text, block: '4', label: Asunto, value: message.subject, box: [31, 168.84, 366, 22.76], repeat: true, bold: true}
  - {kind: text, block: '5', label: Fecha de envío, value: 'message.at:date', box: [399, 168.84, 90, 22.76], repeat: true}
  - {kind: text, block: '6', label: Hora de envío, value: 'message.at:time', box: [491, 168.84, 90, 22.76], repeat: true}
  - {kind: text, block: '7', label: Mensaje, value: message.text, box: [31, 204.84, 550, 236.58], size: 11}
  - {kind: signature, block: '8', label: 'Aprobado por (nombre, posición y firma)', value: message.approved_by, box: [31, 454.66, 550, 42.76], size: 8, role: approved, caption: [name, position, at]}
  - {kind: text, block: '9', label: Respuesta, value: message.reply, box: [31, 510.66, 550, 194.94], size: 11}
  - {kind: page_number, box: [31, 707, 82, 54], size: 8}
  - {kind: signature, block: '10', label: 'Respondido por (nombre, posición y firma)', value: message.replied_by, box: [115, 718.84, 359.64, 42.76], size: 8, caption: [name, position]}
  - {kind: text, label: Fecha y hora, value: message.replied_by.at, box: [476.64, 718.84, 104.36, 42.76], repeat: true}
