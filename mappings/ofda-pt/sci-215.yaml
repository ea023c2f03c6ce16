# Made from blank_forms/layouts by `make generated`. Do not edit.
format: 1
form: '215'
title: Planilha de Planejamento Operacional
provenance: translation
source: FEMA ICS 215
blank: ../../blank_forms/ofda-pt/sci-215.pdf
blank_sha256: 157c2f1bf66e47dad8e81a228981f97d251cfb2e95f6e8f6b65cb3b27eb8b6aa
pdfa_ready: true
each: period
when: period.worksheet
spare_box: [30, 14, 330.94, 22]
blocks:
  - {kind: text, block: '1', label: Nome do Incidente, value: incident.name, box: [31, 70.84, 310.76, 20.76], repeat: true, size: 10, bold: true}
  - {kind: text, block: '2', label: Período operacional, value: ['Nº {period.number}', '{period.start} – {period.end}'], box: [343.76, 70.84, 467.13, 20.76], repeat: true, join: '   '}
  - kind: table
    label: Trabalho e recursos de cada unidade
    value: period.worksheet.lines
    box: [30, 138, 781.89, 321.28]
    size: 8.5
    columns:
      - {block: '3', label: Setor, value: branch, x: 30.69, width: 60.4}
      - {block: '4', label: 'Divisão, grupo ou outro', value: unit, x: 92.59, width: 71.73}
      - {block: '5', label: Trabalho designado e instruções especiais, value: work, x: 166.13, width: 191.05, once: true}
      - {label: Classe, group: 6. Recursos, value: kind, x: 358.91, width: 64.18}
      - {label: Necessita, group: 6. Recursos, value: required, x: 424.28, width: 41.07, align: center}
      - {label: Possui, group: 6. Recursos, value: have, x: 466.19, width: 33.24, align: center}
      - {label: Falta, group: 6. Recursos, value: need, x: 500.19, width: 33.24, align: center}
      - {block: '7', label: Pessoal de supervisão, value: rows.overhead, x: 534.55, width: 64.18}
      - {block: '8', label: Equipamentos especiais e suprimentos, value: rows.equipment, x: 600.4, width: 83.05}
      - {block: '9', label: Local de apresentação, value: rows.report_to, x: 685.17, width: 67.95}
      - {block: '10', label: Hora de apresentação, value: rows.report_at, x: 754.53, width: 56.71, align: center}
    rows: 14
    note_box: [611.89, 93, 199, 12]
  - {kind: text, block: '11', label: Total de recursos necessários, value: period.worksheet.total_required, box: [31, 472.12, 258.63, 40.76], repeat: true}
  - {kind: text, block: '12', label: Total de recursos existentes, value: period.worksheet.total_have, box: [291.63, 472.12, 258.63, 40.76], repeat: true}
  - {kind: text, block: '13', label: Total de recursos a solicitar, value: period.worksheet.total_need, box: [552.26, 472.12, 258.63, 40.76], repeat: true}
  - {kind: page_number, box: [31, 514.28, 82, 50], size: 8}
  - {kind: signature, block: '14', label: 'Preparado por (nome, função e assinatura)', value: period.worksheet.prepared_by, box: [314.1, 526.12, 372.79, 38.76], size: 8, caption: [name, position]}
  - {kind: text, label: Data e hora de preparação, value: period.worksheet.prepared_at|period.worksheet.prepared_by.at|period.prepared_at, box: [688.89, 526.12, 122, 38.76], repeat: true}
