# Made from blank_forms/layouts by `make generated`. Do not edit.
format: 1
form: '202'
title: Plano de Ação do Incidente
provenance: translation
source: USAID/OFDA, Manual de Campo SCI (2016)
blank: ../../blank_forms/ofda-pt/sci-202.pdf
blank_sha256: f47e8d308ced5d9b579d6bf4b7cef6b5cd37886f7af78ec20f48e4b802d5f51a
pdfa_ready: true
each: period
spare_box: [30, 14, 330.94, 22]
blocks:
  - {kind: text, block: '1', label: Nome do Incidente, value: incident.name, box: [31, 70.84, 409.52, 18.76], repeat: true, size: 10, bold: true}
  - {kind: text, block: '2', label: Data e hora de preparação, value: period.prepared_at, box: [442.52, 70.84, 217.48, 18.76], repeat: true}
  - {kind: text, block: '3', label: Período Operacional nº, value: period.number, box: [662, 70.84, 148.89, 18.76], repeat: true, size: 11, bold: true}
  - {kind: text, block: '4', label: Data e hora de início do Período Operacional, value: period.start, box: [31, 102.84, 388.94, 14.76], repeat: true}
  - {kind: text, block: '5', label: Data e hora de término do Período Operacional, value: period.end, box: [421.94, 102.84, 388.94, 14.76], repeat: true}
  - kind: table
    value: period.objectives
    box: [30, 145, 781.89, 364.28]
    columns:
      - {block: '6', label: Objetivo(s), value: objective, x: 31, width: 166.15}
      - {block: '7', label: Estratégias, value: strategy, x: 199.15, width: 149.33}
      - {block: '8', label: Táticas, value: tactic, x: 350.48, width: 149.33}
      - {label: No local, group: 9. Quantidade de Recursos, value: on_scene, x: 501.75, width: 82.21}
      - {label: A solicitar, group: 9. Quantidade de Recursos, value: to_order, x: 585.82, width: 82.21}
      - {block: '10', label: Designação / Localização, value: assignment, x: 669.96, width: 140.93}
    rows: 8
  - {kind: page_number, box: [31, 510.28, 82, 54], size: 8}
  - {kind: signature, block: '11', label: Preparado pelo Chefe da Seção de Planejamento, value: period.prepared_by, box: [115, 522.12, 288.79, 42.76], size: 8, caption: [name, position, at]}
  - {kind: signature, block: '12', label: Aprovado pelo Comandante do Incidente, value: period.approved_by, box: [405.79, 522.12, 405.1, 42.76], size: 8, role: approved, caption: [name, position, at]}
  - kind: table
    value: period.objectives
    page: 2
    box: [30, 85, 781.89, 188.28]
    columns:
      - {block: '6', label: Objetivo(s), value: objective, x: 31, width: 166.15}
      - {block: '7', label: Estratégias, value: strategy, x: 199.15, width: 149.33}
      - {block: '8', label: Táticas, value: tactic, x: 350.48, width: 149.33}
      - {label: No local, group: 9. Quantidade de Recursos, value: on_scene, x: 501.75, width: 82.21}
      - {label: A solicitar, group: 9. Quantidade de Recursos, value: to_order, x: 585.82, width: 82.21}
      - {block: '10', label: Designação / Localização, value: assignment, x: 669.96, width: 140.93}
    rows: 4
  - {kind: text, block: '13', label: 'Mensagem Geral de Segurança, conforme a(s) ameaça(s) identificada(s)', value: period.safety_message, page: 2, box: [31, 286.12, 779.89, 126.76], size: 10}
  - {kind: text, block: '14', label: Previsão do Tempo, value: [period.weather, period.weather_notes], page: 2, box: [31, 426.12, 779.89, 82.76], size: 10}
  - {kind: page_number, page: 2, box: [31, 510.28, 82, 54], size: 8}
  - {kind: signature, block: '11', label: Preparado pelo Chefe da Seção de Planejamento, value: period.prepared_by, page: 2, box: [115, 522.12, 288.79, 42.76], size: 8, caption: [name, position, at]}
  - {kind: signature, block: '12', label: Aprovado pelo Comandante do Incidente, value: period.approved_by, page: 2, box: [405.79, 522.12, 405.1, 42.76], size: 8, role: approved, caption: [name, position, at]}
  - {kind: chart, block: '15', label: Organograma para o Período Operacional, value: organization.chart_with_resources, page: 3, box: [31, 73, 779.89, 435.28]}
  - {kind: page_number, page: 3, box: [31, 510.28, 82, 54], size: 8}
  - {kind: signature, block: '11', label: Preparado pelo Chefe da Seção de Planejamento, value: period.prepared_by, page: 3, box: [115, 522.12, 288.79, 42.76], size: 8, caption: [name, position, at]}
  - {kind: signature, block: '12', label: Aprovado pelo Comandante do Incidente, value: period.approved_by, page: 3, box: [405.79, 522.12, 405.1, 42.76], size: 8, role: approved, caption: [name, position, at]}
