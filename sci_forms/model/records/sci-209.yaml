# The status summary. What describes the incident is carried to the next period; its news is not.
records:
  periods.status_summary:
    label: [Resumen de situación, Resumo da situação, Status summary]
    single: yes
    form: "209"
    carried: yes
    tells: [events]
    sheet:
      offered: on_request
      name: [Situación, Situação, Status]
      title: [Resumen del estado del incidente, Resumo da situação do incidente, Incident status summary]
      hint:
        - "Una fila por periodo; llene solo lo que aplique. Los recursos y las víctimas se cuentan solos. No escriba nombres de pacientes."
        - "Uma linha por período; preencha só o que se aplica. Os recursos e as vítimas são contados sozinhos. Não digite nomes de pacientes."
        - "One row per period; fill in only what applies. Resources and victims are counted for you. Do not type patients' names."
    fields:
      version: {label: [Versión del informe, Versão do relatório, Report version], kind: term, terms: report_version, carried: no}
      serial: {label: [Informe No., Relatório nº, Report number], width: 9, carried: no}
      management: {label: [Organización que gestiona, Organização que gerencia, Managing organisation]}
      time_zone: {label: [Huso horario, Fuso horário, Time zone], width: 9}
      size: {label: [Extensión actual, Extensão atual, Current size], carried: no}
      contained: {label: [Porcentaje controlado, Percentual controlado, Percent contained], width: 13, carried: no}
      completed: {label: [Porcentaje completado, Percentual concluído, Percent completed], width: 13, carried: no}
      definition: {label: [Tipo de evento, Tipo de evento, Incident definition]}
      complexity: {label: [Nivel de complejidad, Nível de complexidade, Complexity level], width: 13}
      sent_at: {label: [Fecha y hora de envío, Data e hora de envio, Submitted at], kind: moment, carried: no}
      sent_to: {label: [Enviado a, Enviado a, Sent to]}
      state: {label: [Estado o departamento, Unidade da federação, State]}
      county: {label: [Municipio o cantón, Município, County]}
      city: {label: [Ciudad o localidad, Cidade ou distrito, City]}
      other_area: {label: [Otra demarcación, Outra circunscrição, Other area], column: optional}
      jurisdiction: {label: [Jurisdicción, Jurisdição, Jurisdiction]}
      ownership: {label: [Propietario del terreno, Proprietário do terreno, Ownership], column: optional}
      longitude: {label: [Longitud, Longitude, Longitude], width: 13}
      latitude: {label: [Latitud, Latitude, Latitude], width: 13}
      grid: {label: [Cuadrícula, Quadrícula, Grid reference], column: optional}
      parcel: {label: [Referencia catastral, Referência cadastral, Legal description], column: optional}
      utm: {label: [Coordenadas UTM, Coordenadas UTM, UTM coordinates], column: optional}
      geodata: {label: [Datos geoespaciales, Dados geoespaciais, Geospatial data], column: optional, carried: no}
      events: {label: [Hechos relevantes, Fatos relevantes, Significant events], width: 50, carried: no}
      materials: {label: [Materiales o peligros principales, Materiais ou perigos principais, Primary materials or hazards], width: 34}
      damage: {label: [Evaluación de daños, Avaliação de danos, Damage assessment], width: 34}
      health: {label: [Amenazas a la vida y la salud, Ameaças à vida e à saúde, Threats to life and health], width: 34, carried: no}
      projection:
        label: [Evolución prevista, Evolução prevista, Projected activity]
        width: 50
        carried: no
        hint: &by_hours
          - "Una línea por plazo: 12 h, 24 h, 48 h, 72 h y después."
          - "Uma linha por prazo: 12 h, 24 h, 48 h, 72 h e depois."
          - "One line for each of 12 h, 24 h, 48 h, 72 h and beyond."
      end_state: {label: [Estado final deseado, Estado final desejado, Planned end state], width: 34}
      risks: {label: [Amenazas y riesgos previstos, Ameaças e riscos previstos, Threats and risks ahead], width: 50, carried: no, hint: *by_hours}
      critical_needs: {label: [Necesidades críticas, Necessidades críticas, Critical needs], width: 50, carried: no, hint: *by_hours}
      discussion: {label: [Análisis estratégico, Análise estratégica, Strategic discussion], width: 50, carried: no}
      next_actions: {label: [Previsto para el siguiente periodo, Previsto para o próximo período, Planned for the next period], width: 50, carried: no}
      final_size: {label: [Extensión final prevista, Extensão final prevista, Projected final size]}
      expected_end: {label: [Cierre previsto, Encerramento previsto, Anticipated completion], kind: moment}
      expected_release: {label: [Desmovilización prevista, Desmobilização prevista, Projected demobilisation], kind: moment}
      cost: {label: [Costo hasta la fecha, Custo até o momento, Cost to date], carried: no}
      final_cost: {label: [Costo final previsto, Custo final previsto, Projected final cost]}
      notes: {carried: no}
      cooperating: {label: [Otras organizaciones que colaboran, Outras organizações que colaboram, Other cooperating organisations], width: 34}
      prepared_at: {column: optional}
      prepared_by: {usually: [situation_unit_leader, planning_chief]}
      approved_by: {usually: [incident_commander]}
  periods.status_summary.structures:
    label: [Edificaciones, Edificações, Structures]
    tells: [damaged, destroyed]
    sheet:
      offered: on_request
      name: [Daños, Danos, Damage]
      title: [Daños en edificaciones, Danos em edificações, Damage to structures]
      hint:
        - "Un tipo de edificación por fila: viviendas, comercios, escuelas…"
        - "Um tipo de edificação por linha: residências, comércios, escolas…"
        - "One kind of structure per row: homes, shops, schools…"
    fields:
      structure: {label: [Edificación, Edificação, Structure], width: 30}
      threatened: {label: [Amenazadas, Ameaçadas, Threatened], width: 13}
      damaged: {label: [Dañadas, Danificadas, Damaged], width: 13}
      destroyed: {label: [Destruidas, Destruídas, Destroyed], width: 13}
  periods.status_summary.affected:
    label: [Personas afectadas, Pessoas afetadas, People affected]
    tells: [public_total]
    sheet:
      offered: on_request
      name: [Afectados, Afetados, Affected]
      title: [Personas afectadas, Pessoas afetadas, People affected]
      hint:
        - "Una condición por fila: atrapados, desaparecidos, evacuados, albergados… Las víctimas registradas se cuentan solas."
        - "Uma condição por linha: ilhados, desaparecidos, evacuados, abrigados… As vítimas registradas são contadas sozinhas."
        - "One condition per row: trapped, missing, evacuated, sheltered… Registered victims are counted for you."
    fields:
      condition: {label: [Condición, Condição, Condition], width: 30}
      public_new: {label: [Población nueva, População nova, "Public, new"], width: 13, carried: no}
      public_total: {label: [Población acumulada, População acumulada, Public to date], width: 13}
      responders_new: {label: [Respondedores nuevos, Respondedores novos, "Responders, new"], width: 15, carried: no}
      responders_total: {label: [Respondedores acumulados, Respondedores acumulados, Responders to date], width: 15}
  periods.status_summary.measures:
    label: [Medidas de protección, Medidas de proteção, Protective measures]
    single: yes
    carried: no
    tells: [evacuating]
    sheet:
      offered: on_request
      name: [Medidas, Medidas, Measures]
      title: [Medidas de protección, Medidas de proteção, Protective measures]
      hint:
        - Una fila por periodo. Marque con X lo que está vigente.
        - Uma linha por período. Marque com X o que está em vigor.
        - One row per period. Put an X under what is active.
    fields:
      no_threat: {kind: tick, label: [Amenaza improbable, Ameaça improvável, Threat unlikely]}
      future_threat: {kind: tick, label: [Posible amenaza futura, Possível ameaça futura, Possible future threat]}
      alerting: {kind: tick, label: [Alerta masiva en curso, Alerta em massa em andamento, Mass alert under way]}
      alerted: {kind: tick, label: [Alerta masiva terminada, Alerta em massa concluído, Mass alert completed]}
      no_evacuation: {kind: tick, label: [Sin evacuación inminente, Sem evacuação iminente, No evacuation imminent]}
      evacuation_planned: {kind: tick, label: [Se planea evacuar, Evacuação em planejamento, Planning to evacuate]}
      sheltering_planned: {kind: tick, label: [Se planea confinar, Confinamento em planejamento, Planning to shelter in place]}
      evacuating: {kind: tick, label: [Evacuación en curso, Evacuação em andamento, Evacuation under way]}
      sheltering: {kind: tick, label: [Confinamiento en curso, Confinamento em andamento, Sheltering in place]}
      returning: {kind: tick, label: [Retorno en curso, Retorno em andamento, Return under way]}
      immunising: {kind: tick, label: [Vacunación en curso, Vacinação em andamento, Immunisation under way]}
      immunised: {kind: tick, label: [Vacunación terminada, Vacinação concluída, Immunisation completed]}
      quarantine: {kind: tick, label: [Cuarentena en curso, Quarentena em andamento, Quarantine under way]}
      restricted: {kind: tick, label: [Acceso restringido, Acesso restrito, Area restricted]}
