# Made from blank_forms/layouts by `make generated`. Do not edit.
format: 1
form: '209'
title: Resumo da Situação do Incidente
provenance: translation
source: FEMA ICS 209
blank: ../../blank_forms/ofda-pt/sci-209.pdf
blank_sha256: d1f57278d34b4c870b6d0eaddc00fe2ac9bde2d48ef6d8d9befd2eb89d29a217
pdfa_ready: true
each: period
archived_when: period.status_summary
spare_box: [30, 14, 207.64, 22]
blocks:
  - {kind: text, block: '1', label: Nome do Incidente, value: incident.name, box: [31, 70.84, 354.85, 16.76], repeat: true, size: 10, bold: true}
  - {kind: text, block: '2', label: Número do Incidente, value: incident.number, box: [387.85, 70.84, 176.43, 16.76], repeat: true}
  - kind: choice
    block: '3'
    label: Versão do relatório
    value: period.status_summary.version
    options:
      - {equals: initial, label: Inicial, box: [35, 103.38, 9, 9]}
      - {equals: update, label: Atualização, box: [35, 117.47, 9, 9]}
      - {equals: final, label: Final, box: [35, 131.56, 9, 9]}
  - {kind: text, label: Relatório nº, value: period.status_summary.serial, box: [77.87, 143.9, 45.92, 17.7], valign: middle}
  - kind: table
    block: '4'
    label: Comandantes e instituições
    value: organization.incident_commander
    box: [124.79, 102, 211.88, 60]
    columns:
      - {value: [name, agency], x: 125.79, width: 209.88, join: ' · '}
  - {kind: text, block: '5', label: Organização que gerencia, value: period.status_summary.management, box: [337.67, 100.84, 115.09, 60.76]}
  - {kind: text, block: '6', label: Início do incidente, value: incident.started, box: [454.76, 100.84, 109.52, 42.26]}
  - {kind: text, label: Fuso horário, value: period.status_summary.time_zone, box: [506.37, 143.9, 57.91, 17.7], valign: middle}
  - {kind: text, block: '7', label: Extensão atual, value: period.status_summary.size, box: [31, 174.84, 97.13, 40.76]}
  - {kind: text, block: '8', label: Percentual controlado, value: period.status_summary.contained, box: [130.13, 174.84, 121.91, 13.76]}
  - {kind: text, label: Percentual concluído, value: period.status_summary.completed, box: [130.13, 201.84, 121.91, 13.76]}
  - {kind: text, block: '9', label: Tipo de evento, value: period.status_summary.definition, box: [254.03, 174.84, 97.13, 40.76]}
  - {kind: text, block: '10', label: Nível de complexidade, value: period.status_summary.complexity, box: [353.16, 184.28, 87.21, 31.32]}
  - {kind: text, block: '11', label: Período relatado, value: ['Nº {period.number}', 'De {period.start}', 'a {period.end}'], box: [442.37, 174.84, 121.91, 40.76], repeat: true}
  - {kind: signature, block: '12', label: 'Preparado por (nome, função e assinatura)', value: period.status_summary.prepared_by, box: [31, 242.84, 278.02, 38.76], size: 8, caption: [name, position]}
  - {kind: text, label: Data e hora de preparação, value: period.status_summary.prepared_at|period.status_summary.prepared_by.at, box: [311.02, 242.84, 122, 38.76]}
  - {kind: text, block: '13', label: Data e hora de envio, value: period.status_summary.sent_at, box: [435.02, 242.84, 129.26, 38.76]}
  - {kind: signature, block: '14', label: 'Aprovado por (nome, função e assinatura)', value: period.status_summary.approved_by, box: [31, 294.84, 392.42, 38.76], size: 8, role: approved, caption: [name, position, at]}
  - {kind: text, block: '15', label: Enviado a, value: period.status_summary.sent_to, box: [425.42, 294.84, 138.86, 38.76]}
  - {kind: text, block: '16', label: Unidade da federação, value: period.status_summary.state, box: [31, 360.84, 176.43, 13.76]}
  - {kind: text, block: '17', label: Município, value: period.status_summary.county, box: [209.43, 360.84, 176.43, 13.76]}
  - {kind: text, block: '18', label: Cidade ou distrito, value: period.status_summary.city, box: [387.85, 360.84, 176.43, 13.76]}
  - {kind: text, block: '19', label: Outra circunscrição, value: period.status_summary.other_area, box: [31, 387.84, 176.43, 13.76]}
  - {kind: text, block: '20', label: Jurisdição, value: period.status_summary.jurisdiction, box: [209.43, 387.84, 176.43, 13.76]}
  - {kind: text, block: '21', label: Proprietário do terreno, value: period.status_summary.ownership, box: [387.85, 387.84, 176.43, 13.76]}
  - {kind: text, block: '22', label: Longitude, value: period.status_summary.longitude, box: [97, 402.4, 110.43, 15.2], valign: middle}
  - {kind: text, label: Latitude, value: period.status_summary.latitude, box: [97, 418.4, 110.43, 15.2], valign: middle}
  - {kind: text, block: '23', label: Quadrícula, value: period.status_summary.grid, box: [209.43, 414.84, 176.43, 18.76]}
  - {kind: text, block: '24', label: Referência cadastral, value: period.status_summary.parcel, box: [387.85, 414.84, 176.43, 18.76]}
  - {kind: text, block: '25', label: Local ou área afetada, value: incident.location, box: [31, 446.84, 354.85, 22.76]}
  - {kind: text, block: '26', label: Coordenadas UTM, value: period.status_summary.utm, box: [387.85, 446.84, 176.43, 22.76]}
  - {kind: text, block: '27', label: 'Dados geoespaciais anexos (formato, conteúdo e hora)', value: period.status_summary.geodata, box: [31, 482.84, 533.28, 14.76]}
  - {kind: text, block: '28', label: Fatos relevantes do período, value: period.status_summary.events, box: [31, 524.84, 533.28, 138.65]}
  - {kind: text, block: '29', label: Materiais ou perigos principais, value: period.status_summary.materials, box: [31, 676.73, 533.28, 24.76]}
  - {kind: text, block: '30', label: Avaliação de danos, value: period.status_summary.damage, box: [31, 714.73, 230.73, 80.76]}
  - kind: table
    value: period.status_summary.structures
    box: [262.73, 723.89, 302.55, 72]
    columns:
      - {label: 'Edificação (residências, comércios, outras)', value: structure, x: 263.73, width: 126.55}
      - {label: Ameaçadas em 72 h, value: threatened, x: 391.92, width: 56.71, align: center}
      - {label: Danificadas, value: damaged, x: 449.92, width: 56.71, align: center}
      - {label: Destruídas, value: destroyed, x: 507.92, width: 56.71, align: center}
    rows: 5
  - {kind: page_number, box: [31, 796.89, 533.28, 14], size: 8}
  - {kind: text, block: '1', label: Nome do Incidente, value: incident.name, page: 2, box: [31, 70.84, 354.85, 16.76], repeat: true, size: 10, bold: true}
  - {kind: text, block: '2', label: Número do Incidente, value: incident.number, page: 2, box: [387.85, 70.84, 176.43, 16.76], repeat: true}
  - kind: table
    label: Vítimas registradas (SCI-207)
    value: period.status_summary.casualties
    page: 2
    box: [30, 128, 535.28, 74]
    columns:
      - {label: 'Classificação (preto: óbitos; as demais: feridos ou doentes)', value: triage, x: 31, width: 229.28, default: Sem classificação}
      - {label: No período, group: 31. População, value: public_new, x: 262.12, width: 74.31, align: center}
      - {label: Acumulado, group: 31. População, value: public_total, x: 338.12, width: 74.31, align: center}
      - {label: No período, group: 32. Respondedores, value: responders_new, x: 414.12, width: 74.31, align: center}
      - {label: Acumulado, group: 32. Respondedores, value: responders_total, x: 490.12, width: 74.31, align: center}
    rows: 5
    note_box: [365.28, 89, 199, 12]
  - {kind: text, label: Total do período, value: period.status_summary.public_new, page: 2, box: [262.28, 214.84, 74, 13.76], align: center, bold: true}
  - {kind: text, label: Total acumulado, value: period.status_summary.public_total, page: 2, box: [338.28, 214.84, 74, 13.76], align: center, bold: true}
  - {kind: text, label: Total do período, value: period.status_summary.responders_new, page: 2, box: [414.28, 214.84, 74, 13.76], align: center, bold: true}
  - {kind: text, label: Total acumulado, value: period.status_summary.responders_total, page: 2, box: [490.28, 214.84, 74, 13.76], align: center, bold: true}
  - kind: table
    label: Outras pessoas afetadas
    value: period.status_summary.affected
    page: 2
    box: [30, 269, 535.28, 118]
    columns:
      - {label: 'Condição (ilhados, desaparecidos, evacuados, confinados, abrigados, vacinados, em quarentena)', value: condition, x: 31, width: 229.28}
      - {label: No período, group: 31. População, value: public_new, x: 262.12, width: 74.31, align: center}
      - {label: Acumulado, group: 31. População, value: public_total, x: 338.12, width: 74.31, align: center}
      - {label: No período, group: 32. Respondedores, value: responders_new, x: 414.12, width: 74.31, align: center}
      - {label: Acumulado, group: 32. Respondedores, value: responders_total, x: 490.12, width: 74.31, align: center}
    rows: 8
    note_box: [365.28, 230, 199, 12]
  - {kind: text, block: '33', label: 'Ameaças à vida, à segurança e à saúde', value: period.status_summary.health, page: 2, box: [31, 399.84, 348.7, 81.76]}
  - {kind: text, block: '35', label: Tempo atual e previsto, value: [period.weather, period.weather_notes], page: 2, box: [31, 494.84, 348.7, 81.76]}
  - {kind: tick, block: '34', label: Ameaça improvável, value: period.status_summary.measures.no_threat, page: 2, box: [384.7, 401.21, 9, 9]}
  - {kind: tick, block: '34', label: Possível ameaça futura, value: period.status_summary.measures.future_threat, page: 2, box: [384.7, 413.75, 9, 9]}
  - {kind: tick, block: '34', label: Alerta em massa em andamento, value: period.status_summary.measures.alerting, page: 2, box: [384.7, 426.29, 9, 9]}
  - {kind: tick, block: '34', label: Alerta em massa concluído, value: period.status_summary.measures.alerted, page: 2, box: [384.7, 438.83, 9, 9]}
  - {kind: tick, block: '34', label: Sem evacuação iminente, value: period.status_summary.measures.no_evacuation, page: 2, box: [384.7, 451.37, 9, 9]}
  - {kind: tick, block: '34', label: Evacuação em planejamento, value: period.status_summary.measures.evacuation_planned, page: 2, box: [384.7, 463.91, 9, 9]}
  - {kind: tick, block: '34', label: Confinamento em planejamento, value: period.status_summary.measures.sheltering_planned, page: 2, box: [384.7, 476.45, 9, 9]}
  - {kind: tick, block: '34', label: Evacuação em andamento, value: period.status_summary.measures.evacuating, page: 2, box: [384.7, 488.99, 9, 9]}
  - {kind: tick, block: '34', label: Confinamento em andamento, value: period.status_summary.measures.sheltering, page: 2, box: [384.7, 501.53, 9, 9]}
  - {kind: tick, block: '34', label: Retorno em andamento, value: period.status_summary.measures.returning, page: 2, box: [384.7, 514.07, 9, 9]}
  - {kind: tick, block: '34', label: Vacinação em andamento, value: period.status_summary.measures.immunising, page: 2, box: [384.7, 526.61, 9, 9]}
  - {kind: tick, block: '34', label: Vacinação concluída, value: period.status_summary.measures.immunised, page: 2, box: [384.7, 539.15, 9, 9]}
  - {kind: tick, block: '34', label: Quarentena em andamento, value: period.status_summary.measures.quarantine, page: 2, box: [384.7, 551.69, 9, 9]}
  - {kind: tick, block: '34', label: Acesso restrito, value: period.status_summary.measures.restricted, page: 2, box: [384.7, 564.23, 9, 9]}
  - {kind: text, block: '36', label: Evolução prevista do incidente, value: period.status_summary.projection, page: 2, box: [31, 598.6, 533.28, 105.69]}
  - {kind: text, block: '37', label: Objetivos estratégicos (estado final desejado), value: period.status_summary.end_state|period.objectives.objective, page: 2, box: [31, 717.53, 533.28, 77.96]}
  - {kind: page_number, page: 2, box: [31, 796.89, 533.28, 14], size: 8}
  - {kind: text, block: '1', label: Nome do Incidente, value: incident.name, page: 3, box: [31, 70.84, 354.85, 16.76], repeat: true, size: 10, bold: true}
  - {kind: text, block: '2', label: Número do Incidente, value: incident.number, page: 3, box: [387.85, 70.84, 176.43, 16.76], repeat: true}
  - {kind: text, block: '38', label: 'Ameaças e riscos previstos para pessoas, bens, serviços e ambiente', value: period.status_summary.risks, page: 3, box: [31, 109.6, 533.28, 110.15]}
  - {kind: text, block: '39', label: 'Necessidades críticas de recursos, por prioridade', value: period.status_summary.critical_needs, page: 3, box: [31, 241.75, 533.28, 110.15]}
  - {kind: text, block: '40', label: Análise estratégica, value: period.status_summary.discussion, page: 3, box: [31, 373.9, 533.28, 110.15]}
  - {kind: text, block: '41', label: Ações previstas para o próximo período, value: period.status_summary.next_actions, page: 3, box: [31, 497.29, 533.28, 92.48]}
  - {kind: text, block: '42', label: Extensão final prevista, value: period.status_summary.final_size, page: 3, box: [241, 590.57, 323.28, 19.2], valign: middle}
  - {kind: text, block: '43', label: Data prevista de encerramento, value: period.status_summary.expected_end, page: 3, box: [241, 610.57, 323.28, 19.2], valign: middle}
  - {kind: text, block: '44', label: Início previsto da desmobilização, value: period.status_summary.expected_release, page: 3, box: [241, 630.57, 323.28, 19.2], valign: middle}
  - {kind: text, block: '45', label: Custo estimado até o momento, value: period.status_summary.cost, page: 3, box: [241, 650.57, 323.28, 19.2], valign: middle}
  - {kind: text, block: '46', label: Custo final previsto, value: period.status_summary.final_cost, page: 3, box: [241, 670.57, 323.28, 19.2], valign: middle}
  - {kind: text, block: '47', label: Observações, value: period.status_summary.notes, page: 3, box: [31, 703.01, 533.28, 92.48]}
  - {kind: page_number, page: 3, box: [31, 796.89, 533.28, 14], size: 8}
  - {kind: text, block: '1', label: Nome do Incidente, value: incident.name, page: 4, box: [31, 70.84, 354.85, 16.76], repeat: true, size: 10, bold: true}
  - {kind: text, block: '2', label: Número do Incidente, value: incident.number, page: 4, box: [387.85, 70.84, 176.43, 16.76], repeat: true}
  - kind: table
    label: Recursos presentes durante o período (SCI-211)
    value: period.status_summary.by_agency_and_kind
    page: 4
    box: [30, 128, 535.28, 280.89]
    size: 8.5
    columns:
      - {block: '48', label: Instituição, value: agency, x: 31, width: 224.52, default: Não informada}
      - {label: Classe, group: 49. Recursos, value: kind, x: 257.52, width: 186.76, default: Não informada}
      - {label: Quantidade, group: 49. Recursos, value: number, x: 445.95, width: 58.67, align: center}
      - {label: Pessoas, group: 49. Recursos, value: people, x: 505.95, width: 58.67, align: center}
    rows: 18
    note_box: [365.28, 89, 199, 12]
  - kind: table
    label: Pessoal por instituição
    value: period.status_summary.by_agency
    page: 4
    box: [30, 438.89, 535.28, 128]
    size: 8.5
    columns:
      - {label: Instituição, value: agency, x: 31, width: 245.28, default: Não informada}
      - {label: Nos recursos, value: in_resources, x: 278.28, width: 94, align: center}
      - {block: '50', label: Pessoal adicional, value: additional, x: 374.28, width: 94, align: center}
      - {block: '51', label: Total de pessoal, value: people, x: 470.28, width: 94, align: center}
    rows: 8
    note_box: [365.28, 409.89, 199, 12]
  - kind: table
    block: '52'
    label: Total por classe de recurso
    value: period.status_summary.by_kind
    page: 4
    box: [30, 596.89, 535.28, 128]
    size: 8.5
    columns:
      - {label: Classe de recurso, value: kind, x: 31, width: 341.28, default: Não informada}
      - {label: Total de recursos, value: number, x: 374.28, width: 94, align: center}
      - {label: Total de pessoas, value: people, x: 470.28, width: 94, align: center}
    rows: 8
    note_box: [365.28, 567.89, 199, 12]
  - {kind: text, label: Total geral de recursos, value: period.status_summary.total_resources, page: 4, box: [31, 737.73, 131.82, 13.76], align: center, bold: true}
  - {kind: text, label: Pessoal nos recursos, value: period.status_summary.total_in_resources, page: 4, box: [164.82, 737.73, 131.82, 13.76], align: center, bold: true}
  - {kind: text, label: Total de pessoal adicional, value: period.status_summary.total_additional, page: 4, box: [298.64, 737.73, 131.82, 13.76], align: center, bold: true}
  - {kind: text, label: Total geral de pessoal, value: period.status_summary.total_people, page: 4, box: [432.46, 737.73, 131.82, 13.76], align: center, bold: true}
  - {kind: text, block: '53', label: Outras organizações que colaboram, value: period.status_summary.cooperating, page: 4, box: [31, 764.73, 533.28, 30.76]}
  - {kind: page_number, page: 4, box: [31, 796.89, 82, 14], size: 8}
