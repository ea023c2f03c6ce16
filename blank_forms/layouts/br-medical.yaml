use: form
title: Plano Médico
each: period
when: period.medical.stations|period.medical.ambulances|period.medical.hospitals|period.medical.notes
pages:
  - - {use: name_and_period}
    - kind: table
      block: 3
      label: "Postos de Atendimento Médico:"
      value: period.medical.stations
      head: 26
      rows: 4
      columns:
        - &name {label: Nome, value: [name, service]}
        - &location {label: Localização, value: [location, notes]}
        - &contact {label: Telefone(s) / Frequência, value: [responsible, contact]}
        - &yes {pt: 44, group: "Socorristas no local?", kind: tick, label: Sim, equals: "yes", value: paramedics}
        - &no {<<: *yes, label: Não, equals: "no"}
    - kind: table
      block: 4
      label: "Transporte (indique se aéreo ou terrestre):"
      value: period.medical.ambulances
      head: 26
      rows: 4
      columns:
        - {<<: *name, label: Serviço de Ambulância, unticked: life_support}
        - *location
        - *contact
        - {<<: *yes, group: Nível de Serviço, label: Avançado, equals: advanced, value: life_support}
        - {<<: *yes, group: Nível de Serviço, label: Básico, equals: basic, value: life_support}
    - kind: table
      grow: 1.5
      block: 5
      label: "Hospitais:"
      value: period.medical.hospitals
      head: 36
      group_h: 22
      rows: 4
      columns:
        - {<<: *name, label: Nome do Hospital}
        - {<<: *location, w: 1.1, label: "Endereço; Latitude e Longitude, se houver Heliponto"}
        - {<<: *contact, w: 0.9}
        - {pt: 34, group: Tempo de Deslocamento, label: Aéreo, value: air_time, align: center}
        - {pt: 38, group: Tempo de Deslocamento, label: Terrestre, value: ground_time, align: center}
        - {<<: *yes, pt: 21, group: Centro de Trauma, value: trauma_center}
        - {<<: *no, pt: 21, group: Centro de Trauma, value: trauma_center}
        - {pt: 26, group: Centro de Trauma, label: Nível, value: trauma_level, align: center}
        - {<<: *yes, pt: 23, group: Centro de Queimados, value: burn_center}
        - {<<: *no, pt: 23, group: Centro de Queimados, value: burn_center}
        - {<<: *yes, pt: 21, group: Heliponto, value: helipad}
        - {<<: *no, pt: 21, group: Heliponto, value: helipad}
    - h: 92
      bare: true
      block: 6
      rows:
        - {block: 6, label: "Procedimentos Especiais de Emergência Médica:", value: period.medical.notes}
        - {h: 14, kind: tick, label: "Há aeronaves no resgate (coordene com as Operações Aéreas)", value: period.medical.air_rescue}
    - use: signed
      h: 40
      block: 7
      label: "Preparado por (Líder da Unidade Médica):"
      cells: [{use: signer_name, value: period.medical.prepared_by.name}, {use: signer_ink, value: period.medical.prepared_by}]
    - use: signed
      h: 40
      block: 8
      label: "Aprovado por (Oficial de Segurança):"
      cells: [{use: signer_name, value: period.medical.approved_by.name}, {use: signer_ink, role: approved, value: period.medical.approved_by}]
    - {h: 18, cells: [{use: form_number, label: SCI 206}, {use: page}, {use: when_prepared, value: period.medical.prepared_at}]}
