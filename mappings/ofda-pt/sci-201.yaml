# Made from blank_forms/layouts by `make generated`. Do not edit.
format: 1
form: '201'
title: Resumo do Incidente
provenance: translation
source: USAID/OFDA, Manual de Campo SCI (2016)
blank: ../../blank_forms/ofda-pt/sci-201.pdf
blank_sha256: 916efe33de618dff381075fcacd74a9576bcd3baf7af82baf3e516bb82a22938
pdfa_ready: true
when: briefing
spare_box: [30, 14, 207.64, 22]
blocks:
  - {kind: text, block: '1', label: Nome do Incidente, value: incident.name, box: [31, 70.84, 327.4, 20.76], repeat: true, size: 10, bold: true}
  - {kind: text, block: '2', label: Data e hora de preparação, value: briefing.prepared_at, box: [360.4, 70.84, 203.88, 20.76], repeat: true}
  - {kind: text, block: '3', label: Local do Incidente, value: incident.location, box: [31, 104.84, 533.28, 20.76]}
  - {kind: text, block: '4', label: Natureza do incidente, value: briefing.nature, box: [135, 140.4, 429.28, 35.2], valign: middle}
  - {kind: text, block: '4', label: Ameaças, value: briefing.threats, box: [135, 176.4, 429.28, 35.2], valign: middle}
  - {kind: text, block: '4', label: Áreas afetadas, value: briefing.affected_area, box: [135, 212.4, 429.28, 35.2], valign: middle}
  - {kind: text, block: '4', label: Isolamento, value: briefing.isolation, box: [135, 248.4, 429.28, 35.2], valign: middle}
  - kind: table
    value: briefing.objectives
    box: [30, 298, 535.28, 263.89]
    columns:
      - {block: '5', label: Objetivo(s) inicial(is), value: objective, x: 31, width: 176.43}
      - {block: '6', label: Estratégias, value: strategy, x: 209.43, width: 176.43}
      - {block: '7', label: Táticas, value: tactic, x: 387.85, width: 176.43}
  - {kind: text, block: '8', label: Localização do PC, value: briefing.command_post, box: [31, 574.73, 265.64, 26.76]}
  - {kind: text, block: '9', label: Localização da Área de Espera, value: briefing.staging_area, box: [298.64, 574.73, 265.64, 26.76]}
  - {kind: text, block: '10', label: Rota de Entrada, value: briefing.entry_route, box: [31, 614.73, 265.64, 26.76]}
  - {kind: text, block: '11', label: Rota de Saída, value: briefing.exit_route, box: [298.64, 614.73, 265.64, 26.76]}
  - {kind: text, block: '12', label: Mensagem Geral de Segurança, value: briefing.safety_message, box: [31, 654.73, 533.28, 54.76]}
  - {kind: text, block: '13', label: Distribuição de canais, value: briefing.channels, box: [31, 722.73, 533.28, 32.76]}
  - {kind: page_number, box: [31, 756.89, 82, 54], size: 8}
  - {kind: signature, block: '14', label: Comandante do Incidente (nome completo) e assinatura, value: briefing.prepared_by, box: [115, 768.73, 321.28, 42.76], size: 8, caption: [name, position, at]}
  - {kind: text, block: '15', label: Data e hora de preparação, value: briefing.prepared_at, box: [438.28, 768.73, 126, 42.76], repeat: true}
  - {kind: image, block: '16', label: Mapa da Situação ou Croqui, value: briefing.map, page: 2, box: [31, 73, 533.28, 681.89]}
  - {kind: page_number, page: 2, box: [31, 756.89, 82, 54], size: 8}
  - {kind: signature, block: '14', label: Comandante do Incidente (nome completo) e assinatura, value: briefing.prepared_by, page: 2, box: [115, 768.73, 449.28, 42.76], size: 8, caption: [name, position, at]}
  - kind: table
    value: briefing.actions
    page: 3
    box: [30, 76, 535.28, 679.89]
    columns:
      - {block: '17', label: Data e Hora, value: at, x: 30.93, width: 82.13}
      - {block: '18', label: Resumo das Ações, value: text, x: 115, width: 449.28}
    rows: 28
  - {kind: page_number, page: 3, box: [31, 756.89, 82, 54], size: 8}
  - {kind: signature, block: '14', label: Comandante do Incidente (nome completo) e assinatura, value: briefing.prepared_by, page: 3, box: [115, 768.73, 449.28, 42.76], size: 8, caption: [name, position, at]}
  - {kind: text, block: '1', label: Nome do Incidente, value: incident.name, page: 4, box: [31, 70.84, 327.4, 20.76], repeat: true, size: 10, bold: true}
  - {kind: text, block: '2', label: Data e hora de preparação, value: briefing.prepared_at, page: 4, box: [360.4, 70.84, 203.88, 20.76], repeat: true}
  - {kind: chart, block: '19', label: Organograma Atual, value: organization.chart, page: 4, box: [31, 107, 533.28, 647.89]}
  - {kind: page_number, page: 4, box: [31, 756.89, 82, 54], size: 8}
  - {kind: signature, block: '14', label: Comandante do Incidente (nome completo) e assinatura, value: briefing.prepared_by, page: 4, box: [115, 768.73, 449.28, 42.76], size: 8, caption: [name, position, at]}
