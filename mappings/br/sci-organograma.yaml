# Made from blank_forms/layouts by `make generated`. Do not edit.
format: 1
title: Organograma do Incidente
provenance: translation
source: FEMA ICS 207
blank: ../../blank_forms/br/sci-organograma.pdf
blank_sha256: 7134845999a142276db4b3c28cb3cfb4fd2153271850c342bb4d790c4bfe451a
pdfa_ready: true
each: period
when: organization.posts
spare_box: [30, 14, 330.94, 22]
blocks:
  - {kind: text, block: '1', label: Nome do Incidente, value: incident.name, box: [31, 70.84, 323.79, 28.76], repeat: true, size: 10, bold: true}
  - {kind: text, block: '2', label: Data de início, value: 'period.start:date', box: [411.76, 70.84, 167.08, 11.98], repeat: true, valign: middle}
  - {kind: text, block: '2', label: Data de término, value: 'period.end:date', box: [648.59, 70.84, 158.3, 11.98], repeat: true, valign: middle}
  - {kind: text, block: '2', label: Hora de início, value: 'period.start:time', box: [412.42, 84.62, 166.42, 11.98], repeat: true, valign: middle}
  - {kind: text, block: '2', label: Hora de término, value: 'period.end:time', box: [649.25, 84.62, 157.64, 11.98], repeat: true, valign: middle}
  - {kind: chart, block: '3', label: Organograma, value: organization.chart_with_resources, box: [31, 115, 779.89, 409.28]}
  - {kind: page_number, box: [31, 526.28, 82, 38], size: 8}
  - {kind: signature, block: '4', label: Preparado por, value: period.prepared_by, box: [115, 538.12, 567.89, 26.76], size: 8, caption: [name, position, at]}
  - {kind: text, block: '5', label: Data e hora de preparação, value: period.prepared_at, box: [684.89, 538.12, 126, 26.76], repeat: true}
