# Cells and rows that layouts share through `use`.
form: {heading: "Formulario SCI-{form} // Formulário SCI-{form}"}
page: {kind: page_number, pt: 84}
name: {block: 1, label: "Nombre del Incidente: // Nome do Incidente:", value: incident.name, repeat: true, bold: true, size: 10}
prepared_at: {block: 2, label: "Fecha y hora de preparación: // Data e hora de preparação:", repeat: true}
period: {block: 3, label: "Periodo Operacional No. // Período Operacional nº", value: period.number, repeat: true, bold: true, size: 11}
start: {block: 4, label: "Fecha y hora de inicio del Periodo Operacional: // Data e hora de início do Período Operacional:", value: period.start, repeat: true}
end: {block: 5, label: "Fecha y hora de finalización del Periodo Operacional: // Data e hora de término do Período Operacional:", value: period.end, repeat: true}
span: {h: 28, cells: [{use: start}, {use: end}]}
notes_column: {label: "Observaciones // Observações", value: notes}

# The family of mx-forestal and br.
period_span:
  block: 2
  label: "Periodo Operacional (Fecha - Hora): // Período Operacional:"
  bare: true
  repeat: true
  w: 1.4
  rows:
    - {only: forestal, cells: [{label: "De:", value: period.start, inline: true}, {label: "A:", value: period.end, inline: true}]}
    - {only: br, cells: [{label: "Data de início:", value: "period.start:date"}, {label: "Data de término:", value: "period.end:date"}]}
    - {only: br, cells: [{label: "Hora de início:", value: "period.start:time"}, {label: "Hora de término:", value: "period.end:time"}]}
name_and_period: {h: 34, br: {h: 42}, cells: [{use: name}, {use: period_span}]}
signed: {h: 46, bare: true, repeat: true, label: "Preparado por:"}
signer_name: {label: "Nombre: // Nome:", join: "; ", inline: true}
signer_position: {label: "Posición: // Cargo/Função:", join: "; ", inline: true}
signer_ink: {kind: signature, label: "Firma: // Assinatura:", caption: [], inline: true}
form_number: {kind: notice, bold: true, pt: 60, align: center}
when_prepared: {label: "Data/Hora:", repeat: true}
signed_by_planning:
  use: signed
  cells:
    - rows: [{use: signer_name, value: period.prepared_by.name}, {use: signer_position, value: period.prepared_by.position}]
    - {use: signer_ink, value: period.prepared_by}

# The planning forms.
period_line: {w: 1.5, block: 2, label: "Periodo operacional: // Período operacional:", repeat: true, join: "   ", value: ["No. {period.number} // Nº {period.number}", "{period.start} – {period.end}"]}
name_and_hours: {h: 34, cells: [{use: name}, {use: period_line}]}
incident_number: {block: 2, label: "Número del Incidente: // Número do Incidente:", value: incident.number, repeat: true}
preparer: {kind: signature, w: 3.2, label: "Preparado por (nombre, posición y firma): // Preparado por (nome, função e assinatura):", caption: [name, position]}
prepared_when: {pt: 124, label: "Fecha y hora de preparación: // Data e hora de preparação:", repeat: true}
