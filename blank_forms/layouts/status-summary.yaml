# FEMA's last page has a column for each kind of resource. Here each kind has a row, so there may be any number.
use: form
title: Resumen del Estado del Incidente // Resumo da Situação do Incidente
each: period
archived_when: period.status_summary
pages:
  - - &heading {h: 30, cells: [{use: name, w: 2}, {use: incident_number}]}
    - h: 74
      cells:
        - w: 0.85
          rows:
            - kind: choice
              grow: 3
              block: 3
              label: "Versión del informe: // Versão do relatório:"
              value: period.status_summary.version
              down: 3
              options: [{equals: initial, label: Inicial}, {equals: update, label: Actualización // Atualização}, {equals: final, label: Final}]
            - {label: "Informe No. // Relatório nº", value: period.status_summary.serial}
        - kind: table
          w: 1.9
          block: 4
          label: "Comandantes e instituciones: // Comandantes e instituições:"
          value: organization.incident_commander
          columns: [{value: [name, agency], join: " · "}]
        - {w: 1.05, block: 5, label: "Organización que gestiona: // Organização que gerencia:", value: period.status_summary.management}
        - rows:
            - {grow: 3, block: 6, label: "Inicio del incidente: // Início do incidente:", value: incident.started}
            - {label: "Huso horario: // Fuso horário:", value: period.status_summary.time_zone}
    - h: 54
      cells:
        - {block: 7, label: "Extensión actual: // Extensão atual:", value: period.status_summary.size}
        - w: 1.25
          rows:
            - {block: 8, label: "Porcentaje controlado: // Percentual controlado:", value: period.status_summary.contained}
            - {label: "Porcentaje completado: // Percentual concluído:", value: period.status_summary.completed}
        - {block: 9, label: "Tipo de evento:", value: period.status_summary.definition}
        - {w: 0.9, block: 10, label: "Nivel de complejidad: // Nível de complexidade:", value: period.status_summary.complexity}
        - {use: period_line, w: 1.25, block: 11, label: "Periodo informado: // Período relatado:", join: "\n", value: ["No. {period.number} // Nº {period.number}", "De {period.start}", "a {period.end}"]}
    - {kind: band, h: 14, label: Aprobación y envío // Aprovação e envio}
    - h: 52
      cells:
        - {use: preparer, block: 12, value: period.status_summary.prepared_by}
        - {use: prepared_when, value: period.status_summary.prepared_at|period.status_summary.prepared_by.at, repeat: false}
        - {w: 1.5, block: 13, label: "Fecha y hora de envío: // Data e hora de envio:", value: period.status_summary.sent_at}
    - h: 52
      cells:
        - {kind: signature, w: 4.2, block: 14, role: approved, label: "Aprobado por (nombre, posición y firma): // Aprovado por (nome, função e assinatura):", value: period.status_summary.approved_by}
        - {w: 1.5, block: 15, label: "Enviado a:", value: period.status_summary.sent_to}
    - {kind: band, h: 14, label: Ubicación del incidente // Localização do incidente}
    - h: 27
      cells:
        - {block: 16, label: "Estado o departamento: // Unidade da federação:", value: period.status_summary.state}
        - {block: 17, label: "Municipio o cantón: // Município:", value: period.status_summary.county}
        - {block: 18, label: "Ciudad o localidad: // Cidade ou distrito:", value: period.status_summary.city}
    - h: 27
      cells:
        - {block: 19, label: "Otra demarcación: // Outra circunscrição:", value: period.status_summary.other_area}
        - {block: 20, label: "Jurisdicción: // Jurisdição:", value: period.status_summary.jurisdiction}
        - {block: 21, label: "Propietario del terreno: // Proprietário do terreno:", value: period.status_summary.ownership}
    - h: 32
      cells:
        - label_w: 66
          rows:
            - {block: 22, label: "Longitud: // Longitude:", value: period.status_summary.longitude}
            - {label: "Latitud: // Latitude:", value: period.status_summary.latitude}
        - {block: 23, label: "Cuadrícula: // Quadrícula:", value: period.status_summary.grid}
        - {block: 24, label: "Referencia catastral: // Referência cadastral:", value: period.status_summary.parcel}
    - h: 36
      cells:
        - {w: 2, block: 25, label: "Lugar o zona afectada: // Local ou área afetada:", value: incident.location}
        - {block: 26, label: "Coordenadas UTM:", value: period.status_summary.utm}
    - {h: 28, block: 27, label: "Datos geoespaciales adjuntos (formato, contenido y hora): // Dados geoespaciais anexos (formato, conteúdo e hora):", value: period.status_summary.geodata}
    - {kind: band, h: 14, label: Resumen del incidente // Resumo do incidente}
    - {block: 28, label: "Hechos relevantes del periodo: // Fatos relevantes do período:", value: period.status_summary.events}
    - {h: 38, block: 29, label: "Materiales o peligros principales: // Materiais ou perigos principais:", value: period.status_summary.materials}
    - h: 94
      cells:
        - {block: 30, label: "Evaluación de daños: // Avaliação de danos:", value: period.status_summary.damage}
        - kind: table
          w: 1.3
          value: period.status_summary.structures
          head: 22
          rows: 5
          columns:
            - {label: "Edificación (viviendas, comercios, otras) // Edificação (residências, comércios, outras)", value: structure}
            - &figure {pt: 58, align: center, label: Amenazadas en 72 h // Ameaçadas em 72 h, value: threatened}
            - {<<: *figure, label: Dañadas // Danificadas, value: damaged}
            - {<<: *figure, label: Destruidas // Destruídas, value: destroyed}
    - &footer {h: 16, kind: page_number}

  - - *heading
    - kind: table
      h: 114
      label: "Víctimas registradas (SCI-207): // Vítimas registradas (SCI-207):"
      value: period.status_summary.casualties
      head: 26
      rows: 5
      columns:
        - {label: "Clasificación (negro: fallecidos; las demás: lesionados o enfermos) // Classificação (preto: óbitos; as demais: feridos ou doentes)", value: triage, default: Sin clasificar // Sem classificação}
        - &public_new {pt: 76, align: center, group: 31. Población // 31. População, label: En el periodo // No período, value: public_new}
        - &public_total {<<: *public_new, label: Acumulado, value: public_total}
        - &responders_new {<<: *public_new, group: 32. Respondedores, value: responders_new}
        - &responders_total {<<: *responders_new, label: Acumulado, value: responders_total}
    - h: 27
      cells:
        - {kind: notice, size: 7, label: "Son respondedores los atendidos en la Unidad Médica. Una cifra con + ? no incluye lo que no se pudo contar. // São respondedores os atendidos na Unidade Médica. Um número com + ? não inclui o que não pôde ser contado."}
        - &total {pt: 76, align: center, bold: true, label: "Total del periodo: // Total do período:", value: period.status_summary.public_new}
        - {<<: *total, label: "Total acumulado:", value: period.status_summary.public_total}
        - {<<: *total, value: period.status_summary.responders_new}
        - {<<: *total, label: "Total acumulado:", value: period.status_summary.responders_total}
    - kind: table
      h: 158
      label: "Otras personas afectadas: // Outras pessoas afetadas:"
      value: period.status_summary.affected
      head: 26
      rows: 8
      columns:
        - {label: "Condición (atrapados, desaparecidos, evacuados, confinados, albergados, vacunados, en cuarentena) // Condição (ilhados, desaparecidos, evacuados, confinados, abrigados, vacinados, em quarentena)", value: condition}
        - *public_new
        - *public_total
        - *responders_new
        - *responders_total
    - h: 190
      cells:
        - w: 1.9
          rows:
            - {block: 33, label: "Amenazas a la vida, la seguridad y la salud: // Ameaças à vida, à segurança e à saúde:", value: period.status_summary.health}
            - {block: 35, label: "Tiempo actual y previsto: // Tempo atual e previsto:", value: [period.weather, period.weather_notes]}
        - block: 34
          label: "Medidas de protección vigentes: // Medidas de proteção em vigor:"
          bare: true
          rows:
            - {kind: tick, value: period.status_summary.measures.no_threat, label: Amenaza improbable // Ameaça improvável}
            - {kind: tick, value: period.status_summary.measures.future_threat, label: Posible amenaza futura // Possível ameaça futura}
            - {kind: tick, value: period.status_summary.measures.alerting, label: Alerta masiva en curso // Alerta em massa em andamento}
            - {kind: tick, value: period.status_summary.measures.alerted, label: Alerta masiva terminada // Alerta em massa concluído}
            - {kind: tick, value: period.status_summary.measures.no_evacuation, label: Sin evacuación inminente // Sem evacuação iminente}
            - {kind: tick, value: period.status_summary.measures.evacuation_planned, label: Se planea evacuar // Evacuação em planejamento}
            - {kind: tick, value: period.status_summary.measures.sheltering_planned, label: Se planea confinar // Confinamento em planejamento}
            - {kind: tick, value: period.status_summary.measures.evacuating, label: Evacuación en curso // Evacuação em andamento}
            - {kind: tick, value: period.status_summary.measures.sheltering, label: Confinamiento en curso // Confinamento em andamento}
            - {kind: tick, value: period.status_summary.measures.returning, label: Retorno en curso // Retorno em andamento}
            - {kind: tick, value: period.status_summary.measures.immunising, label: Vacunación en curso // Vacinação em andamento}
            - {kind: tick, value: period.status_summary.measures.immunised, label: Vacunación terminada // Vacinação concluída}
            - {kind: tick, value: period.status_summary.measures.quarantine, label: Cuarentena en curso // Quarentena em andamento}
            - {kind: tick, value: period.status_summary.measures.restricted, label: Acceso restringido // Acesso restrito}
    - grow: 1.4
      block: 36
      label: "Evolución prevista del incidente: // Evolução prevista do incidente:"
      hint: &by_hours "A las 12, 24, 48 y 72 horas, y después. // Em 12, 24, 48 e 72 horas, e depois."
      value: period.status_summary.projection
    - {block: 37, label: "Objetivos estratégicos (estado final deseado): // Objetivos estratégicos (estado final desejado):", value: period.status_summary.end_state|period.objectives.objective}
    - *footer

  - - *heading
    - {block: 38, label: "Amenazas y riesgos previstos para personas, bienes, servicios y ambiente: // Ameaças e riscos previstos para pessoas, bens, serviços e ambiente:", hint: *by_hours, value: period.status_summary.risks}
    - {block: 39, label: "Necesidades críticas de recursos, por prioridad: // Necessidades críticas de recursos, por prioridade:", hint: *by_hours, value: period.status_summary.critical_needs}
    - block: 40
      label: "Análisis estratégico: // Análise estratégica:"
      hint: "Cómo afectan la estrategia y sus límites a los recursos, los objetivos y los resultados; problemas principales. // Como a estratégia e seus limites afetam os recursos, os objetivos e os resultados; problemas principais."
      value: period.status_summary.discussion
    - {grow: 0.8, block: 41, label: "Acciones previstas para el siguiente periodo: // Ações previstas para o próximo período:", value: period.status_summary.next_actions}
    - h: 100
      label_w: 210
      rows:
        - {block: 42, label: "Extensión final prevista: // Extensão final prevista:", value: period.status_summary.final_size}
        - {block: 43, label: "Fecha prevista de cierre: // Data prevista de encerramento:", value: period.status_summary.expected_end}
        - {block: 44, label: "Inicio previsto de la desmovilización: // Início previsto da desmobilização:", value: period.status_summary.expected_release}
        - {block: 45, label: "Costo estimado hasta la fecha: // Custo estimado até o momento:", value: period.status_summary.cost}
        - {block: 46, label: "Costo final previsto: // Custo final previsto:", value: period.status_summary.final_cost}
    - {grow: 0.8, block: 47, label: "Observaciones: // Observações:", value: period.status_summary.notes}
    - *footer

  - - *heading
    - kind: table
      label: "Recursos presentes durante el periodo (SCI-211): // Recursos presentes durante o período (SCI-211):"
      value: period.status_summary.by_agency_and_kind
      head: 26
      pitch: 16
      size: 8.5
      columns:
        - {w: 1.2, block: 48, label: Institución // Instituição, value: agency, default: &unstated Sin indicar // Não informada}
        - &kind {group: 49. Recursos, label: Clase // Classe, value: kind, default: *unstated}
        - &number {pt: 60, align: center, group: 49. Recursos, label: Cantidad // Quantidade, value: number}
        - {<<: *number, label: Personas // Pessoas, value: people}
    - kind: table
      h: 158
      label: "Personal por institución: // Pessoal por instituição:"
      value: period.status_summary.by_agency
      head: 16
      rows: 8
      size: 8.5
      columns:
        - {label: Institución // Instituição, value: agency, default: *unstated}
        - &people {pt: 96, align: center, label: En los recursos // Nos recursos, value: in_resources}
        - {<<: *people, block: 50, label: Personal adicional // Pessoal adicional, value: additional}
        - {<<: *people, block: 51, label: Total de personal // Total de pessoal, value: people}
    - kind: table
      h: 158
      block: 52
      label: "Total por clase de recurso: // Total por classe de recurso:"
      value: period.status_summary.by_kind
      head: 16
      rows: 8
      size: 8.5
      columns:
        - {label: Clase de recurso // Classe de recurso, value: kind, default: *unstated}
        - {<<: *people, label: Total de recursos, value: number}
        - {<<: *people, label: Total de personas // Total de pessoas, value: people}
    - h: 27
      cells:
        - &sum {bold: true, align: center, label: "Total general de recursos: // Total geral de recursos:", value: period.status_summary.total_resources}
        - {<<: *sum, label: "Personal en los recursos: // Pessoal nos recursos:", value: period.status_summary.total_in_resources}
        - {<<: *sum, label: "Total de personal adicional: // Total de pessoal adicional:", value: period.status_summary.total_additional}
        - {<<: *sum, label: "Total general de personal: // Total geral de pessoal:", value: period.status_summary.total_people}
    - {h: 44, block: 53, label: "Otras organizaciones que colaboran: // Outras organizações que colaboram:", value: period.status_summary.cooperating}
    - h: 16
      cells:
        - {use: page}
        - {kind: notice, size: 7, label: "El personal adicional es el de la organización. Una cifra con + ? no incluye lo que no se pudo contar. // O pessoal adicional é o da organização. Um número com + ? não inclui o que não pôde ser contado."}