tallies:
  # By doctrine the medical unit treats responders, and every other place the public.
  periods.status_summary.casualties:
    list: victim_registers.victims
    until: at
    group: triage
    sort: triage
    values:
      public_new: {count: rows, unless: {place: medical_unit}, during: at}
      public_total: {count: rows, unless: {place: medical_unit}}
      responders_new: {count: rows, where: {place: medical_unit}, during: at}
      responders_total: {count: rows, where: {place: medical_unit}}
  periods.status_summary.public_new: {count: victim_registers.victims, unless: {place: medical_unit}, during: at}
  periods.status_summary.public_total: {count: victim_registers.victims, unless: {place: medical_unit}, until: at}
  periods.status_summary.responders_new: {count: victim_registers.victims, where: {place: medical_unit}, during: at}
  periods.status_summary.responders_total: {count: victim_registers.victims, where: {place: medical_unit}, until: at}

  periods.status_summary.by_agency_and_kind:
    list: period.resources_present
    group: [agency, kind]
    plurals: kind
    sort: [agency, kind]
    values: &how_many
      number: {count: rows}
      people: {sum: rows.people}
  periods.status_summary.by_kind: {list: period.resources_present, group: kind, plurals: kind, sort: kind, values: *how_many}
  periods.status_summary.total_resources: {count: period.resources_present}

  # The leader of a single resource is among its people already.
  periods.status_summary.posts:
    list: organization.posts
    where: {name: "*"}
    unless: {position: single_resource_leader}
    values:
      elsewhere: {take: organization.posts.agency, match: {name: name}}
      employer: {value: agency|elsewhere}
  # One person may hold two posts, and namesakes may come from two agencies.
  periods.status_summary.overhead:
    list: posts
    group: [name, employer]
    values:
      agency: {value: employer}
  periods.status_summary.by_agency:
    list: [period.resources_present, overhead]
    group: agency
    sort: agency
    values:
      in_resources: {sum: period.resources_present.people, match: {agency: agency}, optional: agency}
      additional: {count: period.status_summary.overhead, match: {agency: agency}, optional: agency}
      people: {add: [in_resources, additional]}
  periods.status_summary.total_in_resources: {sum: period.resources_present.people}
  periods.status_summary.total_additional: {count: overhead}
  periods.status_summary.total_people: {add: [total_in_resources, total_additional]}
